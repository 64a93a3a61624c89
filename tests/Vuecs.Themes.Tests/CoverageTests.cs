using System.Text.RegularExpressions;
using Vuecs.Blazor;

namespace Vuecs.Themes.Tests;

public sealed partial class CoverageTests
{
    private static string StructuralCss => Repository.Read("src/Vuecs.Blazor/wwwroot/vuecs.css");

    [Theory]
    [MemberData(nameof(ShippedThemes.Frameworks), MemberType = typeof(ShippedThemes))]
    public void A_framework_theme_covers_every_key_slot_and_variant(string name) =>
        Assert.Empty(ThemeAudit.Check(ShippedThemes.Create(name)).Select(finding => finding.Message));

    [Fact]
    public void Font_Awesome_extends_every_icon_slot_and_replaces_nothing()
    {
        var theme = FontAwesomeTheme.Create();
        var iconSlots = ThemeAudit.BuiltIn.SelectMany(definition => definition.Defaults.Classes
            .Where(slot => slot.Value.Value.Split(' ').Contains("vc-glyph"))
            .Select(slot => $"{definition.Key}.{slot.Key}"));

        Assert.Equal(iconSlots.Order(), theme.Elements.SelectMany(element => element.Value.Classes.Keys.Select(slot => $"{element.Key}.{slot}")).Order());
        Assert.All(theme.Elements.Values.SelectMany(element => element.Classes.Values), classes => Assert.True(classes.Extends));
    }

    [Theory]
    [MemberData(nameof(ShippedThemes.All), MemberType = typeof(ShippedThemes))]
    public void Every_class_exists_in_the_frameworks_real_stylesheet(string name)
    {
        var defined = ClassesIn(ShippedThemes.Stylesheet(name)).Concat(ClassesIn(StructuralCss).Where(known => known.StartsWith("vc-", StringComparison.Ordinal)));
        var named = ShippedThemes.Create(name).Elements.Values.SelectMany(ShippedThemes.SlotsOf)
            .SelectMany(slot => slot.Value.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries)).ToList();

        Assert.NotEmpty(named);
        Assert.Empty(named.Except(defined));
    }

    [Fact]
    public void The_structural_css_is_layered_and_selects_only_our_elements()
    {
        var css = StructuralCss;
        var selectors = Selector().Matches(css).Select(match => match.Groups[1].Value).Where(selector => selector is not ("from" or "to" or "0%")).ToList();

        Assert.True(selectors.Count > 50);
        Assert.DoesNotContain(selectors, selector => !selector.Contains("vc-") && selector != ":where(:root)");

        // The one rule outside the layers sets no value. It only hands a link's colour back to them.
        Assert.Matches("^[^{}]+{color:revert-layer}$", Layers().Replace(css, "").Trim());
    }

    [Fact]
    public void Each_rule_of_the_compiled_Tailwind_sheet_needs_one_of_our_classes()
    {
        var selectors = Selector().Matches(ShippedThemes.Stylesheet("tailwind")).Select(match => match.Groups[1].Value).ToList();

        // That rule only gives Tailwind's own variables their initial values, in browsers without @property.
        Assert.True(selectors.Remove("*,:before,:after,::backdrop"));
        Assert.True(selectors.Count > 100);
        Assert.All(selectors, selector => Assert.Matches(OnlyOurElements(), selector));
    }

    [Theory]
    [InlineData("px-3 own", true, "px-3 own vc-themed")]
    [InlineData("own", true, "own")]
    [InlineData("px-3 vc-own", true, "px-3 vc-own")]
    [InlineData("px-3 own", false, "px-3 own")]
    public void An_override_that_needs_the_compiled_sheet_is_marked_as_ours(string classes, bool isLinked, string expected)
    {
        var overrides = new Theme { Elements = { ["toastTitle"] = new() { Classes = { ["root"] = classes } } } };
        var resolver = new ThemeResolver([TailwindTheme.Create(options => options.LinkStylesheet = isLinked)], overrides);

        Assert.Equal(expected, resolver.Resolve(ThemeAudit.BuiltIn.Single(definition => definition.Key == "toastTitle")).Root);
    }

    private static IEnumerable<string> ClassesIn(string css) =>
        ClassSelector().Matches(css).Select(match => match.Groups[1].Value.Replace("\\", ""));

    [GeneratedRegex(@"\.((?:\\.|[\w-])+)")]
    private static partial Regex ClassSelector();

    [GeneratedRegex(@"(?<=[{};])([^{};@]+)\{")]
    private static partial Regex Selector();

    // Selectors that each begin with the limit and have no combinator.
    [GeneratedRegex(@"^(:where\(\[class\^=""?vc-""?\],\[class\*="" vc-""\]\)\.(\\.|[^ >~+,])+,?)+$")]
    private static partial Regex OnlyOurElements();

    // A layer statement, or a layer block with balanced braces.
    [GeneratedRegex(@"@layer[^{;]*(;|\{(?>[^{}]+|(?<depth>\{)|(?<-depth>\}))*(?(depth)(?!))\})")]
    private static partial Regex Layers();
}
