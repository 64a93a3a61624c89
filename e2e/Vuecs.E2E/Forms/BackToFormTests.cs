namespace Vuecs.E2E.Forms;

/// <summary>On Back, a static page is loaded anew, and its user's unsaved input is merged with what is stored by then.</summary>
public sealed class BackToFormTests(SampleFixture sample) : BoardTest(sample)
{
    [Theory]
    [InlineData("Away", "")]
    [InlineData("Far away", "")]
    [InlineData("Far away", "?live=false")]
    public async Task Two_users_on_a_slow_line_with_Back_and_reload_save_only_what_they_changed(string link, string query)
    {
        var ann = await OpenBoardAsync(query, isSlow: true);
        var bob = await OpenBoardAsync(query);
        await PressInRowAsync(ann, "Move up", 2);
        await ExpectSkusAsync(ann, "A", "C", "B");
        await PressAsync(ann, "Add");
        await Field(ann, "Sku").Nth(3).FillAsync("D");
        await Field(ann, "Count").Nth(1).FillAsync("7");
        await Field(ann, "Name").FillAsync("Ann's");
        await ann.GetByText(link, new() { Exact = true }).ClickAsync();
        await Expect(ann.Locator("h1")).Not.ToHaveTextAsync("Board");

        await PressInRowAsync(bob, "Remove", 0);
        await Field(bob, "Seats").FillAsync("44");
        await Field(bob, "Name").FillAsync("Bob's");
        await SaveAsync(bob);
        await ann.GoBackAsync();

        await ExpectSkusAsync(ann, "C", "B", "D");
        await Expect(Field(ann, "Count").First).ToHaveValueAsync("7");
        await Expect(Field(ann, "Seats")).ToHaveValueAsync("44");
        await SaveAsync(ann);
        await ExpectMessagesAsync(ann, Changed, "The saved value is now “Bob's”. Save again to replace it.");
        await Expect(Field(ann, "Name")).ToBeFocusedAsync();
        await AssertAccessibleAsync(ann);
        await ScreenshotAsync(ann, "form-conflict", wholePage: true);
        Assert.Equal("Bob's|44|2030-01-02|CH|Bern|||Bx1#2 Cx1#3", await StoredAsync());

        await SaveAsync(ann);
        const string Merged = "Ann's|44|2030-01-02|CH|Bern|||Cx7#3 Bx1#2 Dx0#4";
        Assert.Equal(Merged, await StoredAsync());

        var posts = 0;
        ann.Request += (_, request) => posts += request.Method == "POST" ? 1 : 0;
        await ann.ReloadAsync();
        await ExpectSkusAsync(ann, "C", "B", "D");
        Assert.Equal((0, Merged), (posts, await StoredAsync()));
    }

    [Theory]
    [InlineData("?redirects=true")]
    [InlineData("?redirects=true&enhance=true")]
    public async Task What_was_saved_does_not_come_back_over_a_later_save(string query)
    {
        var ann = await OpenBoardAsync(query);
        await Field(ann, "Seats").FillAsync("20");
        await PressAsync(ann, "Save");
        await Expect(ann).ToHaveURLAsync("/test/popups");
        await Expect(ann.Locator("h1")).Not.ToHaveTextAsync("Board");
        var bob = await OpenBoardAsync();
        await Field(bob, "Seats").FillAsync("44");
        await SaveAsync(bob);

        await ann.GoBackAsync();

        await LoadedAsync(ann, "static-forms");
        await Expect(Field(ann, "Seats")).ToHaveValueAsync("44");
    }

    [Fact]
    public async Task Another_user_of_the_tab_does_not_get_the_draft()
    {
        var page = await OpenBoardAsync();
        await Field(page, "Name").FillAsync("Private");
        await page.GetByText("Away", new() { Exact = true }).ClickAsync();
        await Expect(page.Locator("h1")).Not.ToHaveTextAsync("Board");
        await page.Context.AddCookiesAsync([new() { Name = "test-user", Value = "bob", Url = Sample.App.Address }]);

        await page.RunAndWaitForRequestFinishedAsync(() => page.GoBackAsync(), new() { Predicate = request => request.Method == "POST" });
        await SaveAsync(page);

        Assert.StartsWith("Atlas|", await StoredAsync());
    }

    [Fact]
    public async Task A_choice_that_only_a_search_had_found_comes_back_with_its_label()
    {
        var page = await OpenAsync("/test/forms/widgets");
        await LoadedAsync(page, "static-forms");
        var guide = page.GetByRole(AriaRole.Combobox, new() { Name = "Guide" });
        await Expect(page.Locator("[data-vc-ready]")).ToHaveCountAsync(6);
        await page.GetByRole(AriaRole.Combobox, new() { Name = "City" }).FillAsync("Tromsø");
        await guide.FillAsync("birch");
        await page.Locator("[role=option]:visible").GetByText("Guide Birch").ClickAsync();

        await page.GotoAsync("/test/popups");
        await page.GoBackAsync();

        await Expect(page.Locator("[data-vc-ready]")).ToHaveCountAsync(6);
        await Expect(guide).ToHaveValueAsync("Guide Birch");
        await PressAsync(page, "Save");
        await Expect(page.Locator("#saved")).ToHaveTextAsync("TOS|TOS||2|rail|||False");
    }

    [Fact]
    public async Task With_scripts_off_Back_puts_no_value_on_another_row()
    {
        var ann = await OpenBoardAsync(options: new() { JavaScriptEnabled = false });
        await Field(ann, "Count").Nth(1).FillAsync("7");
        await ann.GetByText("Far away").ClickAsync();
        var bob = await OpenBoardAsync();
        await PressInRowAsync(bob, "Remove", 0);
        await SaveAsync(bob);

        await ann.GoBackAsync();
        await SaveAsync(ann);

        Assert.EndsWith("Cx1#3", await StoredAsync());
    }
}
