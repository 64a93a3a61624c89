using static Vuecs.Blazor.ThemeParts;

namespace Vuecs.Blazor;

public static partial class Bootstrap5Theme
{
    private static void AddForms(Dictionary<string, ThemeElement> elements)
    {
        elements["validatedForm"] = new() { Classes = { ["root"] = "" } };
        elements["formGroup"] = new()
        {
            Classes =
            {
                ["root"] = "mb-3",
                ["label"] = "form-label d-block",
                ["required"] = "text-danger",
                ["pendingIcon"] = "",
                ["help"] = "form-text",
                ["floating"] = "",
            },
        };

        // Bootstrap shows feedback only right after its control, hence d-block.
        elements["validationGroup"] = new()
        {
            Classes = { ["root"] = "", ["item"] = "d-block w-auto" },
            Variants = { ["severity"] = MessageSeverities("form-text small text-warning-emphasis", "invalid-feedback") },
        };
        elements["formInput"] = Box("form-control", new() { ["root"] = "form-control", ["addons"] = "", ["addon"] = "" });
        elements["formTextarea"] = Box("form-control", new() { ["root"] = "form-control", ["counter"] = "form-text" });
        elements["formSelect"] = Box("form-select", new() { ["root"] = "form-select", ["wrapper"] = "" });
        elements["formFile"] = Box("form-control", new() { ["root"] = "form-control" });
        elements["formCheckbox"] = new()
        {
            Classes = { ["root"] = "form-check-input", ["wrapper"] = "form-check d-block", ["label"] = "form-check-label" },
            Variants = { ["severity"] = WhenInvalid("root", "is-invalid") },
        };
        elements["formRadioGroup"] = new()
        {
            Classes = { ["root"] = "", ["option"] = "form-check d-block", ["input"] = "form-check-input", ["label"] = "form-check-label" },
            Variants = { ["severity"] = WhenInvalid("input", "is-invalid") },
        };
        WidgetParts.AddWidgets(elements, text: "", label: "", focus: "", arrow: "form-select");
        elements["formSubmit"] = Button();
        elements["formRowButton"] = Button();
        elements["formErrorSummary"] = new()
        {
            Classes = { ["root"] = "alert alert-danger", ["title"] = "fw-semibold mb-1", ["list"] = "mb-0", ["link"] = "text-reset" },
        };
    }

    private static ThemeElement Box(string control, ThemeClasses slots) => new()
    {
        Classes = slots,
        Variants = { ["size"] = Sizes($"{control}-sm", "", $"{control}-lg"), ["severity"] = Severities("is-valid", "border-warning", "is-invalid") },
    };
}
