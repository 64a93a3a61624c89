using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// A list of short texts that the user types, each ended by Enter or the delimiter. Until the script has come it is one text
/// box with all of them. Theme key <c>formTags</c>.
/// </summary>
/// <typeparam name="TValue">A list, a set or an array of strings.</typeparam>
public sealed class FormTags<TValue> : FormControl<TValue>
{
    private TagCodec _codec = null!;

    /// <summary>The character that ends a tag. The default is a comma.</summary>
    [Parameter]
    public char Delimiter { get; set; } = ',';

    /// <summary>Whether the same tag may be there twice.</summary>
    [Parameter]
    public bool AllowDuplicates { get; set; }

    /// <summary>What the empty box says.</summary>
    [Parameter]
    public string? Placeholder { get; set; }

    /// <summary>The size of the box and its text. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    private TextEditor Editor => field ??= new(this);

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        base.OnParametersSet();
        _codec = new(ValueType, Field.Path, Delimiter, AllowDuplicates);
        Editor.Configure(new(ValueType, "text", Field.Form.TextCulture) { Codec = _codec });
        if (Shapes.ElementType(ValueType) != typeof(string))
        {
            throw new InvalidOperationException($"FormTags edits a list of strings, but '{Field.Path}' is none. "
                + "Bind a List<string> or a string[], or use FormCombobox for other items.");
        }

        if (Delimiter == '"' || char.IsControl(Delimiter))
        {
            throw new InvalidOperationException(
                $"Give the FormTags for '{Field.Path}' a Delimiter such as a comma, a semicolon or a space.");
        }

        var isLeftToPlatform = IsOnStaticPage && !View.ReadsPosts;
        if (isLeftToPlatform)
        {
            Scope.Warnings.Once($"A static post will take all tags of '{Field.Path}' for one, since nothing splits them. "
                + "Put the FormTags in a ValidatedForm, and call AddAspNetCore() inside AddVuecs().");
        }
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var severity = SeverityName;
        var classes = Resolve(WidgetDefinitions.Tags, ("size", Size.Name()), ("severity", severity));
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", classes.Root);
        builder.AddAttribute(2, "data-vc-widget", "tags");
        builder.AddAttribute(3, "data-vc-delimiter", $"{Delimiter}");
        builder.AddAttribute(4, "data-vc-duplicates", AllowDuplicates);
        builder.AddContent(5, WidgetMarkup.Chips(Scope, classes["list"], classes["item"], classes["itemDelete"]));
        builder.AddContent(6, inner => DrawNative(inner, classes["input"], severity));

        builder.OpenElement(7, "input");
        builder.AddAttribute(8, "id", $"{Id}-box");
        builder.AddAttribute(9, "placeholder", Placeholder);
        builder.AddAttribute(10, "autocomplete", "off");
        builder.AddAttribute(11, "enterkeyhint", "enter");
        builder.AddAttribute(12, "data-vc-box", true);
        builder.CloseElement();
        builder.CloseElement();
    }

    internal override UserEdit? ReadPost(PostedValue posted) => Editor.ReadPost(posted);

    internal override string? Describe(object? value) => Editor.Describe(value);

    // The platform's binder takes the whole line for one tag.
    internal override bool SurvivesPost() => false;

    internal override string?[] KeepValue() => Field.Current is IEnumerable<string?> tags ? ["tags", .. tags] : [];

    internal override void RestoreValue(string?[] kept) => ValueWriter.Write(Field, kept.Length == 0 ? null : _codec.ListOf(kept[1..]));

    private protected override Task LeaveAsync() => Editor.LeaveAsync();

    private void DrawNative(RenderTreeBuilder builder, string cssClass, string? severity)
    {
        builder.OpenElement(0, "input");
        builder.AddAttribute(1, "type", "text");
        builder.AddAttribute(2, "placeholder", Placeholder);
        builder.AddAttribute(3, "data-vc-native", true);
        new ControlAttributes(this, cssClass, severity).AddTo(builder, 4);
        Editor.AddBinding(builder);
        builder.CloseElement();
    }
}
