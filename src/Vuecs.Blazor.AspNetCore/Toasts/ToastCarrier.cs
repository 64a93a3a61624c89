using System.Globalization;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Options;

namespace Vuecs.Blazor;

/// <summary>Moves a request's toasts into a cookie when it redirects, and out of it when a toaster renders.</summary>
internal sealed class ToastCarrier(
    ScopeOrigin origin,
    IDataProtectionProvider protection,
    IOptions<VuecsOptions> settings,
    WarningLog warnings) : IToastCarrier
{
    private const string CookieName = "vc-toasts";

    // What Blazor answers in place of a 302 where enhanced navigation could not follow one.
    private const string EnhancedRedirect = "blazor-enhanced-nav-redirect-location";

    private int _watching;
    private bool _received;

    public bool IsRequest => origin.IsRequest;

    public void Watch(ToastQueue queue)
    {
        // Now, because a streamed page raises toasts after its headers have gone.
        if (queue.Items.Length > 0)
        {
            origin.KeepOutOfOutputCache();
        }

        if (Interlocked.Exchange(ref _watching, 1) == 0 && origin.Request is { Response.HasStarted: false } context)
        {
            // Now, because a redirect's response starts after the localisation middleware has ended.
            var locale = CultureInfo.CurrentUICulture.Name;
            context.Response.OnStarting(() =>
            {
                OnResponseStarting(context, queue, locale);
                return Task.CompletedTask;
            });
        }
    }

    public void Receive(ToastQueue queue)
    {
        if (!_received && IsRequest && origin.Read(CookieName) is { } cookie)
        {
            _received = true;
            queue.Restore(new ToastCookie(protection, warnings.Logger).Read(cookie));
            Watch(queue);
        }
    }

    private void OnResponseStarting(HttpContext context, ToastQueue queue, string locale)
    {
        // Another callback may yet turn the response into a redirect, and raise a toast that says why.
        _watching = 0;

        // Nobody sees the answer to a form's background check, so it neither uses up a toast nor sends one on.
        if (PostedForm.IsCheck(context))
        {
            return;
        }

        var response = context.Response;
        var options = new CookieOptions
        {
            Path = context.Request.PathBase.HasValue ? context.Request.PathBase.ToUriComponent() : "/",
            HttpOnly = true,
            Secure = context.Request.IsHttps,
            SameSite = SameSiteMode.Lax,
            IsEssential = true,
            MaxAge = TimeSpan.FromMinutes(1),
        };
        string? cookie = null;
        if (response.StatusCode is 301 or 302 or 303 or 307 or 308 || response.Headers.ContainsKey(EnhancedRedirect))
        {
            // In a chain of redirects, the toasts of earlier hops go on too.
            Receive(queue);
            var leftOutText = settings.Value.Texts.Find(ToastTexts.LeftOut, locale);
            cookie = new ToastCookie(protection, warnings.Logger).Write(queue.Items, leftOutText);
        }
        else if (!queue.Delivery.HadToaster && queue.Items.Length > 0)
        {
            warnings.Once("A toast was raised in a request that neither redirects nor renders a <Toaster />, so it may not be shown. Put <Toaster /> in the layout.");
        }

        if (cookie is not null)
        {
            response.Cookies.Append(CookieName, cookie, options);
        }
        else if (_received)
        {
            options.MaxAge = null;
            response.Cookies.Delete(CookieName, options);
        }

        if (queue.Items.Length > 0)
        {
            // A cached copy would show this user's toasts again, or to someone else.
            response.Headers.CacheControl = "no-cache, no-store";
        }
    }
}
