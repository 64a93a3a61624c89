namespace Vuecs.Blazor;

/// <summary>The names under which a static form posts what is not a value of its model. The script knows them too.</summary>
internal static class PostNames
{
    /// <summary>What the page was drawn from, since the server keeps nothing between requests.</summary>
    public const string Base = "vc-base";

    /// <summary>Marks a post of which the script takes only the form, and which never saves.</summary>
    public const string Check = "vc-check";

    /// <summary>What the user has done since the last answer, a line each, such as <c>blur Order.Email</c>. Only the script posts it.</summary>
    public const string Events = "vc-events";

    /// <summary>The row button that was pressed.</summary>
    public const string Row = "vc-row";

    /// <summary>A button that only draws the form again.</summary>
    public const string Redraw = "vc-redraw";

    /// <summary>The name of the combobox that is to search.</summary>
    public const string Search = "vc-search";

    /// <summary>What the script asks that combobox for.</summary>
    public const string Request = "vc-request";

    /// <summary>Before a combobox's name: the texts that found its choices.</summary>
    public const string Queries = "vc-queries:";

    /// <summary>Before a combobox's name: what a user with no script has typed.</summary>
    public const string Text = "vc-text:";
}
