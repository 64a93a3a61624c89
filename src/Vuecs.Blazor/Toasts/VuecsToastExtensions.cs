using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Vuecs.Blazor;

/// <summary>Sets toasts up inside <c>AddVuecs()</c>.</summary>
public static class VuecsToastExtensions
{
    /// <summary>Changes the settings of the toast queue.</summary>
    public static VuecsBuilder ConfigureToasts(this VuecsBuilder vuecs, Action<ToastOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(vuecs);
        return vuecs.Configure(configure);
    }

    internal static void AddToasts(this IServiceCollection services)
    {
        services.AddScoped<ToastQueue>();
        services.AddScoped<ToastAddressee>();
        services.TryAddScoped<IToastService, ToastService>();
        if (OperatingSystem.IsBrowser())
        {
            // A renderer builds the root cascading sources as it starts, which is the only sign of which scope is the app's.
            var router = new BrowserToastRouter();
            services.AddSingleton<IToastRouter>(router);
            services.AddCascadingValue(scope => new CascadingValueSource<BrowserToastRouter>(router.Claim(scope), isFixed: true));
        }
    }
}
