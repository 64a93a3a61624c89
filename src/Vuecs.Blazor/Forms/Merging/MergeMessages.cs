using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Words the reasons why a merge has stopped a save, and shows each where the user will see it.</summary>
internal static class MergeMessages
{
    private const string Code = "conflict";
    private const int LongestValue = 300;

    /// <param name="form">Gives the language.</param>
    /// <param name="shown">The stored value as its field would show it; null for one that must not be revealed.</param>
    public static string Conflict(FormState form, string? shown) => shown switch
    {
        null => form.Text(MergeTexts.ConflictUnshown),
        "" => form.Text(MergeTexts.ConflictEmpty),
        _ => Quoting(form, MergeTexts.Conflict, shown.Length > LongestValue ? $"{shown[..LongestValue]}…" : shown),
    };

    public static string Quoting(FormState form, BuiltInText text, string value) =>
        form.Text(text).Replace("{value}", value, StringComparison.Ordinal);

    /// <summary>A single value in the user's culture, for a box of that type. Null where the box hides its text.</summary>
    public static string? Describe(FormState form, object? value, string? kind) => (value, kind) switch
    {
        (_, "password" or "hidden" or "file") => null,
        (bool isOn, _) => form.Text(isOn ? MergeTexts.Yes : MergeTexts.No),
        (DateTime or DateTimeOffset or DateOnly, "date") => ((IFormattable)value).ToString("d", form.TextCulture),
        (DateTime or DateTimeOffset or DateOnly, "month") => ((IFormattable)value).ToString("Y", form.TextCulture),
        (DateTime or DateTimeOffset, "time") => ((IFormattable)value).ToString("t", form.TextCulture),
        _ => ExactText.CanWrite(value) ? FieldText.Format(value, form.TextCulture) : null,
    };

    public static void Show(FormState form, IEnumerable<(FieldState Field, string Message)> messages)
    {
        List<(FieldState Field, string Message)> placed = [];
        foreach (var (field, message) in messages)
        {
            var hasPlace = field == form.Root || form.Host?.ShowsMessagesOf(field) != false;
            if (hasPlace || field.Input.IsBound)
            {
                placed.Add((field, message));
            }

            if (!hasPlace)
            {
                placed.Add((form.Root, $"{NameOf(field)}: {message}"));
            }
        }

        using var change = form.Changes.Begin();
        foreach (var ofField in placed.GroupBy(static each => each.Field))
        {
            form.AppErrors.Replace(ofField.Key, [.. ofField.Select(static each => AppErrors.Create(each.Message, Code))]);
        }
    }

    /// <summary>An issue's message for a list that stands apart from the field. That of a rule names the field already.</summary>
    public static string ApartFrom(FieldState field, IssueItem issue) =>
        issue.Code == Code && field != field.Form.Root ? $"{NameOf(field)}: {issue.Message}" : issue.Message;

    private static string NameOf(FieldState field)
    {
        var name = field.Node.Member?.DisplayName ?? DisplayNames.Humanise(field.Path.LastName ?? "");
        return field.Display.Name ?? field.Display.Label ?? field.Form.Texts.TranslateName(name, field.Form.MessageCulture.Name);
    }
}
