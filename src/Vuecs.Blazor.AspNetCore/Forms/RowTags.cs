using System.Globalization;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// Names fields without positions. A row has a tag for as long as it is on the page: one made from its item's key, else one of the
/// form's own. A path such as <c>Lines/#5f3a/Sku</c> means the same field in a page and in the answer to its post.
/// </summary>
internal sealed class RowTags(FormState form)
{
    private readonly Dictionary<FieldState, string> _tags = [];
    private readonly Dictionary<(FieldState List, string Tag), FieldState> _rows = [];

    // Each render of an input asks several times.
    private readonly Dictionary<FieldState, string> _ids = [];

    public static bool IsRow(FieldState field) => field.Path.Index is not null && Shapes.Of(field.Node.Parent?.Current) == Shape.List;

    /// <summary>The rows that a field is in, or is itself, innermost first.</summary>
    public static IEnumerable<FieldState> RowsAround(FieldState field)
    {
        for (var each = field; each is not null; each = each.Node.Parent)
        {
            if (IsRow(each))
            {
                yield return each;
            }
        }
    }

    public string TagOf(FieldState row)
    {
        if (!_tags.ContainsKey(row))
        {
            var list = row.Node.Parent!;
            var tag = form.Lists.Of(list).KeyOf(row.Current) is { } key ? Hex(ValueDigest.OfText(key)) : null;
            Assign(row, tag is not null && RowOf(list, tag) is null ? tag : Hex((ulong)Random.Shared.NextInt64()));
        }

        return _tags[row];
    }

    public void Assign(FieldState row, string tag)
    {
        // A row that somebody else has added may have been given this tag before the page's own were known.
        var holder = RowOf(row.Node.Parent!, tag);
        if (holder == row)
        {
            return;
        }

        if (holder is not null || _tags.ContainsKey(row))
        {
            _tags.Remove(holder ?? row);
            _ids.Clear();
        }

        _tags[row] = tag;
        _rows[(row.Node.Parent!, tag)] = row;
    }

    public string PathOf(FieldState field)
    {
        if (field.Node.Parent is not { } parent)
        {
            return "";
        }

        var step = IsRow(field) ? $"#{TagOf(field)}" : Uri.EscapeDataString(field.Path.Key);
        return parent == form.Root ? step : $"{PathOf(parent)}/{step}";
    }

    public string IdOf(FieldState field, string formName)
    {
        if (!_ids.TryGetValue(field, out var id))
        {
            id = $"vf{Hex(ValueDigest.OfText($"{formName} {PathOf(field)}"))}";
            _ids[field] = id;
        }

        return id;
    }

    /// <summary>Null if its row or its member has gone.</summary>
    public FieldState? Find(string path) => StepsOf(path).Aggregate<string, FieldState?>(
        form.Root, (field, step) => field is null ? null : step[0] == '#' ? RowOf(field, step[1..]) : field.Node.Child(Uri.UnescapeDataString(step)));

    /// <summary>Whether the model's type has such a member, in whatever row.</summary>
    public bool IsMember(string path) => null != ModelPath.TypeAt(
        form.Model, StepsOf(path).Aggregate(IssuePath.Root, static (before, step) => before.Append(step[0] == '#' ? "0" : Uri.UnescapeDataString(step))));

    private static string[] StepsOf(string path) => path.Split('/', StringSplitOptions.RemoveEmptyEntries);

    private static string Hex(ulong bits) => ((bits ^ (bits >> 24)) & 0xffff_ffff_ffff).ToString("x", CultureInfo.InvariantCulture);

    private FieldState? RowOf(FieldState list, string tag) =>
        _rows.GetValueOrDefault((list, tag)) is { Node.IsRemoved: false } row && _tags.GetValueOrDefault(row) == tag ? row : null;
}
