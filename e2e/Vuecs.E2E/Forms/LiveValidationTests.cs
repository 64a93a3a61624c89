namespace Vuecs.E2E.Forms;

public sealed class LiveValidationTests(SampleFixture sample) : FormTest(sample)
{
    private const string Lab = "/test/forms/checks";

    [Theory]
    [InlineData("static")]
    [InlineData("server")]
    public async Task A_static_page_shows_what_an_interactive_one_does(string mode)
    {
        var page = await OpenAsync($"{Lab}/Eager", mode);
        var entries = await page.EvaluateAsync<int>("history.length");
        await (mode == "static" ? LoadedAsync(page, "static-forms") : Task.CompletedTask);
        await Field(page, "Name").TypeKeysAsync("taken");
        await ExpectMessagesAsync(page);
        await page.EvaluateAsync(
            """
            () => new MutationObserver(() => window.sawSign ||= document.querySelector('[data-vc-pending] .vc-form-pending')?.checkVisibility())
              .observe(document.body, { attributes: true, childList: true, subtree: true })
            """);
        await page.Keyboard.PressAsync("Tab");
        await Expect(Field(page, "Name")).ToHaveAccessibleDescriptionAsync("That name is taken.");
        await Expect(page.Locator("[data-vc-pending]")).ToHaveCountAsync(0);
        Assert.True(await page.EvaluateAsync<bool>("!!window.sawSign"));

        await Field(page, "Password").TypeKeysAsync("abc");
        await Field(page, "Again").TypeKeysAsync("abcd");
        await Field(page, "Password").FocusAsync();
        await ExpectMessagesAsync(page, "That name is taken.", "Password must be at least 6 characters long.", "Again does not match.");
        await Expect(Field(page, "Password")).ToHaveAttributeAsync("data-vc-severity", "warning");
        await AssertAccessibleAsync(page);
        await Field(page, "Password").FillAsync("abcd");
        await ExpectMessagesAsync(page, "That name is taken.", "Password must be at least 6 characters long.");

        await Field(page, "Name").FocusAsync();
        await page.Keyboard.PressAsync("Home");
        await page.Keyboard.TypeAsync("not");
        await Expect(Field(page, "Name")).ToHaveAttributeAsync("data-vc-severity", "success");
        Assert.Equal("nottaken 3 true", await Field(page, "Name").EvaluateAsync<string>("box => `${box.value} ${box.selectionStart} ${box == document.activeElement}`"));

        await Field(page, "City").FillAsync("Lisbon");
        await Field(page, "Public").CheckAsync();
        await Field(page, "Site").FocusAsync();
        await Expect(page.Locator("[for=city] [data-vc-required]")).ToBeAttachedAsync();
        await Expect(Field(page, "City")).ToHaveAccessibleDescriptionAsync("City must be at most 4 characters long.");
        await Expect(page.Locator("#saves")).ToHaveTextAsync("0");
        Assert.Equal(entries, await page.EvaluateAsync<int>("history.length"));
    }

    [Fact]
    public async Task One_check_is_under_way_at_a_time_with_no_file_and_a_late_answer_is_dropped()
    {
        var page = await OpenAsync($"{Lab}/Aggressive");
        await LoadedAsync(page, "static-forms");
        List<string> bodies = [];
        var release = new TaskCompletionSource();
        await page.RouteAsync($"**{Lab}/*", async route =>
        {
            bodies.Add(route.Request.PostData!);
            await release.Task;
            await route.ContinueAsync();
        });
        await page.EvaluateAsync("() => { window.seen = ''; new MutationObserver(() => seen += document.querySelector('main form').innerText).observe(document.body, { childList: true, subtree: true }); }");
        await Field(page, "Name").FillAsync("taken");
        await UntilAsync(() => Task.FromResult(bodies.Count == 1));
        await Field(page, "Photo").SetInputFilesAsync(new FilePayload { Name = "a.txt", MimeType = "text/plain", Buffer = "pixels"u8.ToArray() });
        await Field(page, "Name").TypeKeysAsync(" not");
        Assert.Single(bodies);

        release.SetResult();
        await Expect(Field(page, "Name")).ToHaveAttributeAsync("data-vc-severity", "success");
        Assert.DoesNotContain("is taken", await page.EvaluateAsync<string>("seen"));
        Assert.Equal(2, bodies.Count);
        Assert.All(bodies, body => Assert.Equal((true, false), (body.Contains("__RequestVerificationToken="), body.Contains("Photo="))));
    }

