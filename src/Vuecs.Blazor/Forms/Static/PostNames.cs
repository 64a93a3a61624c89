namespace Vuecs.Blazor;

/// <summary>The names under which a static form posts what is not a value of its model. The script knows them too.</summary>
internal static class PostNames
{
    /// <summary>What the page knew about its inputs when it was drawn.</summary>
    public const string Notes = "vc-notes";

    /// <summary>What the fields show, since the server keeps nothing between requests.</summary>
    public const string Display = "vc-display";

    /// <summary>Marks a background check, and lists the user's events since the last one.</summary>
    public const string Check = "vc-check";

    /// <summary>The user's events that no check has answered yet. Only the script posts it.</summary>
    public const string Events = "vc-events";

    /// <summary>The row button that was pressed.</summary>
    public const string Row = "vc-row";

    /// <summary>The name of the combobox that is to search.</summary>
    public const string Search = "vc-search";

    /// <summary>What the script asks that combobox for.</summary>
    public const string Request = "vc-request";

    /// <summary>Before a combobox's name: the texts that found its choices.</summary>
    public const string Queries = "vc-queries";

    /// <summary>Before a combobox's name: what a user with no script has typed.</summary>
    public const string Text = "vc-text";

    /// <summary>The sliders and colour boxes that the user has moved. Only the script posts it.</summary>
    public const string Moved = "vc-moved";

    /// <summary>Lists the checkboxes and multiple selects of a page that version 0.1 drew, which has no notes.</summary>
    public const string Shown = "vc-shown";
}
