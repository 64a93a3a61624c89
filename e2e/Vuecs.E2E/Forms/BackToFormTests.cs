namespace Vuecs.E2E.Forms;

/// <summary>On Back, Chromium loads a static page anew and then fills in what the user had entered, by the names of the controls.</summary>
public sealed class BackToFormTests(SampleFixture sample) : WidgetTest(sample)
{
    private const string Order = "/order";

    [Theory]
    [InlineData("Remove:0", 1)]
    [InlineData("MoveUp:1", 2)]
    public async Task An_edit_in_a_row_that_had_moved_does_not_land_on_another_item(string button, int rowsAfter)
    {
        var page = await OpenOrderAsync();
        await page.Locator($"[value='{button}:_order.Lines']").ClickAsync();
        await Expect(page.Locator("[name$=Item]").First).ToHaveValueAsync("");
        await Expect(Field(page, "Quantity")).ToHaveCountAsync(rowsAfter);
        await Field(page, "Quantity").First.FillAsync("7");
        await page.Locator("main textarea").FillAsync("Outside the rows");

        await LeaveAndComeBackAsync(page);

        await Expect(page.Locator("[name$=Item]").First).ToHaveValueAsync("Monitor");
        await Expect(Field(page, "Quantity").First).ToHaveValueAsync("2");
        await Expect(page.Locator("main textarea")).ToHaveValueAsync("Outside the rows");

        // The rows of this page have not moved, so its edits do come back.
        await Field(page, "Quantity").First.FillAsync("5");
        await LeaveAndComeBackAsync(page);
        await Expect(Field(page, "Quantity").First).ToHaveValueAsync("5");
    }

    [Fact]
    public async Task A_choice_that_only_a_search_had_found_does_not_empty_the_stored_one()
    {
        var page = await OpenAsync(Lab);
        await EnhancedAsync(page);
        var guide = page.GetByRole(AriaRole.Combobox, new() { Name = "Guide" });
        await page.GetByRole(AriaRole.Combobox, new() { Name = "City" }).FillAsync("Tromsø");
        await guide.FillAsync("birch");
        await Options(page).GetByText("Guide Birch").ClickAsync();

        await LeaveAndComeBackAsync(page);

        await EnhancedAsync(page);
        await Expect(guide).ToHaveValueAsync("Guide Ash");
        await PressAsync(page, "Save");
        await ExpectSavedAsync(page, "TOS|TOS||1|rail|||False");
    }

    private static async Task LeaveAndComeBackAsync(IPage page)
    {
        await page.GotoAsync("/test/popups");
        await page.GoBackAsync();
        await LoadedAsync(page, "static-forms");
    }

    private async Task<IPage> OpenOrderAsync()
    {
        var page = await OpenAsync(Order);
        await LoadedAsync(page, "static-forms");
        return page;
    }
}
