namespace Vuecs.Blazor;

/// <summary>Keeps URLs that run code out of links, and makes the app's own URLs follow its base address.</summary>
internal static class SafeUrl
{
    /// <summary>
    /// The value for an <c>href</c>, or null where the scheme is not http, https, mailto, tel, sms or app, which is Blazor
    /// Hybrid's own on iOS and macOS. One leading slash is dropped, so that the URL resolves against the page's base.
    /// </summary>
    public static string? ForLink(string? url)
    {
        if (url is null)
        {
            return null;
        }

        var end = url.AsSpan().IndexOfAny(":/?#");
        if (end >= 0 && url[end] == ':')
        {
            return url[..end].Trim().ToUpperInvariant() is "HTTP" or "HTTPS" or "MAILTO" or "TEL" or "SMS" or "APP" ? url : null;
        }

        // "./" keeps a colon in the first segment from being read as a scheme.
        return url.StartsWith('/') && !url.StartsWith("//", StringComparison.Ordinal) ? $".{url}" : url;
    }

    /// <summary>Whether a URL can only mean this site. Browsers drop white space and read a backslash as a slash.</summary>
    public static bool IsLocal(string url) =>
        !url.Any(letter => letter <= ' ' || letter == '\\') && !url.StartsWith("//", StringComparison.Ordinal)
        && (url.AsSpan().IndexOfAny(":/?#") is var end && (end < 0 || url[end] != ':'));
}
