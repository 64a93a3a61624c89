using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>The checkbox element behind a checkbox or a switch, with its label.</summary>
internal sealed class ToggleEditor(FormControl control)
{
    private readonly WriteStamp _stamp = new();

    public void Draw(RenderTreeBuilder builder, ResolvedClasses classes, string? severity, RenderFragment? label, string? role = null)
    {
        var isChecked = control.ShownValue is true;
        if (control.IsInteractive)
        {
            _stamp.NoteRender(isChecked);
        }

        builder.OpenElement(10, "input");
        builder.AddAttribute(11, "role", role);
        new ControlAttributes(control, classes.Root, severity).AddTo(builder, 12);
        builder.AddAttribute(13, "type", "checkbox");
        builder.AddAttribute(14, "value", "true");
        builder.AddAttribute(15, "checked", isChecked);
        _stamp.AddTo(builder, 16);
        builder.AddAttribute(17, "onchange", (Func<ChangeEventArgs, Task>)ChangeAsync);
        builder.SetUpdatesAttributeName("checked");
        builder.CloseElement();
        if (label is not null)
        {
            builder.OpenElement(18, "label");
            builder.AddAttribute(19, "for", control.Id);
            builder.AddAttribute(20, "class", classes["label"]);
            builder.AddContent(21, label);
            builder.CloseElement();
        }
    }

    public static UserEdit ReadPost(PostedValue posted) =>
        new(Array.Exists(posted.Texts, static text => !text.Equals("false", StringComparison.OrdinalIgnoreCase)), ValidationTriggers.None);

    private Task ChangeAsync(ChangeEventArgs args)
    {
        var isChecked = args.Value is true;
        _stamp.NoteReport(isChecked);
        control.Redraw();
        return Task.WhenAll(control.EnterAsync(new(isChecked, ValidationTriggers.Change)), control.Forward("onchange", args));
    }
}
