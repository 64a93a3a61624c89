using System.Collections;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Keeps the rows of a list field and the items of the model's list side by side.</summary>
internal sealed class FieldRows
{
    private readonly FieldState _list;
    private readonly Dictionary<FieldState, IFieldEntry> _entries = [];
    private List<object?> _items;
    private object? _typedList;

    public FieldRows(FieldState list, Type itemType)
    {
        _list = list;
        _items = ReadItems();
        ItemType = itemType;
        for (var i = 0; i < _items.Count; i++)
        {
            Rows.Add(list.Node.Child(IssuePath.Root.Append(i).Key)!);
        }
    }

    public Type ItemType { get; }

    /// <summary>The rows, in a list that is replaced, never changed.</summary>
    public List<FieldState> Rows { get; private set; } = [];

    /// <summary>The app's own way to know an item.</summary>
    public Func<object?, object?>? ItemKey { get; set; }

    private FormState Form => _list.Form;

    public FieldList<TItem> As<TItem>()
    {
        if (!typeof(TItem).IsAssignableFrom(ItemType) && ItemType != typeof(object))
        {
            throw new ArgumentException(
                $"The rows of '{_list.Path}' are of type {ItemType.Name}. Give that as TItem, not {typeof(TItem).Name}.");
        }

        var typed = _typedList as FieldList<TItem> ?? new(_list, this);
        _typedList = typed;
        return typed;
    }

    public string? KeyOf(object? item) => ItemKey is null || item is null ? ItemKeys.KeyOf(item) : ItemKeys.TextOf(ItemKey(item));

    public IFieldEntry? EntryOf(FieldState row) => _entries.GetValueOrDefault(row);

    public List<FieldEntry<TItem>> Entries<TItem>()
    {
        using var change = Form.Changes.Begin();
        CatchUp();
        return Rows.ConvertAll(row =>
        {
            var entry = EntryOf(row) as FieldEntry<TItem> ?? new(row, this);
            _entries[row] = entry;
            return entry;
        });
    }

    /// <summary>Follows changes that the app made to the list itself: objects keep their row by identity, other values by position.</summary>
    public void CatchUp()
    {
        using var change = Form.Changes.Begin();
        if (HoldsSameItems())
        {
            return;
        }

        var items = ReadItems();
        var rows = MatchRows(items);
        if (rows.SequenceEqual(Rows) && !items.Exists(HasIdentity))
        {
            _items = items;
        }
        else
        {
            Adopt(items, rows);
        }
    }

    /// <summary>An index outside the list does nothing.</summary>
    public void Insert(Index index, object? item) => Change((items, rows) =>
    {
        var at = index.GetOffset(items.Count);
        if (at > items.Count)
        {
            return false;
        }

        items.Insert(at, item);
        rows.Insert(at, NewRow(at));
        return true;
    });

    public void Remove(int index) => Change((items, rows) =>
    {
        if (!IsInside(index))
        {
            return false;
        }

        items.RemoveAt(index);
        rows.RemoveAt(index);
        return true;
    });

    public void Move(int from, int to) => Change((items, rows) =>
    {
        if (!IsInside(from) || !IsInside(to) || from == to)
        {
            return false;
        }

        MoveIn(items, from, to);
        MoveIn(rows, from, to);
        return true;
    });

    public void Swap(int first, int second) => Change((items, rows) =>
    {
        if (!IsInside(first) || !IsInside(second) || first == second)
        {
            return false;
        }

        (items[first], items[second]) = (items[second], items[first]);
        (rows[first], rows[second]) = (rows[second], rows[first]);
        return true;
    });

    public void Replace(List<object?> newItems) => Change((items, rows) =>
    {
        items.Clear();
        rows.Clear();
        foreach (var item in newItems)
        {
            rows.Add(NewRow(items.Count));
            items.Add(item);
        }

        return true;
    });

