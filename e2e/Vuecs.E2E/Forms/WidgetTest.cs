namespace Vuecs.E2E.Forms;

/// <summary>Drives e2e/Pages/Forms/WidgetLab.razor.</summary>
public abstract class WidgetTest(SampleFixture sample) : FormTest(sample)
{
    protected const string Lab = "/test/forms/widgets";

    protected static ILocator Options(IPage page) => page.Locator("[role=option]:visible");

    protected static ILocator Chips(IPage page, string name) =>
        page.Locator($"[data-vc-widget]:has(> [name$='.{name}']) [role=listitem]");

    protected static ILocator Status(IPage page) => page.Locator("[data-vc-status]:visible");

    protected static async Task KeysAsync(IPage page, params string[] keys)
    {
        foreach (var key in keys)
        {
            await page.Keyboard.PressAsync(key);
        }
    }

    protected static Task ExpectSavedAsync(IPage page, string saved) => Expect(page.Locator("#saved")).ToHaveTextAsync(saved);

    protected static async Task EnhancedAsync(IPage page)
    {
        await Expect(page.Locator("[data-vc-ready]")).ToHaveCountAsync(6);
        if (await page.Locator("[name=vc-base]").CountAsync() > 0)
        {
            await LoadedAsync(page, "static-forms");
        }
    }

    /// <summary>On the slow line, unless the page runs in the browser.</summary>
    protected async Task<IPage> OpenLabAsync(string mode)
    {
        var page = mode == "wasm" ? await OpenAsync(Lab, mode) : await OpenSlowAsync(Lab, mode);
        await EnhancedAsync(page);
        return page;
    }
}
