using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Gives each list of a model the rows that a merge of the page's and the stored ones leaves.</summary>
internal sealed class RowBinder(FormView view, RowTags tags, PostedPage page)
{
    private readonly Dictionary<FieldState, (RowMark[] Marks, List<FieldState> Rows)> _loaded = [];
    private readonly Dictionary<FieldState, int> _pageIndexes = [];
    private readonly HashSet<FieldState> _fromPage = [];

    private FormState Form => view.Form;

    public static RowMark[] MarksOf(FieldRows rows) =>
        [.. rows.Rows.Select(row => new RowMark(rows.KeyOf(row.Current), ValueDigest.Live.OfContent(row.Current)))];

    /// <summary>The lists that the form draws rows of, outer ones first.</summary>
    public static List<FieldState> ListsOf(FormView view, List<DrawnControl> controls) =>
    [
        .. controls.SelectMany(static control => control.Field is null ? [] : RowTags.RowsAround(control.Field))
            .Select(static row => row.Node.Parent!)
            .Concat(view.RowSources.Select(static source => source.Field))
            .Distinct()
            .OrderBy(static list => list.Path.Length),
    ];

    /// <summary>The list as it was loaded for this post; null if it was not on the page by then.</summary>
    public (RowMark[] Marks, List<FieldState> Rows)? LoadedOf(FieldState list) => _loaded.TryGetValue(list, out var loaded) ? loaded : null;

    /// <summary>Whether all of the field's row is as the page has it, so that there is nothing stored to merge with.</summary>
    public bool IsFromPage(FieldState field) => RowTags.RowsAround(field).Any(_fromPage.Contains);

    public int? PageIndexOf(FieldState row) => _pageIndexes.TryGetValue(row, out var index) ? index : null;

    /// <summary>The name that the page had for a field; null if it lacked its row.</summary>
    public string? PageNameOf(FieldState field) => PagePathOf(field) is { } path ? Form.Locator.NameOf(path) : null;

    /// <summary>Arranges the lists that have been rendered since the last call. True if there were any.</summary>
    public bool Arrange(List<DrawnControl> controls)
    {
        var before = _loaded.Count;
        foreach (var list in ListsOf(view, controls).Where(list => !list.Node.IsRemoved && !_loaded.ContainsKey(list)))
        {
            var rows = Form.Lists.Of(list);
            rows.CatchUp();
            _loaded[list] = (MarksOf(rows), rows.Rows);
            if (page.Base is null)
            {
                ArrangeUnread(list, rows);
            }
            else if (page.Base.Lists.GetValueOrDefault(tags.PathOf(list)) is { } drawn)
            {
                Merge(list, rows, drawn);
            }
        }

        return _loaded.Count > before;
    }

    private IssuePath? PagePathOf(FieldState field) => field.Node.Parent switch
    {
        null => IssuePath.Root,
        var list when RowTags.IsRow(field) => PageIndexOf(field) is { } index ? PagePathOf(list)?.Append(index) : null,
        var owner => PagePathOf(owner)?.AppendLastOf(field.Path),
    };

    private void Merge(FieldState list, FieldRows rows, BaseList drawn)
    {
        if (view.Setting.IsSupplied)
        {
            // The platform has made the rows from the post, by their positions.
            Apply(list, rows, [.. drawn.Tags.Select((_, at) => new MergedRow(at, at < rows.Rows.Count ? at : RowMerge.None))], drawn.Tags);
            return;
        }

        var path = tags.PathOf(list);
        var isFromPage = IsFromPage(list);
        var start = path.Length == 0 ? "#" : $"{path}/#";
        var merge = new RowMerge(drawn.Loaded, drawn.Origins, _loaded[list].Marks, at => isFromPage || page.HasEditsAt(start + drawn.Tags[at]));

        // Only where a user can add a row do its inputs say all that a row needs.
        var lost = merge.Rows.FindAll(row => row.Theirs == RowMerge.None && drawn.Origins[row.Mine] != RowMerge.None && !CanAddTo(list));
        var keepsTheirs = merge.ReplacesTheirs && lost.Count > 0;
        List<MergedRow> merged = keepsTheirs ? [.. rows.Rows.Select(static (_, at) => new MergedRow(RowMerge.None, at))] : [.. merge.Rows.Except(lost)];
        var theirs = merge.ReplacesTheirs ? Describe(rows) : null;
        Apply(list, rows, merged, drawn.Tags);
        _fromPage.UnionWith(merge.ReplacesTheirs ? rows.Rows : []);
        if (isFromPage)
        {
            return;
        }

        if (lost.Count > 0)
        {
            page.Objections.Add(new("", Form.Text(MergeTexts.RecordChanged)));
        }
        else if (merge.ReplacesTheirs || merge.HasTwoOrders)
        {
            page.Objections.Add(new(path, MergeMessages.Conflict(Form, theirs)));
        }

        page.Objections.AddRange(merge.Deleted.Select(at => new Objection(start + drawn.Tags[at], Form.Text(MergeTexts.RowDeleted))));
    }

