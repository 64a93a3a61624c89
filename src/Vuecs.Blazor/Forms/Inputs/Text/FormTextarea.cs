using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>An input for several lines of text, with an optional counter. Theme key <c>formTextarea</c>.</summary>
public sealed class FormTextarea : FormControl<string?>
{
    /// <summary>The size of the box and its text. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    /// <summary>Whether to show the number of characters, out of <c>maxlength</c> if that is set.</summary>
    [Parameter]
    public bool Counter { get; set; }

    /// <summary>Shows the counter, out of this many. Unlike <c>maxlength</c> it cuts nothing off; leave the limit to a rule.</summary>
    [Parameter]
    public int? CounterMax { get; set; }

    internal override string Kind => BoxFormat.Textarea;

    private TextEditor Editor => field ??= new(this);

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        base.OnParametersSet();
        Editor.Configure(new(ValueType, Kind, Field.Form.TextCulture) { EmptyIsNull = Hints?.EmptyIsNull == true });
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var severity = SeverityName;
        var classes = Resolve(FormDefinitions.Textarea, ("size", Size.Name()), ("severity", severity));
        builder.OpenElement(0, "textarea");
        ControlAttributes.ForBox(this, classes.Root, severity).AddTo(builder, 1);
        Editor.AddBinding(builder);
        builder.CloseElement();
        if (Counter || CounterMax is not null)
        {
            DrawCounter(builder, classes);
        }
    }

    internal override UserEdit? ReadPost(PostedValue posted) => Editor.ReadPost(posted);

    internal override bool SurvivesPost() => Editor.SurvivesPost();

    private protected override Task LeaveAsync() => Editor.LeaveAsync();

    // The rule "max" counts an emoji as one character, and the browser's maxlength as two.
    private void DrawCounter(RenderTreeBuilder builder, ResolvedClasses classes)
    {
        var text = Editor.Text;
        var limit = (object?)CounterMax ?? Attribute("maxlength");
        var countsAsBrowser = CounterMax is null && limit is not null;
        var count = countsAsBrowser ? text.Length : TextLengthRule.CodePoints(text);
        builder.OpenElement(20, "div");
        builder.AddAttribute(21, "class", classes["counter"]);
        builder.AddAttribute(22, "data-vc-counter", countsAsBrowser ? "units" : "");
        builder.AddContent(23, string.Create(CultureInfo.InvariantCulture, $"{count}{(limit is null ? "" : " / ")}{limit}"));
        builder.CloseElement();
    }
}
