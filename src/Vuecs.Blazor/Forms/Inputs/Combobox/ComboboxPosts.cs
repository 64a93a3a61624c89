namespace Vuecs.Blazor;

/// <summary>
/// A combobox on a static page. The server keeps nothing between requests, so a post names the texts that found its choices,
/// and the same searches run again. A choice counts only if one of them still offers it.
/// </summary>
internal sealed class ComboboxPosts(FormControl control, ChoiceEditor editor, ComboboxOffer offer)
{
    private const int MostQueries = 50;

    // It keeps an empty text apart from none. The script writes it too.
    private const char QueryMark = '?';

    private FieldState? _searchedField;

    /// <summary>The name of the hidden input with those texts, one to a line.</summary>
    public string QueriesName => PostNames.Queries + control.ElementName;

    /// <summary>The name of the box in which a user with no script types.</summary>
    public string TextName => PostNames.Text + control.ElementName;

    public string QueriesFor(List<KeyedOption> drawn)
    {
        var queries = drawn.Select(option => offer.QueryFor(option.Key)).OfType<string>().Distinct();
        return string.Join('\n', queries.Select(static query => QueryMark + query));
    }

    /// <summary>The search that a post asks this combobox for, if any.</summary>
    public static OptionRequest? FindRequest(IPostedForm posted, string name, bool takesAnyText)
    {
        var isNamed = posted.Texts(PostNames.Search).Contains(name);
        if (isNamed && posted.Texts(PostNames.Request) is [var request, ..])
        {
            return OptionRequest.Parse(request);
        }

        // Enter in the box presses the form's first button, which must not save a form whose user is still searching.
        var text = TextOf(posted.Texts(PostNames.Text + name));
        var isSearching = isNamed || (text.Length > 0 && !takesAnyText);
        return isSearching ? new("", OptionRequest.Window, text) : null;
    }

    /// <param name="posted">The post.</param>
    /// <param name="takesAnyText">Whether text in the box is a choice.</param>
    /// <param name="search">Null where all options are given.</param>
    public UserEdit? Read(PostedValue posted, bool takesAnyText, Func<OptionRequest, Task<OptionAnswer?>>? search)
    {
        var keys = posted.Texts;
        if (search is not null && _searchedField != control.Field && !AreOnOffer(keys))
        {
            var field = control.Field;
            var queries = posted.Form.Texts(PostNames.Queries + posted.Name);
            _searchedField = field;

            // The render in between may remove the box, or give it another row.
            posted.Defer(() => control.Watched == field ? SearchAgainAsync(queries, keys, search) : Task.CompletedTask);
            return null;
        }

        // A supplied model holds what was posted, which must not vouch for itself.
        offer.Update(posted.HasOriginal ? control.Field.Current : null);

        var text = TextOf(posted.Form.Texts(PostNames.Text + posted.Name));
        if (takesAnyText && text.Length > 0 && !posted.Form.Texts(PostNames.Search).Contains(posted.Name))
        {
            keys = editor.Shape.IsMultiple ? [.. keys, text] : [text];
        }

        return editor.ReadPost(posted with { Texts = keys });
    }

    private static string TextOf(string[] texts) => texts.FirstOrDefault()?.Trim() ?? "";

    private bool AreOnOffer(string[] keys) =>
        Array.TrueForAll(keys, key => key.Length == 0 || offer.IsGiven(key) || offer.QueryFor(key) is not null);

    private async Task SearchAgainAsync(string[] posted, string[] keys, Func<OptionRequest, Task<OptionAnswer?>> search)
    {
        var lines = (posted.FirstOrDefault() ?? "").Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        foreach (var line in lines.Distinct().Take(MostQueries))
        {
            var answer = await search(new("", OptionRequest.MostOptions, line[1..].Trim()));
            if (answer is null)
            {
                return;
            }

            offer.Remember(answer with { Options = answer.Options.FindAll(option => keys.Contains(ComboboxOffer.KeyOfFound(option))) });
            if (AreOnOffer(keys))
            {
                return;
            }
        }
    }
}
