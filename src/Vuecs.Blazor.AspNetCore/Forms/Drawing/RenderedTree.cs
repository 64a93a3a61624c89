using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace Vuecs.Blazor;

/// <summary>What a request's renderer holds for a form, which is just what its HTML will say.</summary>
/// <remarks>
/// This leans on more than Blazor promises: on two protected members of its renderer. Nothing else tells of a disabled
/// <c>fieldset</c> or of another library's input. Every test of a static post fails if a release of Blazor ends that.
/// </remarks>
[SuppressMessage("Usage", "BL0006", Justification = "See the remarks.")]
internal sealed class RenderedTree(Renderer? renderer, IComponent form)
{
    /// <summary>None where another renderer than the request's draws the form, as in a test.</summary>
    public ArraySegment<RenderTreeFrame> Root => renderer is not null && StateOf(renderer, form) is { } state ? FramesOf(state.ComponentId) : [];

    public ArraySegment<RenderTreeFrame> FramesOf(int componentId)
    {
        var frames = FramesOf(renderer!, componentId);
        return new(frames.Array, 0, frames.Count);
    }

    /// <summary>Changes whenever a component in the form has rendered, since each render goes into another buffer than the last.</summary>
    public int Fingerprint() => Fingerprint(Root);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "GetComponentState")]
    private static extern ComponentState? StateOf(Renderer renderer, IComponent component);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "GetCurrentRenderTreeFrames")]
    private static extern ArrayRange<RenderTreeFrame> FramesOf(Renderer renderer, int componentId);

    private int Fingerprint(ArraySegment<RenderTreeFrame> frames)
    {
        var sum = HashCode.Combine(frames.Array, frames.Count);
        foreach (ref readonly var frame in frames.AsSpan())
        {
            if (frame is { FrameType: RenderTreeFrameType.Component, Component: not Outlet<FormFooter> })
            {
                sum = HashCode.Combine(sum, Fingerprint(FramesOf(frame.ComponentId)));
            }
        }

        return sum;
    }
}
