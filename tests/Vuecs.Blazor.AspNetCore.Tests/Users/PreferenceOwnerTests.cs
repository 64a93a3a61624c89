using Microsoft.Extensions.DependencyInjection;

namespace Vuecs.Blazor.AspNetCore.Tests.Users;

public sealed class PreferenceOwnerTests : TwoUserTest
{
    private const string DarkCookie = "vc-color-mode=dark";

    [Fact]
    public async Task A_scope_that_Bob_opens_for_anothers_request_does_not_read_that_requests_cookies()
    {
        ColorMode? requests = null;
        ColorMode? bobs = null;
        await RequestAsync(
            async context =>
            {
                requests = context.RequestServices.GetRequiredService<IAppearance>().ColorMode;
                bobs = await Bob.Dispatcher.InvokeAsync(ColorModeOfNewScope);
            },
            DarkCookie);

        Assert.Equal(ColorMode.Dark, requests);
        Assert.Equal(ColorMode.System, bobs);
    }

    [Fact]
    public async Task A_scope_does_not_read_the_cookies_of_the_circuit_whose_event_it_answers()
    {
        FakeCircuit? opened = null;
        await RequestAsync(async _ => opened = await FakeCircuit.OpenAsync(Services, "Cy"), DarkCookie);
        await using var circuit = opened!;

        Assert.Equal(ColorMode.Dark, circuit.Services.GetRequiredService<IAppearance>().ColorMode);
        Assert.Equal(ColorMode.System, await circuit.Dispatcher.InvokeAsync(ColorModeOfNewScope));
    }

    [Fact]
    public async Task What_Bob_renders_for_Anns_event_is_in_Bobs_language()
    {
        var html = "";
        await Ann.ClickAsync(() => Bob.Dispatcher.InvokeAsync(async () =>
        {
            var toaster = await Bob.Renderer.RenderComponentAsync<Toaster>();
            html = toaster.ToHtmlString();
        }));

        Assert.Contains("aria-label=\"Notificaciones (F8)\"", html);
    }

    private ColorMode ColorModeOfNewScope()
    {
        using var scope = Services.CreateScope();
        return scope.ServiceProvider.GetRequiredService<IAppearance>().ColorMode;
    }
}
