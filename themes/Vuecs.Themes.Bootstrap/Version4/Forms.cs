using static Vuecs.Blazor.ThemeParts;

namespace Vuecs.Blazor;

public static partial class Bootstrap4Theme
{
    private static void AddForms(Dictionary<string, ThemeElement> elements)
    {
        elements["validatedForm"] = new() { Classes = { ["root"] = "" } };
        elements["formGroup"] = new()
        {
            Classes =
            {
                ["root"] = "form-group",
                ["label"] = "mb-2 d-block",
                ["required"] = "text-danger",
                ["pendingIcon"] = "",
                ["help"] = "form-text text-muted small",
                ["floating"] = "",
            },
        };

        // Bootstrap shows feedback only right after its control, hence d-block.
        elements["validationGroup"] = new()
        {
            Classes = { ["root"] = "", ["item"] = "d-block w-auto" },
            Variants = { ["severity"] = MessageSeverities("form-text small text-warning", "invalid-feedback") },
        };
        elements["formInput"] = Box("form-control", new() { ["root"] = "form-control", ["addons"] = "", ["addon"] = "" });
        elements["formTextarea"] = Box("form-control", new() { ["root"] = "form-control", ["counter"] = "form-text text-muted small" });
        elements["formSelect"] = Box("custom-select", new() { ["root"] = "custom-select", ["wrapper"] = "" });
        elements["formFile"] = Box("form-control", new() { ["root"] = "form-control h-auto" });
        elements["formCheckbox"] = new()
        {
            Classes = { ["root"] = "custom-control-input", ["wrapper"] = "custom-control custom-checkbox d-block", ["label"] = "custom-control-label" },
            Variants = { ["severity"] = WhenInvalid("root", "is-invalid") },
        };
        elements["formRadioGroup"] = new()
        {
            Classes = { ["root"] = "", ["option"] = "custom-control custom-radio d-block", ["input"] = "custom-control-input", ["label"] = "custom-control-label" },
            Variants = { ["severity"] = WhenInvalid("input", "is-invalid") },
        };
        WidgetParts.AddWidgets(elements, text: "", label: "mb-0", focus: "", arrow: "custom-select");
        elements["formSubmit"] = Button();
        elements["formRowButton"] = Button();
        elements["formErrorSummary"] = new()
        {
            Classes = { ["root"] = "alert alert-danger", ["title"] = "font-weight-bold mb-1", ["list"] = "mb-0 pl-4", ["link"] = "text-reset" },
        };
    }

    private static ThemeElement Box(string control, ThemeClasses slots) => new()
    {
        Classes = slots,
        Variants = { ["size"] = Sizes($"{control}-sm", "", $"{control}-lg"), ["severity"] = Severities("is-valid", "border-warning", "is-invalid") },
    };
}
