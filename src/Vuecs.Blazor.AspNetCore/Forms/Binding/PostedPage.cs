namespace Vuecs.Blazor;

/// <summary>A post beside the base of the page that it came from, which together tell what the user has done.</summary>
/// <param name="posted">The post.</param>
/// <param name="formBase">Null if it cannot be read.</param>
internal sealed class PostedPage(PostedForm posted, FormBase? formBase)
{
    private readonly HashSet<string> _names = [.. formBase?.Controls.Values.Select(static control => control.Name) ?? []];

    public PostedForm Posted => posted;

    public FormBase? Base => formBase;

    /// <summary>The user's events in their order, each once, by the name of their control.</summary>
    public ILookup<string, string> Events { get; } = (posted.Text(PostNames.Events) ?? "")
        .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Distinct()
        .Select(static line => line.Split(' ', 2))
        .ToLookup(static words => words[^1], static words => words[0]);

    /// <summary>The reasons why this post must not be saved.</summary>
    public List<Objection> Objections { get; } = [.. formBase?.Owed ?? []];

    public bool HadName(string name) => _names.Contains(name);

    public bool HasEditEvent(string name) => Events[name].Any(static type => type is "input" or "change");

    public bool WasSent(BaseControl control) => DrawnControl.MayPostNothing(control.Type) || posted.Text(control.Name) is not null;

    public bool IsEdited(BaseControl control)
    {
        if (control.IsLocked || control.Type == "file" || !WasSent(control))
        {
            return !control.IsLocked && posted.Files(control.Name, typeof(object)).Length > 0;
        }

        // These always hold something, so only the script knows whether the user has chosen what they began with.
        var hasNoBlank = control.Type is "range" or "color" or "select-one";
        var wasMoved = hasNoBlank && HasEditEvent(control.Name);
        var hasTextBeside = !string.IsNullOrWhiteSpace(posted.Text(PostNames.Text + control.Name));
        return control.IsEdit || wasMoved || hasTextBeside || DrawnControl.DigestOf(posted.Texts(control.Name), control.Type) != control.Drawn;
    }

    /// <summary>Whether the user has changed anything at or below a path.</summary>
    public bool HasEditsAt(string path) => formBase is not null
        && (formBase.Controls.Any(control => IsAt(control.Key, path) && IsEdited(control.Value))
            || formBase.Lists.Any(list => IsAt(list.Key, path) && list.Value.IsRearranged()));

    private static bool IsAt(string key, string path) =>
        key.StartsWith(path, StringComparison.Ordinal) && (key.Length == path.Length || key[path.Length] is '/' or '|');
}
