using Vuecs.E2E.Toasts;

namespace Vuecs.E2E;

/// <summary>Blazor sends renders again after a lost connection, but not script calls or events.</summary>
public sealed class ReconnectionTests(SampleFixture sample) : ToastTest(sample)
{
    [Fact]
    public async Task Toasts_that_were_added_changed_or_dismissed_meanwhile_catch_up()
    {
        var (page, line) = await OpenTappedAsync(Lab, "server");
        await AddAsync(page, 2);
        line.LoseWhatTheServerSends();
        await PressAsync(page, "Dismiss");
        await PressAsync(page, "Add");
        await PressAsync(page, "Rename");
        await UntilAsync(() => Task.FromResult(line.Lost.Contains("Changed")));

        await line.CutAsync();

        await ExpectTitlesAsync(page, "Toast 1", "Changed");
        await ExpectLogAsync(page, "Dismissed");
    }

    [Theory]
    [MemberData(nameof(Routes))]
    public async Task A_toast_that_closed_meanwhile_leaves_the_queue(string mode)
    {
        var (page, line) = await OpenTappedAsync($"{Lab}?limit=1", mode);
        await AddAsync(page, 1);
        line.LoseWhatTheBrowserSends();
        await Shown(page).GetByLabel("Close").ClickAsync();
        await Expect(page.GetByText("Toast 1", new() { Exact = true })).ToBeHiddenAsync();

        await line.CutAsync();

        await ExpectLogAsync(page, "Timeout");
        await PressAsync(page, "Add");
        await ExpectTitlesAsync(page, "Toast 2");
    }

    [Fact]
    public async Task A_colour_mode_that_was_chosen_meanwhile_reaches_the_circuit()
    {
        var (page, line) = await OpenTappedAsync("/test/appearance", "server");
        await page.GetByLabel("Light", new() { Exact = true }).ClickAsync();
        await Expect(page.Locator("#state")).ToHaveTextAsync("Light");
        line.LoseWhatTheBrowserSends();
        await page.GetByLabel("Dark", new() { Exact = true }).ClickAsync();

        await line.CutAsync();

        await Expect(page.Locator("#state")).ToHaveTextAsync("Dark");
    }
}
