using System.Collections.Concurrent;
using Deque.AxeCore.Commons;

namespace Vuecs.E2E.Harness;

/// <summary>The base of browser tests. A console error, a policy violation or an error in the server's log fails the test.</summary>
[Collection(nameof(SampleTests))]
public abstract class BrowserTest(SampleFixture sample) : IAsyncLifetime
{
    private readonly List<IBrowserContext> _contexts = [];
    private readonly ConcurrentQueue<string> _faults = [];
    private readonly List<string> _expectedFaults = [];
    private readonly List<SlowLine> _lines = [];
    private int _logStart;

    /// <summary>A static layout around pages in each render mode.</summary>
    public static TheoryData<string> PageModes => ["static", "server", "wasm"];

    public static TheoryData<string> InteractiveModes => ["server", "wasm"];

    /// <summary>Those of <see cref="PageModes"/>, and apps that are interactive throughout.</summary>
    public static TheoryData<string> AllModes => ["static", "server", "wasm", "server-app", "wasm-app"];

    public static TheoryData<string> Themes => ["tailwind", "bootstrap5", "bootstrap4", "bulma", "none"];

    /// <summary>The names that <see cref="Phone.Named"/> takes.</summary>
    public static TheoryData<string> Phones => ["portrait", "landscape", "portrait-rtl", "landscape-rtl"];

    protected SampleFixture Sample => sample;

    /// <summary>What the server has logged since this test began.</summary>
    protected IEnumerable<string> ServerLog => sample.App.Log.Skip(_logStart);

    public Task InitializeAsync()
    {
        _logStart = sample.App.Log.Count;
        return Task.CompletedTask;
    }

