namespace Vuecs.E2E.Controls;

public sealed class DialogTests(SampleFixture sample) : ControlTest(sample)
{
    private const string Lab = "/test/dialogs";

    [Theory]
    [MemberData(nameof(PageModes))]
    public async Task Dialogs_work_by_keyboard_and_pointer_and_hold_forms(string mode)
    {
        var page = await OpenLabAsync(Lab, mode);

        await KeyboardStaysInsideAndReturnsAsync(page);
        await EscapeActsOnTheTopLayerAsync(page);
        await OnlyAPressOnTheBackdropDismissesAsync(page);
        await LongContentStartsAtItsTitleAsync(page);
        await ATooltipDoesNotReturnWithTheFocusAsync(page);
        await AFormStaysModalUntilItIsValidAsync(page);
        await NothingActsUnconfirmedAsync(page);
        await LeavingThePageFreesItAsync(page);
    }

    [Theory]
    [MemberData(nameof(InteractiveModes))]
    public async Task Code_opens_checks_and_awaits_dialogs(string mode)
    {
        var page = await OpenLabAsync(Lab, mode);

        await TheBoundValueFollowsAsync(page);
        await EveryWayToCloseIsCheckedAsync(page);
        await QuestionsAreAnsweredInOrderAsync(page);
        await AComponentGivesItsResultAsync(page);
        await FocusFindsAPlaceWhenTheOpenerIsGoneAsync(page);
    }

    [Fact]
    public async Task A_try_to_close_that_arrives_with_the_last_answer_is_checked_too()
    {
        var line = NewLine();
        var page = await OpenAsync(Lab, "server", options: new() { BaseURL = line.Address });
        await ControlsReadyAsync(page);
        line.RoundTrip = SlowLine.Mobile;
        line.ComesInBursts = true;
        await Button(page, "Checked").ClickAsync();
        await page.Keyboard.PressAsync("Escape");

        for (var round = 0; round < 8; round++)
        {
            await Expect(Named(page, AriaRole.Alertdialog, "Discard?")).ToBeVisibleAsync();

            // The first declines the question, and the second tries again.
            await page.Keyboard.PressAsync("Escape");
            await page.Keyboard.PressAsync("Escape");
        }

        await Button(page, "Confirm").ClickAsync();
        await ExpectModalsAsync(page, 0);
    }

    [Fact]
    public async Task With_scripts_off_dialogs_open_and_nothing_acts_unconfirmed()
    {
        var page = await OpenAsync(Lab, options: new(ScriptsOff) { ReducedMotion = ReducedMotion.Reduce });
        await page.GetByLabel("Reason").PressAsync("Enter");
        await Button(page, "Archive").ClickAsync();
        await Button(page, "Cancel").ClickAsync();
        await ExpectLogAsync(page, "");

        await Button(page, "Delete").ClickAsync();
        await Button(page, "Yes, delete").ClickAsync();
        await ExpectLogAsync(page, "deleted");

        await Button(page, "Edit").ClickAsync();
        await Button(page, "Save").ClickAsync();
        await Expect(page.Locator("#edit [aria-invalid=true]")).ToBeVisibleAsync();
        await Button(page, "Close").ClickAsync();
        await Expect(page.Locator("#edit")).ToBeHiddenAsync();
    }

