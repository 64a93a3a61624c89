using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Http;

namespace Vuecs.Blazor;

/// <summary>Registers what needs <c>HttpContext</c>.</summary>
public static class VuecsAspNetCoreExtensions
{
    /// <summary>
    /// Lets the server read the stored appearance and posted forms, and carries toasts across redirects.
    /// Call it in the server project only; it needs no middleware.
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

    /// <summary>
    /// Shows the toasts of <c>HttpClient</c> handlers to the user whose component, endpoint or scoped service injected the client.
    /// It replaces the stock <c>IHttpClientFactory</c> with a transient one over the same pooled handlers, and includes
    /// <see cref="AddAspNetCore"/>. A factory of the app's own stays, and its handlers' toasts are not shown.
    /// </summary>
    public static VuecsBuilder AddHttpClientToasts(this VuecsBuilder vuecs)
    {
        var services = vuecs.AddAspNetCore().Services;
        services.TryAddScoped<HandlerCalls>();
        services.TryAddEnumerable(ServiceDescriptor.Singleton<IHttpMessageHandlerBuilderFilter, HandlerCallsFilter>());
        UserHttpClientFactory.AddTo(services);
        return vuecs;
    }

    private static void AddUsers(IServiceCollection services)
    {
        if (services.Any(service => service.ServiceType == typeof(ScopeOrigin)))
        {
            return;
        }

        services.AddSingleton<RootScope>();
        services.AddScoped<ScopeMarker>();
        services.AddScoped<ScopeOrigin>();
        services.AddScoped<IRequestCookies>(provider => provider.GetRequiredService<ScopeOrigin>());
        services.AddScoped<CircuitCultures>();
        services.AddScoped<IUserCultures>(provider => provider.GetRequiredService<CircuitCultures>());

        // First, so that the scope is known as a circuit when the app's own handlers get their services.
        services.Insert(0, ServiceDescriptor.Scoped<CircuitHandler, UserCircuitHandler>());
    }
}
