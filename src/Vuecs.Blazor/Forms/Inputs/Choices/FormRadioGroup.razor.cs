using Microsoft.AspNetCore.Components;

namespace Vuecs.Blazor;

/// <summary>Radio buttons for one of a few choices. Theme key <c>formRadioGroup</c>.</summary>
/// <typeparam name="TValue">The type of the value.</typeparam>
public sealed partial class FormRadioGroup<TValue>
{
    private int _choices;

    /// <inheritdoc cref="FormSelect{TValue}.Options"/>
    [Parameter]
    public IEnumerable<FormOption>? Options { get; set; }

    internal override bool IsLabelledById => true;

    // The browser unchecks a button without an event. A value that differs after each choice makes Blazor check the right one again.
    private object CheckedValue => _choices == 0 ? true : _choices;

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        base.OnParametersSet();
        Editor.Configure(Options, takesAnyValue: false, combinesFlags: false);
        if (Editor.Shape.IsMultiple)
        {
            throw new InvalidOperationException($"FormRadioGroup takes one choice, but '{Field.Path}' is a list. Use FormCheckboxGroup.");
        }
    }

    private RenderFragment DrawButton(KeyedOption option, string id, string cssClass, bool isChosen, bool takesFocus) => builder =>
    {
        builder.OpenElement(0, "input");
        builder.AddAttribute(1, "type", "radio");
        builder.AddAttribute(2, "id", id);
        builder.AddAttribute(3, "name", ElementName);
        builder.AddAttribute(4, "value", option.Key);
        builder.AddAttribute(5, "class", cssClass);
        builder.AddAttribute(6, "checked", isChosen ? CheckedValue : null);
        builder.AddAttribute(7, "disabled", Disabled || option.Option.Disabled);
        builder.AddAttribute(8, "autofocus", takesFocus);
        builder.AddAttribute(8, "autocomplete", AutoComplete);
        builder.AddAttribute(9, "onchange", EventCallback.Factory.Create(this, () => ChooseAsync(option.Key)));
        builder.SetUpdatesAttributeName("checked");
        builder.AddAttribute(10, "onblur", OnBlur);
        builder.CloseElement();
    };

    private Task ChooseAsync(string key)
    {
        _choices++;
        Redraw();
        return Editor.ChooseAsync([key]);
    }
}
