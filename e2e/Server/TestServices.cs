using System.Net;
using Microsoft.Extensions.Options;
using Vuecs.Blazor;
using Vuecs.Sample.Client.TestPages;

[assembly: HostingStartup(typeof(Vuecs.Sample.TestServices))]

namespace Vuecs.Sample;

/// <summary>What the pages under e2e/Pages need from the server. The host finds it by the attribute above.</summary>
internal sealed class TestServices : IHostingStartup
{
    public void Configure(IWebHostBuilder builder) => builder.ConfigureServices(services =>
    {
        services.AddSingleton<BroadcastLab.Channel>();
        services.AddVuecs(vuecs => vuecs.AddHttpClientToasts());
        services.AddHttpClient(Options.DefaultName)
            .ConfigurePrimaryHttpMessageHandler(scope => new OfflineHandler(scope.GetRequiredService<IToastService>()));
    });

    private sealed class OfflineHandler(IToastService toasts) : HttpMessageHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            await Task.Delay(1, cancellationToken).ConfigureAwait(false);
            toasts.Error($"No data for {request.RequestUri!.Segments[^1]}");
            return new(HttpStatusCode.ServiceUnavailable);
        }
    }
}
