using Microsoft.Extensions.Logging;

namespace Vuecs.Blazor;

/// <summary>
/// Runs the app's search. A new one cancels the last. Searches take turns with the form's async rules and its submit handler,
/// so that all can share one <c>DbContext</c>.
/// </summary>
internal sealed class OptionSearch(FormControl control) : IDisposable
{
    private CancellationTokenSource? _running;

    /// <summary>Null if a newer search has taken its place.</summary>
    public async Task<OptionAnswer?> RunAsync(Func<string, CancellationToken, Task<IEnumerable<FormOption>>> search, OptionRequest request)
    {
        Cancel();
        var answer = new OptionAnswer(request, []);
        if (request.Text.Length > OptionRequest.LongestText)
        {
            return answer;
        }

        _running = CancellationTokenSource.CreateLinkedTokenSource(control.View.Setting.Posts?.Aborted ?? default);
        var cancellation = _running.Token;
        try
        {
            await control.Field.Form.AsyncRules.RunInBackgroundAsync(
                async () => answer = OptionAnswer.Take(request, await search(request.Text, cancellation)),
                cancellation);
        }
        catch (Exception error) when (!cancellation.IsCancellationRequested)
        {
            // An exception would end the circuit, and take the user's other input with it.
            WarningLog.Write(control.Scope.Warnings.Logger, LogLevel.Error, $"The search for '{control.Field.Path}' threw.", error);
            return answer with { HasFailed = true };
        }
        catch (Exception)
        {
            // Each database driver has its own exception for a cancelled query.
            return null;
        }

        return cancellation.IsCancellationRequested ? null : answer;
    }

    public void Dispose() => Cancel();

    // The source is not disposed, since a search that is still running may yet read its token.
    private void Cancel()
    {
        _running?.Cancel();
        _running = null;
    }
}
