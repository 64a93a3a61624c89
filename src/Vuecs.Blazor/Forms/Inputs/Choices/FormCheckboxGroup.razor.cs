using Microsoft.AspNetCore.Components;

namespace Vuecs.Blazor;

/// <summary>Checkboxes for a list, an array or a <c>[Flags]</c> enum. Theme key <c>formCheckboxGroup</c>.</summary>
/// <typeparam name="TValue">The type of the value.</typeparam>
public sealed partial class FormCheckboxGroup<TValue>
{
    private Dictionary<string, WriteStamp> _stamps = [];

    /// <inheritdoc cref="FormSelect{TValue}.Options"/>
    [Parameter]
    public IEnumerable<FormOption>? Options { get; set; }

    /// <summary>Vertical, which is the default, gives each box its own line. Horizontal puts them side by side, and wraps.</summary>
    [Parameter]
    public ControlOrientation Orientation { get; set; }

    internal override bool IsLabelledById => true;

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        base.OnParametersSet();
        Editor.Configure(Options, takesAnyValue: false, combinesFlags: true);
        _stamps = DistinctOptions().ToDictionary(option => option.Key, option => _stamps.GetValueOrDefault(option.Key) ?? new());
        if (!Editor.Shape.IsMultiple)
        {
            throw new InvalidOperationException($"FormCheckboxGroup takes a list or a [Flags] enum, but '{Field.Path}' is neither. "
                + "Use FormRadioGroup for one choice, or FormCheckbox for a bool.");
        }
    }

    private List<KeyedOption> DistinctOptions() => Editor.Options.All.FindAll(static option => !option.IsRepeat);

    // ARIA has neither state for a group. Each box says that it is invalid, and none of them is required by itself.
    private Dictionary<string, object> GroupAttributes(string cssClass, string? severity, out bool takesFocus)
    {
        var attributes = ControlAttributes.ForGroup(this, cssClass, severity, out takesFocus);
        attributes.Remove("aria-required");
        attributes.Remove("aria-invalid");
        return attributes;
    }

    private RenderFragment DrawBox(KeyedOption option, string id, string cssClass, bool isChecked, bool takesFocus) => builder =>
    {
        var stamp = _stamps[option.Key];
        if (IsInteractive)
        {
            stamp.NoteRender(isChecked);
        }

        builder.OpenElement(0, "input");
        builder.AddAttribute(1, "type", "checkbox");
        builder.AddAttribute(2, "id", id);
        builder.AddAttribute(3, "name", ElementName);
        builder.AddAttribute(4, "value", option.Key);
        builder.AddAttribute(5, "class", cssClass);
        builder.AddAttribute(6, "checked", isChecked);
        builder.AddAttribute(7, "disabled", Disabled || option.Option.Disabled);
        builder.AddAttribute(8, "autofocus", takesFocus);
        builder.AddAttribute(8, "autocomplete", AutoComplete);
        builder.AddAttribute(9, "aria-invalid", SeverityName == "error" ? "true" : null);
        stamp.AddTo(builder, 10);
        builder.AddAttribute(11, "onchange", EventCallback.Factory.Create(this, args => ToggleAsync(option.Key, args.Value is true)));
        builder.SetUpdatesAttributeName("checked");
        builder.AddAttribute(12, "onblur", OnBlur);
        builder.CloseElement();
    };

    // The keys are in the order of the options, as a post has them.
    private Task ToggleAsync(string key, bool isChecked)
    {
        _stamps.GetValueOrDefault(key)?.NoteReport(isChecked);
        Redraw();
        var chosen = Editor.ChosenKeys;
        var keys = DistinctOptions().ConvertAll(static option => option.Key);
        return Editor.ChooseAsync([.. keys.FindAll(each => each == key ? isChecked : chosen.Contains(each))]);
    }
}
