using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Vuecs.Blazor;

[SuppressMessage("Usage", "BL0006", Justification = "See RenderedTree.")]
internal sealed class StaticForms(ScopeOrigin origin, PostedForm posted, IDataProtectionProvider protection) : IStaticForms
{
    public IStaticForm For(FormHost host)
    {
        var renderer = origin.IsRequest ? origin.Services.GetService<IComponentPrerenderer>() as Renderer : null;
        return new StaticForm(host, new(renderer, host.Component), origin.Request ?? new DefaultHttpContext(), posted, protection);
    }
}

/// <summary>A form in one request. It draws the form's base, and hands a post to <see cref="StaticPost"/>.</summary>
internal sealed class StaticForm(FormHost host, RenderedTree tree, HttpContext context, PostedForm posted, IDataProtectionProvider protection)
    : IStaticForm
{
    /// <summary>Room for the token, the base, a button, what the script adds, and one more row.</summary>
    public const int SpareValues = 64;

    // Tells the script one page from the next, which the form's element does not: enhanced navigation keeps it.
    private readonly string _visit = ElementIds.Next();
    private StaticPost? _post;
    private bool _isReceiving;
    private int? _fingerprint;

    public Guid? PostId => _post?.Id;

    public CancellationToken Aborted => context.RequestAborted;

    public RowTags Tags { get; } = new(host.Form);

    private string Name => host.Parameters.Mapping is { MappingScopeName: { Length: > 0 } scope } ? $"[{scope}]{host.Parameters.Name}" : host.Parameters.Name;

    private BaseText Text => field ??= new(protection, context, Name);

    private bool AwaitsPost => _isReceiving || (PagePost.Of(context) is { IsReceived: false, Form: { } form } && form["_handler"] == Name);

    public string IdOf(FieldState field) => Tags.IdOf(field, Name);

    public List<DrawnControl> FindControls() => new ControlFinder(host.Form, tree, Tags).Find();

    public async Task<bool> ReceiveAsync(Func<SubmitChoice, Task<bool>> submit)
    {
        var request = PagePost.Of(context);
        request.IsReceived = true;
        if (!request.TryBegin())
        {
            return false;
        }

        _isReceiving = true;
        try
        {
            var tabKeys = host.Scope.Require<PageAddress>("ValidatedForm").TabKeys;
            _post = new(host, this, posted, Text.Read(posted.Text(PostNames.Base) ?? "", tabKeys));
            var isValid = await _post.RunAsync(submit);
            if (_post.IsSaved)
            {
                request.NoteDone();
            }

            return isValid;
        }
        finally
        {
            _isReceiving = false;
            host.Footer.Refresh();
        }
    }

    public bool TryDrawBase(RenderTreeBuilder builder)
    {
        if (AwaitsPost)
        {
            return true;
        }

        // The form has settled once nothing in it has rendered between two of these calls.
        var before = _fingerprint;
        _fingerprint = tree.Fingerprint();
        if (_fingerprint != before)
        {
            return false;
        }

        _fingerprint = null;
        var controls = FindControls();
        if (!host.View.HasBrowserParsedBox && controls.Exists(static control => control.Type is "date" or "time" or "datetime-local" or "month" or "week" or "number"))
        {
            host.View.HasBrowserParsedBox = true;
            host.Redraw();
            return false;
        }

        Draw(builder, controls);
        return true;
    }

    private void Draw(RenderTreeBuilder builder, List<DrawnControl> controls)
    {
        var mayBeTooLarge = controls.Count + SpareValues > posted.MostValues;
        if (mayBeTooLarge)
        {
            host.Scope.Warnings.Once($"The form '{Name}' has about as many inputs as the {posted.MostValues} values that a post may have. "
                + "Put [RequestFormLimits(ValueCountLimit = …)] on its page, or show fewer rows at a time.");
        }

        builder.OpenElement(10, "input");
        builder.AddAttribute(11, "type", "hidden");
        builder.AddAttribute(12, "name", PostNames.Base);
        builder.AddAttribute(13, "value", _post?.CannotGoOn == true ? "" : Text.Write(new BaseWriter(host.View, Tags, controls, _post).Write()));

        // On Back, Safari would otherwise put the base of the page that was left into the one that it has loaded anew.
        builder.AddAttribute(14, "autocomplete", "off");
        builder.AddAttribute(15, "data-vc-visit", _visit);
        builder.AddAttribute(16, "data-vc-unsaved", host.Unsaved.HoldsUnsavedPost);
        builder.AddAttribute(17, "data-vc-outdated", _post is { Page.Base: null });
        builder.AddAttribute(18, "data-vc-checks", host.View.ChecksInBackground ? BackgroundCheck.Plan(controls) : null);
        builder.AddAttribute(19, "data-vc-most-values", mayBeTooLarge ? posted.MostValues : null);
        builder.AddAttribute(20, "data-vc-too-large", mayBeTooLarge ? host.Scope.Text(FormTexts.TooLarge) : null);
        builder.CloseElement();
    }
}
