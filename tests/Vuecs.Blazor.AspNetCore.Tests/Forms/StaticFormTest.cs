using System.Security.Claims;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

/// <summary>A real server on loopback with this folder's pages, and a German who reads English as its visitor.</summary>
public abstract class StaticFormTest : IAsyncLifetime, IDisposable
{
    protected const string Outdated = "This page was out of date, so nothing was saved. Please check your entries and save again.";

    private WebApplication? _app;

    protected HttpClient Client { get; } = new(new HttpClientHandler { UseProxy = false, AllowAutoRedirect = false });

    protected RecordedLogs Logs { get; private set; } = null!;

    protected Store Store { get; } = new();

    protected string? UserName { get; set; }

    public Task InitializeAsync() => Task.CompletedTask;

    public Task DisposeAsync() => _app!.DisposeAsync().AsTask();

    public void Dispose()
    {
        Client.Dispose();
        GC.SuppressFinalize(this);
    }

    protected async Task<Visit> OpenAsync(string path)
    {
        if (_app is null)
        {
            await StartAsync();
        }

        return await new Visit(Client, path).OpenAsync();
    }

    protected async Task StartAsync(bool withAspNetCore = true)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        Logs = RecordedLogs.AddTo(builder.Services);
        builder.Services.AddSingleton(Store);
        builder.Services.AddRazorComponents();
        builder.Services.AddVuecs(withAspNetCore ? vuecs => vuecs.AddAspNetCore() : null);
        builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();

        _app = builder.Build();
        _app.UseRequestLocalization(options => options.AddSupportedCultures("de").AddSupportedUICultures("en").DefaultRequestCulture = new("de", "en"));
        _app.Use((context, next) =>
        {
            context.User = UserName is null ? context.User : new(new ClaimsIdentity([new(ClaimTypes.NameIdentifier, UserName)], "test"));
            return next(context);
        });
        _app.UseAntiforgery();
        _app.MapRazorComponents<FormApp>();
        await _app.StartAsync();
        Client.BaseAddress = new(_app.Urls.Single());
    }
}
