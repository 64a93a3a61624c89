using System.Buffers.Text;
using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.Extensions.DependencyInjection;

namespace Vuecs.Blazor.AspNetCore.Tests.Toasts;

/// <summary>Real servers on loopback. One cookie jar serves them all, as it would behind a load balancer.</summary>
public sealed class RedirectTests : IAsyncLifetime, IDisposable
{
    private readonly DirectoryInfo _keys = Directory.CreateTempSubdirectory();
    private readonly CookieContainer _cookies = new();
    private readonly List<WebApplication> _apps = [];
    private readonly HttpClient _client;
    private RecordedLogs _logs = null!;
    private ToastEntry[] _raised = [new() { Title = "Saved" }];
    private IReadOnlyList<ToastEntry> _received = [];
    private string _first = "";

    public RedirectTests() => _client = new(new HttpClientHandler { AllowAutoRedirect = false, CookieContainer = _cookies, UseProxy = false });

    public async Task InitializeAsync() => _first = await StartAsync(_keys);

    public async Task DisposeAsync()
    {
        foreach (var app in _apps)
        {
            await app.DisposeAsync();
        }

        _keys.Delete(recursive: true);
    }

    public void Dispose() => _client.Dispose();

    [Fact]
    public async Task A_toast_crosses_whole_to_another_instance_and_shows_once()
    {
        _raised =
        [
            new()
            {
                Id = "own", Title = "<b>Größe</b>; 😀", Description = "", Icon = "fa-x", Color = ThemeColor.Info, Variant = ColorVariant.Soft, Closable = false, Loading = true,
                Position = ToastPosition.BottomLeft, Type = ToastType.Foreground, Duration = Timeout.InfiniteTimeSpan,
                Action = ToastEntryAction.Post("Undo", "/undo", "form") with { AltText = "Elsewhere" },
            },
            new() { Id = "link", Action = ToastEntryAction.Link("Open", "https://example.com/") with { KeepOpen = true } },
        ];
        var second = await StartAsync(_keys);
        var cookie = Assert.Single((await _client.GetAsync($"{_first}/raise")).Headers.GetValues("Set-Cookie"));
        Assert.EndsWith("; max-age=60; path=/; samesite=lax; httponly", cookie);

        var page = await _client.GetAsync($"{second}/page");
        Assert.Equal(_raised, _received);
        Assert.Contains("&lt;b&gt;", await page.Content.ReadAsStringAsync());
        Assert.True(page.Headers.CacheControl!.NoStore);
        Assert.DoesNotContain("<li", await _client.GetStringAsync($"{_first}/page"));
    }

    [Fact]
    public async Task A_chain_of_redirects_and_a_request_without_a_toaster_lose_nothing()
    {
        await _client.GetAsync($"{_first}/raise");
        await _client.GetAsync($"{_first}/nothing");
        _raised = [new() { Title = "Second hop" }];
        await _client.GetAsync($"{_first}/raise");
        await _client.GetAsync($"{_first}/page");

        Assert.Equal(["Saved", "Second hop"], _received.Select(entry => entry.Title));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("!not base64!")]
    [InlineData("AAAA")]
    public async Task A_foreign_or_damaged_cookie_is_dropped_quietly(string? damage)
    {
        var stranger = await StartAsync(_keys.CreateSubdirectory("other"));
        await _client.GetAsync($"{_first}/raise");
        var cookie = _cookies.GetAllCookies()["vc-toasts"]!;
        cookie.Value = damage is null ? cookie.Value : Uri.EscapeDataString(damage);

        Assert.DoesNotContain("<li", await _client.GetStringAsync($"{stranger}/page"));
        Assert.Null(_cookies.GetAllCookies()["vc-toasts"]);
        Assert.Empty(_logs.Entries);
    }

    [Fact]
    public async Task What_cannot_be_carried_is_logged_and_counted_and_errors_arrive()
    {
        _raised =
        [
            new() { Title = "Half a pair \ud83d", Action = new("Undo", (_, _) => { }) },
            new() { Component = typeof(Badge) },
            .. Enumerable.Range(0, 100).Select(i => new ToastEntry { Title = $"Toast {i}" }),
            new() { Title = "Failed", Color = ThemeColor.Error },
        ];
        var redirect = await _client.GetAsync($"{_first}/raise");
        await _client.GetAsync($"{_first}/page");

        Assert.Equal(HttpStatusCode.Redirect, redirect.StatusCode);
        Assert.InRange(Assert.Single(redirect.Headers.GetValues("Set-Cookie")).Length, 3000, 4096);
        Assert.Equal(["Half a pair \ufffd", "Toast 0"], _received.Take(2).Select(entry => entry.Title));
        var leftOut = 102 - (_received.Count - 1);
        Assert.Equal(["Failed", $"Notifications not shown: {leftOut}"], _received.TakeLast(2).Select(entry => entry.Title));
        Assert.Collection(
            _logs.Messages,
            message => Assert.StartsWith("2 toast(s) had callbacks or custom content", message),
            message => Assert.StartsWith($"{leftOut} toast(s) did not fit", message));
    }