    [Fact]
    public async Task After_a_failed_post_that_loads_the_page_the_dialog_is_modal_again()
    {
        var page = await OpenLabAsync("/members");
        await Button(page, "Invite someone").ClickAsync();
        await page.Keyboard.TypeAsync("Ada");
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.Locator("#invite:modal [aria-invalid=true]")).ToBeFocusedAsync();
        await PressToAsync("Escape", Button(page, "Invite someone"));
    }

    [Fact]
    public async Task A_dialog_that_was_opened_while_prerendered_stays_open_when_the_page_goes_live()
    {
        var page = await NewUserAsync("server");
        var mayConnect = new TaskCompletionSource();
        await page.RouteAsync("**/_blazor/negotiate*", async route =>
        {
            await mayConnect.Task;
            await route.ContinueAsync();
        });
        await page.GotoAsync(Lab);
        await ControlsReadyAsync(page);
        await Button(page, "Plain").ClickAsync();

        mayConnect.SetResult();

        await Expect(page.Locator("#open")).ToHaveTextAsync("True");
        await Expect(page.Locator("#plain:modal")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Back_ends_what_awaits_a_dialog()
    {
        var page = await OpenLabAsync($"{Lab}/other", "server-app");
        foreach (var (button, log) in new[] { ("Ask", "False"), ("Pick", "False none") })
        {
            await page.EvaluateAsync("Blazor.navigateTo('test/dialogs')");
            await Expect(page).ToHaveURLAsync(Lab);
            await Button(page, button).ClickAsync();
            await ExpectModalsAsync(page, 1);

            await page.GoBackAsync();

            await ExpectModalsAsync(page, 0);
            await ExpectLogAsync(page, log);
        }
    }

    [Fact]
    public async Task A_question_goes_with_its_circuit_and_the_resumed_one_can_ask_again()
    {
        var page = await OpenLabAsync(Lab, "server");
        await Button(page, "Ask").ClickAsync();
        await Expect(Button(page, "Yes")).ToBeVisibleAsync();
        var oldButton = await page.Locator("main button", new() { HasText = "Ask" }).First.ElementHandleAsync();

        Assert.True(await page.EvaluateAsync<bool>("async () => await Blazor.pauseCircuit() && await Blazor.resumeCircuit()"));

        await ExpectModalsAsync(page, 0);
        await UntilAsync(() => oldButton.EvaluateAsync<bool>("button => !button.isConnected"));
        await Button(page, "Ask").ClickAsync();
        await Button(page, "Yes").ClickAsync();
        await ExpectLogAsync(page, "True");
    }

    [Fact]
    public async Task A_trigger_with_no_dialog_says_what_to_add()
    {
        var page = await OpenLabAsync(Lab);

        var warning = await page.RunAndWaitForConsoleMessageAsync(() => Button(page, "Missing").ClickAsync());

        Assert.Contains("Render one <Dialog Id=\"missing\">", warning.Text);
    }

    [Theory]
    [InlineData("portrait", "Start", "End")]
    [InlineData("landscape-rtl", "End", "Start")]
    public async Task A_drawer_sits_at_its_edge(string phone, string left, string right)
    {
        var page = await OpenLabAsync(Lab, options: Phone.Named(phone));
        (string Edge, string Touches)[] drawers =
            [(left, "left top bottom"), (right, "right top bottom"), ("Top", "left right top"), ("Bottom", "left right bottom")];
        foreach (var (edge, touches) in drawers)
        {
            await Button(page, edge).TapAsync();
            var touched = await page.Locator($"#{edge}:modal").EvaluateAsync<string>(
                """
                drawer => {
                  const { left, right, top, bottom } = drawer.getBoundingClientRect();
                  const gaps = { left, right: innerWidth - right, top, bottom: innerHeight - bottom };
                  return Object.keys(gaps).filter(side => Math.abs(gaps[side]) < 1).join(' ');
                }
                """);
            Assert.Equal(touches, touched);
            await Button(page, "Close").TapAsync();
        }
    }

    private static Task ExpectLogAsync(IPage page, string log) => Expect(page.Locator("#log")).ToHaveTextAsync(log);

    private static Task<string> PageOverflowAsync(IPage page) =>
        page.EvaluateAsync<string>("getComputedStyle(document.documentElement).overflowY");

    private static async Task KeyboardStaysInsideAndReturnsAsync(IPage page)
    {
        var first = page.Locator("#first");
        await Button(page, "Plain").FocusAsync();
        await PressToAsync("Enter", first);
        Assert.Equal("hidden", await PageOverflowAsync(page));
        await AssertAccessibleAsync(page, "#plain");

        await PressToAsync("Shift+Tab", Button(page, "Close"));
        await PressToAsync("Tab", first);
        await PressToAsync("Escape", Button(page, "Plain"));
        Assert.Equal("visible", await PageOverflowAsync(page));
    }

    private static async Task EscapeActsOnTheTopLayerAsync(IPage page)
    {
        await Button(page, "Plain").ClickAsync();
        await Button(page, "Stack").ClickAsync();
        for (var press = 0; press < 3; press++)
        {
            await page.Keyboard.PressAsync("Escape");
        }

        // On a slow line, the render for the earlier closing can arrive this late.
        await page.Locator("#plain").EvaluateAsync("dialog => dialog.removeAttribute('open')");
        await page.Mouse.ClickAsync(5, 5);
        await ExpectModalsAsync(page, 2);
        await PressToAsync("Enter", Button(page, "Stack"));

        await Button(page, "Inner popover").ClickAsync();
        await page.Keyboard.PressAsync("Escape");
        await Expect(page.GetByText("Inside.")).ToBeHiddenAsync();
        await ExpectModalsAsync(page, 1);
        await PressToAsync("Escape", Button(page, "Plain"));
    }

    private static async Task OnlyAPressOnTheBackdropDismissesAsync(IPage page)
    {
        await Button(page, "Plain").ClickAsync();
        await page.GetByText("Some text to select.").HoverAsync();
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(5, 5);
        await page.Mouse.UpAsync();
        await ExpectModalsAsync(page, 1);

        await page.Mouse.ClickAsync(5, 5);
        await ExpectModalsAsync(page, 0);
    }

    private static async Task LongContentStartsAtItsTitleAsync(IPage page)
    {
        await Button(page, "Long").FocusAsync();
        await PressToAsync("Enter", Named(page, AriaRole.Heading, "Terms"));
        await Expect(Named(page, AriaRole.Heading, "Terms")).ToBeInViewportAsync();
        await Button(page, "Agree").ClickAsync();
        await ExpectModalsAsync(page, 0);
    }

    private static async Task ATooltipDoesNotReturnWithTheFocusAsync(IPage page)
    {
        await Button(page, "Pick").FocusAsync();
        await PressToAsync("Tab", Button(page, "Hinted"));
        await Expect(page.GetByRole(AriaRole.Tooltip)).ToBeVisibleAsync();
        await PressToAsync("Enter", page.Locator("#first"));
        await PressToAsync("Escape", Button(page, "Hinted"));
        await Expect(page.GetByRole(AriaRole.Tooltip)).ToBeHiddenAsync();
    }

    private static async Task AFormStaysModalUntilItIsValidAsync(IPage page)
    {
        await Button(page, "Edit").ClickAsync();
        await Button(page, "Save").ClickAsync();
        await Expect(page.Locator("#edit:modal [aria-invalid=true]")).ToBeFocusedAsync();

        await page.Keyboard.TypeAsync("Atlas");
        await Button(page, "Save").ClickAsync();
        await ExpectLogAsync(page, "saved:Atlas");
        await ExpectModalsAsync(page, 0);
    }

    private static async Task NothingActsUnconfirmedAsync(IPage page)
    {
        await page.GetByLabel("Reason").PressAsync("Enter");
        await PressToAsync("Tab", Button(page, "Delete"));
        await PressToAsync("Enter", Button(page, "Cancel"));
        await AssertAccessibleAsync(page, "dialog:modal");
        await page.Mouse.ClickAsync(5, 5);
        await ExpectModalsAsync(page, 1);
        await PressToAsync("Escape", Button(page, "Delete"));

        // Enter in a field passes over the confirming button to the form's own.
        await page.EvaluateAsync("addEventListener('submit', event => sessionStorage.submitter = event.submitter.id, true)");
        await page.GetByLabel("Note").PressAsync("Enter");
        await Expect(page.Locator("#log")).ToContainTextAsync("posted");
        await Expect(page.Locator("#log")).Not.ToContainTextAsync("deleted");
        Assert.Equal("keep", await page.EvaluateAsync<string>("sessionStorage.submitter"));

        foreach (var (button, confirm, entry) in new[] { ("Delete", "Yes, delete", "deleted"), ("Archive", "Confirm", "archived") })
        {
            await Button(page, button).ClickAsync();
            await Button(page, confirm).ClickAsync();
            await Expect(page.Locator("#log")).ToContainTextAsync(entry);
            await ExpectModalsAsync(page, 0);
        }
    }

    private static async Task LeavingThePageFreesItAsync(IPage page)
    {
        await ControlsReadyAsync(page);
        await Button(page, "Plain").ClickAsync();
        await page.GetByText("Elsewhere").ClickAsync();
        await ExpectModalsAsync(page, 0);

        await Button(page, "Locked").ClickAsync();
        await ExpectModalsAsync(page, 1);
        await page.GoBackAsync();
        await ExpectModalsAsync(page, 0);
        Assert.Equal("visible", await PageOverflowAsync(page));
        await page.GetByLabel("Reason").ClickAsync();
    }

    private static async Task TheBoundValueFollowsAsync(IPage page)
    {
        await Button(page, "By code").ClickAsync();
        await Expect(page.Locator("#first")).ToBeFocusedAsync();
        await PressToAsync("Escape", Button(page, "By code"));
        await Expect(page.Locator("#open")).ToHaveTextAsync("False");

        // On the slow line, the echoes of these arrive while the dialog is open for the last time.
        await Button(page, "Plain").FocusAsync();
        foreach (var key in new[] { "Enter", "Escape", "Enter" })
        {
            await page.Keyboard.PressAsync(key);
        }

        await AToastIsUsableAboveAsync(page);
        await Expect(page.Locator("#open")).ToHaveTextAsync("True");
        await Button(page, "Done").ClickAsync();
        await Expect(page.Locator("#open")).ToHaveTextAsync("False");
    }

    private static async Task EveryWayToCloseIsCheckedAsync(IPage page)
    {
        var question = Named(page, AriaRole.Alertdialog, "Discard?");
        Func<Task>[] ways =
            [() => page.Keyboard.PressAsync("Escape"), () => page.Mouse.ClickAsync(5, 5), () => Button(page, "Close").ClickAsync()];
        await Button(page, "Checked").ClickAsync();
        foreach (var way in ways)
        {
            await way();
            await Expect(question).ToBeVisibleAsync();
            await page.Keyboard.PressAsync("Escape");
            await Expect(question).ToBeHiddenAsync();
            await ExpectModalsAsync(page, 1);
        }

        await page.Keyboard.PressAsync("Escape");
        await Button(page, "Confirm").ClickAsync();
        await Expect(Button(page, "Checked")).ToBeFocusedAsync();

        await Button(page, "Checked").ClickAsync();
        await Button(page, "Close by code").ClickAsync();
        await ExpectModalsAsync(page, 0);
    }

    private static async Task QuestionsAreAnsweredInOrderAsync(IPage page)
    {
        await Button(page, "Ask").ClickAsync();
        await Expect(Named(page, AriaRole.Alertdialog, "<b>Sure?</b>")).ToBeVisibleAsync();
        await Expect(Button(page, "Cancel")).ToBeFocusedAsync();
        await Button(page, "Yes").ClickAsync();
        await ExpectLogAsync(page, "True");

        await Button(page, "Two questions").ClickAsync();
        await Named(page, AriaRole.Alertdialog, "One?").GetByText("Cancel").ClickAsync();
        await Named(page, AriaRole.Alertdialog, "Two?").GetByText("Confirm").ClickAsync();
        await ExpectLogAsync(page, "True False+True");
    }

    private static async Task AComponentGivesItsResultAsync(IPage page)
    {
        await Button(page, "Pick").ClickAsync();
        await Button(page, "Take 7").ClickAsync();
        await Expect(Button(page, "Pick")).ToBeFocusedAsync();

        await PressToAsync("Enter", Button(page, "Take 7"));
        await PressToAsync("Escape", Button(page, "Pick"));
        await Expect(page.Locator("#log")).ToContainTextAsync("picked:7 none");
    }

    private static async Task AToastIsUsableAboveAsync(IPage page)
    {
        await Button(page, "Raise").ClickAsync();
        await page.Locator("[data-vc-toast][data-state=open]").GetByLabel("Close").ClickAsync();
        await Expect(page.Locator("[data-vc-toast]")).ToHaveCountAsync(0);
        await ExpectModalsAsync(page, 1);
    }

    private static async Task FocusFindsAPlaceWhenTheOpenerIsGoneAsync(IPage page)
    {
        await Button(page, "Vanish").ClickAsync();
        await Expect(page.GetByText("Vanish")).ToHaveCountAsync(0);
        await PressToAsync("Escape", Button(page, "Plain").Locator(".."));
    }
}