    [Fact]
    public async Task A_debounce_makes_one_check_and_a_summary_shrinks()
    {
        var page = await OpenAsync($"{Lab}/Lazy");
        await LoadedAsync(page, "static-forms");
        var checks = 0;
        page.Request += (_, request) => checks += request.ResourceType == "fetch" ? 1 : 0;
        await Field(page, "Site").EvaluateAsync("box => { box.focus(); for (const key of 'abc') document.execCommand('insertText', false, key); }");
        await ExpectMessagesAsync(page, "Site must be at least 4 characters long.");
        Assert.Equal(1, checks);

        await PressAsync(page, "Save");
        await Expect(page.Locator("[data-vc-summary] li")).ToHaveCountAsync(2);
        await Field(page, "Site").FillAsync("example.com");
        await Expect(page.Locator("[data-vc-summary] li")).ToHaveTextAsync(["Name is required."]);
        await Field(page, "Name").FillAsync("Ada");
        await Expect(page.Locator("[data-vc-summary]")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task A_row_button_that_overtakes_a_check_brings_its_messages()
    {
        var page = await OpenAsync($"{Lab}/Eager");
        await LoadedAsync(page, "static-forms");
        var checks = 0;
        await page.RouteAsync($"**{Lab}/*", route =>
        {
            // No check is ever answered.
            var isCheck = !route.Request.PostData!.Contains("vc-row=");
            checks += isCheck ? 1 : 0;
            return isCheck ? Task.CompletedTask : route.ContinueAsync();
        });
        await Field(page, "Name").TypeKeysAsync("taken");
        await Field(page, "City").TypeKeysAsync("Lisbon");
        await UntilAsync(() => Task.FromResult(checks == 1));
        await PressAsync(page, "Add a guest");
        await ExpectMessagesAsync(page, "That name is taken.", "City must be at most 4 characters long.");

        await Field(page, "Guest").TypeKeysAsync("Al");
        await PressAsync(page, "Add a guest");
        await Expect(Field(page, "Guest")).ToHaveCountAsync(2);
        await Expect(Field(page, "Guest").Last).ToHaveAccessibleDescriptionAsync("Guest must be at least 3 characters long.");
        await Expect(Field(page, "Guest").First).ToHaveAccessibleDescriptionAsync("");
        await Expect(page.Locator("#saves")).ToHaveTextAsync("0");
    }

    [Theory]
    [InlineData(500)]
    [InlineData(302)]
    public async Task A_check_that_fails_is_no_news_and_the_submit_still_validates(int status)
    {
        AllowFault("status of 500");
        var page = await OpenAsync($"{Lab}/Lazy");
        await LoadedAsync(page, "static-forms");
        var headers = new Dictionary<string, string> { ["Location"] = "/" };
        await page.RouteAsync($"**{Lab}/*", route =>
            route.Request.PostData!.Contains("vc-check=") ? route.FulfillAsync(new() { Status = status, Headers = headers }) : route.ContinueAsync());
        await Field(page, "Name").FillAsync("x");
        await page.RunAndWaitForRequestAsync(() => page.Keyboard.PressAsync("Tab"), request => request.ResourceType == "fetch");
        await ExpectMessagesAsync(page);
        await PressAsync(page, "Save");
        await ExpectMessagesAsync(page, "Name must be at least 3 characters long.");
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public async Task Floating_labels_and_addons_leave_the_text_clear(string theme)
    {
        var page = await OpenAsync($"{Lab}/Lazy", theme: theme);
        await Field(page, "Name").FillAsync("Ada");
        await Field(page, "Site").FillAsync("ex");
        await Field(page, "About").FillAsync("Counts things.");
        await ExpectMessagesAsync(page, "Site must be at least 4 characters long.");
        await AssertAccessibleAsync(page);
        await ScreenshotAsync(page, $"floating-{theme}", wholePage: true);

        var overlaps = await page.EvaluateAsync<string[]>(
            """
            () => [...document.querySelectorAll('[data-vc-floating] > label')].filter(label => label.control.value).filter(label => {
              const textTop = label.control.getBoundingClientRect().top + parseFloat(getComputedStyle(label.control).paddingTop);
              return label.getBoundingClientRect().bottom > textTop || label.getBoundingClientRect().top < label.control.getBoundingClientRect().top;
            }).map(label => label.textContent)
            """);
        Assert.Empty(overlaps);
    }
}
