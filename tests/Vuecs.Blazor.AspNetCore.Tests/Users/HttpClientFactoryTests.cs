using Autofac.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection;
using Vuecs.Blazor.AspNetCore.Tests.Toasts;

namespace Vuecs.Blazor.AspNetCore.Tests.Users;

/// <summary>Our factory stands in for the stock one, so what an app has set up must go on working.</summary>
public sealed class HttpClientFactoryTests
{
    private static readonly Uri Api = new("http://localhost/api/");

    private readonly ServiceCollection _services = new();

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_singletons_typed_client_keeps_its_settings_in_either_order_of_registration(bool clientsFirst)
    {
        Action[] steps = [() => _services.AddHttpClient<Catalogue>(client => client.BaseAddress = Api), AddVuecs];
        foreach (var step in clientsFirst ? steps : steps.Reverse())
        {
            step();
        }

        _services.AddSingleton<Shop>();
        using var provider = _services.BuildServiceProvider(validateScopes: true);

        Assert.Equal(Api, provider.GetRequiredService<Shop>().Catalogue.Client.BaseAddress);
        Assert.Equal("Vuecs.Blazor", provider.GetRequiredService<IHttpClientFactory>().GetType().Namespace);
    }

    [Fact]
    public void The_stock_factory_stays_unless_the_app_asks()
    {
        _services.AddHttpClient();
        _services.AddVuecs(vuecs => vuecs.AddAspNetCore());
        using var provider = _services.BuildServiceProvider();

        Assert.Equal(typeof(IHttpClientFactory).Assembly, provider.GetRequiredService<IHttpClientFactory>().GetType().Assembly);
    }

    [Fact]
    public void An_apps_own_factory_stays_and_no_bare_client_appears()
    {
        _services.AddSingleton<IHttpClientFactory, OwnFactory>();
        AddVuecs();
        using var provider = _services.BuildServiceProvider();

        Assert.IsType<OwnFactory>(provider.GetRequiredService<IHttpClientFactory>());
        Assert.Null(provider.GetService<HttpClient>());
    }

    [Fact]
    public async Task Under_another_container_only_a_users_own_client_reaches_them()
    {
        AddVuecs();
        FailingHandler.AddTo(_services);
        _services.AddHttpClient<Catalogue>("");
        _services.AddSingleton<Shop>();
        var container = new AutofacServiceProviderFactory();
        await using var app = (AutofacServiceProvider)container.CreateServiceProvider(container.CreateBuilder(_services));

        foreach (var name in new[] { "Ann", "Bob" })
        {
            await using var user = await FakeCircuit.OpenAsync(app, name);
            await user.ClickAsync(() => user.Services.GetRequiredService<Shop>().Catalogue.Client.GetAsync(FailingHandler.UrlFor(name)));
            Assert.Empty(user.Toasts);

            await user.ClickAsync(() => user.Services.GetRequiredService<Catalogue>().Client.GetAsync(FailingHandler.UrlFor(name)));
            Assert.Equal([name], user.Toasts);
        }
    }

    private void AddVuecs() => _services.AddVuecs(vuecs => vuecs.AddHttpClientToasts());

    private sealed record Catalogue(HttpClient Client);

    private sealed record Shop(Catalogue Catalogue);

    private sealed class OwnFactory : IHttpClientFactory
    {
        public HttpClient CreateClient(string name) => new();
    }
}
