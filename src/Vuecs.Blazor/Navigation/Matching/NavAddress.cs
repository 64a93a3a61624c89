namespace Vuecs.Blazor;

/// <summary>A URL taken apart and decoded, so that two spellings of one address compare as equal.</summary>
internal sealed class NavAddress
{
    private NavAddress(string url, string root)
    {
        var hash = url.IndexOf('#') is >= 0 and var foundHash ? foundHash : url.Length;
        var mark = url.AsSpan(0, hash).IndexOf('?') is >= 0 and var foundMark ? foundMark : hash;
        Root = root;
        Path = DecodePath(url[..mark]);
        Query = mark == hash ? [] : Array.ConvertAll(url[(mark + 1)..hash].Split('&', StringSplitOptions.RemoveEmptyEntries), DecodeParameter);
        Fragment = Uri.UnescapeDataString(url.AsSpan(Math.Min(hash + 1, url.Length)));
    }

    /// <summary>For the browser's address, the app's base as <c>//host/folder</c>; for an absolute item URL, <c>//host</c>; else empty.</summary>
    public string Root { get; }

    /// <summary>Each segment below the root, after a slash. The root itself is empty.</summary>
    public string Path { get; }

    /// <summary>Each parameter as <c>NAME=value</c>.</summary>
    public string[] Query { get; }

    public string Fragment { get; }

    /// <summary>The root of the app with this base address.</summary>
    public static string RootOf(string baseUri) => OfItem(baseUri) is { } address ? address.Root + address.Path : "";

    public static NavAddress OfBrowser(string baseRelativeUrl, string root) => new(baseRelativeUrl, root);

    /// <summary>Null for a URL that is no page, such as <c>mailto:</c>.</summary>
    public static NavAddress? OfItem(string url)
    {
        if (!IsAbsolute(url))
        {
            return new(url is "." or ['.', '/', ..] ? url[1..] : url, "");
        }

        return Uri.TryCreate(url[0] == '/' ? $"https:{url}" : url, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https" or "app"
            ? new(uri.PathAndQuery + uri.Fragment, $"//{uri.Authority}")
            : null;
    }

    public static bool IsAbsolute(string url) =>
        url is ['/', '/', ..] || (url.AsSpan().IndexOfAny(":/?#") is >= 0 and var end && url[end] == ':');

    // An encoded slash is part of its segment, so it stays encoded.
    private static string DecodePath(string path)
    {
        path = Uri.UnescapeDataString(path.TrimEnd('/').Replace("%2F", "%252F").Replace("%2f", "%252F"));
        return path is "" or ['/', ..] ? path : $"/{path}";
    }

    // Blazor binds query parameters by name in any letter case.
    private static string DecodeParameter(string parameter)
    {
        var parts = parameter.Replace('+', ' ').Split('=', 2);
        return $"{Uri.UnescapeDataString(parts[0]).ToUpperInvariant()}={(parts.Length > 1 ? Uri.UnescapeDataString(parts[1]) : "")}";
    }
}
