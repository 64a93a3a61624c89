namespace Vuecs.E2E.Controls;

/// <summary>Where the focus goes when its element has gone. Drives e2e/Pages/Controls/LayerLab.razor.</summary>
public sealed class KeptFocusTests(SampleFixture sample) : ControlTest(sample)
{
    private const string Lab = "/test/layers";

    [Theory]
    [MemberData(nameof(InteractiveModes))]
    public async Task The_focus_stays_near_what_was_removed_disabled_or_replaced(string mode)
    {
        var page = await OpenLabAsync(Lab, mode);
        var rows = page.Locator("#rows > li");
        await rows.Nth(1).GetByRole(AriaRole.Button).PressAsync("Enter");
        await Button(page, "Confirm").PressAsync("Enter");
        await Expect(rows).ToHaveCountAsync(2);
        await Expect(rows.Last).ToBeFocusedAsync();
        await PressToAsync("Tab", rows.Last.GetByRole(AriaRole.Button));
        await Expect(page.Locator("#rows [tabindex='-1']")).ToHaveCountAsync(0);

        await Button(page, "Record").PressAsync("Enter");
        await page.Keyboard.PressAsync("Enter");
        await Expect(Button(page, "Record")).ToBeDisabledAsync();
        await Expect(Button(page, "Record").Locator("..")).ToBeFocusedAsync();
        await Button(page, "Unlock").DispatchEventAsync("click");
        await Expect(Button(page, "Record")).ToBeFocusedAsync();

        await Button(page, "Replace").PressAsync("Enter");
        await Expect(page.Locator("[data-version='1']")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task The_focus_stays_in_a_table_whose_retry_button_has_gone()
    {
        AllowFault("A DataTable could not load its items.");
        var page = await OpenLabAsync(Lab, "server");
        await Button(page, "Break").ClickAsync();

        await Button(page, "Try again").PressAsync("Enter");

        await Expect(page.GetByText("Nails")).ToBeVisibleAsync();
        await Expect(page.Locator("table:focus-within")).ToBeAttachedAsync();
    }

    [Fact]
    public async Task The_focus_outlives_a_submit_that_loads_the_page()
    {
        var page = await OpenLabAsync(Lab);
        await page.GetByLabel("Search").PressAsync("Enter");
        await Expect(page).ToHaveURLAsync($"{Lab}?search=");
        await Expect(page.GetByLabel("Search")).ToBeFocusedAsync();

        await ControlsReadyAsync(page);
        await Button(page, "Post").PressAsync("Enter");
        await Button(page, "Send").PressAsync("Enter");
        await Expect(page.Locator("#asked")).ToHaveTextAsync("1");
        await Expect(Button(page, "Post")).ToBeFocusedAsync();

        await ControlsReadyAsync(page);
        await Button(page, "Remove").First.PressAsync("Enter");
        await Button(page, "Confirm").PressAsync("Enter");
        await Expect(page.Locator("#rows > li")).ToHaveCountAsync(2);
        await Expect(page.Locator("main:focus-within")).ToBeAttachedAsync();
    }
}
