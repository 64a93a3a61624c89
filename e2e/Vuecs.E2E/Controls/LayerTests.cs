namespace Vuecs.E2E.Controls;

/// <summary>One gesture acts on one layer. Drives e2e/Pages/Controls/LayerLab.razor.</summary>
public sealed class LayerTests(SampleFixture sample) : ControlTest(sample)
{
    private const string Lab = "/test/layers";

    [Fact]
    public async Task Escape_closes_a_dropdown_before_a_toast()
    {
        var page = await OpenLabAsync(Lab, "server");
        var toast = page.Locator("[data-vc-toast][data-state=open]");
        await Button(page, "Raise").ClickAsync();
        await Expect(toast).ToBeVisibleAsync();
        await page.Locator("main summary").ClickAsync();

        await page.Keyboard.PressAsync("Escape");
        await Expect(Named(page, AriaRole.Link, "Popups")).ToBeHiddenAsync();
        await Expect(toast).ToBeVisibleAsync();

        await page.Keyboard.PressAsync("Escape");
        await Expect(toast).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_press_on_the_backdrop_closes_what_is_open_in_a_dialog_first()
    {
        var page = await OpenChoicesAsync();
        (ILocator Opener, ILocator Layer)[] layers =
            [(City(page), page.GetByRole(AriaRole.Listbox)), (Button(page, "More"), page.GetByText("Inside."))];
        foreach (var (opener, layer) in layers)
        {
            await opener.ClickAsync();
            await Expect(layer).ToBeVisibleAsync();
            await page.Mouse.ClickAsync(5, 5);
            await Expect(layer).ToBeHiddenAsync();
            await ExpectModalsAsync(page, 1);
        }

        await page.Mouse.ClickAsync(5, 5);
        await ExpectModalsAsync(page, 0);
    }

    [Fact]
    public async Task Escape_keeps_free_text_and_closes_one_layer_at_a_time()
    {
        var page = await OpenChoicesAsync();
        await City(page).FillAsync("Os");

        await page.Keyboard.PressAsync("Escape");
        await Expect(City(page)).ToHaveAttributeAsync("aria-expanded", "false");
        await Expect(City(page)).ToHaveValueAsync("Os");
        await ExpectModalsAsync(page, 1);

        await PressToAsync("Escape", Button(page, "Choices"));
        await Expect(page.Locator("#choices [data-vc-native]")).ToHaveValueAsync("Os");
    }

    [Fact]
    public async Task The_highlighted_option_is_the_selected_one()
    {
        var page = await OpenChoicesAsync();

        await City(page).PressAsync("ArrowUp");

        await Expect(page.GetByRole(AriaRole.Option, new() { Selected = true })).ToHaveTextAsync("Oslo");
    }

    [Fact]
    public async Task Tab_stays_in_a_dialog_that_begins_with_a_radio_group()
    {
        var page = await OpenChoicesAsync();
        var large = page.GetByLabel("Large");
        await large.FocusAsync();
        await PressToAsync("Shift+Tab", Button(page, "Close"));

        await large.CheckAsync();
        await PressToAsync("Shift+Tab", Button(page, "Close"));
        await PressToAsync("Tab", large);
    }

    [Fact]
    public async Task Shortcuts_work_on_a_radio_button_and_not_in_a_covered_dialog()
    {
        var page = await OpenChoicesAsync();
        await page.EvaluateAsync("document.querySelector('#choices a').addEventListener('click', () => window.fired = true)");
        await Button(page, "Cover").ClickAsync();
        await page.Keyboard.PressAsync("c");
        Assert.False(await page.EvaluateAsync<bool>("!!window.fired"));

        await Named(page, AriaRole.Dialog, "Guard").GetByLabel("Close").ClickAsync();
        await page.GetByLabel("Small").PressAsync("c");
        await Expect(page).ToHaveURLAsync("/test/dialogs");
    }

    [Fact]
    public async Task A_link_to_the_current_page_closes_a_drawer()
    {
        var page = await OpenLabAsync(Lab, "server-app");
        await Button(page, "Places").ClickAsync();
        await page.GetByText("This page").ClickAsync();
        await ExpectModalsAsync(page, 0);

        await Button(page, "Places").ClickAsync();
        await page.GetByText("Another view").ClickAsync();
        await Expect(page).ToHaveURLAsync($"{Lab}?view=2");
        await ExpectModalsAsync(page, 1);

        await page.GetByText("This page").ClickAsync();
        await ExpectModalsAsync(page, 0);
    }

    [Fact]
    public async Task The_browsers_own_close_request_is_checked_each_time()
    {
        var page = await OpenLabAsync(Lab, "server");

        // An Escape that the script does not hear is the request that Android's Back makes. Only the first can be refused.
        await page.EvaluateAsync(
            """
            () => {
              document.addEventListener('keydown', event => event.stopPropagation());
              addEventListener('cancel', event => window.wasForced ||= !event.cancelable, true);
            }
            """);
        await Button(page, "Guarded").ClickAsync();
        for (var request = 1; request <= 4; request += 2)
        {
            await page.Keyboard.PressAsync("Escape");
            await page.Keyboard.PressAsync("Escape");
            await Expect(page.Locator("#asked")).ToHaveTextAsync($"{request + 1}");
            await Expect(page.Locator("#guarded:modal")).ToBeVisibleAsync();
        }

        Assert.True(await page.EvaluateAsync<bool>("window.wasForced"));
    }

    [Fact]
    public async Task A_script_that_failed_to_download_is_asked_for_again()
    {
        AllowFault("Failed to load resource");
        var page = await NewUserAsync();
        var requests = 0;
        await page.RouteAsync(
            url => url.Contains("vuecs.controls."),
            route => Interlocked.Increment(ref requests) <= 2 ? route.AbortAsync() : route.ContinueAsync());

        await page.GotoAsync("/test/popups");

        await Expect(page.Locator("#named")).ToHaveAccessibleDescriptionAsync("Saves a copy");
        Assert.Equal(3, requests);
    }

    private static ILocator City(IPage page) => page.Locator("#choices [data-vc-box]");

    private async Task<IPage> OpenChoicesAsync()
    {
        var page = await OpenLabAsync(Lab);
        await Expect(page.Locator("[data-vc-ready]")).ToBeAttachedAsync();
        await Button(page, "Choices").ClickAsync();
        return page;
    }
}
