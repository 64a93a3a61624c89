using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// Keeps a form's verdicts in step with its values. A <see cref="RulePass"/> runs sync rules at once, and starts an
/// <see cref="AsyncCheck"/> for each field whose async rules are due.
/// </summary>
internal sealed class FormValidator(FormState form)
{
    private readonly List<ValidationRequest> _requests = [];
    private bool _isStale = true;

    /// <summary>Whether nothing has been edited or asked for yet, which spares the rules marked <c>SkipFirstRun</c>.</summary>
    public bool IsFirstRun { get; private set; } = true;

    public void EndFirstRun() => IsFirstRun = false;

    /// <summary>The first run, which also asks the async rules.</summary>
    public void Start() => Run(new(form.Root) { UpdatesMessages = true, AsyncAt = form.Root });

    /// <summary>Notes that the app may have changed the model. That costs nothing until somebody asks for a verdict.</summary>
    public void MarkStale() => _isStale = true;

    public void RunIfStale()
    {
        // With no renderer, nothing tells when the app has run.
        if (_isStale || !form.Changes.HasRenderer)
        {
            Run(new(form.Root));
        }
    }

    /// <summary>Before a handler reads a verdict: it may have just changed the model, and no render has told the form.</summary>
    public void Revalidate(FieldState field)
    {
        using var change = form.Changes.Begin();
        var isAboutToRun = _isStale || !form.Changes.HasRenderer;
        if (isAboutToRun || form.Reads.AreForDisplay)
        {
            return;
        }

        if (field == form.Root)
        {
            MarkStale();
        }
        else
        {
            Track(field);
        }
    }

    /// <summary>Updates the validity of an edited field and of those that read it. Nothing that shows changes.</summary>
    public void Track(FieldState edited)
    {
        foreach (var scope in form.Rules.AffectedBy(edited))
        {
            Run(new(scope) { Edited = edited });
        }
    }

    /// <summary>Runs all rules of an edited field, and the sync rules that read it, and updates the messages.</summary>
    public void Show(FieldState edited, bool reveal)
    {
        EndFirstRun();
        UpdateMessages(edited, reveal, startsAsyncRules: true);
    }

    /// <summary>After a change by code: messages that already show follow, and no other appears.</summary>
    public void Follow(FieldState changed)
    {
        if (form.IsPaused)
        {
            Track(changed);
            changed.Display.MarkUpToDate();
        }
        else
        {
            UpdateMessages(changed, reveal: false, startsAsyncRules: changed.Display.IsValidated);
        }
    }

    public void Run(RulePass pass)
    {
        using var change = form.Changes.Begin();
        if (pass.Scope.Node.IsRemoved || form.IsDisposed)
        {
            return;
        }

        if (pass.Scope == form.Root)
        {
            _isStale = false;
        }

        var newEdit = pass.Edited?.Display.IsOutdated == true ? pass.Edited.Path : null;
        var focus = new RunFocus { Path = pass.Scope.Path, AsyncAt = null, Edited = newEdit };
        var issues = form.Rules.RunSync(pass.Scope, form.Rules.OptionsFor(focus, IsFirstRun));

        // These fields have async rules that name the edited one, so their last answer is void.
        var dependants = focus.Outdated.ConvertAll(form.Root.Node.Nearest);
        dependants.ForEach(static field => field.Verdict.ReplaceCheck(null));

        var fields = IssueStore.Store(pass, issues, focus);
        if (MayMoveRequiredMarks(pass))
        {
            fields.ForEach(static field => field.Verdict.RenewFacts());
        }

        if (pass.AsyncAt is { } asyncAt)
        {
            StartChecks(fields, asyncAt, dependants);
        }
    }

    /// <summary>Takes the form's new group. The fields that only it shows have not been seen yet, whatever a submit marked.</summary>
    public void ChangeGroup()
    {
        using var change = form.Changes.Begin();
        form.Rules.FollowGroup(form.Options.Group);
        foreach (var field in form.Root.Node.Subtree())
        {
            if (field.Input is { IsBound: false, WasEdited: false })
            {
                field.Forget();
            }
        }

        Run(new(form.Root) { UpdatesMessages = true });
    }

    public void Add(ValidationRequest request) => _requests.Add(request);

    public void Remove(ValidationRequest request) => _requests.Remove(request);

    /// <summary>Whether a submit or a call is at work on a verdict that the field will show.</summary>
    public bool IsRequested(FieldState field)
    {
        using var change = form.Changes.Begin();
        return _requests.Exists(request => request.WillShow(field));
    }

    public void NoteEdit(FieldState field)
    {
        EndFirstRun();
        Restart(field);
    }

    /// <summary>The user has gone on editing. A submit that still waits for its rules would save what they have not sent.</summary>
    public void EndSubmit()
    {
        foreach (var request in _requests)
        {
            if (request.IsSubmit)
            {
                request.Abandon();
                request.Restart(form.Root);
            }
        }
    }

    /// <summary>Makes the requests that cover a field start again, since what they judge has changed.</summary>
    public void Restart(FieldState field)
    {
        foreach (var request in _requests)
        {
            request.Restart(field);
        }
    }

    /// <summary>Ends all timers and runs at and below a field.</summary>
    public void Stop(FieldState scope)
    {
        if (scope == form.Root)
        {
            _requests.ForEach(static request => request.Abandon());
        }

        Restart(scope);
        StopBackgroundWork(scope);
    }

    public void StopBackgroundWork(FieldState scope)
    {
        foreach (var field in scope.Node.Subtree())
        {
            form.Timers.Stop(field);
            field.Verdict.CancelRunningCheck();
        }
    }

    /// <summary>Waits for the checks that are running now.</summary>
    public Task WhenCheckedAsync() =>
        Task.WhenAll(form.Root.Node.With(FieldFlags.Checking).ConvertAll(static field => field.Verdict.Check!.Completion));

    private void UpdateMessages(FieldState edited, bool reveal, bool startsAsyncRules)
    {
        foreach (var scope in form.Rules.AffectedBy(edited))
        {
            Run(new(scope)
            {
                UpdatesMessages = true,
                Reveals = reveal ? edited : null,
                AsyncAt = startsAsyncRules ? edited : null,
                Edited = edited,
            });
        }

        edited.Display.MarkUpToDate();
    }

    // The inputs have only just asked before the first run. And an adapter makes every edit a pass over the whole model,
    // where asking about each field would be quadratic.
    private bool MayMoveRequiredMarks(RulePass pass)
    {
        var isStart = IsFirstRun && pass.AsyncAt == form.Root;
        return pass.Scope != form.Root || (pass.Edited is null && !isStart);
    }

    private void StartChecks(List<FieldState> fields, FieldState asyncAt, List<FieldState> dependants)
    {
        FieldState? started = null;
        foreach (var field in fields)
        {
            var isWanted = field.Path.Overlaps(asyncAt.Path) || dependants.Contains(field);
            var isCovered = started is not null && field.Path.StartsWith(started.Path);
            if (isWanted && !isCovered && NeedsCheck(field))
            {
                // A check of a list for the sake of one row leaves the other rows' rules alone.
                var narrowest = asyncAt.Path.StartsWith(field.Path) ? asyncAt : field;
                AsyncCheck.Start(field, narrowest);
                started = field;
            }
        }
    }

    private bool NeedsCheck(FieldState field)
    {
        if (!field.Verdict.HasAsyncRules)
        {
            return false;
        }

        return field.Verdict.Check is not { } check || (check.SparesRules && !IsFirstRun);
    }
}
