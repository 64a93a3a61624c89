namespace Vuecs.E2E.Forms;

/// <summary>Drives e2e/Pages/Forms/BoardPage.razor, on a new row of its database.</summary>
public abstract class BoardTest(SampleFixture sample) : FormTest(sample)
{
    protected const string Changed = "This has been changed meanwhile, so nothing was saved. Please check the values and save again.";

    protected string Board { get; private set; } = "";

    protected string Address => $"/test/forms/boards/{Board}";

    protected static ILocator Notice(IPage page) => page.Locator("[data-vc-notice]");

    protected static async Task ExpectSkusAsync(IPage page, params string[] skus)
    {
        await Expect(Field(page, "Sku")).ToHaveCountAsync(skus.Length);
        foreach (var (index, sku) in skus.Index())
        {
            await Expect(Field(page, "Sku").Nth(index)).ToHaveValueAsync(sku);
        }
    }

    protected static Task PressInRowAsync(IPage page, string name, int row) => page.Locator(".order-line").Nth(row).GetByText(name).ClickAsync();

    /// <summary>Presses Save, and waits for the page that answers.</summary>
    protected static async Task SaveAsync(IPage page)
    {
        var shown = page.Locator("[name=vc-base]").First;
        var visit = await shown.GetAttributeAsync("data-vc-visit");
        await PressAsync(page, "Save");
        await Expect(shown).Not.ToHaveAttributeAsync("data-vc-visit", visit!);
    }

    protected async Task<string> ReadAsync(string path)
    {
        using var http = new HttpClient();
        return await http.GetStringAsync($"{Sample.App.Address}{path}");
    }

    /// <summary>Name, seats, day, country, city, reference, note and lines, as the database has them.</summary>
    protected Task<string> StoredAsync() => ReadAsync($"/test/boards/{Board}");

    protected async Task<IPage> OpenBoardAsync(string query = "", bool isSlow = false, BrowserNewContextOptions? options = null)
    {
        Board = Board == "" ? await ReadAsync("/test/boards") : Board;
        var page = await (isSlow ? OpenSlowAsync(Address + query, "static", options: options) : OpenAsync(Address + query, options: options));
        await (options?.JavaScriptEnabled == false ? Task.CompletedTask : LoadedAsync(page, "static-forms"));
        return page;
    }
}
