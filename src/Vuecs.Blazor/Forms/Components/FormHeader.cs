using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>
/// What a form draws before its content: the errors that belong to no field, where the content has no place for them, and
/// the button that Enter presses, where a button that saves nothing would otherwise be that.
/// </summary>
internal sealed class FormHeader(FormHost host)
{
    private List<ValidationGroupItem> _errors = [];
    private Outlet<FormHeader>? _outlet;

    private FormView View => host.View;

    private bool NeedsDefaultButton => View.ReadsPosts && View.HasSideButtons;

    public void Place(RenderTreeBuilder builder) => Outlet<FormHeader>.Place(builder, Attach);

    private void Attach(object placed)
    {
        var outlet = (Outlet<FormHeader>)placed;
        _outlet = outlet;
        host.Form.Root.Changed += RefreshErrors;
        View.PartsChanged += RefreshButton;
        if (View.ChecksInBackground)
        {
            outlet.Show(this, Draw);
        }

        // Renders that are asked for during a render join its batch; elsewhere each would travel alone.
        host.Form.Changes.UseBatches(work => outlet.Show(this, builder =>
        {
            work();
            Draw(builder);
        }));
    }

    private void RefreshErrors()
    {
        var before = _errors;
        _errors = View.FormLevelLists > 0 ? [] : MessageList.Items(MessageList.OfForm(host.Form), host.Scope);
        if (!ValidationGroupItem.AreAlike(before, _errors))
        {
            _outlet!.Show(this, Draw);
        }
    }

    private void RefreshButton()
    {
        if (NeedsDefaultButton)
        {
            _outlet!.Show(this, Draw);
        }
    }

    private void Draw(RenderTreeBuilder builder)
    {
        if (NeedsDefaultButton)
        {
            DrawDefaultButton(builder);
        }

        if (_errors.Count > 0 || View.ChecksInBackground)
        {
            builder.OpenElement(10, "div");
            builder.AddAttribute(11, "class", MessageList.Classes(host.Scope, default).Root);
            builder.AddAttribute(12, "role", "alert");
            builder.AddAttribute(13, "data-vc-errors", _errors.Count > 0);
            MessageList.Draw(builder, _errors);
            builder.CloseElement();
        }
    }

    // Enter presses the first submit button of a form. This one stands in for the first that saves.
    private void DrawDefaultButton(RenderTreeBuilder builder)
    {
        var first = View.SubmitButtons.Find(static button => !button.RedrawOnly);
        builder.OpenElement(0, "button");
        builder.AddAttribute(1, "type", "submit");
        builder.AddAttribute(2, "name", first?.ElementName);
        builder.AddAttribute(3, "value", first?.ElementValue);
        builder.AddAttribute(4, "disabled", first is { Disabled: true } or { Busy: true });
        builder.AddAttribute(5, "tabindex", "-1");
        builder.AddAttribute(6, "aria-hidden", "true");
        builder.AddAttribute(7, "data-vc-default-button", true);
        builder.CloseElement();
    }
}
