using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>
/// A place in a component that renders apart from it, and hands its content the owner. It has no parameters, so neither
/// makes the other render.
/// </summary>
/// <remarks>
/// This leans on more than Blazor promises: that a class derived from <see cref="CascadingValue{TValue}"/> supplies its
/// <c>Value</c> though it renders by itself. A plain cascade inside the outlet would cost each field of a form another
/// component. <c>FrameworkAssumptionTests</c> fails if a release of Blazor ends that.
/// </remarks>
internal sealed class Outlet<TOwner> : CascadingValue<TOwner>, IComponent
{
    private RenderHandle _handle;

    /// <param name="builder">The owner's render.</param>
    /// <param name="placed">Gets the outlet once it exists, which is after that render.</param>
    public static void Place(RenderTreeBuilder builder, Action<object> placed)
    {
        builder.OpenComponent<Outlet<TOwner>>(0);
        builder.AddComponentReferenceCapture(1, placed);
        builder.CloseComponent();
    }

    public void Show(TOwner owner, RenderFragment? content)
    {
        Value = owner;
        IsFixed = true;
        _handle.Render(content ?? (static _ => { }));
    }

    void IComponent.Attach(RenderHandle renderHandle) => _handle = renderHandle;

    Task IComponent.SetParametersAsync(ParameterView parameters) => Task.CompletedTask;
}
