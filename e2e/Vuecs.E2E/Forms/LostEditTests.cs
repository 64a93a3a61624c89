namespace Vuecs.E2E.Forms;

/// <summary>A line can be dead for half a minute before Blazor notices, and the user goes on editing meanwhile.</summary>
public sealed class LostEditTests(SampleFixture sample) : FormTest(sample)
{
    private const string Lab = "/test/forms/submits";

    /// <summary>These ask the server for their options, which a dead line cannot bring.</summary>
    private static readonly string[] Searches = ["Owner", "Rooms", "Guests"];

    [Fact]
    public async Task Edits_in_every_kind_of_input_reach_the_model_once_the_line_is_back()
    {
        var (page, line) = await OpenLabAsync("/test/forms/inputs");
        await Expect(page.Locator("[data-vc-ready]")).ToHaveCountAsync(8);
        var user = new RandomEdits(page, new(5));
        line.LoseWhatTheBrowserSends();
        foreach (var (name, edit) in user.Edits.ExceptBy(Searches, each => each.Key))
        {
            await edit(name);
        }

        await line.CutAndWaitAsync();
        await PressAsync(page, "Save");

        await Expect(page.Locator("#saved")).Not.ToBeEmptyAsync();
        var saved = (await page.Locator("#saved").TextContentAsync())!.Split('\n');
        var shown = await user.ShownAsync();
        Assert.All(user.Expected, pair => Assert.Contains($"{pair.Key}={pair.Value.Held}", saved));
        Assert.All(user.Expected, pair => Assert.Equal((pair.Key, pair.Value.Shown), (pair.Key, shown[pair.Key])));
    }

    [Fact]
    public async Task Only_the_lost_edits_are_sent_again_and_a_lost_submit_is_not()
    {
        var (page, line) = await OpenLabAsync(Lab);
        await Field(page, "Title").FillAsync("Heard");
        await Field(page, "Tag").FocusAsync();

        // The script's message for the second edit on the first connection, which is the box's change event.
        await UntilAsync(() => Task.FromResult(line.Sent.Contains("[1,2]")));
        await Expect(page.Locator("#held")).ToHaveTextAsync("Heard|");

        line.LoseWhatTheBrowserSends();
        await Field(page, "Tag").TypeKeysAsync("lost");
        await Field(page, "Photo").SetInputFilesAsync(new FilePayload { Name = "a.txt", MimeType = "text/plain", Buffer = "file"u8.ToArray() });
        await PressAsync(page, "Save");
        await page.EvaluateAsync("() => { window.repeated = []; addEventListener('change', event => repeated.push(event.target.name)); }");
        await line.CutAndWaitAsync();

        await Expect(page.Locator("[data-vc-sending]")).ToHaveCountAsync(0);
        Assert.Equal(["_post.Photo", "_post.Tag"], (await page.EvaluateAsync<string[]>("repeated")).Order());
        await PressAsync(page, "Save");
        await Expect(page.Locator("#saved")).ToHaveTextAsync("Heard|lost||file|;");
    }

    [Fact]
    public async Task Keys_that_are_typed_while_the_page_knows_that_it_is_offline_arrive_too()
    {
        var (page, line) = await OpenLabAsync(Lab);
        AllowFault("ERR_INTERNET_DISCONNECTED");
        AllowFault("Failed to");
        await Field(page, "Title").TypeKeysAsync("On");
        await page.Context.SetOfflineAsync(true);
        await line.CutAsync();
        await Expect(page.GetByText("The connection was lost.")).ToBeVisibleAsync();
        await page.Keyboard.TypeAsync(" and off");

        await page.Context.SetOfflineAsync(false);

        await Expect(page.Locator("#held")).ToHaveTextAsync("On and off|");
    }

    [Fact]
    public async Task A_lost_edit_wins_over_an_earlier_write_by_code_that_the_user_never_saw()
    {
        var (page, line) = await OpenLabAsync(Lab);
        line.LoseWhatTheServerSends();
        await PressAsync(page, "Overwrite");
        await UntilAsync(() => Task.FromResult(line.Lost.Contains("code")));
        line.LoseWhatTheBrowserSends();
        await Field(page, "Tag").TypeKeysAsync("mine");

        await line.CutAndWaitAsync();
        await PressAsync(page, "Save");

        await Expect(page.Locator("#saved")).ToHaveTextAsync("|mine|||;");
        await Expect(Field(page, "Tag")).ToHaveValueAsync("mine");
    }

    [Fact]
    public async Task Edits_that_are_lost_again_as_they_are_repeated_arrive_after_the_next_cut()
    {
        var (page, line) = await OpenLabAsync(Lab);
        line.LoseWhatTheBrowserSends();
        await Field(page, "Title").TypeKeysAsync("twice");
        line.DieAgainAt("twice");
        await line.CutAndWaitAsync();
        await UntilAsync(() => Task.FromResult(line.HasDiedAgain));

        await line.CutAndWaitAsync();

        await Expect(page.Locator("#held")).ToHaveTextAsync("twice|");
    }

    [Fact]
    public async Task Our_input_in_an_EditForm_catches_up()
    {
        var (page, line) = await OpenLabAsync("/gallery/containervalidator");
        await Field(page, "Team name").FillAsync("Old name");
        line.LoseWhatTheBrowserSends();
        await Field(page, "Team name").FillAsync("New name");
        await page.Keyboard.PressAsync("Tab");

        await line.CutAndWaitAsync();
        await PressAsync(page, "Save");

        await ExpectToastAsync(page, "Saved: New name");
    }

    [Fact]
    public async Task An_action_gets_the_rows_that_a_table_shows_as_selected()
    {
        var (page, line) = await OpenLabAsync("/invoices");
        await Field(page, "Select INV-3").CheckAsync();
        await Expect(page.GetByText("Selected: 1")).ToBeVisibleAsync();
        line.LoseWhatTheBrowserSends();
        await Field(page, "Select INV-3").UncheckAsync();
        await Field(page, "Select INV-4").CheckAsync();

        await line.CutAndWaitAsync();
        await PressAsync(page, "Send reminders");

        await ExpectToastAsync(page, "Reminders for INV-4");
    }

    [Fact]
    public async Task Code_learns_which_tab_shows()
    {
        var (page, line) = await OpenLabAsync("/test/tabs");
        await LoadedAsync(page, "controls");
        line.LoseWhatTheBrowserSends();
        await page.GetByRole(AriaRole.Tab, new() { Name = "Three" }).ClickAsync();
        await page.GetByRole(AriaRole.Tab, new() { Name = "Two" }).ClickAsync();
        await page.GetByRole(AriaRole.Tab, new() { Name = "Blue" }).Locator("[data-vc-tab-close]").ClickAsync();

        await line.CutAndWaitAsync();

        await Expect(page.Locator("#state")).ToHaveTextAsync("two False");
        await Expect(page.GetByText("Second panel.")).ToBeVisibleAsync();
        await Expect(page.GetByText("The file Red.")).ToBeVisibleAsync();
    }

    private async Task<(IPage Page, CircuitLine Line)> OpenLabAsync(string path)
    {
        // Blazor reports whatever is sent between the cut and the new connection.
        AllowFault("Cannot send data");
        var (page, line) = await OpenTappedAsync(path);
        await LoadedAsync(page, "lost-edits");
        return (page, line);
    }
}
