using System.Globalization;
using System.Text.RegularExpressions;

namespace Vuecs.E2E.TeamConsole;

/// <summary>Ann and Bob have one draft order open. It begins with a chair, a desk and a lamp for 60.00, to go to Berlin.</summary>
public sealed class SharedDraftTests(SampleFixture sample) : SharedRecordTest(sample)
{
    private readonly string _name = ConsoleApi.NewName();

    [Theory]
    [MemberData(nameof(Modes))]
    public async Task Edits_of_separate_lines_both_last_and_a_deleted_line_stays_gone(string mode)
    {
        using var api = new ConsoleApi(Sample.App);
        var id = await AddDraftAsync(api);
        var ann = await EditAsync(id, mode);
        var bob = await EditAsync(id, mode);
        await Field(ann, "Quantity").Last.FillAsync("3");
        await AddLineAsync(ann, _name, "5");
        await RemoveFirstLineAsync(bob);
        await Field(bob, "Quantity").First.FillAsync("2");
        await SaveDraftAsync(bob);

        await Button(ann, "Place order").ClickAsync();

        await ExpectStopAsync(ann, Changed);
        await Expect(Field(ann, "Item")).ToHaveCountAsync(3);
        await Expect(Field(ann, "Item").First).ToHaveValueAsync("Desk");
        await ExpectTotalAsync(ann, "135.00");
        Assert.Equal("2 × Desk, 1 × Lamp", await StoredLinesAsync(api, id));
        Assert.Equal(0, await api.CountAsync("orders", _name));

        await Button(ann, "Place order").ClickAsync();
        await Expect(ann).ToHaveURLAsync("/orders");
        var order = Assert.Single((await api.GetAsync($"orders?search={_name}")).GetProperty("items").EnumerateArray());
        Assert.Equal($"2 × Desk, 3 × Lamp, 1 × {_name}", order.GetProperty("items").GetString());
        Assert.Equal(135, order.GetProperty("total").GetDecimal());

        await Button(bob, "Place order").ClickAsync();
        await ExpectStopAsync(bob, Changed);
        await Expect(bob.GetByText("This order has been placed", new() { Exact = true })).ToBeVisibleAsync();

        // WebAssembly hears of the refusal from the API.
        AllowFault("api/orders");
        await Button(bob, "Place order").ClickAsync();
        await ExpectStopAsync(bob, "This order has been placed already");
        Assert.Equal(1, await api.CountAsync("orders", _name));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public async Task A_conflict_shows_at_its_line_though_the_line_has_moved(string mode)
    {
        using var api = new ConsoleApi(Sample.App);
        var id = await AddDraftAsync(api);
        var ann = await EditAsync(id, mode);
        var bob = await EditAsync(id, mode);
        await Field(ann, "Quantity").Last.FillAsync("3");
        await RemoveFirstLineAsync(bob);
        await Field(bob, "Quantity").Last.FillAsync("7");
        await SaveDraftAsync(bob);

        await Button(ann, "Save as draft").ClickAsync();

        await ExpectStopAsync(ann, Changed);
        await Expect(Field(ann, "Quantity")).ToHaveCountAsync(2);
        await Expect(Field(ann, "Quantity").Last).ToHaveAccessibleDescriptionAsync(Conflict("7"));
        await Expect(Field(ann, "Quantity").Last).ToHaveValueAsync("3");
        await ann.SetViewportSizeAsync(360, 640);
        await LookAsync(ann, mode, "order-conflict-phone");
        Assert.Equal("1 × Desk, 7 × Lamp", await StoredLinesAsync(api, id));

        await SaveDraftAsync(ann);
        Assert.Equal("1 × Desk, 3 × Lamp", await StoredLinesAsync(api, id));
    }

    [Theory]
    [MemberData(nameof(PageModes))]
    public async Task An_edited_line_that_the_other_has_deleted_comes_back_only_by_a_second_save(string mode)
    {
        using var api = new ConsoleApi(Sample.App);
        var id = await AddDraftAsync(api);
        var ann = await EditAsync(id, mode);
        var bob = await EditAsync(id, mode);
        await Field(ann, "Quantity").First.FillAsync("3");
        await RemoveFirstLineAsync(bob);
        await SaveDraftAsync(bob);

        await Button(ann, "Save as draft").ClickAsync();

        await ExpectStopAsync(ann, "Somebody else has removed this row.");
        Assert.Equal("1 × Desk, 1 × Lamp", await StoredLinesAsync(api, id));

        await SaveDraftAsync(ann);
        Assert.Equal("3 × Chair, 1 × Desk, 1 × Lamp", await StoredLinesAsync(api, id));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public async Task The_total_and_the_rooms_follow_an_edit(string mode)
    {
        using var api = new ConsoleApi(Sample.App);
        var id = await AddDraftAsync(api);
        var page = await EditAsync(id, mode);
        await Expect(Button(page, "Update rooms and total")).ToHaveCountAsync(mode == NoScripts ? 1 : 0);

        await Field(page, "Quantity").First.FillAsync("4");
        await ChooseOfficeAsync(page, mode, "Toronto", "Annex", "Harbour", "Maple");
        await ExpectTotalAsync(page, "90.00");
        await Field(page, "Room").SelectOptionAsync("Maple");
        await ChooseOfficeAsync(page, mode, "Lisbon", "Alfama", "Tagus");
        await Field(page, "Room").SelectOptionAsync("Tagus");
        await page.SetViewportSizeAsync(360, 640);
        await LookAsync(page, mode, "order-phone");
        await SaveDraftAsync(page);

        Assert.Equal("Tagus", (await api.GetAsync($"drafts/{id}")).GetProperty("purchase").GetProperty("room").GetString());
        Assert.Equal("4 × Chair, 1 × Desk, 1 × Lamp", await StoredLinesAsync(api, id));
    }

    [Theory]
    [InlineData("static")]
    [InlineData("server")]
    [InlineData("wasm-app")]
    [InlineData(NoScripts)]
    public async Task A_draft_with_gaps_gets_an_address_and_a_new_line_is_stored_once(string mode)
    {
        using var api = new ConsoleApi(Sample.App);
        var page = await VisitAsync("/order", mode);
        await Field(page, "Item").Last.FillAsync("Cable");
        await SaveDraftAsync(page);
        await Expect(page).ToHaveURLAsync(new Regex(@"/order/\d+$"));
        await Expect(page.Locator("h1")).ToHaveTextAsync("Draft order");
        await StartedAsync(page, mode);
        var id = int.Parse(page.Url.Split('/')[^1], CultureInfo.InvariantCulture);
        Assert.Equal("2 × Monitor, 1 × Cable", await StoredLinesAsync(api, id));

        await AddLineAsync(page, "Mouse", "9");
        await SaveAgainAsync(page, mode);
        await Field(page, "Quantity").Last.FillAsync("6");
        await SaveAgainAsync(page, mode);

        Assert.Equal("2 × Monitor, 1 × Cable, 6 × Mouse", await StoredLinesAsync(api, id));
    }

    private static Task ExpectTotalAsync(IPage page, string total) => Expect(page.Locator("output strong")).ToHaveTextAsync(total);

    private static async Task ChooseOfficeAsync(IPage page, string mode, string office, params string[] rooms)
    {
        await Field(page, "Office").SelectOptionAsync(office);
        if (mode == NoScripts)
        {
            await Button(page, "Update rooms and total").ClickAsync();
        }

        await Expect(Field(page, "Room").Locator("option")).ToHaveTextAsync(["Choose a room", .. rooms]);
        await Expect(Field(page, "Room")).ToHaveValueAsync("");
        await page.WaitForLoadStateAsync();
    }

    private static async Task AddLineAsync(IPage page, string item, string price)
    {
        await Button(page, "Add a line").ClickAsync();
        await Expect(Field(page, "Item").Last).ToHaveValueAsync("");
        await Expect(Field(page, "Item").Last).ToBeFocusedAsync();
        await Field(page, "Item").Last.FillAsync(item);
        await Field(page, "Unit price").Last.FillAsync(price);
    }

    private static async Task RemoveFirstLineAsync(IPage page)
    {
        await Field(page, "Line 1").GetByText("Remove").ClickAsync();
        await Expect(Field(page, "Item")).ToHaveCountAsync(2);
        await page.WaitForLoadStateAsync();
    }

    private static async Task SaveDraftAsync(IPage page)
    {
        await Button(page, "Save as draft").PressAsync("Enter");
        await ExpectToastAsync(page, "Draft saved");
    }

    // The toast of the last save may still show, so it is the new form that tells the end of this one.
    private static async Task SaveAgainAsync(IPage page, string mode)
    {
        var sent = page.Locator("main form[data-sent]");
        await page.Locator("main form").EvaluateAsync("form => form.dataset.sent = ''");
        await Button(page, "Save as draft").PressAsync("Enter");
        await Expect(sent).ToHaveCountAsync(0);
        await StartedAsync(page, mode);
    }

    private static async Task<string> StoredLinesAsync(ConsoleApi api, int id)
    {
        var lines = (await api.GetAsync($"drafts/{id}")).GetProperty("purchase").GetProperty("lines").EnumerateArray();
        return string.Join(", ", lines.Select(line => $"{line.GetProperty("quantity")} × {line.GetProperty("item")}"));
    }

    private static Task<int> AddDraftAsync(ConsoleApi api)
    {
        object[] lines = [new { item = "Chair", price = 10 }, new { item = "Desk", price = 20 }, new { item = "Lamp", price = 30 }];
        return api.PostForIdAsync("drafts", new { lines, office = 0, room = "Spree" });
    }

    private async Task<IPage> EditAsync(int id, string mode)
    {
        var page = await VisitAsync($"/order/{id}", mode);
        await ExpectTotalAsync(page, "60.00");
        return page;
    }
}
