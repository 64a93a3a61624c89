namespace Vuecs.Blazor;

/// <summary>What a stored row is known by: its key, which a row that was never saved lacks, and a digest of its content.</summary>
internal sealed record RowMark(string? Key, ulong Content);

/// <summary>A row after a merge, by its positions among the user's rows and among the stored ones. Either may be -1.</summary>
internal readonly record struct MergedRow(int Mine, int Theirs);

/// <summary>Merges the rows of a list: as sets where they have keys, else as one value.</summary>
internal sealed class RowMerge
{
    public const int None = -1;

    private readonly RowMark[] _before;
    private readonly int[] _mine;
    private readonly RowMark[] _theirs;

    // For each row that the user began with, its position among the stored ones.
    private readonly int[] _stored;

    /// <param name="before">The rows that the user began with.</param>
    /// <param name="mine">For each of the user's rows its position among those, or <see cref="None"/> for a new one.</param>
    /// <param name="theirs">The rows that are stored now.</param>
    /// <param name="isEdited">Whether the user has changed anything in their row at a position.</param>
    public RowMerge(RowMark[] before, int[] mine, RowMark[] theirs, Func<int, bool> isEdited)
    {
        _before = before;
        _mine = mine;
        _theirs = theirs;
        _stored = Array.ConvertAll(before, static _ => None);
        if (HaveKeys(before) && HaveKeys(theirs) && (before.Length > 0 || theirs.Length > 0))
        {
            MergeAsSets(isEdited);
        }
        else
        {
            MergeAsOneValue(isEdited);
        }
    }

    public List<MergedRow> Rows { get; private set; } = [];

    /// <summary>The positions of the user's edited rows that somebody else has deleted. They stay among <see cref="Rows"/>.</summary>
    public List<int> Deleted { get; } = [];

    /// <summary>Whether both sides have changed a list that has no keys. <see cref="Rows"/> are then the user's.</summary>
    public bool ReplacesTheirs { get; private set; }

    /// <summary>Whether both sides have moved rows, differently. <see cref="Rows"/> then have the user's order.</summary>
    public bool HasTwoOrders { get; private set; }

    /// <summary>Whether rows were added, removed or moved.</summary>
    public static bool IsRearranged(int[] mine, int countBefore) => !mine.SequenceEqual(Enumerable.Range(0, countBefore));

    public static bool HaveKeys(RowMark[] rows)
    {
        var keys = rows.Select(static row => row.Key).OfType<string>().ToList();
        return rows.Length == 0 || (keys.Count > 0 && keys.Distinct().Count() == keys.Count);
    }

    private static bool IsAscending(IEnumerable<int> positions)
    {
        var known = positions.Where(static position => position != None).ToList();
        return known.SequenceEqual(known.Order());
    }

    /// <summary>Adds the rows that only <paramref name="others"/> has, each before the row that follows it there.</summary>
    private static List<MergedRow> Weave(List<MergedRow> main, List<MergedRow> others)
    {
        HashSet<MergedRow> shared = [.. main];
        Dictionary<MergedRow, List<MergedRow>> ahead = [];
        List<MergedRow> waiting = [];
        foreach (var row in others)
        {
            if (shared.Contains(row))
            {
                ahead[row] = waiting;
                waiting = [];
            }
            else
            {
                waiting.Add(row);
            }
        }

        return [.. main.SelectMany(row => (ahead.GetValueOrDefault(row) ?? []).Append(row)), .. waiting];
    }

    private void MergeAsSets(Func<int, bool> isEdited)
    {
        Pair(static row => row.Key);

        // A row gets its key when it is first saved. And some pages make all keys anew for each load.
        var sharesNoKey = Array.TrueForAll(_stored, static position => position == None);
        var isRekeyed = sharesNoKey && HoldSameContent();
        Pair(static row => row.Content, only: row => row.Key is null || isRekeyed);

        List<MergedRow> mine = [];
        foreach (var row in MyRows())
        {
            var isDeleted = _mine[row.Mine] != None && row.Theirs == None;
            if (isDeleted && !isEdited(row.Mine))
            {
                continue;
            }

            mine.Add(row);
            if (isDeleted)
            {
                Deleted.Add(row.Mine);
            }
        }

        var theirs = TheirRows(mine);
        var haveIMoved = !IsAscending(_mine);
        Rows = haveIMoved ? Weave(mine, theirs) : Weave(theirs, mine);
        HasTwoOrders = haveIMoved && !IsAscending(_stored) && !IsAscending(mine.Select(static row => row.Theirs));
    }

    private void MergeAsOneValue(Func<int, bool> isEdited)
    {
        var haveTheyChanged = !HoldSameContent();
        Pair(static row => row.Content);
        if (haveTheyChanged && !IsRearranged(_mine, _before.Length) && !Enumerable.Range(0, _mine.Length).Any(isEdited))
        {
            Rows = TheirRows(MyRows());
            return;
        }

        // What the page does not show of an item lasts only if the item does. One that was edited in place has other content.
        if (_before.Length == _theirs.Length)
        {
            Pair(static _ => true);
        }

        Rows = MyRows();
        ReplacesTheirs = haveTheyChanged;
    }

    private bool HoldSameContent() => _before.Select(static row => row.Content).SequenceEqual(_theirs.Select(static row => row.Content));

    private List<MergedRow> MyRows() => [.. _mine.Select((origin, at) => new MergedRow(at, origin == None ? None : _stored[origin]))];

    /// <summary>The stored rows, without those that the user has removed.</summary>
    private List<MergedRow> TheirRows(List<MergedRow> mine)
    {
        HashSet<int> seen = [.. _stored];
        var kept = mine.Where(static row => row.Theirs != None).ToDictionary(static row => row.Theirs);
        return [.. Enumerable.Range(0, _theirs.Length)
            .Where(at => kept.ContainsKey(at) || !seen.Contains(at))
            .Select(at => kept.GetValueOrDefault(at, new(None, at)))];
    }

    /// <summary>Gives rows that have no stored twin yet the first free one with the same sign.</summary>
    private void Pair(Func<RowMark, object?> signOf, Func<RowMark, bool>? only = null)
    {
        var free = Enumerable.Range(0, _theirs.Length).Except(_stored)
            .Where(at => signOf(_theirs[at]) is not null)
            .GroupBy(at => signOf(_theirs[at])!)
            .ToDictionary(static group => group.Key, static group => new Queue<int>(group));
        for (var i = 0; i < _before.Length; i++)
        {
            var sign = _stored[i] == None && only?.Invoke(_before[i]) != false ? signOf(_before[i]) : null;
            if (sign is not null && free.GetValueOrDefault(sign)?.TryDequeue(out var twin) == true)
            {
                _stored[i] = twin;
            }
        }
    }
}
