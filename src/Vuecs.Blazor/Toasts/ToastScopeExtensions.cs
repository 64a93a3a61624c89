using Microsoft.Extensions.DependencyInjection;

namespace Vuecs.Blazor;

/// <summary>Names the user of a service scope that an app has opened.</summary>
public static class ToastScopeExtensions
{
    /// <summary>
    /// Shows the toasts that this scope's services raise, from any thread, to one user. On a server, a scope that is neither a
    /// request nor a circuit shows no toasts without this call.
    /// </summary>
    /// <param name="scope">The services of a scope that you opened, or the <c>ScopedServices</c> of an <c>OwningComponentBase</c>.</param>
    /// <param name="user">The service that was injected into that user's component, endpoint or scoped service.</param>
    /// <exception cref="InvalidOperationException">The scope has another user, or is shared between users.</exception>
    public static void SendToastsTo(this IServiceProvider scope, IToastService user)
    {
        ArgumentNullException.ThrowIfNull(scope);
        ArgumentNullException.ThrowIfNull(user);

        // An HttpClient handler's service stands for another user in each call, so the present one is kept.
        var toasts = user is ToastService service ? service.Addressee.TargetForAdding() : user;
        scope.GetRequiredService<ToastAddressee>().Name(toasts);
    }
}
