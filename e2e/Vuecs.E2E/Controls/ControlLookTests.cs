namespace Vuecs.E2E.Controls;

/// <summary>The screenshots are for people; axe and the measurements are the test.</summary>
public sealed class ControlLookTests(SampleFixture sample) : ControlTest(sample)
{
    private const string Gallery = "/test/controls";

    [Theory]
    [MemberData(nameof(Themes))]
    public async Task Each_control_is_accessible_while_open(string theme)
    {
        var page = await OpenAsync(Gallery, theme: theme, options: new() { ViewportSize = new() { Width = 1200, Height = 1100 } });
        await ControlsReadyAsync(page);
        await Expect(page.Locator("#sample")).ToHaveCSSAsync("width", "512px");
        await Expect(Named(page, AriaRole.Img, "Broken Picture")).ToHaveCSSAsync("height", "40px");
        await Expect(page.Locator(".vc-card-footer")).ToHaveCSSAsync("padding-left", "20px");
        foreach (var scheme in new[] { ColorScheme.Light, ColorScheme.Dark })
        {
            var schemeName = scheme.ToString().ToLowerInvariant();
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await Expect(page.Locator("html")).ToHaveClassAsync(schemeName);
            await AssertAccessibleAsync(page, "main");
            foreach (var trigger in new[] { "Actions", "Filter", "Archive", "Dialog", "Delete" })
            {
                await Button(page, trigger).PressAsync(trigger == "Archive" ? "Shift" : "Enter");
                await Expect(page.Locator(":modal,[data-vc-popup]:popover-open").Last).ToBeVisibleAsync();
                await AssertAccessibleAsync(page, ":modal,[data-vc-popup]:popover-open");
                if (trigger is "Actions" or "Dialog")
                {
                    await ScreenshotAsync(page, $"controls-{theme}-{schemeName}-{trigger.ToLowerInvariant()}");
                }

                await page.Keyboard.PressAsync("Escape");
            }
        }
    }

    [Fact]
    public async Task On_a_phone_nothing_overflows_or_moves_and_forced_colours_keep_the_selection()
    {
        var options = new BrowserNewContextOptions(Phone.Named("portrait-rtl"))
        {
            ReducedMotion = ReducedMotion.Reduce,
            ForcedColors = ForcedColors.Active,
        };
        var page = await OpenLabAsync(Gallery, options: options);
        await ScreenshotAsync(page, "controls-phone-rtl-forced", wholePage: true);
        Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, 360);

        var marks = await page.GetByRole(AriaRole.Tab)
            .EvaluateAllAsync<string[]>("tabs => tabs.map(tab => getComputedStyle(tab).borderBottomColor)");
        Assert.NotEqual(marks[0], marks[1]);

        await Button(page, "Dialog").TapAsync();
        await Expect(page.Locator("#sample")).ToBeInViewportAsync(new() { Ratio = 1 });
        Assert.Equal(0, await page.EvaluateAsync<int>("document.getAnimations().filter(each => each.animationName).length"));
        Assert.Equal(0, await page.Locator("main [style]").CountAsync());
    }

    // With no theme both are the browser's own bar, whose moving part may be out of sight in a screenshot.
    [Theory]
    [InlineData("tailwind")]
    [InlineData("bootstrap4")]
    [InlineData("bootstrap5")]
    [InlineData("bulma")]
    public async Task A_progress_bar_with_no_value_does_not_look_like_an_empty_one(string theme)
    {
        var page = await OpenAsync("/gallery/progressbar", theme: theme);
        await ScreenshotAsync(page, $"progress-{theme}");

        await Named(page, AriaRole.Progressbar, "Connecting").AssertChangeShowsAsync("bar => { bar.value = 0; }");
    }

    [Fact]
    public async Task An_avatar_shows_its_picture_or_else_its_initials()
    {
        var page = await OpenLabAsync(Gallery);

        await Expect(page.GetByText("GP", new() { Exact = true })).ToBeHiddenAsync();
        await Expect(page.GetByText("BP", new() { Exact = true })).ToBeVisibleAsync();
        await Expect(Named(page, AriaRole.Img, "Broken Picture").Locator("img")).ToBeHiddenAsync();
    }
}
