using static Vuecs.Blazor.ThemeParts;

namespace Vuecs.Blazor;

/// <summary>The theme keys of the combobox and its kin. Their boxes and checkboxes look as the theme's plain ones do.</summary>
internal static class WidgetParts
{
    /// <param name="elements">The theme's elements, with its text box and its checkbox.</param>
    /// <param name="text">Classes of the text in a list of options.</param>
    /// <param name="label">Classes of a switch's label.</param>
    /// <param name="focus">Classes of a switch and of a chip's button, which take the focus.</param>
    /// <param name="arrow">Classes that give a combobox the arrow of the theme's select.</param>
    public static void AddWidgets(Dictionary<string, ThemeElement> elements, string text, string label, string focus, string arrow = "")
    {
        var box = elements["formInput"];
        var combobox = elements["formSelectSearch"] = Around(box, "list", "item", "itemActive", "itemCurrent", "itemDescription");
        combobox.Classes["input"] = $"{box.Classes["root"]} {arrow}".Trim();
        combobox.Classes["content"] = text;
        combobox.Classes["status"] = "";
        combobox.Classes["plain"] = "";
        combobox.Classes["selected"] = "";
        combobox.Classes["selectedItem"] = "";
        combobox.Classes["selectedItemRemove"] = focus;

        var tags = elements["formTags"] = Around(box, "list", "item");
        tags.Classes["itemDelete"] = focus;

        elements["formPin"] = new() { Classes = { ["root"] = "", ["input"] = "", ["cell"] = "" } };
        elements["formSwitch"] = new()
        {
            Classes = { ["root"] = focus, ["group"] = "", ["thumb"] = "", ["label"] = label },
            Variants = { ["size"] = Unstyled("sm", "md", "lg") },
        };

        var checkbox = elements["formCheckbox"];
        elements["formCheckboxGroup"] = new()
        {
            Classes =
            {
                ["root"] = "",
                ["option"] = checkbox.Classes["wrapper"],
                ["input"] = checkbox.Classes["root"],
                ["label"] = checkbox.Classes["label"],
            },
            Variants = { ["severity"] = OnInput(checkbox.Variants["severity"]), ["orientation"] = Unstyled("vertical", "horizontal") },
        };
    }

    private static ThemeElement Around(ThemeElement box, params ReadOnlySpan<string> plainSlots)
    {
        var element = new ThemeElement
        {
            Classes = { ["root"] = "", ["input"] = box.Classes["root"] },
            Variants = { ["size"] = OnInput(box.Variants["size"]), ["severity"] = OnInput(box.Variants["severity"]) },
        };
        foreach (var slot in plainSlots)
        {
            element.Classes[slot] = "";
        }

        return element;
    }

    /// <summary>The same axis, with what it gave the slot <c>root</c> on the slot <c>input</c>.</summary>
    private static Dictionary<string, ThemeClasses> OnInput(Dictionary<string, ThemeClasses> axis)
    {
        Dictionary<string, ThemeClasses> moved = [];
        foreach (var (value, slots) in axis)
        {
            moved[value] = [];
            foreach (var (slot, classes) in slots)
            {
                moved[value][slot == "root" ? "input" : slot] = classes;
            }
        }

        return moved;
    }
}
