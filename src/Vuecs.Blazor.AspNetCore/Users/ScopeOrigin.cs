using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;

namespace Vuecs.Blazor;

/// <summary>Knows whether a service scope is a request, a circuit, or neither, and holds the cookies that it began with.</summary>
internal sealed class ScopeOrigin : IRequestCookies, IDisposable
{
    private static readonly TimeSpan CookieLifetime = TimeSpan.FromDays(365);

    private readonly IRequestCookieCollection? _cookies;
    private bool _isCircuit;
    private volatile bool _hasEnded;

    public ScopeOrigin(IServiceProvider services, ScopeMarker scope, IHttpContextAccessor accessor)
    {
        Services = services;

        // A circuit sees the request that opened its connection. Only the cookies are kept: that request may end first.
        var context = accessor.HttpContext;
        _cookies = context?.Request.Cookies;
        Request = scope.BelongsTo(context?.RequestServices) ? context : null;
    }

    public IServiceProvider Services { get; }

    /// <summary>The request, where this scope is the request's own.</summary>
    public HttpContext? Request { get; }

    public bool IsRequest => Request is not null;

    /// <summary>Whether the scope is one user's own: their request or their circuit.</summary>
    public bool IsUser => IsRequest || _isCircuit;

    /// <summary>Output caching pays no heed to <c>Cache-Control</c>, so it has to be told what is one user's own.</summary>
    private OutputCacheContext? OutputCache => _hasEnded ? null : Request?.Features.Get<IOutputCacheFeature>()?.Context;

    /// <summary>A scope that a request opened can outlive it, and by then its <c>HttpContext</c> may serve another request.</summary>
    public void Dispose() => _hasEnded = true;

    public void MarkAsCircuit() => _isCircuit = true;

    public string? Read(string name)
    {
        if (!IsUser)
        {
            // The request in whose flow this scope began may be anyone's.
            return null;
        }

        var value = _cookies?[name];
        if (value is not null && OutputCache?.CacheVaryByRules.VaryByValues.ContainsKey(name) == false)
        {
            KeepOutOfOutputCache();
        }

        return value;
    }

    public void KeepOutOfOutputCache() => OutputCache?.AllowCacheStorage = false;

    public bool TryWrite(string name, string value)
    {
        if (Request is not { Response.HasStarted: false })
        {
            return false;
        }

        // Not HttpOnly: the head script reads it before the first paint. Essential: the user has just asked for it.
        Request.Response.Cookies.Append(name, value, new()
        {
            MaxAge = CookieLifetime,
            SameSite = SameSiteMode.Lax,
            Secure = Request.Request.IsHttps,
            IsEssential = true,
        });
        return true;
    }
}