    [Theory]
    [InlineData("x")]
    [InlineData("😀")]
    public async Task A_text_that_is_too_long_arrives_shortened(string letter)
    {
        _raised = [new() { Title = "Import failed", Description = string.Concat(Enumerable.Repeat(letter, 5000)) }, new() { Title = "Saved" }];
        await _client.GetAsync($"{_first}/raise");
        await _client.GetAsync($"{_first}/page");

        Assert.Equal(["Import failed", "Saved"], _received.Select(entry => entry.Title));
        Assert.Matches($"^({letter}){{400,}}…$", _received[0].Description);
    }

    [Fact]
    public async Task The_released_cookie_still_opens()
    {
        var stored = Base64Url.DecodeFromChars(Repository.Released("toast-cookie.txt"));
        var protector = _apps[0].Services.GetDataProtector("Vuecs.Blazor.Toasts");
        _cookies.Add(new Uri(_first), new Cookie("vc-toasts", Base64Url.EncodeToString(protector.Protect(stored))));
        await _client.GetAsync($"{_first}/page");

        ToastEntry[] expected =
        [
            new() { Id = "5aaf3f1c8fbe41e0a5f970339bfbac45", Title = "Saved", Color = ThemeColor.Success },
            new()
            {
                Id = "trash",
                Title = "Größe <b> 😀",
                Description = "Moved to the bin",
                Icon = "fa-trash",
                Color = ThemeColor.Warning,
                Variant = ColorVariant.Soft,
                Position = ToastPosition.BottomLeft,
                Type = ToastType.Foreground,
                Duration = TimeSpan.FromSeconds(90),
                Closable = false,
                Loading = true,
                Action = ToastEntryAction.Post("Undo", "/undo", "restore") with { AltText = "Undo in the bin" },
            },
            new() { Id = "link", Title = "Exported", Action = ToastEntryAction.Link("Open", "/files") },
        ];
        Assert.Equal(expected, _received);
    }

    [Fact]
    public async Task A_shared_http_handler_reaches_the_request_that_uses_it()
    {
        Assert.Equal("one", await _client.GetStringAsync($"{_first}/handler/one"));
        Assert.Equal("two", await _client.GetStringAsync($"{_first}/handler/two"));
        Assert.Contains("Put <Toaster /> in the layout", Assert.Single(_logs.Messages));
    }

    private async Task<string> StartAsync(DirectoryInfo keys)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        _logs = RecordedLogs.AddTo(builder.Services);
        builder.Services.AddRazorComponents();
        builder.Services.AddVuecs(vuecs => vuecs.AddAspNetCore().AddHttpClientToasts());
        builder.Services.AddDataProtection().PersistKeysToFileSystem(keys);
        builder.Services.AddHttpClient("api").ConfigurePrimaryHttpMessageHandler(services => new ToastingHandler(services.GetRequiredService<IToastService>()));

        var app = builder.Build();
        app.MapGet("/raise", (IToastService toasts) =>
        {
            Array.ForEach(_raised, entry => toasts.Add(entry));
            return Results.Redirect("/page");
        });
        app.MapGet("/page", (IToastService toasts, HttpResponse response) =>
        {
            response.OnStarting(() => Task.FromResult(_received = toasts.Entries));
            return new RazorComponentResult<ToastPage>();
        });
        app.MapGet("/handler/{name}", async (string name, IHttpClientFactory clients, IToastService toasts) =>
        {
            await clients.CreateClient("api").GetAsync($"http://localhost/{name}");
            return string.Join(' ', toasts.Entries.Select(entry => entry.Title));
        });
        _apps.Add(app);
        await app.StartAsync();
        return app.Urls.Single();
    }

    private sealed class ToastingHandler(IToastService toasts) : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            toasts.Error(request.RequestUri!.Segments[^1]);
            return Task.FromResult(new HttpResponseMessage());
        }
    }
}
