using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;

namespace Vuecs.Blazor;

/// <summary>
/// The address that the browser shows. A form's URL fields change it without a navigation, which
/// <see cref="NavigationManager"/> does not follow, and links to the same page must keep those changes.
/// </summary>
internal sealed class PageAddress : IDisposable
{
    private readonly NavigationManager _navigation;
    private string? _filtered;
    private string? _filteredFrom;

    public PageAddress(NavigationManager navigation)
    {
        _navigation = navigation;
        navigation.LocationChanged += OnLocationChanged;
    }

    public event Action? Changed;

    public string Url => _filteredFrom == _navigation.Uri ? _filtered! : _navigation.Uri;

    /// <summary>The query keys under which pagers keep their page. A change of filter removes them.</summary>
    public List<string> PageKeys { get; } = [];

    /// <summary>The query keys under which tabs keep their choice. The script changes them with no new page, so they name no record.</summary>
    public HashSet<string> TabKeys => field ??= [];

    public void Dispose() => _navigation.LocationChanged -= OnLocationChanged;

    /// <summary>A link to an address of this app, which holds whatever host the user came by.</summary>
    public string LinkTo(string url) => $"./{_navigation.ToBaseRelativePath(url).Split('#')[0]}";

    public void SetFilter(UrlPart part, string key, string[] values)
    {
        _filtered = UrlValues.With(Url, part, key, values);
        PageKeys.ForEach(pageKey => _filtered = UrlValues.With(_filtered, UrlPart.Query, pageKey, []));
        _filteredFrom = _navigation.Uri;
        Changed?.Invoke();
    }

    private void OnLocationChanged(object? sender, LocationChangedEventArgs args)
    {
        _filteredFrom = null;
        Changed?.Invoke();
    }
}
