using Microsoft.Extensions.DependencyInjection;

namespace Vuecs.Blazor;

/// <summary>In WebAssembly there is one user, so every scope's toasts go to the app's scope.</summary>
internal sealed class BrowserToastRouter : IToastRouter
{
    private IServiceProvider? _app;

    public bool CanBeNamed => true;

    public BrowserToastRouter Claim(IServiceProvider scope)
    {
        _app ??= scope;
        return this;
    }

    public IToastService? Find() => _app?.GetRequiredService<ToastQueue>();

    public void NoteUnrouted()
    {
        // Before the renderer starts, a toast waits in its own scope, which is normally the app's.
    }
}
