namespace Vuecs.E2E.Forms;

/// <summary>No answer to a static form's post costs its user their input.</summary>
public sealed class BadAnswerTests(SampleFixture sample) : BoardTest(sample)
{
    [Theory]
    [InlineData("", "Save")]
    [InlineData("?enhance=true", "Save")]
    [InlineData("", "Add")]
    public async Task An_error_status_leaves_the_form_and_it_can_be_sent_again(string query, string button)
    {
        AllowFault("status of 502");
        var page = await OpenBoardAsync(query);
        await page.RouteAsync($"**{Address}*", route => route.FulfillAsync(new() { Status = 502, ContentType = "text/html", Body = "<h1>Bad gateway</h1>" }));
        await Field(page, "Name").FillAsync("Kept");

        await PressAsync(page, button);

        await Expect(Notice(page)).ToHaveTextAsync("That did not work. Please try again.");
        await page.UnrouteAllAsync();
        await SaveAsync(page);
        Assert.Equal("Kept|17|2030-01-02|CH|Bern|||Ax1#1 Bx1#2 Cx1#3", await StoredAsync());
        await Expect(Notice(page)).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task After_an_expired_sign_in_the_user_signs_in_in_another_tab_and_saves()
    {
        AllowFault("status of 400");
        var page = await OpenBoardAsync(options: Phone.Named("portrait"));
        await SignInAsync(page, "ann");
        await page.ReloadAsync();
        await SignInAsync(page, "expired");
        await Field(page, "Name").FillAsync("Kept");
        await PressAsync(page, "Add");
        await Expect(Notice(page)).ToContainTextAsync("Sign in in another tab");
        await PressAsync(page, "Save");
        await Expect(Notice(page)).ToBeInViewportAsync();
        await AssertAccessibleAsync(page);
        await ScreenshotAsync(page, "form-signed-out");
        Assert.DoesNotContain(await page.Context.CookiesAsync(), cookie => cookie.Name.StartsWith("nonce", StringComparison.Ordinal));

        // The token's own cookie has gone with the session.
        await page.Context.ClearCookiesAsync(new() { NameRegex = new("Antiforgery") });
        await SignInAsync(page, "ann");
        var tab = await page.RunAndWaitForPopupAsync(() => Notice(page).GetByRole(AriaRole.Link).ClickAsync());
        await Expect(Field(tab, "Name")).ToHaveValueAsync("Atlas");
        await tab.CloseAsync();
        await SaveAsync(page);

        Assert.StartsWith("Kept|", await StoredAsync());
    }

    [Fact]
    public async Task A_record_that_has_been_deleted_says_so_and_the_button_that_deleted_it_survives_a_reload()
    {
        AllowFault("status of 400");
        var ann = await OpenBoardAsync("?live=false");
        var bob = await OpenBoardAsync();
        var late = await OpenBoardAsync();
        await DeleteAsync(bob);
        await bob.ReloadAsync();
        await Expect(bob.Locator("#saved")).ToHaveTextAsync("No such board");

        await DeleteAsync(late);
        await ExpectToastAsync(late, "Nothing was done");

        await Field(ann, "Name").FillAsync("Kept");
        await PressAsync(ann, "Save");
        await Expect(Notice(ann)).ToContainTextAsync("Nothing was done");
        await Expect(Field(ann, "Name")).ToHaveValueAsync("Kept");
    }

    [Fact]
    public async Task What_was_typed_after_a_failed_post_does_not_appear_in_the_next_record()
    {
        AllowFault("ERR_FAILED");
        var page = await OpenBoardAsync();
        await ReadAsync("/test/boards");
        await page.RouteAsync($"**{Address}", route => route.AbortAsync());
        await PressAsync(page, "Add");
        await Expect(Notice(page)).ToBeVisibleAsync();
        await Field(page, "Name").FillAsync("First");
        await Field(page, "Country").SelectOptionAsync("NO");

        await page.GetByText("Next board").ClickAsync();

        await Expect(Notice(page)).ToHaveCountAsync(0);
        await Expect(Field(page, "Name")).ToHaveValueAsync("Atlas");
        await Expect(Field(page, "Country")).ToHaveValueAsync("CH");
    }

    private static async Task DeleteAsync(IPage page)
    {
        await LoadedAsync(page, "controls");
        await PressAsync(page, "Delete");
        await PressAsync(page, "Yes");
        await Expect(page.Locator("#saved")).ToHaveTextAsync("No such board");
    }

    private Task SignInAsync(IPage page, string name) => page.Context.AddCookiesAsync([new() { Name = "test-user", Value = name, Url = Sample.App.Address }]);
}
