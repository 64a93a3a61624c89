using System.Text.RegularExpressions;

namespace Vuecs.E2E.Forms;

/// <summary>One visit for each mode, since starting WebAssembly costs more than all that follows.</summary>
public sealed class SamplePageTests(SampleFixture sample) : FormTest(sample)
{
    [Theory]
    [MemberData(nameof(InteractiveModes))]
    public async Task The_order_the_wizard_and_the_filter_work(string mode)
    {
        var page = await OpenAsync("/order", mode);
        await OrderAsync(page);
        await FollowAsync(page, "New project", mode);
        await SetUpAsync(page, mode);
        await FollowAsync(page, "Activity", mode);
        await FilterAsync(page, mode);
    }

    [Fact]
    public async Task The_order_and_the_wizard_work_whole_on_a_static_page()
    {
        var page = await OpenAsync("/order");
        await LoadedAsync(page, "static-forms");
        await PressAsync(page, "Add a line");
        await Expect(Field(page, "Item").Nth(2)).ToBeFocusedAsync();
        await ExpectMessagesAsync(page);
        await Field(page, "Item").Last.TypeKeysAsync("Cable");
        await Field(page, "Quantity").Last.FillAsync("100");
        await Field(page, "Unit price").Last.FillAsync("1.5");
        await ExpectMessagesAsync(page, "Quantity must be between 1 and 99.");

        await Field(page, "Line 3").GetByText("Move up").ClickAsync();
        await Expect(Field(page, "Line 2").GetByText("Move up")).ToBeFocusedAsync();
        await Expect(Field(page, "Quantity").Nth(1)).ToHaveAccessibleDescriptionAsync("Quantity must be between 1 and 99.");
        await Expect(Field(page, "Unit price").Nth(1)).ToHaveValueAsync("1.50");
        await AssertAccessibleAsync(page);
        await Field(page, "Line 3").GetByText("Remove").ClickAsync();
        await Expect(Field(page, "Item")).ToHaveCountAsync(2);

        await Field(page, "Office").SelectOptionAsync("Berlin");
        await Field(page, "Room").SelectOptionAsync("Spree");
        await Field(page, "Quantity").Last.FillAsync("2");
        await Field(page, "Quantity").Last.PressAsync("Enter");
        await ExpectToastAsync(page, "Order for 502.00");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Orders");

        await FollowAsync(page, "New project", "static");
        await Field(page, "Project name").TypeKeysAsync("In");
        await page.Keyboard.PressAsync("Tab");
        await ExpectMessagesAsync(page, "Project name must be at least 3 characters long.");
        await GoThroughWizardAsync(page);
    }

    [Fact]
    public async Task With_scripts_off_a_German_orders_sets_up_and_filters()
    {
        var page = await OpenAsync("/order", options: new() { JavaScriptEnabled = false, Locale = "de-DE" });
        await PressAsync(page, "Add a line");
        await Expect(Field(page, "Item").Nth(2)).ToBeFocusedAsync();
        await Field(page, "Item").Last.FillAsync("Cable");
        await Field(page, "Line 2").GetByText("Entfernen").ClickAsync();
        await Expect(Field(page, "Item")).ToHaveCountAsync(2);
        await PressAsync(page, "Save as draft");
        await ExpectToastAsync(page, "Draft saved");
        await Field(page, "Quantity").Last.FillAsync("two");
        await Field(page, "Unit price").Last.FillAsync("1,5");
        await Field(page, "Office").SelectOptionAsync("Berlin");
        await PressAsync(page, "Place order");
        await Expect(Field(page, "Quantity").Last).ToHaveValueAsync("two");
        await Expect(Field(page, "Quantity").Last).ToHaveAccessibleDescriptionAsync(new Regex("ganze Zahl"));
        await Field(page, "Quantity").Last.FillAsync("2");
        await Field(page, "Room").SelectOptionAsync("Spree");
        await PressAsync(page, "Place order");
        await ExpectToastAsync(page, "Order for 502,00");

        await page.GotoAsync("/setup");
        await GoThroughWizardAsync(page);

        await page.GotoAsync("/activity?days=90");
        await Field(page, "Search").FillAsync("uploaded");
        await PressAsync(page, "Apply");
        await Expect(page).ToHaveURLAsync("/activity?days=90&q=uploaded");
        await ExpectEventsAsync(page, 2);
        Assert.DoesNotContain(ServerLog, line => line.StartsWith("warn: Vuecs", StringComparison.Ordinal));
    }

    private static async Task FollowAsync(IPage page, string title, string mode)
    {
        await page.GetByRole(AriaRole.Navigation, new() { Name = "Section" }).GetByRole(AriaRole.Link, new() { Name = title }).ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync(title);
        await ReadyAsync(page, mode);
    }

