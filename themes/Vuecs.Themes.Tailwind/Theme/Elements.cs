using static Vuecs.Blazor.ThemeParts;

namespace Vuecs.Blazor;

public static partial class TailwindTheme
{
    private static void AddElements(Dictionary<string, ThemeElement> elements)
    {
        elements["button"] = Button();
        elements["badge"] = new()
        {
            Classes = { ["root"] = "rounded-full px-2 py-0.5 text-xs font-medium" },
            CompoundVariants = Matrix(tone => tone.Solid, tone => $"{tone.Soft} {tone.Text}", tone => $"bg-bg {tone.Border} {tone.Text}"),
        };
        elements["progressBar"] = new()
        {
            Classes =
            {
                ["root"] = "h-2 appearance-none overflow-hidden rounded-full border-0 bg-border indeterminate:appearance-auto "
                    + "indeterminate:[background:revert] indeterminate:[border:revert] indeterminate:[border-radius:revert] "
                    + "not-indeterminate:[&::-moz-progress-bar]:bg-current "
                    + "[&::-webkit-progress-bar]:bg-transparent [&::-webkit-progress-value]:bg-current",
            },
            Variants = { ["color"] = ByColor(Tones(), tone => tone.Text) },
        };
        elements["listItem"] = new()
        {
            Classes = { ["root"] = "border-b border-border last:border-b-0", ["icon"] = "w-5 text-fg-muted", ["text"] = "text-sm", ["actions"] = "gap-2" },
            Variants = { ["size"] = Sizes("py-1.5", "py-3", "py-4"), ["busy"] = WhenTrue("cursor-wait text-fg-muted") },
        };
        elements["icon"] = new() { Classes = { ["root"] = "" } };
    }

    private static ThemeElement Button() => new()
    {
        Classes = { ["root"] = $"rounded-md font-medium whitespace-nowrap transition-colors {FocusRing}", ["icon"] = "", ["busyIcon"] = "" },
        Variants =
        {
            ["size"] = Sizes("px-2.5 py-1 text-sm", "px-3.5 py-2 text-sm", "px-5 py-2.5 text-base"),
            ["busy"] = WhenTrue("cursor-wait"),
        },
        CompoundVariants = Matrix(
            tone => $"shadow-xs {tone.Solid} {tone.SolidHover}",
            tone => $"hover:border-current {tone.Soft} {tone.Text}",
            tone => $"bg-bg shadow-xs {tone.Border} {tone.Text} {tone.SoftHover}"),
    };
}
