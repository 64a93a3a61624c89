using System.Text.RegularExpressions;

namespace Vuecs.E2E.Forms;

/// <summary>What a box holds when the server, the file picker or a phone has a say too.</summary>
public sealed class BoxTests(SampleFixture sample) : FormTest(sample)
{
    private const string Lab = "/test/forms/submits";

    private static readonly FilePayload Photo = new() { Name = "a.txt", MimeType = "text/plain", Buffer = "pixels"u8.ToArray() };

    [Fact]
    public async Task A_write_that_is_under_way_loses_to_newer_keys_and_wins_over_older_ones()
    {
        var page = await OpenSlowAsync(Lab);
        await Field(page, "Title").TypeKeysAsync("Ada ");
        await Field(page, "Title").EvaluateAsync("box => { box.blur(); box.focus(); document.execCommand('insertText', false, 'K'); }");
        await Field(page, "Title").TypeKeysAsync("ing");
        await Field(page, "Tag").TypeKeysAsync("ab");
        await PressAsync(page, "Overwrite");
        await Expect(page.Locator("#held")).ToHaveTextAsync("Ada King|code");
        await Expect(Field(page, "Title")).ToHaveValueAsync("Ada King");
        await Expect(Field(page, "Tag")).ToHaveValueAsync("code");
    }

    [Fact]
    public async Task A_write_loses_to_newer_keys_that_end_in_the_same_text()
    {
        var page = await OpenSlowAsync(Lab);
        await Field(page, "Tag").TypeKeysAsync("ab");
        await Field(page, "Tag").EvaluateAsync(
            """
            box => {
              [...document.querySelectorAll('button')].find(button => button.textContent == 'Overwrite').click();
              document.execCommand('insertText', false, 'c');
              document.execCommand('delete');
            }
            """);
        await Field(page, "Title").FillAsync("done");

        await Expect(page.Locator("#held")).ToHaveTextAsync("done|ab");
        await Expect(Field(page, "Tag")).ToHaveValueAsync("ab");
    }

    [Fact]
    public async Task Checkboxes_end_as_the_user_left_them_when_the_answers_arrive_together()
    {
        var page = await NewUserAsync("server");
        var line = await CircuitLine.TapAsync(page);
        await page.GotoAsync("/test/forms/inputs");
        await ReadyAsync(page, "server");
        await ScriptReadyAsync(page);
        (string Name, int Clicks, bool IsChecked, string Held)[] cases =
            [("Agrees", 2, true, "True"), ("Notifies", 2, true, "True"), ("Notifies", 3, false, "False"), ("Sharing", 3, true, "65")];

        foreach (var (name, clicks, isChecked, held) in cases)
        {
            var box = page.Locator($"[name$='.{name}']").First;
            var lastEdit = $"{name}{clicks}";
            line.LoseWhatTheServerSends();
            await box.EvaluateAsync("(box, clicks) => { while (clicks--) box.click(); }", clicks);
            await page.Locator("[name$='.Text']").FillAsync(lastEdit);
            await UntilAsync(() => Task.FromResult(line.Lost.Contains($"Text={lastEdit}")));

            line.DeliverLostAtOnce();

            await Expect(page.Locator("#held")).ToContainTextAsync($"Text={lastEdit}");
            await Expect(page.Locator("#held")).ToContainTextAsync($"{name}={held}");
            await Expect(box).ToBeCheckedAsync(new() { Checked = isChecked });
        }
    }

    [Theory]
    [MemberData(nameof(InteractiveModes))]
    public async Task A_file_stays_shown_and_readable_over_a_cancelled_picker_and_other_steps(string mode)
    {
        var page = await OpenAsync(Lab, mode);

        // Playwright does not wait until it intercepts pickers, so this must come well before the click.
        var picker = new TaskCompletionSource();
        page.FileChooser += (_, _) => picker.TrySetResult();
        var shownFiles = () => Field(page, "Photo").EvaluateAsync<string>("input => [...input.files].map(file => file.name).join()");
        await UntilAsync(() => Field(page, "Photo").EvaluateAsync<bool>("input => '_blazorInputFileNextFileId' in input"));
        await Field(page, "Photo").FocusAsync();
        await Field(page, "Photo").SetInputFilesAsync(Photo);
        await Expect(Field(page, "Photo")).Not.ToHaveAttributeAsync("data-vc-file", "");
        await Expect(Field(page, "Photo")).ToBeFocusedAsync();
        await Field(page, "Photo").ClickAsync();
        await picker.Task.WaitAsync(TimeSpan.FromSeconds(30));
        Assert.Equal("a.txt", await shownFiles());

        await PressAsync(page, "Step");
        await Expect(Field(page, "Photo")).ToHaveCountAsync(0);
        await PressAsync(page, "Save");
        await Expect(page.Locator("#saved")).ToHaveTextAsync("|||pixels|;");
        await PressAsync(page, "Step");
        Assert.Equal("a.txt", await shownFiles());
    }

    [Fact]
    public async Task A_row_button_on_a_static_page_keeps_passwords_files_and_what_is_typed_meanwhile()
    {
        var page = await OpenSlowAsync(Lab, "static");
        await LoadedAsync(page, "static-forms");
        var entries = await page.EvaluateAsync<int>("history.length");
        await Field(page, "Secret").FillAsync("hush");
        await Field(page, "Photo").SetInputFilesAsync(Photo);
        await page.GetByText("Add", new() { Exact = true }).EvaluateAsync(
            "add => { add.click(); document.querySelector('[name$=Tag]').focus(); document.execCommand('insertText', false, 'late'); }");
        await Expect(Field(page, "Note")).ToBeVisibleAsync();
        await Expect(Field(page, "Tag")).ToBeFocusedAsync();
        Assert.Equal(entries, await page.EvaluateAsync<int>("history.length"));

        await Field(page, "Note").FillAsync("n");
        await Field(page, "Note").PressAsync("Enter");
        await Expect(page.Locator("#saved")).ToHaveTextAsync("|late|hush|pixels|n;");
    }

    [Fact]
    public async Task A_slider_in_the_address_stays_within_what_Safari_allows()
    {
        var page = await NewUserAsync("server");
        await page.AddInitScriptAsync(
            """
            const times = [];
            const replace = history.replaceState.bind(history);
            history.replaceState = (...all) => {
              times.push(Date.now());
              if (times.filter(time => time > Date.now() - 10000).length > 100) throw new DOMException('Too often', 'SecurityError');
              replace(...all);
            };
            """);
        await page.GotoAsync($"{Lab}/url");
        await ReadyAsync(page, "server");
        await Field(page, "Width").EvaluateAsync(
            """
            async slider => {
              for (let width = 1; width <= 250; width++) {
                slider.value = width;
                slider.dispatchEvent(new Event('input', { bubbles: true }));
                await new Promise(done => setTimeout(done, 8));
              }
            }
            """);
        await Expect(page).ToHaveURLAsync(new Regex(@"\?width=250$"));
        await Expect(Field(page, "Width")).ToHaveValueAsync("250");
    }

    [Theory]
    [InlineData("Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X)", null)]
    [InlineData("Mozilla/5.0 (Linux; Android 15)", "decimal")]
    public async Task A_number_gets_a_keypad_only_where_that_has_a_minus(string userAgent, string? keypad)
    {
        var page = await OpenAsync(Lab, options: new() { UserAgent = userAgent });
        Assert.Equal(keypad, await Field(page, "Depth").GetAttributeAsync("inputmode"));
    }
}
