namespace Vuecs.E2E.Controls;

/// <summary>Drives e2e/Pages/Controls/DefaultLooksPage.razor at the width of a phone.</summary>
public sealed class DefaultLookTests(SampleFixture sample) : ControlTest(sample)
{
    private const string Colour = "element => getComputedStyle(element).color";

    [Theory]
    [MemberData(nameof(Themes))]
    public async Task Hidden_hides_and_an_apps_link_colour_leaves_buttons_alone(string theme)
    {
        var page = await OpenLooksAsync(theme);
        var current = page.Locator(".vc-page[aria-current]");
        var pageColour = await current.EvaluateAsync<string>(Colour);

        await page.EvaluateAsync(
            """
            () => {
              const sheet = new CSSStyleSheet();
              sheet.replaceSync('main a { color: red; transition: none !important }');
              document.adoptedStyleSheets.push(sheet);
            }
            """);

        await Expect(page.Locator("#link")).ToHaveCSSAsync("color", await page.Locator("#button").EvaluateAsync<string>(Colour));
        await Expect(current).ToHaveCSSAsync("color", pageColour);
        await Expect(page.GetByText("Unseen")).ToHaveCSSAsync("display", "none");
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public async Task A_side_tooltip_and_a_stepper_fit_a_phone(string theme)
    {
        var page = await OpenLooksAsync(theme);
        await page.Locator("#hinted").FocusAsync();
        await Expect(page.GetByRole(AriaRole.Tooltip)).ToBeInViewportAsync(new() { Ratio = 1 });
        await ScreenshotAsync(page, $"default-looks-{theme}", wholePage: true);

        Assert.InRange((await page.GetByRole(AriaRole.Tooltip).BoundingBoxAsync())!.Height, 10, 60);
        var starts = await page.Locator(".vc-step").EvaluateAllAsync<double[]>("steps => steps.map(step => step.getBoundingClientRect().x)");
        Assert.Single(starts.Distinct());
    }

    [Fact]
    public async Task Bulmas_placeholder_has_the_colour_of_muted_text()
    {
        var page = await OpenLooksAsync("bulma");

        var placeholder = await page.GetByLabel("Name").EvaluateAsync<string>("box => getComputedStyle(box, '::placeholder').color");

        await Expect(page.Locator(".vc-step-title").Last).ToHaveCSSAsync("color", placeholder);
    }

    [Theory]
    [InlineData("bootstrap5")]
    [InlineData("bootstrap4")]
    public async Task A_combobox_has_the_arrow_of_a_select(string theme)
    {
        var page = await OpenLooksAsync(theme);

        var arrow = await page.GetByLabel("From").EvaluateAsync<string>("select => getComputedStyle(select).backgroundImage");

        await Expect(page.Locator("[data-vc-box]")).ToHaveCSSAsync("background-image", arrow);
    }

    [Fact]
    public async Task After_another_tab_has_chosen_a_theme_the_next_page_is_loaded_whole()
    {
        var page = await OpenAsync("/test/layers", "server");
        await page.Context.AddCookiesAsync([new() { Name = "vc-theme", Value = "bulma", Url = Sample.App.Address }]);

        await page.RunAndWaitForRequestAsync(
            () => page.EvaluateAsync("Blazor.navigateTo('test/popups')"),
            request => request.IsNavigationRequest);

        await ReadyAsync(page, "server");
        await Expect(page.Locator("#named")).ToContainClassAsync("button");
    }

    private async Task<IPage> OpenLooksAsync(string theme)
    {
        var page = await OpenAsync("/test/default-looks", theme: theme, options: new() { ViewportSize = new() { Width = 360, Height = 800 } });
        await ControlsReadyAsync(page);
        await Expect(page.Locator("[data-vc-ready]")).ToBeAttachedAsync();
        return page;
    }
}
