using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Options;
using Vuecs.Blazor.Controls;

namespace Vuecs.Blazor;

/// <summary>Registers the library.</summary>
public static class VuecsServiceCollectionExtensions
{
    /// <summary>Adds the Vuecs services. Calls add up. An app with a WebAssembly project calls it there and on the server.</summary>
    public static IServiceCollection AddVuecs(this IServiceCollection services, Action<VuecsBuilder>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(services);
        if (!services.Any(service => service.ServiceType == typeof(ThemeCatalog)))
        {
            AddCore(services);
            services.AddToasts();
            services.AddNavigation();
            services.AddControls();

            services.AddScoped<IAppearance, AppearanceService>();
            services.AddScoped<StaticFormNames>();
        }

        configure?.Invoke(new(services));
        return services;
    }

    private static void AddCore(IServiceCollection services)
    {
        services.AddOptions();
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton<WarningLog>();
        services.AddSingleton<ThemeCatalog>();
        services.AddScoped<BrowserScript>();
        services.AddScoped(provider => new PageAddress(provider.GetRequiredService<NavigationManager>()));
        services.AddScoped(CreateScope);
        services.AddCascadingValue(provider => provider.GetRequiredService<VuecsScope>());
    }

    private static VuecsScope CreateScope(IServiceProvider services)
    {
        var themes = services.GetRequiredService<ThemeCatalog>();
        return new(
            services,
            themes.For(themes.HasChoices ? services.GetRequiredService<IAppearance>().Theme : null),
            services.GetRequiredService<IOptions<VuecsOptions>>().Value.Texts,
            services.GetRequiredService<WarningLog>());
    }
}
