namespace Vuecs.E2E.Forms;

/// <summary>For each input and type of value, the control, the model and the handler agree.</summary>
public sealed class ShownHeldSavedTests(SampleFixture sample) : FormTest(sample)
{
    private const string Lab = "/test/forms/inputs";
    private const string SuppliedLab = "/test/forms/supplied";

    /// <summary>VUECS_SEED tries another sequence.</summary>
    private static int Seed => int.TryParse(Environment.GetEnvironmentVariable("VUECS_SEED"), out var seed) ? seed : 0;

    [Theory]
    [InlineData(Lab, "static", 1)]
    [InlineData(SuppliedLab, "static", 2)]
    [InlineData(Lab, "server", 3)]
    [InlineData(Lab, "wasm", 4)]
    public async Task After_any_edits_shown_held_and_saved_agree(string lab, string mode, int seed)
    {
        var page = mode == "server" ? await OpenSlowAsync(lab) : await OpenAsync(lab, mode);
        var random = new Random(seed + (10 * Seed));
        var user = new RandomEdits(page, random);
        var loaded = await ValuesAsync(page, "#held");
        var names = user.Edits.Keys.ToArray();
        string[] steps = [.. names, .. random.GetItems(names, 6), "options", "options", "options", "toggle", "toggle", "save", "save"];
        random.Shuffle(steps);

        foreach (var step in steps)
        {
            await (step switch
            {
                "save" => SaveAsync(page, mode),
                "options" => mode == "static" ? Task.CompletedTask : PressAsync(page, "Change options"),
                "toggle" => HideAndShowAsync(page, mode),
                _ => user.Edits[step](step),
            });
        }

        await SaveAsync(page, mode);
        var expected = loaded.ToDictionary(pair => pair.Key, pair => user.Expected.TryGetValue(pair.Key, out var edit) ? edit.Held : pair.Value);
        var shown = await user.ShownAsync();
        Assert.Empty(await page.Locator("main [data-key]").AllTextContentsAsync());
        foreach (var values in new[] { await ValuesAsync(page, "#saved"), await ValuesAsync(page, "#held") })
        {
            Assert.All(expected, pair => Assert.Equal((pair.Key, pair.Value), (pair.Key, values[pair.Key])));
        }

        Assert.All(user.Expected, pair => Assert.Equal((pair.Key, pair.Value.Shown), (pair.Key, shown[pair.Key])));
    }

    [Theory]
    [InlineData(Lab, "static", true)]
    [InlineData(Lab, "static", false)]
    [InlineData(SuppliedLab, "static", true)]
    [InlineData(SuppliedLab, "static", false)]
    [InlineData(Lab, "server", true)]
    [InlineData(Lab, "wasm", true)]
    public async Task Untouched_values_stay_identical_and_clean(string lab, string mode, bool scripts)
    {
        var page = await NewUserAsync(mode, options: new() { JavaScriptEnabled = scripts });
        await page.GotoAsync(lab);
        var loaded = await ValuesAsync(page, "#held");
        await ReadyAsync(page, mode);
        await Expect(page.Locator("[data-vc-ready]")).ToHaveCountAsync(scripts ? 8 : 0);

        // Passing through a control is no edit.
        foreach (var control in scripts ? await page.Locator("main form :is(input, select, textarea):visible:enabled").AllAsync() : [])
        {
            await control.FocusAsync();
        }

        foreach (var count in new[] { "8", "9" })
        {
            await Field(page, "Count").FillAsync(count);
            await SaveAsync(page, mode, scripts);
            loaded["Count"] = count;
            Assert.Empty((await ValuesAsync(page, "#saved")).Except(loaded));
            await Expect(page.Locator("#dirty")).ToHaveTextAsync(lab == Lab ? "Count" : "");
        }

        Assert.Equal(("1234", "2030-01-02T09:30:15.1234567+09:00", "null"), (loaded["Volume"], loaded["Flight"], loaded["Colour"]));
    }

    private static async Task<Dictionary<string, string>> ValuesAsync(IPage page, string selector) =>
        (await page.Locator(selector).TextContentAsync())!.Split('\n').Select(line => line.Split('=', 2)).ToDictionary(pair => pair[0], pair => pair[^1]);

    private static async Task SaveAsync(IPage page, string mode, bool scripts = true)
    {
        if (mode == "static")
        {
            var token = await page.Locator("[name=vc-base]").GetAttributeAsync("data-vc-visit");
            await PressAsync(page, "Save");
            await Expect(page.Locator("[name=vc-base]")).Not.ToHaveAttributeAsync("data-vc-visit", token!);
            await page.WaitForLoadStateAsync();
            await (scripts ? ScriptReadyAsync(page) : Task.CompletedTask);
            return;
        }

        var form = page.Locator("main form");
        var answers = int.Parse(await form.GetAttributeAsync("data-vc-answers") ?? "0", null);
        await PressAsync(page, "Save");
        await Expect(form).ToHaveAttributeAsync("data-vc-answers", $"{answers + 1}");
    }

    private static async Task HideAndShowAsync(IPage page, string mode)
    {
        foreach (var count in mode == "static" ? [] : new[] { 0, 1 })
        {
            // A combobox that still waits for its search shows that; hiding it then would drop the text with the box.
            await Expect(page.Locator("[role=listbox][aria-busy]")).ToHaveCountAsync(0);
            await PressAsync(page, "Toggle");
            await Expect(Field(page, "Count")).ToHaveCountAsync(count);
        }
    }
}