    // Nothing is known of what the user began with, so every stored row stays. Their values go to the rows that the post claims.
    private void ArrangeUnread(FieldState list, FieldRows rows)
    {
        var name = PageNameOf(list);
        var indexes = page.Posted.Names.Where(each => each.StartsWith($"{name}[", StringComparison.Ordinal))
            .Select(each => each[$"{name}[".Length..].Split(']')[0]).ToHashSet();
        var stored = rows.Rows.Index().ToDictionary(row => tags.TagOf(row.Item), static row => row.Index);
        var hasKeys = !view.Setting.IsSupplied && RowMerge.HaveKeys(_loaded[list].Marks);
        var claimed = hasKeys ? BaseText.ClaimedTags(page.Posted.Text(PostNames.Base) ?? "", tags.PathOf(list)) : null;

        List<MergedRow> merged = [];
        var count = name is null ? 0 : Math.Min(claimed?.Length ?? Math.Max(indexes.Count, rows.Rows.Count), page.Posted.MostValues);
        for (var at = 0; at < count; at++)
        {
            var byPosition = at < rows.Rows.Count ? at : RowMerge.None;
            var twin = claimed is null ? byPosition : stored.Remove(claimed[at], out var byTag) ? byTag : RowMerge.None;
            if (twin != RowMerge.None || (CanAddTo(list) && indexes.Contains($"{at}")))
            {
                merged.Add(new(at, twin));
            }
        }

        var unclaimed = Enumerable.Range(0, rows.Rows.Count).Except(merged.Select(static row => row.Theirs)).ToList();
        Apply(list, rows, [.. merged, .. unclaimed.Select(static at => new MergedRow(RowMerge.None, at))], pageTags: null);
    }

    private void Apply(FieldState list, FieldRows rows, List<MergedRow> merged, string[]? pageTags)
    {
        var source = view.RowSources.Find(each => each.Field == list);
        rows.Rearrange(merged.ConvertAll(static row => row.Theirs), _ => source?.CreateItem() ?? RowSource.DefaultItem(rows.ItemType));
        foreach (var (row, (mine, theirs)) in rows.Rows.Zip(merged).Where(static each => each.Second.Mine != RowMerge.None))
        {
            _pageIndexes[row] = mine;
            if (pageTags is not null)
            {
                tags.Assign(row, pageTags[mine]);
            }

            if (theirs == RowMerge.None)
            {
                _fromPage.Add(row);
            }
        }

        // The ids of its elements follow the tags.
        Form.Changes.MarkSubtree(list);
    }

    private bool CanAddTo(FieldState list) => view.RowButtons.Exists(button => button.Action == FormRowAction.Add && button.Source!.Field == list);

    /// <summary>What our inputs show of the stored rows.</summary>
    private string Describe(FieldRows rows) => string.Join("; ", rows.Rows.Select(row => string.Join(", ", row.Node.Subtree()
        .Select(field => view.ControlsOf(field) is [var control, ..] ? control.Describe(field.Current) : null)
        .Where(static text => !string.IsNullOrEmpty(text)))));
}
