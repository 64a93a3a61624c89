using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components.RenderTree;

namespace Vuecs.Blazor;

/// <summary>The frames of one element, and what a browser will make of its HTML.</summary>
[SuppressMessage("Usage", "BL0006", Justification = "See RenderedTree.")]
internal readonly struct DrawnElement(ArraySegment<RenderTreeFrame> frames)
{
    public ArraySegment<RenderTreeFrame> Inside => frames[1..];

    public string Tag => frames[0].ElementName;

    /// <summary>Null for an element that holds no value of the form's.</summary>
    public string? Type => Tag switch
    {
        "select" => Has("multiple") ? "select-multiple" : "select-one",
        "textarea" => BoxFormat.Textarea,
        "input" when (Attribute("type")?.ToLowerInvariant() ?? "text") is var type and not ("submit" or "button" or "reset" or "image") => type,
        _ => null,
    };

    public string Text => string.Concat(Inside.Where(static frame => frame.FrameType == RenderTreeFrameType.Text).Select(static frame => frame.TextContent));

    public bool Has(string attribute) => Attribute(attribute) is not null;

    public string? Attribute(string name)
    {
        for (var i = 1; i < frames.Count && frames[i].FrameType == RenderTreeFrameType.Attribute; i++)
        {
            if (frames[i].AttributeName.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return frames[i].AttributeValue is true ? "" : frames[i].AttributeValue as string;
            }
        }

        return null;
    }

    /// <summary>Adds what an enabled box, checkbox or radio button posts.</summary>
    public void AddValueTo(DrawnControl control)
    {
        var value = Attribute("value");
        if (Type is "checkbox" or "radio")
        {
            control.Options.TryAdd(value ?? "on", value ?? "");
            control.Texts.AddRange(Has("checked") ? [value ?? "on"] : []);
        }
        else if (Type == BoxFormat.Textarea)
        {
            // A browser drops the first line break in the element.
            control.Texts.Add((value ?? Text) is ['\n', .. var rest] ? rest : value ?? Text);
        }
        else
        {
            control.Texts.Add(BrowserText.Held(value ?? "", Type!, Attribute));
        }
    }

    /// <summary>This element as an option of a select with that <c>value</c>.</summary>
    public WrittenOption AsOption(string? wanted) =>
        new(Attribute("value") ?? Text.Trim(), Text.Trim(), Has("selected") || (wanted is not null && Attribute("value") == wanted), Has("disabled"));

    /// <summary>Adds what an enabled select posts. One that takes a single choice shows its first if none is marked.</summary>
    public void AddChoicesTo(DrawnControl control, List<WrittenOption> options)
    {
        var chosen = options.FindAll(static option => option.IsSelected);
        var enabled = options.FindAll(static option => !option.IsDisabled);
        var shown = Has("multiple") ? chosen : chosen.Count > 0 ? chosen.TakeLast(1) : enabled.Take(1);
        enabled.ForEach(option => control.Options[option.Value] = option.Label);
        control.Texts.AddRange(shown.Where(static option => !option.IsDisabled).Select(static option => option.Value));
    }
}
