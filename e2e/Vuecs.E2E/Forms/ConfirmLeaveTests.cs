namespace Vuecs.E2E.Forms;

public sealed class ConfirmLeaveTests(SampleFixture sample) : FormTest(sample)
{
    private const string Lab = "/test/forms/submits/leave";

    private readonly List<string> _questions = [];
    private bool _agrees;

    [Theory]
    [MemberData(nameof(AllModes))]
    public async Task A_link_Back_and_a_reload_ask_while_there_are_unsaved_edits(string mode)
    {
        var page = await OpenAsync("/test/forms", mode);
        page.Dialog += AnswerAsync;
        await page.EvaluateAsync($"Blazor.navigateTo('{Lab}')");
        await Expect(page.Locator("[data-vc-leave]")).ToBeAttachedAsync();
        await ReadyAsync(page, mode);
        await LoadedAsync(page, "leave");
        await Field(page, "Title").TypeKeysAsync("Draft");

        await page.GetByText("Away", new() { Exact = true }).ClickAsync();
        await page.EvaluateAsync("history.back()");
        await UntilAsync(() => Task.FromResult(_questions.Count == 2));
        await UntilAsync(() => page.EvaluateAsync<bool>($"location.pathname == '{Lab}'"));
        await page.EvaluateAsync("location.reload()");
        await UntilAsync(() => Task.FromResult(_questions.Count == 3));
        await Expect(Field(page, "Title")).ToHaveValueAsync("Draft");
        Assert.Equal(["confirm", "confirm", "beforeunload"], _questions);

        _agrees = true;
        await page.EvaluateAsync("history.back()");
        await Expect(page.Locator("h1")).ToHaveTextAsync("Form lab");
        Assert.Equal(4, _questions.Count);
    }

    [Theory]
    [InlineData("static")]
    [InlineData("server")]
    public async Task A_failed_submit_still_asks_and_a_save_does_not(string mode)
    {
        var page = await OpenAsync(Lab, mode);
        page.Dialog += AnswerAsync;
        await Field(page, "Tag").FillAsync("too long");
        await PressAsync(page, "Save");
        await ExpectMessagesAsync(page, "Tag must be at most 5 characters long.");
        await LoadedAsync(page, "leave");
        await Expect(page.Locator("[data-vc-sending]")).ToHaveCountAsync(0);
        await page.GetByText("Far away").ClickAsync();
        Assert.Equal(["confirm"], _questions);

        await Field(page, "Tag").FillAsync("short");
        await PressAsync(page, "Save");
        await Expect(page.Locator("#saved")).ToContainTextAsync("short");
        await LoadedAsync(page, "leave");
        await Expect(page.Locator("[data-vc-sending]")).ToHaveCountAsync(0);
        await page.GetByText("Far away").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Form lab");
        Assert.Single(_questions);
    }

    [Fact]
    public async Task A_save_by_a_button_with_an_intent_does_not_ask_however_soon_the_user_leaves()
    {
        // A stored draft keeps its page when it is saved.
        using var api = new ConsoleApi(Sample.App);
        var id = await api.PostForIdAsync("drafts", new { lines = new[] { new { item = "Lamp" } } });
        var page = await OpenAsync($"/order/{id}", "server");
        page.Dialog += AnswerAsync;
        await LoadedAsync(page, "leave");
        await page.Clock.SetFixedTimeAsync(DateTime.UtcNow);
        await page.GetByLabel("Note").FillAsync("Soon");
        await PressAsync(page, "Save as draft");
        await Expect(page.Locator("li[data-state=open]")).ToContainTextAsync("Draft saved");
        await Expect(page.Locator("[data-vc-sending]")).ToHaveCountAsync(0);

        await page.GetByRole(AriaRole.Link, new() { Name = "Invoices" }).ClickAsync();
        Assert.Empty(_questions);
        await Expect(page.Locator("h1")).ToHaveTextAsync("Invoices");
    }

    private async void AnswerAsync(object? sender, IDialog dialog)
    {
        _questions.Add(dialog.Type);
        await (_agrees ? dialog.AcceptAsync() : dialog.DismissAsync());
    }
}
