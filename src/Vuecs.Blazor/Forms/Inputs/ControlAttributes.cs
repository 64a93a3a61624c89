using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>The app's attributes of an input, and those that tie its element to its label, help and messages.</summary>
internal readonly struct ControlAttributes
{
    private readonly bool _hasAppsOwn;

    public ControlAttributes(FormControl control, string? cssClass, string? severity)
    {
        _hasAppsOwn = control.AdditionalAttributes is not null;
        Values = _hasAppsOwn ? new(control.AdditionalAttributes!) : new(capacity: 7);
        Set("id", control.Id);
        Set("name", control.ElementName);
        Set("onblur", control.OnBlur);
        Set("class", cssClass);
        Set("disabled", control.Disabled ? true : null);
        Set("aria-required", control.IsRequired ? "true" : null);
        Set("aria-invalid", severity == "error" ? "true" : null);
        Set("data-vc-severity", severity);
        Set("aria-describedby", DescribedBy(control));
        Set("data-vc-standalone", IsLiveOutsideOurForm(control) ? true : null);
        if (control.AutoComplete is { } autoComplete)
        {
            Values.TryAdd("autocomplete", autoComplete);
        }

        if (control.View.Focus is { } focus && focus.Claim(control))
        {
            Set("autofocus", control.IsInteractive ? null : true);
            Set("data-vc-focus", focus.Token);
        }
    }

    public Dictionary<string, object> Values { get; }

    /// <summary>A floating label tells by the placeholder whether a box is empty, so a box under one must have one.</summary>
    public static ControlAttributes ForBox(FormControl control, string cssClass, string? severity)
    {
        var attributes = new ControlAttributes(control, cssClass, severity);
        if (control.Group?.FloatingLabel == true)
        {
            attributes.Values.TryAdd("placeholder", " ");
        }

        return attributes;
    }

    /// <summary>The attributes of the element around several inputs, without those that belong on the inputs themselves.</summary>
    public static Dictionary<string, object> ForGroup(FormControl control, string cssClass, string? severity, out bool takesFocus)
    {
        var attributes = new ControlAttributes(control, cssClass, severity).Values;
        takesFocus = attributes.Remove("autofocus");
        attributes.Remove("name");
        attributes.Remove("autocomplete");
        attributes.Remove("disabled");
        attributes.Remove("onblur");
        return attributes;
    }

    public void AddTo(RenderTreeBuilder builder, int sequence)
    {
        // Only the app's own can repeat a name, and the builder's search for repeats is costly.
        if (_hasAppsOwn)
        {
            builder.AddMultipleAttributes(sequence, Values);
            return;
        }

        foreach (var (name, value) in Values)
        {
            builder.AddAttribute(sequence, name, value);
        }
    }

    // The script keeps live controls in step with their model. It finds those of a ValidatedForm by the form's own element.
    private static bool IsLiveOutsideOurForm(FormControl control) => control.IsInteractive && control.View.Setting.Submit is null;

    // The answer to a check then changes no attribute of the box that a screen reader is in.
    private static string? DescribedBy(FormControl control)
    {
        var group = control.Group;
        var mayHaveMessages = control.Field.Has(FieldFlags.ShowsMessage) || control.View.ChecksInBackground;
        var help = group?.HasHelp == true ? group.HelpId : null;
        var messages = mayHaveMessages ? group?.MessagesId ?? control.View.MessagesIdOf(control.Field) : null;
        return Join(Join(control.Attribute("aria-describedby")?.ToString(), help), messages);
    }

    private static string? Join(string? first, string? second) =>
        string.IsNullOrEmpty(first) ? second : $"{first} {second}".TrimEnd();

    private void Set(string name, object? value)
    {
        if (value is not null)
        {
            Values[name] = value;
        }
    }
}