    /// <summary>Makes the list of the rows at these positions, in this order.</summary>
    /// <param name="positions">One outside the list stands for a new row.</param>
    /// <param name="newItem">Gives the item of the new row at an index.</param>
    public void Rearrange(List<int> positions, Func<int, object?> newItem) => Change((items, rows) =>
    {
        items.Clear();
        rows.Clear();
        foreach (var position in positions)
        {
            rows.Add(IsInside(position) ? Rows[position] : NewRow(items.Count));
            items.Add(IsInside(position) ? _items[position] : newItem(items.Count));
        }

        return !rows.SequenceEqual(Rows);
    });

    public void Update(int index, object? item)
    {
        using var change = Form.Changes.Begin();
        CatchUp();
        if (IsInside(index))
        {
            _items[index] = item;
            Write(_items);
            Form.Editor.Update(Rows[index]);
            Form.Changes.MarkContent();
        }
    }

    private static bool HasIdentity(object? item) => item is not (null or string or ValueType);

    private static void MoveIn<T>(List<T> list, int from, int to)
    {
        var moved = list[from];
        list.RemoveAt(from);
        list.Insert(to, moved);
    }

    private bool IsInside(int index) => index >= 0 && index < _items.Count;

    private List<object?> ReadItems() => Shapes.Children(_list.Current, IssuePath.Root).ConvertAll(static place => place.Value);

    private FieldState NewRow(int index) => new(Form, _list, _list.Path.Append(index), ItemType, null);

    // Each render of the page asks, so this makes no copy of an ordinary list.
    private bool HoldsSameItems()
    {
        var items = _list.Current as IList ?? ReadItems();
        if (items.Count != _items.Count)
        {
            return false;
        }

        for (var i = 0; i < _items.Count; i++)
        {
            if (items[i] != _items[i])
            {
                return false;
            }
        }

        return true;
    }

    private List<FieldState> MatchRows(List<object?> items)
    {
        Dictionary<object, FieldState> unclaimed = new(ReferenceEqualityComparer.Instance);
        for (var i = _items.Count - 1; i >= 0; i--)
        {
            if (HasIdentity(_items[i]))
            {
                unclaimed[_items[i]!] = Rows[i];
            }
        }

        var kept = items.ConvertAll(item => HasIdentity(item) && unclaimed.Remove(item!, out var row) ? row : null);
        List<FieldState> rows = [];
        for (var i = 0; i < items.Count; i++)
        {
            rows.Add(kept[i] ?? (TakesOverRow(i) ? Rows[i] : NewRow(i)));
        }

        return rows;

        bool TakesOverRow(int index)
        {
            if (!IsInside(index))
            {
                return false;
            }

            if (!HasIdentity(_items[index]))
            {
                return !HasIdentity(items[index]);
            }

            // A changed record is a new object. A plain loop has no Update to say so with, and neither has a binding.
            var hasLeft = unclaimed.GetValueOrDefault(_items[index]!) == Rows[index];
            var mayBeCopy = _typedList is null || Form.Editor.PendingWrites.AnyAtOrBelow(Rows[index]);
            return hasLeft && mayBeCopy && items.Count == _items.Count;
        }
    }

    private void Change(Func<List<object?>, List<FieldState>, bool> change)
    {
        using var scope = Form.Changes.Begin();
        CatchUp();
        List<object?> items = [.. _items];
        List<FieldState> rows = [.. Rows];
        if (!_list.Node.IsRemoved && change(items, rows))
        {
            Write(items);
            Adopt(items, rows);
        }
    }

    private void Write(List<object?> items)
    {
        if (_list.Current is not { } list || !ListWriter.TryFill(list, items))
        {
            ValueWriter.Write(_list, ListWriter.Create(_list.Node.Type, items, _list.Path));
        }
    }

    private void Adopt(List<object?> items, List<FieldState> rows)
    {
        var before = Rows;
        _items = items;
        Rows = rows;
        _list.Node.Arrange(rows);
        before.FindAll(static row => row.Node.IsRemoved).ForEach(row => _entries.Remove(row));
        Form.Editor.UpdateRows(_list);
    }
}
