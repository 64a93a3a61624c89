using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// A short code, with a cell for each character. It is one text box, so pasting and a phone's autofill work as anywhere. A code
/// that is begun must be finished; the rule <c>required</c> asks for one at all. Theme key <c>formPin</c>.
/// </summary>
public sealed class FormPin : FormControl<string?>
{
    private const int LongestCode = 12;

    /// <summary>The number of characters, up to 12. The default is 6.</summary>
    [Parameter]
    public int Length { get; set; } = 6;

    /// <summary>Whether the code may hold letters. By default it is all digits.</summary>
    [Parameter]
    public bool AllowLetters { get; set; }

    /// <summary>Whether the characters are hidden, as a password's are.</summary>
    [Parameter]
    public bool Mask { get; set; }

    /// <summary>Called with the code when the user has entered all of it. A static page has no such event.</summary>
    [Parameter]
    public EventCallback<string> OnComplete { get; set; }

    internal override string Kind => Mask ? "password" : "text";

    internal override string ImpliedRules =>
        string.Create(CultureInfo.InvariantCulture, $"{(AllowLetters ? "alpha_num|length" : "digits")}:{Length}");

    private TextEditor Editor => field ??= new(this);

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (Length is < 1 or > LongestCode)
        {
            throw new InvalidOperationException(
                $"A FormPin's Length is {Length}. Give 1 to {LongestCode}, or use FormInput for a longer code.");
        }

        base.OnParametersSet();
        var emptyIsNull = Hints?.EmptyIsNull == true;
        Editor.Configure(new(typeof(string), Kind, Field.Form.TextCulture) { Codec = new Codec(), EmptyIsNull = emptyIsNull });
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var severity = SeverityName;
        var classes = Resolve(WidgetDefinitions.Pin);
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", classes.Root);
        builder.AddAttribute(2, "dir", "ltr");
        builder.AddContent(3, inner => DrawBox(inner, classes["input"], severity));
        for (var i = 0; i < Length; i++)
        {
            builder.OpenElement(4, "span");
            builder.AddAttribute(5, "class", classes["cell"]);
            builder.CloseElement();
        }

        builder.CloseElement();
    }

    internal override async Task EnterAsync(UserEdit edit)
    {
        var isNew = !Equals(edit.Value, ShownValue);
        await base.EnterAsync(edit);
        if (isNew && !Disabled && edit.Value is string code && IsComplete(code))
        {
            await OnComplete.InvokeAsync(code);
        }
    }

    internal override UserEdit? ReadPost(PostedValue posted) => Editor.ReadPost(posted);

    internal override bool SurvivesPost() => Editor.SurvivesPost();

    private protected override Task LeaveAsync() => Editor.LeaveAsync();

    private bool IsComplete(string code) => code.Length == Length && code.All(AllowLetters ? char.IsLetterOrDigit : char.IsAsciiDigit);

    private void DrawBox(RenderTreeBuilder builder, string cssClass, string? severity)
    {
        builder.OpenElement(0, "input");
        builder.AddAttribute(1, "type", Kind);
        builder.AddAttribute(2, "maxlength", Length);
        builder.AddAttribute(3, "inputmode", AllowLetters ? null : "numeric");
        builder.AddAttribute(4, "autocomplete", "one-time-code");
        builder.AddAttribute(5, "spellcheck", "false");
        builder.AddAttribute(6, "autocapitalize", "off");
        builder.AddAttribute(7, "data-vc-pin", AllowLetters ? "letters" : "digits");
        new ControlAttributes(this, cssClass, severity).AddTo(builder, 8);
        Editor.AddBinding(builder);
        builder.CloseElement();
    }

    /// <summary>Codes are sent in groups, and typed with the digits of the user's keyboard.</summary>
    private sealed class Codec : ITextCodec
    {
        public string Format(object? value) => value as string ?? "";

        public object Read(string text, object? whole) => Finish(text);

        public string Finish(string text) => string.Concat(CleanText.Fold(text).Split(' ', '-'));
    }
}
