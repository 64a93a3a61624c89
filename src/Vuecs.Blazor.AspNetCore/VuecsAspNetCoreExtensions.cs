using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace Vuecs.Blazor;

/// <summary>Registers what needs <c>HttpContext</c>.</summary>
public static class VuecsAspNetCoreExtensions
{
    /// <summary>
    /// Lets the server read the stored appearance and posted forms, carries toasts across redirects, and routes toasts from code
    /// outside components to their user. Call it in the server project only; it needs no middleware.
    /// </summary>
    public static VuecsBuilder AddAspNetCore(this VuecsBuilder vuecs)
    {
        ArgumentNullException.ThrowIfNull(vuecs);
        var services = vuecs.Services;
        services.AddHttpContextAccessor();
        services.AddDataProtection();
        AddUsers(services);
        services.TryAddScoped<PostedForm>();
        services.TryAddScoped<IStaticForms, StaticForms>();
        services.TryAddScoped<IPagePost>(provider => PagePost.Of(provider.GetRequiredService<ScopeOrigin>().Request));
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IStartupFilter, PostAnswers>());
        services.TryAddEnumerable(ServiceDescriptor.Singleton<MatcherPolicy, PageFormLimits>());
        services.TryAddScoped<IToastCarrier, ToastCarrier>();
        services.TryAddScoped<IToastRouter, ServerToastRouter>();
        services.TryAddEnumerable(ServiceDescriptor.Scoped<CircuitHandler, ReconnectionHandler>());
        services.TryAddEnumerable(ServiceDescriptor.Scoped<CircuitHandler, EditReceipts>());
        return vuecs;
    }

    private static void AddUsers(IServiceCollection services)
    {
        if (services.Any(service => service.ServiceType == typeof(ScopeOrigin)))
        {
            return;
        }

        services.AddSingleton<RootScope>();
        services.AddSingleton<UserDispatchers>();
        services.AddSingleton<UserCalls>();
        services.AddTransient<UserFinder>();
        services.AddScoped<ScopeMarker>();
        services.AddScoped<ScopeOrigin>();
        services.AddScoped<IRequestCookies>(provider => provider.GetRequiredService<ScopeOrigin>());
        services.AddScoped<IDispatcherOwner>(provider => provider.GetRequiredService<ScopeOrigin>());
        services.AddScoped<CircuitCultures>();
        services.AddScoped<IUserCultures>(provider => provider.GetRequiredService<CircuitCultures>());
        UserHttpClientFactory.AddTo(services);

        // First, so that the scope is known as a circuit when the app's own handlers get their services.
        services.Insert(0, ServiceDescriptor.Scoped<CircuitHandler, UserCircuitHandler>());
    }
}
