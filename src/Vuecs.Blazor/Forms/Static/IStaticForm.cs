using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>Lets forms read their posts. <c>AddAspNetCore()</c> supplies it, so a WebAssembly app carries none of that.</summary>
internal interface IStaticForms
{
    IStaticForm For(FormHost host);
}

/// <summary>A form as one request draws it, and perhaps receives it.</summary>
internal interface IStaticForm
{
    /// <summary>Null until a post has been read.</summary>
    Guid? PostId { get; }

    /// <summary>Cancelled when nobody waits for the answer any more.</summary>
    CancellationToken Aborted { get; }

    /// <summary>An element id that is the same in the answer to a post, wherever the field's row has moved.</summary>
    string IdOf(FieldState field);

    /// <param name="submit">Runs the rules and the app's handler.</param>
    /// <returns>Whether this was a submit, and valid.</returns>
    Task<bool> ReceiveAsync(Func<SubmitChoice, Task<bool>> submit);

    /// <summary>Draws the hidden input with the form's base. False while parts of the form have yet to render.</summary>
    bool TryDrawBase(RenderTreeBuilder builder);
}
