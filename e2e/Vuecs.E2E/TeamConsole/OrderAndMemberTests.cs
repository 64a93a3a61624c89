using System.Text.RegularExpressions;

namespace Vuecs.E2E.TeamConsole;

/// <summary>The other two lists, on a page that reads the database and on one that calls the API.</summary>
public sealed class OrderAndMemberTests(SampleFixture sample) : ConsoleTest(sample)
{
    private readonly string _name = ConsoleApi.NewName();

    [Theory]
    [InlineData("static")]
    [InlineData("wasm-app")]
    public async Task An_order_is_placed_found_among_all_and_deleted(string mode)
    {
        var page = await VisitAsync("/order", mode);
        await Field(page, "Item").Last.FillAsync(_name);
        await Field(page, "Unit price").Last.FillAsync("99000");
        await Field(page, "Office").SelectOptionAsync("Lisbon");
        await Field(page, "Room").SelectOptionAsync("Tagus");
        await Field(page, "Needed by").FillAsync("2030-03-01");
        await Field(page, "Note").FillAsync("<b>Soon</b>");
        await Button(page, "Place order").ClickAsync();
        await ExpectToastAsync(page, "Order for 99,499.00");

        await Expect(page).ToHaveURLAsync("/orders");
        await Expect(page.GetByText(new Regex(@"^1–25 of 100,\d{3}$"))).ToBeVisibleAsync();
        await StartedAsync(page, mode, hasSelection: true);
        await AnotherPageStartsAtItsFirstRowAsync(page);
        await ScreenshotAsync(page, "console-orders", wholePage: true);
        await Field(page, "Item").FillAsync(_name);
        await Field(page, "Item").PressAsync("Enter");
        await ExpectRangeAsync(page, "1–1 of 1");
        await StartedAsync(page, mode, hasSelection: true);
        await Expect(page.Locator("tbody")).ToContainTextAsync($"2 × Monitor, 1 × {_name}");
        await page.Locator("tbody [aria-expanded]").ClickAsync();
        await Expect(page.Locator("dd")).ToHaveTextAsync(["Tagus", "Standard", "Friday, March 1, 2030", "<b>Soon</b>"]);
        await AssertAccessibleAsync(page, "main");

        await Field(page, "Select all on this page").CheckAsync();
        await DeleteSelectedAsync(page);
        await ExpectToastAsync(page, "1 order deleted");
        await Expect(page.Locator("tbody")).ToHaveTextAsync("No entries");
    }

    [Theory]
    [InlineData("static")]
    [InlineData("wasm")]
    public async Task A_member_is_invited_once_and_removed(string mode)
    {
        AllowFault("status of 400");

        // The digit puts this name on the first page.
        var name = $"0 {_name}";
        var page = await VisitAsync("/members", mode);
        await Expect(page.Locator("tbody th")).ToHaveCountAsync(8);
        await Button(page, "Invite someone").ClickAsync();
        await Field(page, "Name").FillAsync(name);
        await Field(page, "Email").FillAsync("ADA.example@example.com");
        await Button(page, "Send invitation").ClickAsync();
        await Expect(Field(page, "Email")).ToHaveAccessibleDescriptionAsync("A member already has this address.");
        await StartedAsync(page, mode);

        await ExpectModalsAsync(page, 1);
        await Field(page, "Email").FillAsync($"{_name}@example.com");
        await Button(page, "Send invitation").ClickAsync();
        await ExpectToastAsync(page, $"{name} invited");
        await StartedAsync(page, mode);
        await ExpectModalsAsync(page, 0);

        await Button(page, $"Remove {name}").ClickAsync();
        await Expect(Button(page, "Cancel")).ToBeFocusedAsync();
        await Button(page, "Remove").ClickAsync();
        await ExpectToastAsync(page, $"{name} removed");
        await Expect(Button(page, $"Remove {name}")).ToHaveCountAsync(0);
        await ExpectModalsAsync(page, 0);
    }

    [Fact]
    public async Task The_links_of_a_static_table_keep_the_tab_that_the_user_has_chosen()
    {
        var page = await VisitAsync("/members?tab=roles", "static");
        await Named(page, AriaRole.Tab, "People").ClickAsync();

        await FollowAsync(page, "Next page");

        await Expect(page.GetByText(new Regex("^9–16 of"))).ToBeVisibleAsync();
        await Expect(page).ToHaveURLAsync("/members?tab=people&page=2");
    }

    private static async Task AnotherPageStartsAtItsFirstRowAsync(IPage page)
    {
        var rows = page.Locator("[data-vc-rows]");
        await rows.EvaluateAsync("element => element.scrollTop = 200");
        await Expect(rows).ToHaveJSPropertyAsync("scrollTop", 200);

        await FollowAsync(page, "Next page");

        await Expect(page.GetByText(new Regex("^26–50 of"))).ToBeVisibleAsync();
        await Expect(rows).ToHaveJSPropertyAsync("scrollTop", 0);
    }
}
