namespace Vuecs.E2E.Forms;

/// <summary>A static form follows its model as the user types, and never gets in their way.</summary>
public sealed class RedrawTests(SampleFixture sample) : BoardTest(sample)
{
    [Fact]
    public async Task Totals_options_and_conditional_fields_follow_an_edit()
    {
        var page = await OpenBoardAsync(isSlow: true);
        await Field(page, "Count").First.FillAsync("30");
        await Expect(page.Locator("#total")).ToHaveTextAsync("32");

        await Field(page, "Country").SelectOptionAsync("NO");
        await Expect(Field(page, "City").Locator("option")).ToHaveTextAsync(["", "Oslo", "Tromsø"]);
        await Field(page, "City").SelectOptionAsync("Oslo");
        await page.GetByRole(AriaRole.Combobox, new() { Name = "Airport" }).ClickAsync();
        await Expect(page.Locator("[role=option]:visible")).ToHaveTextAsync(["Oslo", "Tromsø"]);
        await page.Keyboard.PressAsync("Escape");

        await Field(page, "Paid").CheckAsync();
        await Field(page, "Reference").FillAsync("Gone");
        await Field(page, "Paid").UncheckAsync();
        await Expect(Field(page, "Reference")).ToHaveCountAsync(0);
        await Field(page, "Paid").CheckAsync();
        var shown = await Field(page, "Reference").InputValueAsync();
        await page.GetByRole(AriaRole.Tab, new() { Name = "Notes" }).ClickAsync();
        await Field(page, "Note").FillAsync("In a tab");
        await SaveAsync(page);

        Assert.Equal($"Atlas|17|2030-01-02|NO|Oslo|{shown}|In a tab|Ax30#1 Bx1#2 Cx1#3", await StoredAsync());
        await Expect(Field(page, "Note")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task An_answer_leaves_text_selection_composition_a_half_typed_date_and_an_open_list_alone()
    {
        var page = await OpenBoardAsync();
        var count = Field(page, "Count").First;
        await count.FillAsync("007");
        await count.EvaluateAsync("box => box.setSelectionRange(1, 2)");
        await Expect(page.Locator("#total")).ToHaveTextAsync("9");
        Assert.Equal("007 1 2 true", await count.EvaluateAsync<string>("box => `${box.value} ${box.selectionStart} ${box.selectionEnd} ${box == document.activeElement}`"));

        var input = await page.Context.NewCDPSessionAsync(page);
        await Field(page, "Name").FillAsync("");
        await input.SendAsync("Input.imeSetComposition", new() { ["text"] = "warn", ["selectionStart"] = 4, ["selectionEnd"] = 4 });
        await Expect(page.Locator("#warning")).ToBeVisibleAsync();
        await input.SendAsync("Input.insertText", new() { ["text"] = "地図" });
        await Expect(Field(page, "Name")).ToHaveValueAsync("地図");

        await Field(page, "Due").PressAsync("Backspace");
        await count.FillAsync("8");
        await Expect(page.Locator("#total")).ToHaveTextAsync("10");
        Assert.True(await Field(page, "Due").EvaluateAsync<bool>("box => box.validity.badInput"));

        var hold = await HoldAsync(page);
        await count.FillAsync("9");
        var airport = page.GetByRole(AriaRole.Combobox, new() { Name = "Airport" });
        await airport.FillAsync("ba");
        await page.Keyboard.PressAsync("ArrowDown");
        hold.SetResult();
        await Expect(page.Locator("#total")).ToHaveTextAsync("11");
        await Expect(page.Locator("[role=option][data-current]:visible")).ToHaveTextAsync(["Basel"]);
        await Expect(airport).ToHaveValueAsync("ba");
    }

    [Fact]
    public async Task A_submit_right_behind_a_check_is_sent_at_once_with_all_values_and_shows_that_it_is_busy()
    {
        var page = await OpenBoardAsync();
        var submit = new TaskCompletionSource();
        await page.RouteAsync($"**{Address}", async route =>
        {
            // No check is ever answered.
            if (!route.Request.PostData!.Contains("vc-check="))
            {
                await submit.Task;
                await route.ContinueAsync();
            }
        });
        await page.RunAndWaitForRequestAsync(() => Field(page, "Seats").FillAsync("5"), request => request.Method == "POST");
        await Field(page, "Name").FillAsync("Quick");
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.GetByText("Save", new() { Exact = true })).ToHaveAttributeAsync("aria-busy", "true");
        await ScreenshotAsync(page, "form-busy", wholePage: true);
        await Field(page, "Count").First.FillAsync("3");
        submit.SetResult();
        await Expect(page.Locator("#saved")).ToHaveTextAsync("Saved");
        Assert.Equal("Quick|5|2030-01-02|CH|Bern|||Ax1#1 Bx1#2 Cx1#3", await StoredAsync());
        await Expect(Field(page, "Count").First).ToHaveValueAsync("3");
        await Expect(page.Locator("[aria-busy=true]")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_press_reaches_its_button_though_an_answer_has_come_before_the_release()
    {
        var page = await OpenBoardAsync();
        var hold = await HoldAsync(page);
        await Field(page, "Name").FillAsync("warn");
        await page.GetByText("Save", new() { Exact = true }).HoverAsync();
        await page.Mouse.DownAsync();
        hold.SetResult();
        await Expect(page.Locator("#warning")).ToBeVisibleAsync();

        await page.Mouse.UpAsync();

        await Expect(page.Locator("#saved")).ToHaveTextAsync("Saved");
    }

    [Fact]
    public async Task Quick_presses_on_a_slow_line_take_their_turns_and_a_double_click_removes_one_row()
    {
        var page = await OpenBoardAsync(isSlow: true);
        await page.Locator(".order-line").First.GetByText("Remove").DblClickAsync();
        await page.EvaluateAsync(
            """
            () => {
              const press = (text, at = 0) => [...document.querySelectorAll('button')].filter(button => button.textContent == text).at(at).click();
              press('Move up', -1); press('Add'); press('Add'); press('Save');
            }
            """);

        await Expect(page.Locator("#saved")).ToHaveTextAsync("Saved");
        Assert.EndsWith("|Cx1#3 Bx1#2 x0#4 x0#5", await StoredAsync());
    }

    [Fact]
    public async Task Another_forms_submit_leaves_this_ones_input()
    {
        var page = await OpenBoardAsync();
        await PressInRowAsync(page, "Remove", 0);
        await Field(page, "Name").FillAsync("Kept");
        await ExpectSkusAsync(page, "B", "C");
        await Field(page, "Comment").FillAsync("hello");

        await PressAsync(page, "Send");

        await Expect(page.Locator("#saved")).ToHaveTextAsync("Commented hello");
        await ExpectSkusAsync(page, "B", "C");
        await Expect(Field(page, "Name")).ToHaveValueAsync("Kept");
    }

    [Fact]
    public async Task A_streamed_update_leaves_what_was_typed()
    {
        var key = Guid.NewGuid();
        var page = await NewUserAsync();
        await page.GotoAsync($"/test/forms/streamed/{key}", new() { WaitUntil = WaitUntilState.Commit });
        await UntilAsync(() => page.EvaluateAsync<bool>("!!window.Blazor?.addEventListener"));
        await Field(page, "Urgent").CheckAsync();
        await Field(page, "Text").FillAsync("Typed");

        await ReadAsync($"/test/gate/{key}");

        await Expect(page.Locator("#news")).ToHaveTextAsync("Loaded");
        await page.Keyboard.TypeAsync(" on");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("#news")).ToHaveTextAsync("Saved Typed on True");
    }

    [Fact]
    public async Task With_scripts_off_a_button_redraws_and_a_half_typed_date_erases_nothing()
    {
        var page = await OpenBoardAsync(options: new() { JavaScriptEnabled = false });
        await Field(page, "Country").SelectOptionAsync("NO");
        await PressAsync(page, "Update");
        await Field(page, "City").SelectOptionAsync("Oslo");
        await Field(page, "Due").PressAsync("Backspace");
        await PressAsync(page, "Save");
        await Expect(Field(page, "Due")).ToBeFocusedAsync();
        Assert.StartsWith("Atlas|17|2030-01-02|CH|", await StoredAsync());

        await Field(page, "Due").FillAsync("2031-05-06");
        await SaveAsync(page);
        var bob = await OpenBoardAsync();
        await Field(bob, "Due").FillAsync("2032-01-01");
        await SaveAsync(bob);
        await page.ReloadAsync();

        await Expect(Field(page, "Due")).ToHaveValueAsync("2032-01-01");
        Assert.StartsWith("Atlas|17|2032-01-01|NO|Oslo|", await StoredAsync());
    }

    /// <summary>Holds the form's posts back until the result is set.</summary>
    private async Task<TaskCompletionSource> HoldAsync(IPage page)
    {
        var hold = new TaskCompletionSource();
        await page.RouteAsync($"**{Address}", async route =>
        {
            await hold.Task;
            await route.ContinueAsync();
        });
        return hold;
    }
}
