namespace Vuecs.E2E.TeamConsole;

/// <summary>The base of tests in which two people have one record open.</summary>
public abstract class SharedRecordTest(SampleFixture sample) : ConsoleTest(sample)
{
    protected const string Changed = "This has been changed meanwhile, so nothing was saved.";

    public static TheoryData<string> Modes => ["static", "server", "wasm", NoScripts];

    protected static string Conflict(string saved) => $"The saved value is now “{saved}”. Save again to replace it.";

    /// <summary>Waits until the form says why it has saved nothing, and takes input again.</summary>
    protected static async Task ExpectStopAsync(IPage page, string reason)
    {
        await Expect(page.Locator("main [data-vc-errors]")).ToContainTextAsync(reason);
        await Expect(page.Locator("[data-vc-sending], [aria-busy=true]")).ToHaveCountAsync(0);
        await page.WaitForLoadStateAsync();
    }

    protected static async Task LookAsync(IPage page, string mode, string name)
    {
        if (mode != NoScripts)
        {
            await AssertAccessibleAsync(page, "main");
        }

        await ScreenshotAsync(page, $"console-{name}-{mode}", wholePage: true);
    }
}
