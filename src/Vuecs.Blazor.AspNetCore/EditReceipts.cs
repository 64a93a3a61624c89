using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.JSInterop;

namespace Vuecs.Blazor;

/// <summary>
/// Knows how far the user's edits have reached this circuit. After a lost connection it tells the script, which repeats
/// the later ones; see <c>lost-edits.ts</c>.
/// </summary>
internal sealed class EditReceipts : CircuitHandler, IDisposable
{
    private readonly BrowserScript _script;
    private readonly DotNetObjectReference<EditReceipts> _reference;
    private int _connection;
    private long _lastReceived;

    [DynamicDependency(nameof(NoteReceived))]
    public EditReceipts(BrowserScript script)
    {
        _script = script;
        _reference = DotNetObjectReference.Create(this);
    }

    public override Task OnConnectionUpAsync(Circuit circuit, CancellationToken cancellationToken)
    {
        _connection++;

        // Not awaited: the browser's answer cannot be handled until the connection is complete.
        _ = _script.TryCallAsync("edits.connect", _reference, _connection, _lastReceived);
        return Task.CompletedTask;
    }

    /// <summary>A connection keeps its messages in order, so all edits up to this number have come before it.</summary>
    /// <param name="connection">The connection that the script knew of. Until it knows of the present one, it has repeated nothing.</param>
    /// <param name="edit">The number of the script's latest edit.</param>
    [JSInvokable]
    public void NoteReceived(int connection, long edit)
    {
        if (connection == _connection)
        {
            _lastReceived = edit;
        }
    }

    public void Dispose() => _reference.Dispose();
}
