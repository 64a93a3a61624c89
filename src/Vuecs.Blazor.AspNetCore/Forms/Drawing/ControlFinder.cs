using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.RenderTree;

namespace Vuecs.Blazor;

/// <summary>Lists the controls of a form as it is rendered now, in the order of the page, each with its field.</summary>
[SuppressMessage("Usage", "BL0006", Justification = "See RenderedTree.")]
internal sealed class ControlFinder(FormState form, RenderedTree tree, RowTags tags)
{
    private const string HowToBind = "Use one of our inputs, or a FormField whose element has the context's Attributes.";

    private readonly OrderedDictionary<string, DrawnControl> _byName = [];
    private readonly Dictionary<IComponent, DrawnControl?> _byOwner = [];
    private List<WrittenOption>? _options;
    private string? _selectValue;

    public List<DrawnControl> Find()
    {
        Walk(tree.Root, owner: null, isDisabled: false);
        foreach (var owner in _byOwner.Where(static each => each.Value is null).Select(static each => each.Key))
        {
            if (FieldOf(owner) is { } field)
            {
                var mistake = $"The input for '{field.Path}' posts nothing under its name. Give its element name=\"@NameAttributeValue\". {HowToBind}";
                _byName.TryAdd($" {field.Path}", new("", "text", owner, null) { IsLocked = false, Mistake = mistake });
            }
        }

        HashSet<string> keys = [];
        foreach (var control in _byName.Values)
        {
            control.Key = control.Field is { } field ? $"{tags.PathOf(field)}|{control.Type}" : $"|{control.Name}";
            while (!keys.Add(control.Key))
            {
                control.Key += "+";
            }
        }

        return [.. _byName.Values.Where(static control => control.Field is not null || control.Mistake is not null)];
    }

    private void Walk(ArraySegment<RenderTreeFrame> frames, IComponent? owner, bool isDisabled, bool? legendIsDisabled = null)
    {
        for (var i = 0; i < frames.Count; i++)
        {
            var frame = frames[i];
            if (frame.FrameType == RenderTreeFrameType.Component)
            {
                var isInput = frame.Component is FormControl || ForeignInput.IsStock(frame.Component);
                Walk(tree.FramesOf(frame.ComponentId), isInput ? frame.Component : owner, isDisabled);
            }
            else if (frame.FrameType == RenderTreeFrameType.Markup)
            {
                _options?.AddRange(WrittenOption.In(frame.MarkupContent));
            }
            else if (frame.FrameType == RenderTreeFrameType.Element)
            {
                var element = new DrawnElement(frames.Slice(i, frame.ElementSubtreeLength));
                Visit(element, owner, element.Tag == "legend" ? legendIsDisabled ?? isDisabled : isDisabled);
                i += frame.ElementSubtreeLength - 1;
            }
        }
    }

    private void Visit(DrawnElement element, IComponent? owner, bool isDisabled)
    {
        if (element.Tag == "option")
        {
            _options?.Add(element.AsOption(_selectValue));
        }
        else if (element.Type is { } type && !element.Has("form"))
        {
            Add(element, type, owner, isDisabled || element.Has("disabled"));
        }
        else if (element.Tag == "fieldset")
        {
            Walk(element.Inside, owner, isDisabled || element.Has("disabled"), legendIsDisabled: isDisabled);
        }
        else if (element.Tag != "template")
        {
            Walk(element.Inside, owner, isDisabled);
        }
    }

    private void Add(DrawnElement element, string type, IComponent? owner, bool isDisabled)
    {
        var isLocked = isDisabled || element.Has("readonly");
        var name = element.Attribute("name") ?? "";
        var isOwners = name.Length > 0 && (owner is not FormControl ours || ours.ElementName == name);
        if (owner is not null && !isOwners && !isLocked)
        {
            _byOwner.TryAdd(owner, null);
        }

        if (name.Length == 0)
        {
            return;
        }

        var control = ControlFor(name, type, isOwners ? owner : null);
        control.IsLocked &= isLocked;
        if (!isDisabled && element.Tag == "select")
        {
            _options = [];
            _selectValue = element.Attribute("value");
            Walk(element.Inside, owner, isDisabled);
            element.AddChoicesTo(control, _options);
            _options = null;
        }
        else if (!isDisabled)
        {
            element.AddValueTo(control);
        }
    }

    private DrawnControl ControlFor(string name, string type, IComponent? owner)
    {
        var field = FieldOf(owner);
        if (!_byName.TryGetValue(name, out var control))
        {
            control = new(name, type, owner, field) { Mistake = field is null ? MistakeOfUnbound(name, owner) : null };
            _byName[name] = control;
        }
        else if (control.Field is not null && field is not null && control.Field != field)
        {
            Disown(control, $"Several fields post under the name '{name}', as stock inputs do in a loop.");
        }

        if (owner is not null && _byOwner.GetValueOrDefault(owner) is { } first && first != control)
        {
            Disown(first, $"One input posts under both '{first.Name}' and '{name}'.");
            Disown(control, $"One input posts under both '{first.Name}' and '{name}'.");
        }
        else if (owner is not null)
        {
            _byOwner[owner] = control;
        }

        return control;
    }

    private static void Disown(DrawnControl control, string reason)
    {
        if (control.Field is not null)
        {
            control.Field = null;
            control.Mistake = $"{reason} {HowToBind}";
        }
    }

    // An element with a name of the app's own choosing is the app's to read.
    private string? MistakeOfUnbound(string name, IComponent? owner)
    {
        var start = $"{form.Locator.ModelName}.";
        if (start.Length > 1 && name.StartsWith(start, StringComparison.Ordinal) && form.FindField(name[start.Length..]) is not null)
        {
            return $"The element '{name}' belongs to no input, so nothing binds it. {HowToBind}";
        }

        var hasOwnName = owner is null or FormControl { Name: not null } || ForeignInput.HasOwnName(owner);
        return hasOwnName ? null : $"The input '{name}' is bound to something outside the form's model. Move that into the model.";
    }

    private FieldState? FieldOf(IComponent? owner)
    {
        var field = owner is FormControl control ? control.Field : ForeignInput.ExpressionOf(owner) is { } bound ? form.Locator.Find(bound) : null;
        return field?.Form == form && !field.Node.IsRemoved ? field : null;
    }
}
