using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// What the fields of a static form show, carried from one check or row button to the next. Sync rules simply run again; a
/// server's errors and the answers of async rules travel as text, and stand while their value does.
/// </summary>
internal sealed record DisplayNotes(int Submits, Dictionary<string, FieldNote> Fields)
{
    public static DisplayNotes Of(FormState form, RowTags tags) => new(
        form.Submission.Count,
        form.Root.Node.Subtree()
            .Where(static field => FieldNote.MarksOf(field) != FieldMarks.None || field.Verdict.AppErrors.Length > 0)
            .ToDictionary(tags.PathOf, FieldNote.Of));

    /// <summary>Returns the fields that hold the value that their note was written for.</summary>
    public HashSet<FieldState> Restore(FormState form, RowTags tags, Predicate<FieldState> wasJustEdited)
    {
        using var change = form.Changes.Begin();
        form.Validator.EndFirstRun();
        form.Submission.Restore(Submits);
        HashSet<FieldState> unchanged = [];
        foreach (var (path, note) in Fields)
        {
            if (tags.Find(path) is { } field && note.Restore(field))
            {
                unchanged.Add(field);
            }
        }

        form.Validator.Run(new(form.Root) { UpdatesMessages = true });

        // Whether an edit changes the messages is for its mode to say.
        foreach (var (path, note) in Fields)
        {
            if (tags.Find(path) is { Display.IsValidated: true } field && (field.Display.IsOutdated || wasJustEdited(field)))
            {
                field.Display.Show(FieldNote.Issues(note.Shown, fromAsyncRule: false));
            }
        }

        return unchanged;
    }
}

[Flags]
internal enum FieldMarks
{
    None = 0,
    Touched = 1,
    Validated = 2,
    Edited = 4,
    Outdated = 8,
    Answered = 16,
}

internal sealed record NotedIssue(IssueLevel Level, string? Code, string Message);

internal sealed record FieldNote(FieldMarks Marks, ulong Value, NotedIssue[] Shown, NotedIssue[] AppErrors, NotedIssue[] Answers)
{
    public static FieldNote Of(FieldState field) => new(
        MarksOf(field),
        DigestOf(field),
        Note(field, field.Display.Issues),
        Note(field, field.Verdict.AppErrors),
        Note(field, Array.FindAll(field.Verdict.RuleIssues, static issue => issue.FromAsyncRule)));

    public static FieldMarks MarksOf(FieldState field) => When(field.Display.IsTouched, FieldMarks.Touched)
        | When(field.Display.IsValidated, FieldMarks.Validated)
        | When(field.Input.WasEdited, FieldMarks.Edited)
        | When(field.Display.IsOutdated, FieldMarks.Outdated)
        | When(field.Verdict.Check is { IsRunning: false }, FieldMarks.Answered);

    /// <summary>False if the field's value has changed since.</summary>
    public bool Restore(FieldState field)
    {
        field.Display.SetTouched(Marks.HasFlag(FieldMarks.Touched));
        if (Marks.HasFlag(FieldMarks.Edited))
        {
            field.Input.TakeEdit(field.Input.Draft);
            field.Input.EndEdit();
        }

        if (Marks.HasFlag(FieldMarks.Validated))
        {
            field.Display.Reveal();
        }

        if (Marks.HasFlag(FieldMarks.Outdated))
        {
            field.Display.MarkOutdated();
        }

        if (Value != DigestOf(field))
        {
            return false;
        }

        var wasAnswered = Marks.HasFlag(FieldMarks.Answered);
        field.Verdict.SetAppErrors(Issues(AppErrors, fromAsyncRule: false));
        field.Verdict.TakeRun(Issues(Answers, fromAsyncRule: true), [], hasAsyncRules: wasAnswered);
        field.Verdict.ReplaceCheck(wasAnswered ? AsyncCheck.Answered(field) : null);
        return true;
    }

    private static FieldMarks When(bool condition, FieldMarks mark) => condition ? mark : FieldMarks.None;

    // What is said of an object or a list as a whole ends with an edit inside it, which the check plays.
    private static ulong DigestOf(FieldState field) =>
        field.Input.IsBound || ExactText.CanWrite(field.Current) ? ValueDigest.Live.OfChoice(field.Current) : ValueDigest.Blank;

    private static NotedIssue[] Note(FieldState field, IssueItem[] issues) =>
        [.. FieldMessages.Present(field, issues).Select(static issue => new NotedIssue(issue.Level, issue.Code, issue.Message))];

    public static IssueItem[] Issues(NotedIssue[] noted, bool fromAsyncRule) => Array.ConvertAll(
        noted, each => new IssueItem { Level = each.Level, Code = each.Code, Message = each.Message, FromAsyncRule = fromAsyncRule });
}
