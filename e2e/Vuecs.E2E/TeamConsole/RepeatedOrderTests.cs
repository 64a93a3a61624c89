namespace Vuecs.E2E.TeamConsole;

public sealed class RepeatedOrderTests(SampleFixture sample) : ConsoleTest(sample)
{
    [Theory]
    [InlineData("static", "The server did not answer.")]
    [InlineData("wasm", "That did not work.")]
    public async Task An_order_that_is_sent_again_after_a_lost_answer_is_placed_once(string mode, string notice)
    {
        AllowFault("ERR_CONNECTION_RESET");
        AllowFault("The submit handler of the form 'order' threw.");
        AllowFault("Microsoft.EntityFrameworkCore");
        using var api = new ConsoleApi(Sample.App);
        var item = ConsoleApi.NewName();
        var page = await VisitAsync("/order", mode);
        await Field(page, "Item").Last.FillAsync(item);
        await Field(page, "Unit price").Last.FillAsync("5");
        await Field(page, "Office").SelectOptionAsync("Lisbon");
        await Field(page, "Room").SelectOptionAsync("Tagus");

        await page.RouteAsync(address => address.Contains("/order"), LoseAnswerOfSubmitAsync);
        await Button(page, "Place order").ClickAsync();
        await Expect(page.Locator("main form")).ToContainTextAsync(notice);
        Assert.Equal(1, await api.CountAsync("orders", item));

        await page.UnrouteAllAsync(new() { Behavior = UnrouteBehavior.Wait });
        await Button(page, "Place order").ClickAsync();

        await Expect(page).ToHaveURLAsync("/orders");
        Assert.Equal(1, await api.CountAsync("orders", item));

        // EF Core logs the insert that the unique index refuses.
        await UntilAsync(() => Task.FromResult(ServerLog.Any(line => line.Contains("UNIQUE constraint failed"))));
    }

    private static async Task LoseAnswerOfSubmitAsync(IRoute route)
    {
        if (route.Request.PostData?.Contains("vc-check=") == true)
        {
            await route.ContinueAsync();
            return;
        }

        await route.FetchAsync(new() { MaxRedirects = 0 });
        await route.AbortAsync("connectionreset");
    }
}
