using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Puts errors from elsewhere, such as a server's, on a form's fields.</summary>
internal sealed class AppErrors(FormState form)
{
    private const string Marker = "external";

    public static bool IsAppError(IssueItem issue) => issue.Meta.ContainsKey(Marker);

    public static IssueItem Create(string message, string code = IssueCodes.ValueInvalid) =>
        new() { Code = code, Message = message, Meta = Fault.Map(Marker, true) };

    public void Set(FieldState field, string?[]? messages)
    {
        using var change = form.Changes.Begin();
        var given = Array.FindAll(messages ?? [], static message => !string.IsNullOrEmpty(message));
        Replace(field, Array.ConvertAll(given, static message => Create(message!)));
    }

    public void SetAll(IEnumerable<KeyValuePair<string, string[]>> errors)
    {
        using var change = form.Changes.Begin();
        Dictionary<FieldState, List<string>> byField = [];
        foreach (var (key, messages) in errors)
        {
            var field = form.Locator.ForError(key);
            byField.TryAdd(field, []);
            byField[field].AddRange(messages ?? []);
        }

        if (byField.Count == 0)
        {
            Clear();
        }

        foreach (var (field, messages) in byField)
        {
            Set(field, [.. messages]);
        }
    }

    public void SetIssues(IEnumerable<Issue> issues)
    {
        var items = issues.FlattenItems();
        using var change = form.Changes.Begin();
        Clear();
        foreach (var item in items)
        {
            var field = form.Locator.ForError(item.Path.ToString());
            Replace(field, [.. field.Verdict.AppErrors, item]);
        }
    }

    public void Clear()
    {
        using var change = form.Changes.Begin();
        foreach (var field in form.Root.Node.With(FieldFlags.HasAppError))
        {
            field.Verdict.SetAppErrors([]);
        }
    }

    public void Replace(FieldState field, IssueItem[] errors)
    {
        // A value that the app has just written would otherwise count as a later edit, and clear the error.
        // Edits do not clear an error of the form itself, which spares it the walk over all fields.
        if (field != form.Root)
        {
            NoticeValuesAround(field);
        }

        field.Verdict.SetAppErrors(errors);
    }

    private void NoticeValuesAround(FieldState field)
    {
        for (var above = field.Node.Parent; above is not null; above = above.Node.Parent)
        {
            form.Editor.NoticeValue(above);
        }

        form.Editor.NoticeValues(field);
    }
}
