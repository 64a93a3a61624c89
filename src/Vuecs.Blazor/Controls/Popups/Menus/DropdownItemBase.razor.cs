using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Vuecs.Blazor.Controls;

/// <summary>What plain, check and radio items share. On a static page an item acts through its link or its post.</summary>
public abstract partial class DropdownItemBase
{
    private protected DropdownItemBase()
    {
    }

    /// <summary>Makes it a link, relative to the app's base. A URL that would run code is left out.</summary>
    [Parameter]
    public string? Href { get; set; }

    /// <summary>Makes it post to this URL of the app, with an antiforgery token and its <c>name</c> and <c>value</c> attributes.</summary>
    [Parameter]
    public string? PostTo { get; set; }

    /// <summary>The name of the Blazor form that handles the post, where <see cref="PostTo"/> is a page.</summary>
    [Parameter]
    public string? FormName { get; set; }

    /// <summary>Further fields of the post, such as the <c>ReturnUrl</c> that the Identity template's sign-out needs.</summary>
    [Parameter]
    public IReadOnlyDictionary<string, string>? FormValues { get; set; }

    /// <summary>Makes it open the dialog with this <c>Id</c>. Put that dialog outside the menu.</summary>
    [Parameter]
    public string? DialogTarget { get; set; }

    /// <summary>Called when the item is chosen, on an interactive page.</summary>
    [Parameter]
    public EventCallback<MouseEventArgs> OnClick { get; set; }

    /// <summary>The classes of an icon to show before the label.</summary>
    [Parameter]
    public string? Icon { get; set; }

    /// <summary>Switches it off. It still takes the focus, so that a screen reader finds it.</summary>
    [Parameter]
    public bool Disabled { get; set; }

    /// <summary>Leaves the menu open when the item is chosen.</summary>
    [Parameter]
    public bool KeepOpen { get; set; }

    /// <summary>The label.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    private protected abstract string Role { get; }

    private protected abstract string Slot { get; }

    /// <summary>Null for an item that is no choice.</summary>
    private protected virtual bool? IsChecked => null;

    private string? AriaChecked => IsChecked switch
    {
        true => "true",
        false => "false",
        null => null,
    };

    private RenderFragment? Indicator => IsChecked is null ? null : Glyph.Draw(Classes["itemIndicator"], Glyph.Check);

    private string? OpenedDialog => Disabled ? null : DialogTarget;

    private bool Submits => PostTo is not null || AdditionalAttributes?.GetValueOrDefault("type") is "submit";

    private string ButtonType => Submits && !Disabled ? "submit" : "button";

    private bool NeedsHandler => !Disabled && (OnClick.HasDelegate || IsChecked is not null);

    private EventCallback<MouseEventArgs> Click => NeedsHandler ? EventCallback.Factory.Create<MouseEventArgs>(this, ClickAsync) : default;

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        string?[] destinations = [Href, PostTo, DialogTarget];
        if (destinations.Count(destination => destination is not null) > 1)
        {
            throw new InvalidOperationException($"A {GetType().Name} takes one of Href, PostTo and DialogTarget. Remove the others.");
        }

        if (PostTo is not null && !SafeUrl.IsLocal(PostTo))
        {
            throw new InvalidOperationException(
                $"PostTo is '{PostTo}', which could send the antiforgery token to another site. "
                + "Give a path in this app, such as \"logout\".");
        }
    }

    private protected virtual Task ChooseAsync() => Task.CompletedTask;

    private async Task ClickAsync(MouseEventArgs click)
    {
        await ChooseAsync();
        await OnClick.InvokeAsync(click);
    }
}
