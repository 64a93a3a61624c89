using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Sets a form's model beside the snapshot that it began with, part by part and row by row.</summary>
internal sealed class ModelComparison(FormState form, ModelSnapshot before)
{
    private readonly HashSet<object> _seen = new(ReferenceEqualityComparer.Instance);

    public ModelSnapshot Mine { get; } = form.Values.TakeSnapshot();

    public List<FormChange> ListChanges()
    {
        List<FormChange> changes = [];
        AddChanges(changes, IssuePath.Root, before.Model, form.Model);
        return changes;
    }

    /// <summary>False for an object that has been met already, as through a row's link to its owner.</summary>
    public bool TryEnter(object? mine) => !ModelValues.HasParts(mine) || _seen.Add(mine!);

    /// <summary>Whether one input edits all of the value.</summary>
    public bool IsChoice(IssuePath path) => FieldAt(path)?.Input.IsBound == true;

    /// <summary>Whether these are one object, so that its members can be compared one by one.</summary>
    public bool IsSameObject(IssuePath path, object? left, object? right)
    {
        var isRoot = path.Length == 0;
        var areObjects = ModelValues.IsObject(left) && ModelValues.IsObject(right);
        return areObjects && (isRoot || (!IsChoice(path) && ItemKeys.KeyOf(left) == ItemKeys.KeyOf(right)));
    }

    public ulong DigestOf(IssuePath path, ModelSnapshot snapshot, object? value) =>
        IsChoice(path) ? snapshot.Digest.OfChoice(value) : snapshot.Digest.OfWhole(value);

    /// <summary>Null unless the value is a list whose rows are known by keys.</summary>
    public RowMark[]? MarksOf(IssuePath path, ModelSnapshot snapshot, object? list)
    {
        if (Shapes.Of(list) != Shape.List || !ModelValues.HasItems(list!) || IsChoice(path))
        {
            return null;
        }

        var rows = FieldAt(path) is { } field ? form.Lists.Find(field) : null;
        Func<object?, string?> keyOf = rows is null ? ItemKeys.KeyOf : rows.KeyOf;
        RowMark[] marks = [.. snapshot.ItemsOf(list).Select(item => new RowMark(keyOf(item), snapshot.Digest.OfContent(item)))];
        var holdsObjects = snapshot.ItemsOf(list).TrueForAll(ModelValues.IsObject);
        return holdsObjects && (snapshot == Mine || RowMerge.HaveKeys(marks)) ? marks : null;
    }

    /// <summary>For each of the user's rows, its position among those that they began with.</summary>
    public int[] OriginsOf(object? old, RowMark[] oldMarks, object? mine, RowMark[] myMarks)
    {
        var byObject = before.ItemsOf(old).Index().DistinctBy(static each => each.Item, ReferenceEqualityComparer.Instance)
            .ToDictionary(static each => each.Item!, static each => each.Index, (IEqualityComparer<object>)ReferenceEqualityComparer.Instance);
        var origins = Mine.ItemsOf(mine).ConvertAll(item => byObject.Remove(item!, out var at) ? at : RowMerge.None).ToArray();

        // After a merge the rows that the form began with are the store's objects, and no longer the model's.
        var free = byObject.Values.ToHashSet();
        var byKey = free.Where(at => oldMarks[at].Key is not null).ToDictionary(at => oldMarks[at].Key!);
        for (var i = 0; i < origins.Length; i++)
        {
            if (origins[i] == RowMerge.None && myMarks[i].Key is { } key && byKey.Remove(key, out var origin))
            {
                origins[i] = origin;
            }
        }

        return origins;
    }

    /// <summary>The field at a path, if anything has named it.</summary>
    private FieldState? FieldAt(IssuePath path) => path.Parent is null ? form.Root : FieldAt(path.Parent)?.Node.KnownChild(path.Key);

    private void AddChanges(List<FormChange> changes, IssuePath path, object? old, object? mine, bool isRow = false)
    {
        if (!IsChoice(path) && !TryEnter(mine))
        {
            return;
        }

        if (isRow || IsSameObject(path, old, mine))
        {
            foreach (var key in before.KeysOf(old!, Mine, mine!))
            {
                AddChanges(changes, path.Append(key), before.ValueOf(old!, key), Mine.ValueOf(mine!, key));
            }
        }
        else if (MarksOf(path, before, old) is { } oldMarks && MarksOf(path, Mine, mine) is { } myMarks)
        {
            AddRowChanges(changes, path, old, mine, OriginsOf(old, oldMarks, mine, myMarks));
        }
        else if (DigestOf(path, before, old) != DigestOf(path, Mine, mine))
        {
            changes.Add(new(path.ToString(), Shapes.Of(old) == Shape.List ? before.PlainCopyOf(old!) : old, mine));
        }
    }

    private void AddRowChanges(List<FormChange> changes, IssuePath path, object? old, object? mine, int[] origins)
    {
        var oldItems = before.ItemsOf(old);
        var myItems = Mine.ItemsOf(mine);
        var kept = Array.FindAll(origins, static origin => origin != RowMerge.None);
        if (!kept.SequenceEqual(kept.Order()))
        {
            changes.Add(new(path.ToString(), before.PlainCopyOf(old!), mine));
        }

        foreach (var removed in Enumerable.Range(0, oldItems.Count).Except(kept))
        {
            changes.Add(new(path.Append(removed).ToString(), oldItems[removed], null));
        }

        for (var i = 0; i < origins.Length; i++)
        {
            if (origins[i] == RowMerge.None)
            {
                changes.Add(new(path.Append(i).ToString(), null, myItems[i]));
            }
            else
            {
                AddChanges(changes, path.Append(i), oldItems[origins[i]], myItems[i], isRow: true);
            }
        }
    }
}
