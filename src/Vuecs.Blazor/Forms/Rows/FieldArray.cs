using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace Vuecs.Blazor;

/// <summary>Hands its content the rows of a list, and the means to change them. It draws nothing itself.</summary>
/// <typeparam name="TItem">The type of the items.</typeparam>
public sealed class FieldArray<TItem> : ComponentBase, IDisposable
{
    private FormView? _view;
    private RowSource? _source;
    private List<FieldState>? _drawn;

    /// <summary>The list.</summary>
    [Parameter]
    public Expression<Func<IEnumerable<TItem>?>>? For { get; set; }

    /// <summary>The same, as a path. It needs <c>TItem</c>.</summary>
    [Parameter]
    public string? Name { get; set; }

    /// <summary>
    /// Makes the item of a row that a <see cref="FormRowButton"/> adds. The default is a new <typeparamref name="TItem"/>,
    /// or empty text.
    /// </summary>
    [Parameter]
    public Func<TItem>? NewItem { get; set; }

    /// <summary>
    /// What tells an item from the others when a save is merged with somebody else's. The default is its member with <c>[Key]</c>,
    /// else <c>Id</c>, else <c>{Type}Id</c>. A list with no keys, or with one that repeats, merges as one value.
    /// </summary>
    [Parameter]
    public Func<TItem, object?>? ItemKey { get; set; }

    /// <summary>Draws the rows.</summary>
    [Parameter]
    public RenderFragment<FieldList<TItem>>? ChildContent { get; set; }

    [CascadingParameter]
    private EditContext? EditContext { get; set; }

    [CascadingParameter]
    private VuecsScope? Scope { get; set; }

    /// <summary>Leaves the form.</summary>
    public void Dispose()
    {
        if (_source is not null)
        {
            _source.Field.Changed -= Refresh;
            _view!.RowSources.Remove(_source);
        }
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        var view = FormView.Find(EditContext, Scope ?? throw VuecsScope.NotRegistered("FieldArray"), InvokeAsync);
        var list = FormView.Locate(this, view, For, Name)
            ?? throw new InvalidOperationException("FieldArray needs a list. Write For=\"() => model.Lines\".");
        if (list != _source?.Field)
        {
            Dispose();
            _view = view;
            _source = new(list, CreateItem);
            list.Changed += Refresh;
            view!.RowSources.Add(_source);
            view.NoteChange();
        }

        _source!.Rows.ItemKey = ItemKey is { } keyOf ? item => keyOf((TItem)item!) : null;
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        _source!.Rows.CatchUp();
        _drawn = _source.Rows.Rows;
        builder.OpenComponent<CascadingValue<RowSource>>(0);
        builder.AddComponentParameter(1, nameof(CascadingValue<>.Value), _source);
        builder.AddComponentParameter(2, nameof(CascadingValue<>.ChildContent), (RenderFragment)DrawRows);
        builder.CloseComponent();
    }

    [SuppressMessage("Usage", "BL0006", Justification = "Only the frames tell whether the content has a handler that cannot run.")]
    private static bool HasClickHandler(RenderTreeBuilder builder) => Array.Exists(
        builder.GetFrames().Array,
            static frame => frame is { FrameType: RenderTreeFrameType.Attribute, AttributeName: "onclick" or "OnClick" });

    private void DrawRows(RenderTreeBuilder builder)
    {
        builder.AddContent(0, ChildContent, _source!.Rows.As<TItem>());
        if (_view!.Setting.IsStatic && HasClickHandler(builder))
        {
            Scope!.Warnings.Once($"The FieldArray for '{_source.Field.Path}' is on a static page, where a click handler does nothing. "
                + "Use FormRowButton, or give the page an interactive @rendermode.");
        }
    }

    private object? CreateItem() => NewItem is null ? RowSource.DefaultItem(_source!.Rows.ItemType) : NewItem();

    private void Refresh()
    {
        if (_drawn != _source!.Rows.Rows)
        {
            StateHasChanged();
        }
    }
}
