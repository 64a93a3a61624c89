namespace Vuecs.E2E.Forms;

/// <summary>A submit happens once, and is answered.</summary>
public sealed class SubmitOnceTests(SampleFixture sample) : FormTest(sample)
{
    private const string Lab = "/test/forms/submits";

    [Theory]
    [InlineData("static", "")]
    [InlineData("static", "/enhanced")]
    [InlineData("server", "")]
    public async Task A_second_click_waits_for_the_answer_to_the_first(string mode, string variant)
    {
        var page = await OpenSlowAsync(Lab + variant, mode);
        var posts = 0;
        page.Request += (_, request) => posts += request.Method == "POST" ? 1 : 0;
        await Field(page, "Title").FillAsync("One");
        await page.GetByText("Save", new() { Exact = true }).EvaluateAsync("button => { button.click(); setTimeout(() => button.click(), 150); }");
        await Expect(page.Locator("#saved")).ToHaveTextAsync("One||||;");

        await ScriptReadyAsync(page);
        await Field(page, "Title").FillAsync("Two");
        await PressAsync(page, "Save");
        await Expect(page.Locator("#saved")).ToHaveTextAsync(mode == "static" ? "Two||||;" : "One||||;Two||||;");
        Assert.Equal(mode == "static" ? 2 : 0, posts);
    }

