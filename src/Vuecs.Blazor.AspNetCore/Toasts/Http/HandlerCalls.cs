namespace Vuecs.Blazor;

/// <summary>
/// Carries a user along one HTTP call, through pooled handlers that all users share. Each chain of handlers has a service scope
/// and so one of these, which keeps the user from other code that the call happens to run, such as an event's listeners.
/// </summary>
internal sealed class HandlerCalls
{
    private readonly AsyncLocal<Call?> _current = new();

    public static HttpRequestOptionsKey<IToastService?> UserOption { get; } = new("Vuecs.Blazor.Toasts");

    /// <summary>Whether this scope is that of a chain of handlers.</summary>
    public bool HasHandlers { get; private set; }

    public IToastService? User => _current.Value?.User;

    /// <summary>The handler that goes before the app's own.</summary>
    public DelegatingHandler CreateHandler()
    {
        HasHandlers = true;
        return new CallHandler(this);
    }

    private Call Begin(HttpRequestMessage request)
    {
        request.Options.TryGetValue(UserOption, out var user);
        return _current.Value = new Call(user, this);
    }

    private sealed class Call(IToastService? user, HandlerCalls calls) : IDisposable
    {
        private readonly Call? _outer = calls._current.Value;

        /// <summary>Null once the call has ended, since a timer that a handler started may go on to serve anyone.</summary>
        public IToastService? User { get; private set; } = user;

        public void Dispose()
        {
            User = null;
            calls._current.Value = _outer;
        }
    }

    private sealed class CallHandler(HandlerCalls calls) : DelegatingHandler
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            using var call = calls.Begin(request);
            return await base.SendAsync(request, cancellationToken).ConfigureAwait(false);
        }

        protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            using var call = calls.Begin(request);
            return base.Send(request, cancellationToken);
        }
    }
}