    public async Task DisposeAsync()
    {
        var faults = _faults.ToList();
        foreach (var context in _contexts)
        {
            await context.DisposeAsync();
        }

        foreach (var line in _lines)
        {
            await line.DisposeAsync();
        }

        faults.AddRange(ServerLog.Where(IsError));
        faults.RemoveAll(fault => _expectedFaults.Exists(fault.Contains));
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    protected static bool IsError(string logLine)
    {
        var isError = logLine.StartsWith("fail:", StringComparison.Ordinal) || logLine.StartsWith("crit:", StringComparison.Ordinal);

        // Where a page ends before it has confirmed a navigation, Blazor logs its own call as failed a minute later, in another test.
        var isUnansweredNavigation = logLine.Contains("TaskCanceledException") && logLine.Contains("Circuits.RemoteNavigationManager.");
        return isError && !isUnansweredNavigation;
    }

    /// <summary>Waits until the page's header says that it runs in <paramref name="mode"/>.</summary>
    protected static async Task ReadyAsync(IPage page, string mode)
    {
        var renderer = mode.Split('-')[0] switch { "server" => "Server", "wasm" => "WebAssembly", "static" => "Static", _ => null };
        await Expect(page.Locator(renderer is null ? "[data-renderer]" : $"[data-renderer={renderer}]").First).ToBeAttachedAsync(new() { Timeout = 60_000 });
    }

    protected static async Task AssertAccessibleAsync(IPage page, string? within = null)
    {
        // Axe runs in the page and returns only its findings; the wrapper's way, through a second page, takes much longer.
        if (!await page.EvaluateAsync<bool>("!!window.axe"))
        {
            await page.EvaluateAsync($"() => {{ {new BundledAxeScriptProvider().GetScript()} }}");
        }

        var violations = await page.EvaluateAsync<string[]>(
            """
            async within => {
              // Contrast is measured on what is painted, so a fade must be over. It is ended and not awaited,
              // because one that is not being drawn may never report its end.
              for (const fade of document.getAnimations()) if (fade.effect.getComputedTiming().endTime < Infinity) fade.finish();

              // Preloading copies stylesheets into inline styles, which would be axe's own violation of the policy.
              const { violations } = await axe.run(within ?? document, { preload: false, resultTypes: ['violations'] });
              return violations.flatMap(rule => rule.nodes.map(node => `${rule.id}: ${node.html} ${node.failureSummary}`));
            }
            """,
            within).WaitAsync(TimeSpan.FromMinutes(1));
        Assert.True(violations.Length == 0, string.Join('\n', violations));
    }

    /// <summary>Saves artifacts/screenshots/NAME.png, to be looked at.</summary>
    protected static Task ScreenshotAsync(IPage page, string name, bool wholePage = false) =>
        page.ScreenshotAsync(new() { FullPage = wholePage, Path = Path.Combine(Repository.Root, "artifacts", "screenshots", $"{name}.png"), Caret = ScreenshotCaret.Initial });

    /// <summary>Lets a console or server error that contains <paramref name="text"/> pass, where the test causes it on purpose.</summary>
    protected void AllowFault(string text) => _expectedFaults.Add(text);

    /// <summary>A blank page of a new user, with no cookie but those for <paramref name="mode"/> and <paramref name="theme"/>.</summary>
    protected async Task<IPage> NewUserAsync(string mode = "static", string? theme = null, BrowserNewContextOptions? options = null)
    {
        options ??= new();
        options.BaseURL ??= sample.App.Address;
        options.Locale ??= "en-US";
        var context = await sample.Browser.NewContextAsync(options);
        _contexts.Add(context);
        context.WebError += (_, error) => _faults.Enqueue(error.Error);

        // Chromium reports a policy violation as a console error.
        context.Console += (_, message) =>
        {
            if (message.Type == "error")
            {
                _faults.Enqueue($"{message.Text} ({message.Location})");
            }
        };
        await context.AddCookiesAsync(
        [
            new() { Name = "sample-render", Value = mode, Url = sample.App.Address },
            new() { Name = "vc-theme", Value = theme ?? "tailwind", Url = sample.App.Address },
        ]);
        if (Phone.IsRightToLeft(options))
        {
            await context.AddInitScriptAsync(Phone.RightToLeftScript);
        }

        if (SlowLine.HasBurstsInEveryTest)
        {
            await context.AddInitScriptAsync(SlowLine.JoinFramesScript);
        }

        return await context.NewPageAsync();
    }

    /// <summary>Opens <paramref name="path"/> as a new user, and waits until it runs in <paramref name="mode"/>.</summary>
    protected Task<IPage> OpenAsync(string path, string mode = "static", string? theme = null, BrowserNewContextOptions? options = null)
    {
        var isSlow = SlowLine.IsForEveryTest && mode.StartsWith("server", StringComparison.Ordinal);
        return isSlow ? OpenSlowAsync(path, mode, theme, options) : LoadAsync(path, mode, theme, options);
    }

    /// <summary>Opens a page at full speed. From then on its circuit and its requests have a round trip of 300 ms.</summary>
    protected async Task<IPage> OpenSlowAsync(
        string path, string mode = "server", string? theme = null, BrowserNewContextOptions? options = null)
    {
        options = new(options ?? new());
        var line = NewLine(options.BaseURL);
        options.BaseURL = line.Address;
        var page = await LoadAsync(path, mode, theme, options);
        line.RoundTrip = SlowLine.Mobile;
        return page;
    }

    /// <summary>Opens a page whose circuit runs over a line that the test can break.</summary>
    protected async Task<(IPage Page, CircuitLine Line)> OpenTappedAsync(string path, string mode = "server")
    {
        AllowFault("Connection disconnected");
        var page = await NewUserAsync(mode);
        var line = await CircuitLine.TapAsync(page);
        await page.GotoAsync(path);
        await ReadyAsync(page, mode);
        return (page, line);
    }

    /// <summary>A line to the sample, or to <paramref name="address"/>, for a test that sets the round trip itself.</summary>
    protected SlowLine NewLine(string? address = null)
    {
        var line = new SlowLine(address ?? sample.App.Address);
        _lines.Add(line);
        return line;
    }

    /// <summary>Blazor loads our initializer after the load event. This polls from outside, as the policy forbids the page to evaluate text.</summary>
    protected static Task ScriptReadyAsync(IPage page) => UntilAsync(() => page.EvaluateAsync<bool>("!!window.Vuecs?.watchAppearance"));

    /// <summary>Waits until the page has fetched one of our further scripts by itself. Importing it again only tells when it has run.</summary>
    protected static Task LoadedAsync(IPage page, string script) => UntilAsync(() => page.EvaluateAsync<bool>(
        """
        async name => {
          const script = performance.getEntriesByType('resource').find(entry => entry.name.includes(`vuecs.${name}.`));
          return !!script && !!(await import(script.name));
        }
        """,
        script));

    protected static async Task UntilAsync(Func<Task<bool>> condition)
    {
        for (var tries = 0; !await condition(); tries++)
        {
            Assert.True(tries < 600, "The condition did not come true.");
            await Task.Delay(25);
        }
    }

    private async Task<IPage> LoadAsync(string path, string mode, string? theme, BrowserNewContextOptions? options)
    {
        var page = await NewUserAsync(mode, theme, options);
        await page.GotoAsync(path);
        await ReadyAsync(page, mode);
        if (options?.JavaScriptEnabled != false)
        {
            await ScriptReadyAsync(page);
        }

        return page;
    }
}