    [Theory]
    [InlineData("/enhanced", "main form [type=submit]:text-is('Save')")]
    [InlineData("", "[name=vc-row]")]
    public async Task A_post_that_the_network_fails_says_so_and_can_be_sent_again(string variant, string button)
    {
        AllowFault("ERR_INTERNET_DISCONNECTED");
        var page = await OpenAsync(Lab + variant, options: Phone.Named("portrait"));
        await LoadedAsync(page, "static-forms");
        await Field(page, "Title").FillAsync("Kept");
        await page.Context.SetOfflineAsync(true);

        await page.Locator(button).ClickAsync();

        var notice = page.Locator("[data-vc-notice]");
        await Expect(notice).ToHaveTextAsync("The server did not answer. Please check your connection and try again.");
        await Expect(notice).ToBeInViewportAsync();
        await ScreenshotAsync(page, "form-no-answer");

        await page.Context.SetOfflineAsync(false);
        await PressAsync(page, "Save");
        await Expect(page.Locator("#saved")).ToHaveTextAsync("Kept||||;");
        await Expect(notice).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_form_that_ends_in_a_download_or_comes_back_from_history_submits_again()
    {
        var page = await OpenAsync(Lab);
        for (var i = 0; i < 2; i++)
        {
            await Field(page, "Title").FillAsync($"Report {i}");
            await page.RunAndWaitForDownloadAsync(() => PressAsync(page, "Download"));
            await Expect(page.Locator("[data-vc-sending]")).ToHaveCountAsync(0);
        }

        // The test browser keeps no pages in memory, so this holds a post back and plays the page's return.
        await page.RouteAsync($"**{Lab}", _ => Task.CompletedTask, new() { Times = 1 });
        await Field(page, "Title").FillAsync("Held");
        await page.RunAndWaitForRequestAsync(() => PressAsync(page, "Save"), request => request.Method == "POST");
        await Expect(page.Locator("[data-vc-sending]")).ToHaveCountAsync(1);
        await page.EvaluateAsync("dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))");
        await Expect(page.Locator("[data-vc-sending]")).ToHaveCountAsync(0);
        await Field(page, "Title").FillAsync("Again");
        await PressAsync(page, "Save");
        await Expect(page.Locator("#saved")).ToHaveTextAsync("Again||||;");
    }

    [Theory]
    [InlineData("static")]
    [InlineData("server")]
    public async Task A_submit_that_fails_out_of_sight_says_why(string mode)
    {
        var page = await OpenAsync($"{Lab}/enhanced", mode);
        var hide = "() => { const sheet = new CSSStyleSheet(); sheet.replaceSync('#tab { display: none }'); document.adoptedStyleSheets = [sheet]; }";
        await Field(page, "Day").PressSequentiallyAsync("0203");
        await page.EvaluateAsync(hide);
        await PressAsync(page, "Save");
        await Expect(page.Locator("[data-vc-notice]")).ToContainTextAsync("Day: ");
        await Expect(page.Locator("[data-vc-notice]")).ToBeFocusedAsync();
        await AssertAccessibleAsync(page);

        await page.EvaluateAsync("document.adoptedStyleSheets = []");
        await Field(page, "Day").FillAsync("2030-02-03");
        await Field(page, "Code").FillAsync("too long");
        await page.EvaluateAsync(hide);
        await PressAsync(page, "Save");
        await Expect(page.Locator("[data-vc-notice]")).ToHaveTextAsync("Code must be at most 3 characters long.");
    }

    [Fact]
    public async Task A_post_that_the_server_would_refuse_for_its_size_stays_on_the_page()
    {
        var page = await OpenAsync(Lab);
        await page.Locator("[name=vc-base]").EvaluateAsync("notes => Object.assign(notes.dataset, { vcMostValues: 5, vcTooLarge: 'Too many' })");
        await PressAsync(page, "Save");
        await Expect(page.Locator("[data-vc-notice]")).ToHaveTextAsync("Too many");
    }

    [Theory]
    [InlineData("late", "server", "Edited|old|||;")]
    [InlineData("late", "wasm", "Edited|old|||;")]
    [InlineData("changing", "server", "")]
    public async Task An_early_submit_waits_for_the_model_that_the_user_saw(string variant, string mode, string saved)
    {
        var (page, release) = await OpenUnstartedAsync($"{Lab}/{variant}", mode);
        await Field(page, "Title").FillAsync("Edited");
        await Field(page, "Title").PressAsync("Enter");
        release.SetResult();
        await ReadyAsync(page, mode);

        await Expect(page.Locator("#held")).ToHaveTextAsync(variant == "late" ? "Edited|old" : "Edited|newer");
        await Expect(page.Locator("[data-vc-notice]")).ToHaveCountAsync(saved == "" ? 1 : 0, new() { Timeout = 30_000 });
        await Expect(page.Locator("#saved")).ToHaveTextAsync(saved);
    }

    [Theory]
    [MemberData(nameof(InteractiveModes))]
    public async Task Row_buttons_that_are_pressed_before_the_page_is_live_act_before_the_submit_behind_them(string mode)
    {
        var (page, start) = await OpenUnstartedAsync(Lab, mode);
        await PressAsync(page, "Add");
        await PressAsync(page, "Add");
        await PressAsync(page, "Save");

        start.SetResult();

        await ReadyAsync(page, mode);
        await Expect(page.Locator("#saved")).ToHaveTextAsync("||||,;");
    }

    [Fact]
    public async Task The_Enter_that_ends_a_composition_in_Safari_submits_no_inner_form()
    {
        var page = await OpenAsync("/test/forms/several", "server");
        await page.Locator("#name").FillAsync("Oak");
        var wasTaken = await page.Locator("#name").EvaluateAsync<bool[]>(
            "box => [229, 13].map(keyCode => !box.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode, bubbles: true, cancelable: true })))");
        Assert.Equal([false, true], wasTaken);
    }

    /// <summary>Opens a prerendered page, which becomes live only once the result is set.</summary>
    private async Task<(IPage Page, TaskCompletionSource Start)> OpenUnstartedAsync(string path, string mode)
    {
        var page = await NewUserAsync(mode);
        var start = new TaskCompletionSource();
        await page.RouteAsync(url => url.Contains("_blazor/negotiate") || url.Contains("dotnet.native"), async route =>
        {
            await start.Task;
            await route.ContinueAsync();
        });
        await page.GotoAsync(path, new() { WaitUntil = WaitUntilState.DOMContentLoaded });
        await ScriptReadyAsync(page);
        return (page, start);
    }
}
