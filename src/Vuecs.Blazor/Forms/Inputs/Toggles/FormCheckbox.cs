using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>A checkbox with its own label. The rule <c>required</c> wants it checked. Theme key <c>formCheckbox</c>.</summary>
public sealed class FormCheckbox : FormControl<bool>
{
    /// <summary>The label beside the box.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    private ToggleEditor Editor => field ??= new(this);

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var severity = SeverityName;
        var classes = Resolve(FormDefinitions.Checkbox, ("severity", severity));
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", classes["wrapper"]);
        Editor.Draw(builder, classes, severity, ChildContent);
        builder.CloseElement();
    }

    internal override UserEdit? ReadPost(PostedValue posted) => ToggleEditor.ReadPost(posted);
}
