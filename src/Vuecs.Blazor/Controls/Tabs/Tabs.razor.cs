using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Routing;

namespace Vuecs.Blazor.Controls;

/// <summary>A strip of <see cref="Tab"/>s, of whose panels one shows. Switching needs no round trip. Theme key <c>tabs</c>.</summary>
public sealed partial class Tabs : IDisposable
{
    private TabAddress? _address;

    /// <summary>The value in the address, until a tab with that value has appeared.</summary>
    private string? _awaited;
    private string? _lastSelected;

    /// <summary>The strip's name for screen readers.</summary>
    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    /// <summary>The value of the selected tab. The default is the first tab that is enabled.</summary>
    [Parameter]
    public string? Value { get; set; }

    /// <summary>Called when the user or the address selects a tab, and when the selected tab is removed.</summary>
    [Parameter]
    public EventCallback<string> ValueChanged { get; set; }

    /// <summary>
    /// Keeps the selection in this parameter of the query, which wins over <see cref="Value"/> at first. It is read once.
    /// </summary>
    [Parameter]
    public string? QueryKey { get; set; }

    /// <summary>Horizontal, which is the default, puts the strip above the panel. Vertical puts it beside the panel.</summary>
    [Parameter]
    public ControlOrientation Orientation { get; set; } = ControlOrientation.Horizontal;

    /// <summary>Makes the arrow keys move only the focus, so that Enter or Space selects.</summary>
    [Parameter]
    public bool ManualActivation { get; set; }

    /// <summary>The tabs, and conditions or loops around them. Other markup would land in the strip.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    internal TabSet Set { get; } = new();

    internal ResolvedClasses Classes { get; private set; } = null!;

    internal bool IsInteractive => Scope.RenderModes.IsInteractive(() => RendererInfo);

    void IDisposable.Dispose() => _address?.Browser.LocationChanged -= OnLocationChanged;

    /// <summary>Where a tab leads while no script runs: to the server's choice of panel, or to the panel in place.</summary>
    internal string? LinkTo(Tab tab) => _address?.LinkTo(tab.Value) ?? Scope.Href($"#{tab.PanelId}");

    internal Task UpdateAsync(Tab tab)
    {
        Set.Update(tab);
        if (tab.Value != _awaited || tab.Disabled)
        {
            return Task.CompletedTask;
        }

        _awaited = null;
        return RequestAsync(tab.Value);
    }

    /// <summary>The user has selected a tab, which the browser shows already.</summary>
    internal Task ReportAsync(string value)
    {
        _awaited = null;
        return Set.Choice.Report(value) ? NotifyAsync(value) : Task.CompletedTask;
    }

    /// <summary>Brings the bound value and the address into line with the panel that has been drawn.</summary>
    internal async Task SettleAsync()
    {
        if (Set.FindStandIn() is { } standIn)
        {
            await RequestAsync(standIn.Value);
        }

        var previous = _lastSelected;
        _lastSelected = Set.Selected?.Value;
        if (previous is not null && _lastSelected is not null && previous != _lastSelected)
        {
            _address?.Write(_lastSelected);
        }
    }

    /// <inheritdoc/>
    protected override void OnInitialized()
    {
        if (QueryKey is not null)
        {
            var page = Scope.Require<PageAddress>(nameof(Tabs));
            page.TabKeys.Add(QueryKey);
            _address = new(Scope.Require<NavigationManager>(nameof(Tabs)), page, QueryKey);
            _awaited = _address.Read();
            _address.Browser.LocationChanged += OnLocationChanged;
        }
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        Classes = Resolve(TabDefinitions.Tabs);
        if (Value is not null)
        {
            Set.Choice.Accept(Value, ValueChanged.HasDelegate);
        }

        Set.NotifyChanged();
    }

    private Task RequestAsync(string value) => Set.Choice.Request(value) ? NotifyAsync(value) : Task.CompletedTask;

    private Task NotifyAsync(string value)
    {
        var notifying = ValueChanged.InvokeAsync(value);
        Set.NotifyChanged();
        return notifying;
    }

    private void OnLocationChanged(object? sender, LocationChangedEventArgs change) => _ = InvokeAsync(FollowAddressAsync);

    private async Task FollowAddressAsync()
    {
        try
        {
            if (Set.Find(_address?.ReadNavigation()) is { Disabled: false } tab)
            {
                await RequestAsync(tab.Value);
            }
        }
        catch (Exception error)
        {
            await DispatchExceptionAsync(error);
        }
    }
}
