namespace Vuecs.Blazor;

/// <summary>A request or a circuit keeps its own toasts, whoever calls it. A pooled handler's go to the user of its call.</summary>
internal sealed class ServerToastRouter(
    ScopeOrigin origin,
    RootScope root,
    ToastQueue own,
    WarningLog warnings,
    HandlerCalls? calls = null) : IToastRouter
{
    private const string NoUser =
        "A toast was not shown, because it is not certain which user it is for. It was raised from a service scope that is neither a "
        + "request nor a circuit. For a scope that you opened, call scope.ServiceProvider.SendToastsTo(toasts) with the user's own "
        + "IToastService. For an HttpClient handler, call AddHttpClientToasts() in AddVuecs(), and inject the client or "
        + "IHttpClientFactory into the user's component or scoped service, and not into a singleton.";

    public bool CanBeNamed => !origin.IsUser && !root.Is(origin.Services) && calls?.HasHandlers != true;

    public IToastService? Find() => origin.IsUser ? own : calls?.User;

    public void NoteUnrouted() => warnings.Once(NoUser);
}
