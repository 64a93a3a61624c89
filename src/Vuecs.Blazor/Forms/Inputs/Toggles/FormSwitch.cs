using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>A switch for a setting that is on or off. It binds and posts as a checkbox does. Theme key <c>formSwitch</c>.</summary>
public sealed class FormSwitch : FormControl<bool>
{
    /// <summary>The label beside the switch.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>The size of the switch. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    private ToggleEditor Editor => field ??= new(this);

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var severity = SeverityName;
        var classes = Resolve(WidgetDefinitions.Switch, ("size", Size.Name()));
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", classes["group"]);
        builder.AddAttribute(2, "data-size", Size.Name());
        Editor.Draw(builder, classes, severity, ChildContent, role: "switch");
        builder.OpenElement(30, "span");
        builder.AddAttribute(31, "class", classes["thumb"]);
        builder.CloseElement();
        builder.CloseElement();
    }

    internal override UserEdit? ReadPost(PostedValue posted) => ToggleEditor.ReadPost(posted);
}
