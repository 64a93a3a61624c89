namespace Vuecs.E2E;

/// <summary>Every theme, light and dark, wide and narrow. The screenshots are for people; axe and the overflow check are the test.</summary>
public sealed class LookTests(SampleFixture sample) : BrowserTest(sample)
{
    private static readonly string[] Pages = ["/", "/settings/appearance", "/activity", "/members", "/projects"];

    /// <summary>These are submitted first, so that their errors show.</summary>
    private static readonly string[] Forms = ["/signup", "/order", "/setup?step=1"];

    [Theory]
    [MemberData(nameof(Themes))]
    public async Task Pages_are_accessible_and_fit_a_phone(string theme)
    {
        var page = await NewUserAsync("static", theme);
        foreach (var path in Pages.Concat(Forms))
        {
            await page.GotoAsync(path);
            if (Forms.Contains(path))
            {
                await page.Locator("main .vc-form-submit:visible").First.ClickAsync();
                await Expect(page.Locator("[aria-invalid]").First).ToBeVisibleAsync();
            }

            foreach (var scheme in new[] { ColorScheme.Light, ColorScheme.Dark })
            {
                var name = $"{theme}-{scheme}{path.Split('?')[0].Replace('/', '-')}".ToLowerInvariant();
                await page.EmulateMediaAsync(new() { ColorScheme = scheme });
                await Expect(page.Locator("html")).ToHaveClassAsync(scheme.ToString().ToLowerInvariant());
                await page.SetViewportSizeAsync(1280, 800);
                await AssertAccessibleAsync(page);
                await ScreenshotAsync(page, name, wholePage: true);

                await page.SetViewportSizeAsync(375, 800);
                Assert.InRange(await page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, 375);
                await ScreenshotAsync(page, $"{name}-phone", wholePage: true);
            }
        }
    }
}
