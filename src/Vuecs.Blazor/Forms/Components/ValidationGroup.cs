using System.Linq.Expressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>
/// A list of messages: the given ones, those of a field, or, with none of these parameters, those of the form that belong
/// to no field. Theme key <c>validationGroup</c>.
/// </summary>
public sealed class ValidationGroup : FormComponent
{
    private readonly string _id = ElementIds.Next();
    private FormView? _view;
    private string? _drawnName;
    private string? _drawnId;
    private List<ValidationGroupItem> _items = [];

    /// <summary>Messages by key, as a dictionary or a list. With these it needs no form.</summary>
    [Parameter]
    public IEnumerable<KeyValuePair<string, string>>? Messages { get; set; }

    /// <summary>How the given messages look. The default is error; none and success draw no message.</summary>
    [Parameter]
    public ValidationSeverity Severity { get; set; } = ValidationSeverity.Error;

    /// <summary>The field whose messages to show.</summary>
    [Parameter]
    public Expression<Func<object?>>? For { get; set; }

    /// <summary>The same, as a path.</summary>
    [Parameter]
    public string? Name { get; set; }

    /// <summary>The element of each message. The default is <c>div</c>; with <c>li</c> the list is a <c>ul</c>.</summary>
    [Parameter]
    public string ItemTag { get; set; } = "div";

    /// <summary>Draws one message.</summary>
    [Parameter]
    public RenderFragment<ValidationGroupItem>? ItemTemplate { get; set; }

    /// <summary>Draws all messages, in place of <see cref="ItemTemplate"/>.</summary>
    [Parameter]
    public RenderFragment<IReadOnlyList<ValidationGroupItem>>? ChildContent { get; set; }

    private bool IsOfForm => Watched is not null && Watched == Watched.Form.Root;

    private string? FieldName => IsOfForm ? null : Watched?.Form.Locator.NameOf(Watched);

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        var namesField = For is not null || Name is not null;
        if (Messages is not null && namesField)
        {
            throw new InvalidOperationException("ValidationGroup has both Messages and a field. Give Messages, or For, or Name.");
        }

        var view = namesField || !WasGiven(nameof(Messages)) ? AmbientView : null;
        var field = FormView.Locate(this, view, For, Name) ?? view?.Form.Root;
        if (field != Watched)
        {
            Leave();
            Watch(field);
            _view = view;
            _view?.AddMessageList(field!, Id);
        }

        _items = ReadItems();
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var severity = WorstSeverity();
        _drawnName = FieldName;
        _drawnId = Id();
        builder.OpenElement(0, ItemTag == "li" ? "ul" : "div");
        builder.AddAttribute(1, "aria-live", "polite");
        builder.AddMultipleAttributes(2, AdditionalAttributes);
        builder.AddAttribute(3, "id", _drawnId);
        builder.AddAttribute(4, "class", Classes(severity).Root);
        builder.AddAttribute(5, "data-vc-for", _drawnName);
        builder.AddAttribute(6, "data-vc-errors", severity == ValidationSeverity.Error);
        if (ChildContent is null)
        {
            MessageList.Draw(builder, _items, TagName.Checked(ItemTag), ItemTemplate);
        }
        else
        {
            builder.AddContent(30, ChildContent, _items);
        }

        builder.CloseElement();
    }

    internal override void Refresh()
    {
        var before = _items;
        _items = ReadItems();

        // A row that has moved has another name.
        if (!ValidationGroupItem.AreAlike(before, _items) || _drawnName != FieldName || _drawnId != Id())
        {
            StateHasChanged();
        }
    }

    private protected override void Leave() => _view?.RemoveMessageList(Watched!, Id);

    private string Id() => Attribute("id")?.ToString() ?? (!IsOfForm && _view?.StaticIdOf(Watched) is { } id ? $"{id}-list-of-messages" : _id);

    private ResolvedClasses Classes(ValidationSeverity severity) => Resolve(FormDefinitions.Messages, ("severity", severity.Name()));

    private ValidationSeverity WorstSeverity()
    {
        if (_items.Exists(static item => item.Severity == ValidationSeverity.Error))
        {
            return ValidationSeverity.Error;
        }

        return _items.Count > 0 ? ValidationSeverity.Warning : ValidationSeverity.None;
    }

    private List<ValidationGroupItem> ReadItems()
    {
        if (Watched is null)
        {
            return GivenItems();
        }

        if (IsOfForm)
        {
            return MessageList.Items(MessageList.OfForm(Watched.Form), Classes);
        }

        // An input that edits a whole list or object also answers for what is inside.
        return MessageList.Items(Watched.Input.IsBound ? FieldMessages.Shown(Watched) : FieldMessages.ShownAt(Watched), Classes);
    }

    private List<ValidationGroupItem> GivenItems()
    {
        List<ValidationGroupItem> items = [];
        foreach (var (key, text) in Severity >= ValidationSeverity.Warning ? Messages ?? [] : [])
        {
            items.Add(new(key, text, Severity, Classes(Severity)["item"]));
        }

        return items;
    }
}
