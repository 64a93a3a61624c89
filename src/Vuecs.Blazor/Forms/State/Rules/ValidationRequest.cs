using System.Diagnostics.CodeAnalysis;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>A submit or a call to validate. It runs every rule in its scopes, and starts again if a value there changes meanwhile.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A token source with no timer holds nothing to release.")]
internal sealed class ValidationRequest(FormState form, FieldState[] scopes, RevealMode reveal, string? group)
{
    private CancellationTokenSource? _attempt;

    /// <summary>A submit also asks the other validators on the context, and its handler must not meet a running rule.</summary>
    public bool IsSubmit { get; init; }

    /// <summary>Whether the form was reset or disposed, or its user edited during a submit, before there was a verdict.</summary>
    public bool WasAbandoned { get; private set; }

    /// <summary>What the rules found and wrote, for each scope.</summary>
    public List<Outcome> Outcomes { get; private set; } = [];

    private bool IsSilent => reveal == RevealMode.Silent;

    private bool IsStep => group != form.Options.Group;

    public bool WillShow(FieldState field) => !IsSilent && Covers(field);

    public void Restart(FieldState field)
    {
        if (Covers(field) && _attempt is { } attempt)
        {
            _attempt = null;
            form.Changes.Afterwards(attempt.Cancel);
        }
    }

    public void Abandon() => WasAbandoned = true;

    public async Task<FormResult> RunAsync()
    {
        if (!form.Rules.Exist)
        {
            throw new ValidationSetupException(form.Rules.NoRulesMessage);
        }

        using (form.Changes.Begin())
        {
            form.Validator.Add(this);
        }

        try
        {
            while (!WasAbandoned && !form.IsDisposed)
            {
                if (await TryRunAsync() is { } result)
                {
                    return result;
                }
            }

            Abandon();
            return new(false, []);
        }
        finally
        {
            using var change = form.Changes.Begin();
            form.Validator.Remove(this);
            Array.ForEach(scopes, form.Changes.MarkSubtree);
        }
    }

    private bool Covers(FieldState field) => Array.Exists(scopes, scope => scope.Path.Overlaps(field.Path));

    /// <summary>Null if a value changed before the rules had answered.</summary>
    private async Task<FormResult?> TryRunAsync()
    {
        var attempt = BeginAttempt();
        var run = form.AsyncRules.RunAsync(() => RunRulesAsync(attempt), attempt.Token);
        if (!run.IsCompleted)
        {
            ShowSyncVerdicts();
        }

        try
        {
            await run.WaitAsync(attempt.Token);
            while (IsSubmit && !form.AsyncRules.Drained.IsCompleted)
            {
                await form.AsyncRules.Drained.WaitAsync(attempt.Token);
            }
        }
        catch (OperationCanceledException) when (attempt.IsCancellationRequested)
        {
            return null;
        }

        if (IsSubmit && _attempt == attempt)
        {
            form.Bridge.AskOtherValidators();
        }

        using var change = form.Changes.Begin();
        return _attempt == attempt ? Finish() : null;
    }

    private CancellationTokenSource BeginAttempt()
    {
        using var change = form.Changes.Begin();
        form.Validator.EndFirstRun();
        if (!IsSilent)
        {
            form.Rules.FollowGroup(group);
            form.Validator.MarkStale();
            Array.ForEach(scopes, form.Validator.StopBackgroundWork);
        }

        _attempt = new();
        return _attempt;
    }

    private async Task RunRulesAsync(CancellationTokenSource attempt)
    {
        List<Func<Task<Outcome>>> parts = [];
        foreach (var scope in scopes)
        {
            var options = form.Rules.OptionsFor(new() { Path = scope.Path }) with { Group = group };
            parts.Add(() => form.Rules.RunAsync(scope, options, attempt.Token));
        }

        var outcomes = await form.AsyncRules.RunEachAsync(parts, attempt.Token);
        if (_attempt == attempt)
        {
            Outcomes = outcomes;
        }
    }

    // What the sync rules say need not wait for the others.
    private void ShowSyncVerdicts()
    {
        if (IsSilent || group != form.Rules.Group)
        {
            return;
        }

        using var change = form.Changes.Begin();
        foreach (var scope in scopes)
        {
            form.Validator.Run(PassOver(scope));
            form.Changes.MarkSubtree(scope);
        }
    }

    private RulePass PassOver(FieldState scope) =>
        new(scope) { UpdatesMessages = !IsSilent, Reveals = reveal == RevealMode.Force ? scope : null };

    private FormResult Finish()
    {
        _attempt = null;

        // The fields hold the verdicts of another group, which a silent question must leave alone.
        var isAside = IsSilent && group != form.Rules.Group;
        List<IssueItem> issues = [];
        for (var i = 0; i < scopes.Length; i++)
        {
            issues.AddRange(isAside ? ListAside(scopes[i], Outcomes[i]) : Store(scopes[i], Outcomes[i]));
        }

        // An error that the app has set on the form outlasts edits, so it would keep a wizard from ever going on.
        if (IsStep)
        {
            issues.RemoveAll(static issue => issue.Path.Length == 0 && AppErrors.IsAppError(issue));
        }

        if (group != form.Rules.Group)
        {
            form.Validator.MarkStale();
        }

        var othersObject = IsSubmit && form.Bridge.HasForeignErrors;
        return new(!issues.HasErrors() && !othersObject, issues);
    }

    private static List<IssueItem> ListAside(FieldState scope, Outcome outcome)
    {
        List<IssueItem> issues = [.. outcome.Found.FlattenItems()];
        foreach (var field in scope.Node.With(FieldFlags.HasParseIssue | FieldFlags.HasAppError))
        {
            IssueItem[] unparsed = field.Verdict.ParseIssue is { } issue ? [issue] : [];
            issues.AddRange(FieldMessages.Present(field, [.. unparsed, .. field.Verdict.AppErrors]));
        }

        return issues;
    }

    private List<IssueItem> Store(FieldState scope, Outcome outcome)
    {
        var hasLaterSteps = IsStep || group != form.Rules.Group;
        foreach (var field in IssueStore.Store(PassOver(scope), outcome.Found, new() { Path = scope.Path }))
        {
            field.Verdict.ReplaceCheck(AsyncCheck.Answered(field));
            if (!IsSilent)
            {
                field.Display.MarkUpToDate();
            }

            // The fields of later steps have not been seen, let alone judged.
            if (hasLaterSteps && field.Input is { IsBound: false, WasEdited: false } && field.Verdict.Issues.Length == 0)
            {
                field.Display.Conceal();
            }
        }

        return FieldMessages.All(scope);
    }
}
