using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Brings what others have stored into a form's model, around the user's own changes.</summary>
internal sealed class ModelMerge(FormState form, ModelSnapshot before, ModelSnapshot theirs)
{
    private readonly ModelComparison _comparison = new(form, before);

    public List<(FieldState Field, string Message)> Conflicts { get; } = [];

    /// <summary>Whether the model has taken anything of theirs.</summary>
    public bool HasTaken { get; private set; }

    private ModelSnapshot Mine => _comparison.Mine;

    public void Run() => MergePart(IssuePath.Root, before.Model, form.Model, theirs.Model);

    private void MergePart(IssuePath path, object? old, object? mine, object? stored, bool isRow = false)
    {
        var isChoice = _comparison.IsChoice(path);

        // A related object that the fresh copy was loaded without has not been taken away.
        var isNotLoaded = !isChoice && stored is null && ItemKeys.KeyOf(old) is not null;
        if (isNotLoaded || (!isChoice && !_comparison.TryEnter(mine)))
        {
            return;
        }

        if (isRow || (_comparison.IsSameObject(path, old, mine) && _comparison.IsSameObject(path, old, stored)))
        {
            foreach (var key in before.KeysOf(old!, theirs, stored!))
            {
                MergePart(path.Append(key), before.ValueOf(old!, key), Mine.ValueOf(mine!, key), theirs.ValueOf(stored!, key));
            }
        }
        else if (!TryMergeRows(path, old, mine, stored))
        {
            MergeValue(path, old, mine, stored);
        }
    }

    private void MergeValue(IssuePath path, object? old, object? mine, object? stored)
    {
        var choice = ValueMerge.Choose(
            _comparison.DigestOf(path, before, old), _comparison.DigestOf(path, Mine, mine), _comparison.DigestOf(path, theirs, stored));
        if (choice == MergeChoice.Theirs)
        {
            Take(FieldAt(path), stored);
        }
        else if (choice == MergeChoice.Conflict)
        {
            var field = FieldAt(path);
            Conflicts.Add((field, MergeMessages.Conflict(form, Describe(field, stored))));
        }
    }

    private bool TryMergeRows(IssuePath path, object? old, object? mine, object? stored)
    {
        if (_comparison.MarksOf(path, before, old) is not { } oldMarks
            || _comparison.MarksOf(path, Mine, mine) is not { } myMarks
            || _comparison.MarksOf(path, theirs, stored) is not { } theirMarks)
        {
            return false;
        }

        var oldItems = before.ItemsOf(old);
        var myItems = Mine.ItemsOf(mine);
        var theirItems = theirs.ItemsOf(stored);
        var origins = _comparison.OriginsOf(old, oldMarks, mine, myMarks);
        var merge = new RowMerge(
            oldMarks, origins, theirMarks, at => Mine.Digest.OfWhole(myItems[at]) != before.Digest.OfWhole(oldItems[origins[at]]));

        // The rows must be known as rows before they move, or their state would stay behind.
        var list = FieldAt(path);
        var rows = form.Lists.Of(list);
        rows.CatchUp();
        foreach (var (at, twin) in merge.Rows.Where(static row => row.Mine != RowMerge.None && row.Theirs != RowMerge.None))
        {
            MergePart(path.Append(at), oldItems[origins[at]], myItems[at], theirItems[twin], isRow: true);
        }

        merge.Deleted.ForEach(at => Conflicts.Add((EditedFieldIn(rows.Rows[at]), form.Text(MergeTexts.RowDeleted))));
        if (merge.HasTwoOrders)
        {
            Conflicts.Add((list, MergeMessages.Conflict(form, null)));
        }

        var merged = WithoutTwins(list, merge.Rows, myMarks, theirMarks);
        var positions = merged.ConvertAll(static row => row.Mine);
        HasTaken |= RowMerge.IsRearranged([.. positions], myItems.Count);
        rows.Rearrange(positions, at => theirItems[merged[at].Theirs]);
        return true;
    }

    /// <summary>Both sides may have added a row with one key. It is one row, and a conflict unless they are alike.</summary>
    private List<MergedRow> WithoutTwins(FieldState list, List<MergedRow> rows, RowMark[] myMarks, RowMark[] theirMarks)
    {
        var added = rows.Where(static row => row.Theirs == RowMerge.None).Select(row => myMarks[row.Mine]).ToLookup(static mark => mark.Key);
        var twins = rows.FindAll(row => row.Mine == RowMerge.None && theirMarks[row.Theirs].Key is { } key && added.Contains(key));
        if (twins.Exists(row => !added[theirMarks[row.Theirs].Key].Contains(theirMarks[row.Theirs])))
        {
            Conflicts.Add((list, MergeMessages.Conflict(form, null)));
        }

        return [.. rows.Except(twins)];
    }

    private static FieldState EditedFieldIn(FieldState row) =>
        row.Node.Subtree().Find(static field => field.Input is { IsBound: true, WasEdited: true }) ?? row.Node.Parent!;

    private FieldState FieldAt(IssuePath path) => form.Root.Node.Nearest(path);

    // With no page, it is the caller who decides what shows.
    private string? Describe(FieldState field, object? value) => form.Changes.HasRenderer
        ? form.Host?.Describe(field, value)
        : MergeMessages.Describe(form, value, MemberHints.Of(field.Node.Member)?.Kind);

    private void Take(FieldState field, object? value)
    {
        // An entity often keeps the setter of its version to itself.
        if (field.Node.Member is { IsWritable: false, CanStore: true } member && !(value is not null && ModelValues.HasItems(value)))
        {
            member.Store(field.Node.Parent!.Current!, value);
        }
        else
        {
            ValueWriter.Write(field, value);
        }

        HasTaken = true;
        form.Editor.Update(field);
    }
}
