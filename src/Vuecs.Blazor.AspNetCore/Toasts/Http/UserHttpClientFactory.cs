using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Http;
using Microsoft.Extensions.Options;

namespace Vuecs.Blazor;

/// <summary>
/// Makes clients as the stock factory does, on the same pooled handlers, but each call tells those handlers its user.
/// The stock factory is a singleton and cannot know who asked for a client; this one is transient and does.
/// </summary>
internal sealed class UserHttpClientFactory(
    IHttpMessageHandlerFactory handlers,
    IOptionsMonitor<HttpClientFactoryOptions> options,
    IServiceProvider services,
    RootScope root) : IHttpClientFactory
{
    // Null for a singleton, which belongs to nobody.
    private readonly ToastAddressee? _addressee = root.Is(services) ? null : services.GetRequiredService<ToastAddressee>();

    /// <summary>Replaces the stock factory, whether the app adds its clients before or after. An app's own factory stays.</summary>
    public static void AddTo(IServiceCollection services)
    {
        var hadDefaultClient = services.Any(service => service.ServiceType == typeof(HttpClient));
        services.AddHttpClient();
        if (!hadDefaultClient)
        {
            // Whether a bare HttpClient can be injected remains the app's choice.
            services.RemoveAll<HttpClient>();
        }

        if (services.LastOrDefault(IsFactory) is { } factory && IsStock(factory))
        {
            services[services.IndexOf(factory)] = ServiceDescriptor.Transient<IHttpClientFactory, UserHttpClientFactory>();
        }
    }

    public HttpClient CreateClient(string name)
    {
        var handler = new UserHandler(handlers.CreateHandler(name), _addressee);
        var client = new HttpClient(handler, disposeHandler: false);
        foreach (var configure in options.Get(name).HttpClientActions)
        {
            configure(client);
        }

        return client;
    }

    private static bool IsFactory(ServiceDescriptor service) =>
        service.ServiceType == typeof(IHttpClientFactory) && !service.IsKeyedService;

    private static bool IsStock(ServiceDescriptor factory) =>
        factory.ImplementationFactory?.Method.Module.Assembly == typeof(IHttpClientFactory).Assembly;

    private sealed class UserHandler(HttpMessageHandler inner, ToastAddressee? addressee) : DelegatingHandler(inner)
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            base.SendAsync(WithUser(request), cancellationToken);

        protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken) =>
            base.Send(WithUser(request), cancellationToken);

        private HttpRequestMessage WithUser(HttpRequestMessage request)
        {
            request.Options.Set(HandlerCalls.UserOption, addressee?.User);
            return request;
        }
    }
}
