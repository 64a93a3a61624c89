using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace Vuecs.Blazor.Controls;

/// <summary>
/// The question of a <see cref="ConfirmButton"/> on its own, for a menu item or a trigger to open. Attributes such as <c>name</c>,
/// <c>value</c> and <c>formaction</c> go to the confirming button. Theme key <c>alertDialog</c>.
/// </summary>
public sealed partial class ConfirmDialog
{
    /// <summary>The element's id, by which triggers name the dialog. It must be unique in the page.</summary>
    [Parameter, EditorRequired]
    public string Id { get; set; } = "";

    /// <summary>The question.</summary>
    [Parameter, EditorRequired]
    public string Title { get; set; } = "";

    /// <summary>What will happen, in a sentence or two.</summary>
    [Parameter]
    public string? Description { get; set; }

    /// <summary>The text of the confirming button. The default is "Confirm".</summary>
    [Parameter]
    public string? ConfirmLabel { get; set; }

    /// <summary>The text of the cancelling button. The default is "Cancel".</summary>
    [Parameter]
    public string? CancelLabel { get; set; }

    /// <summary>The colour of the confirming button. The default is primary.</summary>
    [Parameter]
    public ThemeColor? Color { get; set; }

    /// <summary>Called when the user confirms. Without it, confirming submits the form around the dialog.</summary>
    [Parameter]
    public EventCallback OnConfirm { get; set; }

    /// <summary>
    /// Lets <see cref="OnConfirm"/> run on a static page, through a form of the dialog's own. The name must be unique in the
    /// page and the same after the post, and the dialog must be outside any other form.
    /// </summary>
    [Parameter]
    public string? FormName { get; set; }

    private bool IsInteractive => Scope.RenderModes.IsInteractive(() => RendererInfo);

    private bool PostsOwnForm => OnConfirm.HasDelegate && FormName is not null && !IsInteractive;

    private bool Submits => PostsOwnForm || !OnConfirm.HasDelegate;

    private bool IsUnreachable => !Submits && !IsInteractive;

    private EventCallback<MouseEventArgs> Confirmation =>
        EventCallback.Factory.Create<MouseEventArgs>(this, () => OnConfirm.InvokeAsync());

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (IsUnreachable && AssignedRenderMode is null)
        {
            Scope.Warnings.Once(
                "OnConfirm cannot run on a static page without a post. Give the ConfirmButton or ConfirmDialog a FormName, "
                + "or leave OnConfirm out and put it in a form, which it then submits.");
        }
    }

    private async Task ReceiveAsync()
    {
        var post = Scope.Services.GetService<IPagePost>();
        if (post?.TryBegin() != false)
        {
            await OnConfirm.InvokeAsync();
            post?.NoteDone();
        }
    }
}
