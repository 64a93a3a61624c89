using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>What the button that submits a form asks for.</summary>
internal readonly record struct SubmitChoice(string? Intent, bool SkipsValidation);

/// <summary>A form's submits: one at a time, each validated and then handled.</summary>
internal sealed class FormSubmission(FormState form)
{
    private const int MostRepeats = 3;

    private Phase _phase;
    private bool _isRepeatWanted;
    private SubmitIdentity? _identity;
    private List<Outcome>? _validOutcomes;
    private object? _data;

    /// <summary>Raised before a submit reads the model, for whatever is holding a value back.</summary>
    public event Action? Starting;

    private enum Phase
    {
        Idle,

        /// <summary>The app's <c>OnSubmit</c> is running, and may ask for the validation that it has taken over.</summary>
        Delegated,

        Running,
    }

    public bool IsRunning => _phase != Phase.Idle;

    public int Count { get; private set; }

    public string? Intent { get; private set; }

    public Guid Id
    {
        get
        {
            using var change = form.Changes.Begin();
            _identity ??= new(form);
            return _identity.Read();
        }
    }

    /// <summary>Validates, and calls one of the handlers. False at once while another submit is running.</summary>
    public async Task<bool> RunAsync(Func<FormState, Task>? onValid, Func<FormState, Task>? onInvalid, SubmitChoice choice = default)
    {
        Phase before;
        using (form.Changes.Begin())
        {
            before = _phase;
            if (before == Phase.Running)
            {
                return false;
            }

            Enter(Phase.Running, choice);
        }

        try
        {
            await form.Editor.PendingWrites.WhenStoredAsync();
            var repeats = 0;
            bool? isValid;
            do
            {
                _isRepeatWanted = false;
                isValid = choice.SkipsValidation ? await CheckTextAsync() : await ValidateAsync();
                if (isValid is not null && (isValid.Value ? onValid : onInvalid) is { } handler)
                {
                    await HandleAsync(handler);
                }
            }
            while (_isRepeatWanted && ++repeats < MostRepeats);

            if (_isRepeatWanted)
            {
                form.Merger?.ReportChange();
            }

            NoteEnd(isValid == true && onValid is not null);
            return isValid == true;
        }
        finally
        {
            ReturnTo(before);
        }
    }

    /// <summary>Calls a handler that does the validating itself.</summary>
    public async Task DelegateAsync(Func<FormState, Task> handler, SubmitChoice choice)
    {
        using (form.Changes.Begin())
        {
            if (IsRunning)
            {
                return;
            }

            Enter(Phase.Delegated, choice);
        }

        try
        {
            await form.Editor.PendingWrites.WhenStoredAsync();
            await form.AsyncRules.Drained;
            await HandleAsync(handler);
            NoteEnd(wasHandled: true);
        }
        finally
        {
            ReturnTo(Phase.Idle);
        }
    }

    /// <summary>Counts a submit that an <c>EditForm</c> makes.</summary>
    public void CountForeignSubmit()
    {
        if (!IsRunning)
        {
            Count++;
            Starting?.Invoke();
        }
    }

    public void Restore(int count) => Count = count;

    public void Reset(int count)
    {
        Count = count;
        KeepData(null);
    }

    /// <summary>Validates outside a submit, and keeps the data of a valid result.</summary>
    public async Task<FormResult> ValidateForDataAsync(ValidationRequest request)
    {
        var result = await request.RunAsync();

        // A submit handler that validates something must go on getting the data of its submit.
        if (_phase != Phase.Running)
        {
            KeepData(result.IsValid && request.Outcomes.Count > 0 ? request.Outcomes : null);
        }

        return result;
    }

    /// <summary>A merge has changed the model since the rules passed it. False unless they still do.</summary>
    public bool JudgeAgain()
    {
        form.Validator.Run(new(form.Root) { UpdatesMessages = true });
        if (_validOutcomes is null)
        {
            return true;
        }

        var focus = new RunFocus { AsyncAt = null };
        var outcome = form.Rules.RunSyncForData(focus);
        var isValid = !outcome.Failed && focus.Skipped.Count == 0;
        KeepData(isValid ? [outcome] : null);
        if (outcome.Failed)
        {
            form.Validator.Run(new(form.Root) { UpdatesMessages = true, Reveals = form.Root });
            return false;
        }

        _isRepeatWanted = !isValid && _phase == Phase.Running;
        if (!isValid && _phase == Phase.Delegated)
        {
            form.Merger?.ReportChange();
        }

        return isValid || !IsRunning;
    }

    public object GetData()
    {
        using var change = form.Changes.Begin();
        var outcomes = _validOutcomes ?? throw new InvalidOperationException(
            "There is data only after the rules have passed. Call GetData in OnValidSubmit or after a valid ValidateAsync, or read Model.");
        return _data ??= form.Rules.BuildData(outcomes);
    }

    private void Enter(Phase phase, SubmitChoice choice)
    {
        if (_phase == Phase.Idle)
        {
            Starting?.Invoke();
            _identity?.NoteStart(hasOtherIntent: choice.Intent != Intent);
            Count++;
            Intent = choice.Intent;
            form.AsyncRules.HoldBackgroundRuns();
        }

        _phase = phase;
        KeepData(null);
        form.AppErrors.Clear();
        form.Changes.Mark(form.Root);
    }

    private void NoteEnd(bool wasHandled)
    {
        using var change = form.Changes.Begin();
        var isSaved = wasHandled && !form.Root.Has(FieldFlags.ShowsError);
        _identity?.NoteEnd(isSaved);
        if (isSaved)
        {
            form.Merger?.NoteSave(hadIntent: Intent is not null);
        }
    }

    private void ReturnTo(Phase phase)
    {
        using var change = form.Changes.Begin();
        form.Editor.NoticeValues(form.Root);
        _phase = phase;
        if (phase == Phase.Idle)
        {
            form.AsyncRules.ReleaseBackgroundRuns();
        }

        form.Changes.Mark(form.Root);
    }

    /// <summary>Null if the form was edited, reset or disposed before there was a verdict.</summary>
    private async Task<bool?> ValidateAsync()
    {
        form.SetTouched(true);
        var request = new ValidationRequest(form, [form.Root], RevealMode.Force, form.Options.Group) { IsSubmit = true };
        var result = await request.RunAsync();
        KeepData(result.IsValid ? request.Outcomes : null);
        return request.WasAbandoned ? null : result.IsValid;
    }

    // No rule runs, but text that is no value still stops the submit: the model holds something else than the user sees.
    private async Task<bool?> CheckTextAsync()
    {
        await form.AsyncRules.Drained;
        using var change = form.Changes.Begin();
        var unparsed = form.Root.Node.With(FieldFlags.HasParseIssue);
        unparsed.ForEach(static field => field.Display.Reveal());
        return form.IsDisposed ? null : unparsed.Count == 0;
    }

    private Task HandleAsync(Func<FormState, Task> handler)
    {
        form.Reads.EndRender();
        return form.Changes.AllowBurstsAsync(() => handler(form));
    }

    private void KeepData(List<Outcome>? outcomes)
    {
        _validOutcomes = outcomes;
        _data = null;
    }
}
