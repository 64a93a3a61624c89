namespace Vuecs.E2E.Forms;

public sealed class WidgetTests(SampleFixture sample) : WidgetTest(sample)
{
    [Theory]
    [InlineData("static")]
    [InlineData("server")]
    public async Task Tags_and_a_code_are_typed_pasted_and_checked(string mode)
    {
        var page = await OpenLabAsync(mode);
        await page.GetByRole(AriaRole.Combobox, new() { Name = "City" }).FillAsync("tromso");
        await PasteAsync(Field(page, "Tags"), "sea\r\nair, rail\r\nroad");
        await Expect(Chips(page, "Tags")).ToHaveTextAsync(["rail", "sea", "air", "road"]);
        await Field(page, "Code").TypeKeysAsync("1x2");
        await Expect(Field(page, "Code")).ToHaveValueAsync("12");
        await ExpectMessagesAsync(page, "Tags may have 3 or fewer items.");

        await Field(page, "Tags").PressAsync("ArrowLeft");
        await KeysAsync(page, "ArrowLeft", "Delete");
        await PressAsync(page, "Remove rail");
        await Expect(Field(page, "Tags")).ToBeFocusedAsync();
        await ExpectMessagesAsync(page, "Code must be exactly 6 digits.");

        await PasteAsync(Field(page, "Code"), "Your code: ١٢٣ 456");
        await Field(page, "Insured").PressAsync("Space");
        await Field(page, "Tags").TypeKeysAsync("last");
        await page.Locator("main form").First.EvaluateAsync("form => form.requestSubmit()");
        await ExpectSavedAsync(page, "TOS|TOS||1|sea,road,last|123456||True");
        await Expect(Field(page, "Code")).ToHaveValueAsync("123456");
    }

    [Fact]
    public async Task A_keyboard_replaces_a_code_and_a_digit_is_typed_over()
    {
        var page = await OpenLabAsync("static");
        var code = Field(page, "Code");
        await code.TypeKeysAsync("48");

        await page.Keyboard.InsertTextAsync("481516");
        await Expect(code).ToHaveValueAsync("481516");

        await KeysAsync(page, "7", "Home", "ArrowRight", "9", "0");
        await Expect(code).ToHaveValueAsync("490516");
    }

    [Theory]
    [MemberData(nameof(Themes))]
    public async Task Each_is_accessible_in_each_theme(string theme)
    {
        var page = await OpenAsync(Lab, "server", theme, new() { ViewportSize = new() { Width = 1000, Height = 1000 } });
        await EnhancedAsync(page);
        await Expect(page.Locator("select[data-vc-native]").First).ToHaveCSSAsync("appearance", "auto");
        await Field(page, "Code").FillAsync("1234");
        await Field(page, "Insured").PressAsync("Space");
        await Field(page, "Lunch").PressAsync("Space");
        await PressAsync(page, "Save");
        await Expect(page.Locator("main [data-key]")).ToHaveCountAsync(2);
        Assert.Equal((await Field(page, "Lunch").BoundingBoxAsync())!.Y, (await Field(page, "Dinner").BoundingBoxAsync())!.Y);
        await Field(page, "Stops").PressAsync("ArrowDown");
        foreach (var scheme in new[] { ColorScheme.Light, ColorScheme.Dark })
        {
            var name = scheme.ToString().ToLowerInvariant();
            await page.EmulateMediaAsync(new() { ColorScheme = scheme });
            await Expect(page.Locator("html")).ToHaveClassAsync(name);
            await Expect(Options(page)).ToHaveCountAsync(5);
            await AssertAccessibleAsync(page, "main");
            await ScreenshotAsync(page, $"widgets-{theme}-{name}");
        }
    }

    [Fact]
    public async Task On_a_phone_a_finger_picks_and_the_list_stays_in_view()
    {
        var page = await OpenAsync(Lab, "server", options: new(Phone.Named("portrait-rtl")) { ForcedColors = ForcedColors.Active });
        await EnhancedAsync(page);
        await Field(page, "Insured").TapAsync();
        await Field(page, "Code").FillAsync("123456");
        await Field(page, "Guide").TapAsync();
        await Expect(Options(page)).ToHaveCountAsync(4);
        await Expect(page.Locator("[data-vc-options]:popover-open")).ToBeInViewportAsync(new() { Ratio = 1 });
        await Expect(Field(page, "Guide")).Not.ToHaveCSSAsync("background-image", "none");
        await ScreenshotAsync(page, "widgets-phone-rtl-forced");
        await Options(page).Last.TapAsync();

        await Expect(Field(page, "Guide")).ToHaveValueAsync("Guide Cedar");
        Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, 360);
    }

    private static async Task PasteAsync(ILocator box, string text)
    {
        await box.FocusAsync();
        await box.EvaluateAsync(
            """
            (box, text) => {
              const clipboardData = new DataTransfer();
              clipboardData.setData('text', text);
              box.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
            }
            """,
            text);
    }
}
