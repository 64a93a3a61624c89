using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>
/// An input for text, numbers, dates and times. The member's type and attributes pick the element's <c>type</c> unless
/// you give one. Numbers are typed in the user's culture. Theme key <c>formInput</c>.
/// </summary>
/// <typeparam name="TValue">The type of the value.</typeparam>
public sealed class FormInput<TValue> : FormControl<TValue>
{
    /// <summary>The size of the box and its text. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    /// <summary>
    /// A .NET format for a number or a date in a text box, such as <c>N2</c>. The box must be able to read its result back,
    /// so put a currency or percent sign in <see cref="StartContent"/> or <see cref="EndContent"/>. It never rounds the value.
    /// </summary>
    [Parameter]
    public string? Format { get; set; }

    /// <summary>
    /// How long the user must rest before typed text reaches the model, as for a search box. Leaving the box or submitting
    /// ends the wait. By default each keystroke binds at once.
    /// </summary>
    [Parameter]
    public TimeSpan? BindDelay { get; set; }

    /// <summary>Text, an icon or a button before the box.</summary>
    [Parameter]
    public RenderFragment? StartContent { get; set; }

    /// <summary>Text, an icon or a button after the box.</summary>
    [Parameter]
    public RenderFragment? EndContent { get; set; }

    internal override string Kind => Editor.Format.Kind;

    private TextEditor Editor => field ??= new(this);

    private Type PlainType => FieldText.Plain(ValueType);

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        base.OnParametersSet();
        var format = new BoxFormat(ValueType, ChooseKind(), Field.Form.TextCulture)
        {
            Pattern = Format,
            ShowsSeconds = HasStepOfSeconds(),
            EmptyIsNull = Hints?.EmptyIsNull == true,
        };
        Editor.Configure(format, BindDelay);
        CheckParameters(format);
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var severity = SeverityName;
        var classes = Resolve(FormDefinitions.Input, ("size", Size.Name()), ("severity", severity));
        if (StartContent is null && EndContent is null)
        {
            DrawBox(builder, classes, severity);
            return;
        }

        builder.OpenElement(20, "div");
        builder.AddAttribute(21, "class", classes["addons"]);
        builder.AddAttribute(22, "data-vc-addons", true);
        builder.AddContent(23, Addon(StartContent, classes, "start"));
        builder.AddContent(24, inner => DrawBox(inner, classes, severity));
        builder.AddContent(25, Addon(EndContent, classes, "end"));
        builder.CloseElement();
    }

    internal override UserEdit? ReadPost(PostedValue posted) => Editor.ReadPost(posted);

    internal override string? Describe(object? value) => Editor.Describe(value);

    internal override bool SurvivesPost() => Editor.SurvivesPost();

    private protected override Task LeaveAsync() => Editor.LeaveAsync();

    private protected override void Leave()
    {
        Editor.Dispose();
        base.Leave();
    }

    private static RenderFragment? Addon(RenderFragment? content, ResolvedClasses classes, string side) => content is null ? null : builder =>
    {
        builder.OpenElement(0, "span");
        builder.AddAttribute(1, "class", classes["addon"]);
        builder.AddAttribute(2, "data-vc-addon", side);
        builder.AddContent(3, content);
        builder.CloseElement();
    };

    private void DrawBox(RenderTreeBuilder builder, ResolvedClasses classes, string? severity)
    {
        builder.OpenElement(0, "input");
        builder.AddAttribute(1, "type", Kind);
        if (FieldText.IsNumber(PlainType))
        {
            AddNumberAttributes(builder);
        }

        var attributes = ControlAttributes.ForBox(this, classes.Root, severity);
        if (Kind == "hidden" && !IsInteractive)
        {
            // On Back, Safari would put in the value that this name last had, which may be another row's id.
            attributes.Values.TryAdd("autocomplete", "off");
        }

        attributes.AddTo(builder, 5);
        Editor.AddBinding(builder);
        builder.CloseElement();
    }

    private void AddNumberAttributes(RenderTreeBuilder builder)
    {
        var isWhole = FieldText.IsWhole(PlainType);
        if (Kind == "number")
        {
            builder.AddAttribute(2, "step", isWhole ? null : "any");
        }
        else if (isWhole && IsNeverNegative())
        {
            builder.AddAttribute(3, "inputmode", "numeric");
        }
        else if (Attribute("inputmode") is null)
        {
            // An iPhone's keypads have no minus, and only its own decimal sign. The script asks for one on other devices.
            builder.AddAttribute(4, "data-vc-keypad", isWhole ? "numeric" : "decimal");
        }
    }

    private bool IsNeverNegative() =>
        Type.GetTypeCode(PlainType) is TypeCode.Byte or TypeCode.UInt16 or TypeCode.UInt32 or TypeCode.UInt64 || NumberAttribute("min") >= 0;

    private bool HasStepOfSeconds() => Attribute("step") is not null && NumberAttribute("step") % 60 != 0;

    private double? NumberAttribute(string name) =>
        double.TryParse(Attribute(name)?.ToString(), CultureInfo.InvariantCulture, out var number) ? number : null;

    private string ChooseKind()
    {
        if ((Attribute("type")?.ToString()?.ToLowerInvariant() ?? Hints?.Kind) is { } asked)
        {
            return asked;
        }

        if (FieldText.IsDate(PlainType) && Format is null)
        {
            return "date";
        }

        if (FieldText.IsTime(PlainType) && Format is null)
        {
            return "time";
        }

        // The platform's binder would read a posted 1,5 as fifteen; left to it, the browser must do the translating.
        var isLeftToPlatform = !IsInteractive && !View.ReadsPosts;
        return FieldText.IsNumber(PlainType) && isLeftToPlatform ? "number" : "text";
    }

    private void CheckParameters(BoxFormat format)
    {
        if (!FieldText.IsSupported(PlainType) || PlainType == typeof(bool))
        {
            throw new InvalidOperationException($"FormInput cannot edit the {PlainType.Name} at '{Field.Path}'. "
                + "Use FormCheckbox, FormSelect or FormFile, or FormField around an input of your own.");
        }

        if (!RuleTimers.IsInRange(BindDelay))
        {
            throw new InvalidOperationException($"Give the FormInput for '{Field.Path}' a BindDelay from zero to one day.");
        }

        // A format such as "P" or "X" would be read back as another value, or as none.
        if (Format is not null && !format.ReadsOwnText())
        {
            throw new InvalidOperationException($"The FormInput for '{Field.Path}' cannot read what its Format '{Format}' writes. "
                + "Use a format such as N2, F1 or d, and put a sign or a unit in StartContent or EndContent.");
        }
    }
}
