using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>
/// A select. Bound to a list, an array or a <c>[Flags]</c> enum, it takes several choices. Theme key <c>formSelect</c>.
/// </summary>
/// <typeparam name="TValue">The type of the value.</typeparam>
public sealed class FormSelect<TValue> : FormChoiceControl<TValue>
{
    /// <summary>The choices. The default is the members of an enum, named by <c>[Display]</c> where they have it.</summary>
    [Parameter]
    public IEnumerable<FormOption>? Options { get; set; }

    /// <summary>The text of the empty choice, which is there when this is set, the type is nullable or nothing is chosen.</summary>
    [Parameter]
    public string? Placeholder { get; set; }

    /// <summary>The size of the box and its text. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    /// <summary><c>option</c> elements of your own. Any value of the right type is then accepted, so restrict it with a rule.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    private SelectBinding Binding => field ??= new(this, Editor);

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        base.OnParametersSet();

        // Options of the app's own may be whole combinations of flags, to choose one from.
        var combinesFlags = (Options is null && ChildContent is null) || Attribute("multiple") is not (null or false);
        Editor.Configure(Options, takesAnyValue: ChildContent is not null, combinesFlags);
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var severity = SeverityName;
        var isMultiple = Editor.Shape.IsMultiple;
        var chosen = Editor.ChosenKeys;
        var classes = Resolve(
            FormDefinitions.Select, ("size", Size.Name()), ("severity", severity), ("multiple", isMultiple ? "true" : null));

        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", classes["wrapper"]);
        builder.OpenElement(2, "select");
        new ControlAttributes(this, classes.Root, severity).AddTo(builder, 3);
        Binding.Draw(builder, chosen, Editor.Options.All, Placeholder ?? (NeedsEmptyChoice(chosen) ? "" : null));
        if (!OperatingSystem.IsBrowser() && !IsInteractive && !isMultiple && ChildContent is not null && chosen is [{ Length: > 0 } key])
        {
            DrawPresentValue(builder, key);
        }

        builder.AddContent(30, ChildContent);
        builder.CloseElement();
        builder.CloseElement();
    }

    // The select would otherwise show its first option. One of the app's that Blazor does mark comes later, and so wins.
    private void DrawPresentValue(RenderTreeBuilder builder, string key)
    {
        builder.OpenElement(20, "option");
        builder.AddAttribute(21, "value", key);
        builder.AddAttribute(22, "hidden", true);
        builder.AddContent(23, WrittenOption.In(ChildContent!).FirstOrDefault(option => option.Value == key)?.Label ?? key);
        builder.CloseElement();
    }

    private bool NeedsEmptyChoice(List<string> chosen) => ChildContent is null && (chosen.Count == 0 || Editor.AllowsNull);
}
