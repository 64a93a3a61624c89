using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Vuecs.Blazor;

/// <summary>
/// Adds, removes or moves a row of the nearest <see cref="FieldArray{TItem}"/>, in every render mode and with scripts off.
/// Theme key <c>formRowButton</c>.
/// </summary>
public sealed partial class FormRowButton
{
    private FormView _view = null!;

    // The rows that its Index was given for.
    private List<FieldState>? _indexedRows;
    private (string Key, string? Id) _drawn;

    /// <summary>What a press does to the list. The default is <see cref="FormRowAction.Add"/>.</summary>
    [Parameter]
    public FormRowAction Action { get; set; }

    /// <summary>The position of its row, as the entry's <c>Index</c> gives it. Only <see cref="FormRowAction.Add"/> can do without.</summary>
    [Parameter]
    public int? Index { get; set; }

    /// <summary>The colour of the button. The default is neutral.</summary>
    [Parameter]
    public ThemeColor? Color { get; set; } = ThemeColor.Neutral;

    /// <summary>Whether the button is filled, tinted or outlined. The default is outline.</summary>
    [Parameter]
    public ColorVariant? Variant { get; set; } = ColorVariant.Outline;

    /// <summary>The size of the button and its text. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    /// <summary>The classes of an icon to show before the content.</summary>
    [Parameter]
    public string? Icon { get; set; }

    /// <summary>Switches it off, also for a post that claims to come from it.</summary>
    [Parameter]
    public bool Disabled { get; set; }

    /// <summary>The label. The default names the action in the user's language.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>Tells it from the form's other row buttons in a post.</summary>
    internal string Key => KeyFor(Index, Source!.Name);

    [CascadingParameter]
    internal RowSource? Source { get; set; }

    /// <summary>The row that its <see cref="Index"/> means, if any.</summary>
    internal FieldState? Row => Index is { } index ? _indexedRows?.ElementAtOrDefault(index) : null;

    // A list may have an Add button above its rows and another below.
    private string? StaticId => _view.StaticIdOf(Row ?? Source!.Field) is { } id
        ? $"{id}-{Action}{(Action == FormRowAction.Add ? _view.RowButtons.FindAll(IsAlike).IndexOf(this) : null)}"
        : null;

    private List<FieldState> Rows => Source!.Rows.Rows;

    private bool IsAtEnd => (Action == FormRowAction.MoveUp && Index == 0) || (Action == FormRowAction.MoveDown && Index == Rows.Count - 1);

    private RenderFragment DefaultLabel => builder => builder.AddContent(0, Scope.Text(Action switch
    {
        FormRowAction.Add => FormTexts.AddRow,
        FormRowAction.Remove => FormTexts.RemoveRow,
        FormRowAction.MoveUp => FormTexts.MoveRowUp,
        _ => FormTexts.MoveRowDown,
    }));

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (Source is null)
        {
            throw new InvalidOperationException("FormRowButton has no list here. Put it inside <FieldArray>.");
        }

        if (Index is null && Action != FormRowAction.Add)
        {
            throw new InvalidOperationException($"A FormRowButton with the Action {Action} needs its row. Write Index=\"entry.Index\".");
        }

        if (_view is null)
        {
            _view = AmbientView!;
            _view.RowButtons.Add(this);
        }

        if (!IsInteractive && AssignedRenderMode is null && !_view.ReadsPosts)
        {
            throw FormMistakes.NeedsPosts("a FormRowButton");
        }

        _indexedRows = Rows;
        Watch(Source.Field);
        _view.NoteChange();
    }

    // Its key holds the list's name, which changes when an outer row moves.
    internal override void Refresh()
    {
        if ((Key, StaticId) != _drawn || (_view.Focus is { } focus && focus.Claim(this)))
        {
            StateHasChanged();
        }
    }

    internal string KeyFor(int? index, string? list) => string.Create(CultureInfo.InvariantCulture, $"{Action}:{index}:{list}");

    internal void Press()
    {
        if (Disabled)
        {
            return;
        }

        using var change = _view.Form.Changes.Begin();
        _view.Form.Validator.EndSubmit();
        var index = Index ?? Rows.Count;
        switch (Action)
        {
            case FormRowAction.Add when index >= 0:
                Source!.Rows.Insert(index, Source.CreateItem());
                FocusRow(index);
                break;
            case FormRowAction.Remove:
                Source!.Rows.Remove(index);
                FocusRow(Math.Min(index, Rows.Count - 1));
                break;
            case FormRowAction.MoveUp or FormRowAction.MoveDown:
                var target = Math.Clamp(Action == FormRowAction.MoveUp ? index - 1 : index + 1, 0, Math.Max(Rows.Count - 1, 0));
                Source!.Rows.Move(index, target);
                FocusButton(Action, target);
                break;
        }

        _view.Form.Changes.Mark(Source!.Field);
    }

    private protected override bool IsUpToDate() => _indexedRows == Rows;

    private protected override void Leave() => _view?.RowButtons.Remove(this);

    private Task ClickAsync(MouseEventArgs args)
    {
        if (!IsDisposed)
        {
            Press();
        }

        return Forward("onclick", args);
    }

    private void FocusRow(int index)
    {
        if (index < 0 || index >= Rows.Count)
        {
            FocusButton(FormRowAction.Add, index: null);
            return;
        }

        var row = Rows[index];
        _view.RequestFocus(new(part => part is FormControl { TakesInput: true, Kind: not "hidden" } control && IsIn(control.Field, row)));
        _view.Form.Changes.MarkSubtree(row);
    }

    private void FocusButton(FormRowAction action, int? index)
    {
        var list = Source!.Field;
        _view.RequestFocus(new(part => part is FormRowButton button && button.Does(list, action, index)));
    }

    private bool IsAlike(FormRowButton other) => other.Source == Source && other.Action == Action && other.Index == Index;

    private bool Does(FieldState list, FormRowAction action, int? index) =>
        Source!.Field == list && Action == action && Index == index && _indexedRows == Rows;

    private static bool IsIn(FieldState field, FieldState row) => !field.Node.IsRemoved && field.Path.StartsWith(row.Path);
}
