namespace Vuecs.E2E.Forms;

public sealed class SignUpTests(SampleFixture sample) : FormTest(sample)
{
    [Theory]
    [InlineData("static", false)]
    [InlineData("static", true)]
    [InlineData("server", true)]
    [InlineData("wasm", true)]
    public async Task A_bad_form_shows_its_messages_and_a_mended_one_raises_one_toast(string mode, bool scripts)
    {
        var page = await OpenAsync("/signup", mode, options: new() { JavaScriptEnabled = scripts });
        await PressAsync(page, "Create account");
        await ExpectMessagesAsync(page, "User name is required.", "Email is required.", "Password is required.", "Confirmation is required.", "Accept the rules to go on.");
        await Expect(Field(page, "Email")).ToHaveAccessibleDescriptionAsync("Email is required.");
        await Expect(Field(page, "User name")).ToBeFocusedAsync();
        if (scripts) await AssertAccessibleAsync(page);

        await Field(page, "User name").FillAsync("admin");
        await Field(page, "Email").FillAsync("billing@example.com");
        await Field(page, "Password").FillAsync("eight or so");
        await Field(page, "Confirmation").FillAsync("something else");
        await Field(page, "I accept the workspace rules").CheckAsync();
        await PressAsync(page, "Create account");
        await ExpectMessagesAsync(page, "That name is taken.", "Twelve or more characters are safer.", "Confirmation does not match.");
        await Expect(Field(page, "User name")).ToBeFocusedAsync();

        await Field(page, "User name").FillAsync("design-team");
        await TypePasswordAsync(page);
        await PressAsync(page, "Create account");
        await Expect(Field(page, "Email")).ToHaveAccessibleDescriptionAsync("This address already has an account.");
        await Expect(Field(page, "Email")).ToBeFocusedAsync();

        await Field(page, "Email").FillAsync("design@example.com");
        await TypePasswordAsync(page);
        await PressAsync(page, "Create account");
        await ExpectToastAsync(page, "Welcome, design-team");
        await Expect(page.Locator("ol li[data-state]")).ToHaveCountAsync(1);
        await Expect(page.Locator("h1")).ToHaveTextAsync("Overview");
    }

    // A static page comes back without its passwords.
    private static async Task TypePasswordAsync(IPage page)
    {
        await Field(page, "Password").FillAsync("eight or so");
        await Field(page, "Confirmation").FillAsync("eight or so");
    }
}
