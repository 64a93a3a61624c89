namespace Vuecs.Blazor;

/// <summary>What only the one who draws a form can do for it. Calls may come from any thread.</summary>
internal interface IFormHost
{
    /// <summary>Whether the model was loaded for the present request, as on a static page.</summary>
    bool IsForOneRequest { get; }

    /// <summary>The id of a static post, which outlives the form; else null.</summary>
    Guid? PostId { get; }

    Task<bool> SubmitAsync();

    /// <summary>A value as the field's input would show it; null where it has none, or one that hides its text.</summary>
    string? Describe(FieldState field, object? value);

    bool ShowsMessagesOf(FieldState field);

    /// <param name="selector">The CSS selector of what to focus, in place of the form's own.</param>
    void FocusError(string? selector);
}
