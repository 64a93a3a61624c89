using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>What a form draws after its content, none of it visible: its base for the next post, and whether it has unsaved edits.</summary>
internal sealed class FormFooter(FormHost host)
{
    private Outlet<FormFooter>? _outlet;
    private bool _isQueued;
    private bool _hasLeaveMark;

    private bool WritesBase => !OperatingSystem.IsBrowser() && host.View.ReadsPosts;

    public void Place(RenderTreeBuilder builder) => Outlet<FormFooter>.Place(builder, Attach);

    public void Refresh()
    {
        var hasContent = WritesBase || host.Parameters.ConfirmLeave || _hasLeaveMark;
        if (hasContent && !_isQueued && _outlet is not null && !host.Form.IsDisposed)
        {
            _isQueued = true;
            _outlet.Show(this, Draw);
        }
    }

    private void Attach(object placed)
    {
        _outlet = (Outlet<FormFooter>)placed;
        host.Form.Changed += (_, _) => Refresh();
        host.View.PartsChanged += Refresh;
        Refresh();
    }

    private void Draw(RenderTreeBuilder builder)
    {
        _isQueued = false;
        _hasLeaveMark = host.Parameters.ConfirmLeave;
        if (host.Parameters.ConfirmLeave)
        {
            var unsaved = host.Unsaved;
            builder.OpenElement(0, "span");
            builder.AddAttribute(1, "hidden", true);
            builder.AddAttribute(2, "data-vc-leave", host.Scope.Text(FormTexts.ConfirmLeave));
            builder.AddAttribute(3, "data-vc-unsaved", host.View.Setting.IsInteractive ? unsaved.Exist : unsaved.HoldsUnsavedPost);
            builder.CloseElement();
        }

        // Asking again puts this render behind all that are waiting.
        if (WritesBase && !host.View.Setting.Posts!.TryDrawBase(builder))
        {
            Refresh();
        }
    }
}
