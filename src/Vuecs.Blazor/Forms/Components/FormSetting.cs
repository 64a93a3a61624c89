using Microsoft.AspNetCore.Components;

namespace Vuecs.Blazor;

/// <summary>Where a form finds itself: in which render mode, in which page, and whether inside another form.</summary>
internal sealed class FormSetting
{
    public bool IsInteractive { get; init; }

    /// <summary>Whether the form will never become interactive. A prerendered one is neither.</summary>
    public bool IsStatic { get; init; }

    /// <summary>Whether the form is inside another, and so has no element of its own that submits.</summary>
    public bool IsNested { get; init; }

    /// <summary>Whether the platform binds posts to the model, through <c>[SupplyParameterFromForm]</c>.</summary>
    public bool IsSupplied { get; init; }

    /// <summary>Null on an interactive page, and without <c>AddAspNetCore()</c>.</summary>
    public IStaticForm? Posts { get; init; }

    /// <summary>The component that wrote the form's content.</summary>
    public IHandleEvent? Page { get; init; }

    /// <summary>Submits for a button that does so by its click. Null in an <c>EditForm</c>.</summary>
    public Func<SubmitChoice, Task>? Submit { get; init; }
}