    private static async Task GoThroughWizardAsync(IPage page)
    {
        await Field(page, "Project name").FillAsync("Intranet");
        await Field(page, "Project name").PressAsync("Enter");
        await Field(page, "Seats").FillAsync("7");
        await PressAsync(page, "Back");
        await Expect(Field(page, "Project name")).ToHaveValueAsync("Intranet");
        await PressAsync(page, "Continue");
        await Field(page, "Public").CheckAsync();
        await PressAsync(page, "Continue");
        await Expect(page.Locator("dd")).ToHaveTextAsync(["Intranet", "Public", "7"]);
    }

    private static Task ExpectEventsAsync(IPage page, int count) => Expect(page.Locator("main [role=status]")).ToHaveTextAsync($"{count} of 6 events");

    private static async Task OrderAsync(IPage page)
    {
        await PressAsync(page, "Place order");
        await Expect(Field(page, "Item").Last).ToBeFocusedAsync();
        await AssertAccessibleAsync(page);
        await page.GetByRole(AriaRole.Link, new() { Name = "Office is required." }).ClickAsync();
        await Expect(Field(page, "Office")).ToBeFocusedAsync();
        await Field(page, "Office").SelectOptionAsync("Lisbon");
        await Field(page, "Room").SelectOptionAsync("Tagus");
        await ExpectMessagesAsync(page, "Item is required.", "Unit price is required.");

        await Field(page, "Line 2").GetByText("Move up").ClickAsync();
        await Expect(Field(page, "Item").Last).ToHaveValueAsync("Monitor");
        await Expect(Field(page, "Item").First).ToHaveAccessibleDescriptionAsync("Item is required.");
        await PressAsync(page, "Add a line");
        await Expect(Field(page, "Item").Nth(2)).ToBeFocusedAsync();
        await page.Keyboard.TypeAsync("Cable");
        await Field(page, "Line 1").GetByText("Remove").ClickAsync();
        await ExpectMessagesAsync(page);

        await Field(page, "Unit price").Last.PressSequentiallyAsync("10.50");
        await Expect(page.Locator("output")).ToHaveTextAsync("Total: 509.50");
        await Expect(Field(page, "Unit price").Last).ToHaveValueAsync("10.50");
        await PressAsync(page, "Place order");
        await ExpectToastAsync(page, "Order for 509.50");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Orders");
    }

    private static async Task SetUpAsync(IPage page, string mode)
    {
        await PressAsync(page, "Continue");
        await ExpectMessagesAsync(page, "Project name is required.");
        await Field(page, "Project name").FillAsync("R&D hub");
        await PressAsync(page, "Continue");
        await Expect(page).ToHaveURLAsync(new Regex("step=1"));
        await ExpectMessagesAsync(page);

        await page.ReloadAsync();
        await ReadyAsync(page, mode);
        await PressAsync(page, "Continue");
        await Expect(page.GetByRole(AriaRole.Radiogroup, new() { Name = "Visibility" })).ToHaveAccessibleDescriptionAsync("Visibility is required.");
        await Expect(Field(page, "Private")).ToBeFocusedAsync();
        await AssertAccessibleAsync(page);
        await Field(page, "Public").CheckAsync();
        await PressAsync(page, "Continue");
        await Expect(page.Locator("dd")).ToHaveTextAsync(["R&D hub", "Public", "5"]);
        await PressAsync(page, "Create project");
        await Expect(page).ToHaveURLAsync("/setup");
        await Expect(Field(page, "Project name")).ToHaveValueAsync("");
    }

    private static async Task FilterAsync(IPage page, string mode)
    {
        var entries = await page.EvaluateAsync<int>("history.length");
        await Field(page, "Search").PressSequentiallyAsync("went live");
        await Expect(page).ToHaveURLAsync(new Regex(@"/activity\?q=went%20live$"));
        await ExpectEventsAsync(page, 2);
        Assert.Equal(entries, await page.EvaluateAsync<int>("history.length"));

        await page.GetByRole(AriaRole.Link, new() { Name = "incidents only" }).ClickAsync();
        await Expect(Field(page, "Kind")).ToHaveValueAsync("Incident");
        await Expect(Field(page, "Search")).ToHaveValueAsync("");
        await page.GoBackAsync();
        await Expect(Field(page, "Search")).ToHaveValueAsync("went live");
        await Expect(Field(page, "Kind")).ToHaveValueAsync("");
        await page.GoForwardAsync();
        await Expect(Field(page, "Kind")).ToHaveValueAsync("Incident");

        await page.GotoAsync("/activity?kind=upload&days=soon");
        await ReadyAsync(page, mode);
        await Expect(Field(page, "Days back")).ToHaveValueAsync("30");
        await ExpectEventsAsync(page, 1);
        await AssertAccessibleAsync(page);
    }
}
