using static Vuecs.Blazor.ThemeParts;

namespace Vuecs.Blazor;

public static partial class TailwindTheme
{
    private const string TextBox = "rounded-md border border-border-strong bg-bg text-fg shadow-xs -outline-offset-1 outline-ring placeholder:text-fg-muted focus:outline-2 disabled:bg-bg-elevated";

    private static void AddForms(Dictionary<string, ThemeElement> elements)
    {
        elements["validatedForm"] = new() { Classes = { ["root"] = "" } };
        elements["formGroup"] = new()
        {
            Classes =
            {
                ["root"] = "mb-4",
                ["label"] = "mb-1.5 text-sm font-medium",
                ["required"] = "text-error-text",
                ["pendingIcon"] = "",
                ["help"] = "mt-1.5 text-sm text-fg-muted",
                ["floating"] = "",
            },
        };
        elements["validationGroup"] = new()
        {
            Classes = { ["root"] = "", ["item"] = "mt-1.5 text-sm" },
            Variants = { ["severity"] = MessageSeverities("text-warning-text", "text-error-text") },
        };
        elements["formInput"] = Box(new() { ["root"] = TextBox, ["addons"] = "", ["addon"] = "text-sm" });
        elements["formTextarea"] = Box(new() { ["root"] = TextBox, ["counter"] = "mt-1.5 text-sm" });
        elements["formSelect"] = Box(new()
        {
            ["root"] = $"{TextBox} appearance-none not-[[multiple]]:pe-9",
            ["wrapper"] = "relative after:pointer-events-none after:absolute after:end-3.5 after:top-1/2 after:-mt-1.5 after:size-1.5 after:rotate-45 "
                + "after:border-r-2 after:border-b-2 after:border-fg-muted has-[[multiple]]:after:hidden",
        });
        elements["formFile"] = Box(new() { ["root"] = $"{TextBox} file:font-medium" });
        elements["formCheckbox"] = new()
        {
            Classes = { ["root"] = FocusRing, ["wrapper"] = "gap-2", ["label"] = "text-sm/6" },
            Variants = { ["severity"] = WhenInvalid("root", "ring-1 ring-error-text") },
        };
        elements["formRadioGroup"] = new()
        {
            Classes = { ["root"] = "grid gap-1", ["option"] = "gap-2", ["input"] = $"rounded-full {FocusRing}", ["label"] = "text-sm/6" },
            Variants = { ["severity"] = WhenInvalid("input", "ring-1 ring-error-text") },
        };
        const string Arrow = "[--vc-arrow-color:var(--vc-color-fg-muted)] [--vc-arrow-size:5px]";
        WidgetParts.AddWidgets(elements, text: "text-sm", label: "text-sm/6", focus: FocusRing, arrow: Arrow);
        elements["formSubmit"] = Button();
        elements["formRowButton"] = Button();
        elements["formErrorSummary"] = new()
        {
            Classes = { ["root"] = "mb-5 rounded-lg px-4 py-3 text-sm outline-ring", ["title"] = "font-semibold", ["list"] = "text-sm/6", ["link"] = $"underline-offset-2 {FocusRing}" },
        };
    }

    // Phones zoom in on a box whose text is below 16 pixels.
    private static ThemeElement Box(ThemeClasses slots) => new()
    {
        Classes = slots,
        Variants =
        {
            ["size"] = Sizes("px-2.5 py-1 text-sm", "px-3 py-2 text-base/5 sm:text-sm/5", "px-4 py-2.5 text-base"),
            ["severity"] = Severities("border-success-text", "border-warning-text outline-warning-text", "border-error-text outline-error-text"),
        },
    };
}
