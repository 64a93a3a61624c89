namespace Vuecs.E2E.Controls;

/// <summary>Forced colours remove fills and shadows, so no state may depend on those alone.</summary>
public sealed class ForcedColourTests(SampleFixture sample) : ControlTest(sample)
{
    [Theory]
    [MemberData(nameof(Themes))]
    public async Task Every_button_has_an_edge_and_what_is_current_has_a_mark(string theme)
    {
        var page = await OpenForcedAsync("button", theme);

        var edges = await page.Locator("main .vc-button")
            .EvaluateAllAsync<string[]>("buttons => buttons.map(button => getComputedStyle(button).borderTopWidth)");
        Assert.Equal(["1px"], edges.Distinct());
        await Expect(page.Locator(".vc-nav-link[aria-current] .vc-nav-text").Last).ToHaveCSSAsync("text-decoration-line", "underline");
        await Expect(page.Locator(".vc-mode-option[aria-pressed=true] > *")).ToHaveCSSAsync("border-bottom-width", "2px");
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public async Task Checkboxes_switches_radio_buttons_and_progress_show_their_value(string theme)
    {
        const string Toggle = "box => { box.checked = !box.checked; }";
        var page = await OpenForcedAsync("formcheckbox", theme);
        await page.GetByLabel("Lunch").AssertChangeShowsAsync(Toggle);
        await page.GetByLabel("I accept the terms").AssertChangeShowsAsync(Toggle);
        await page.GetByRole(AriaRole.Switch).AssertChangeShowsAsync(Toggle);

        page = await OpenForcedAsync("formselect", theme);
        await page.GetByRole(AriaRole.Radio).First.AssertChangeShowsAsync(Toggle);

        page = await OpenForcedAsync("progressbar", theme);
        await page.GetByRole(AriaRole.Progressbar).First.AssertChangeShowsAsync("bar => { bar.value = 90; }");
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public async Task The_focus_shows_as_an_outline(string theme)
    {
        var page = await OpenForcedAsync("formselect", theme);
        await page.Keyboard.PressAsync("Tab");

        var controls = page.Locator("main form :is(select, button, [type=radio]), .vc-nav-link[aria-current]").Filter(new() { Visible = true });
        var outlines = await controls.EvaluateAllAsync<bool[]>(
            """
            controls => controls.map(control => {
              control.focus();
              return getComputedStyle(control).outlineStyle != 'none';
            })
            """);
        Assert.Equal([true], outlines.Distinct());
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public async Task A_menu_draws_its_separators(string theme)
    {
        var page = await OpenForcedAsync("dropdownmenu", theme);
        await page.Locator("main [aria-haspopup=menu]").First.ClickAsync();

        await page.Locator(".vc-menu-separator:visible").First.AssertChangeShowsAsync("line => { line.style.opacity = 0; }");
    }

    private async Task<IPage> OpenForcedAsync(string example, string theme)
    {
        var page = await OpenAsync($"/gallery/{example}", theme: theme, options: new() { ForcedColors = ForcedColors.Active });
        await ScreenshotAsync(page, $"forced-{example}-{theme}");
        return page;
    }
}
