namespace Vuecs.Blazor;

/// <summary>Makes the base of a page from its controls, and from what the post that it answers has left unsaved.</summary>
/// <param name="view">The form.</param>
/// <param name="tags">Its paths.</param>
/// <param name="controls">Its controls as they are rendered.</param>
/// <param name="post">Null for a page that answers no post.</param>
internal sealed class BaseWriter(FormView view, RowTags tags, List<DrawnControl> controls, StaticPost? post)
{
    private FormState Form => view.Form;

    public FormBase Write()
    {
        var display = view.ChecksInBackground || view.HasSideButtons ? DisplayNotes.Of(Form, tags) : null;
        if (post is null)
        {
            return AsStored() with { Display = display };
        }

        if (!post.IsSaved || view.Setting.IsSupplied)
        {
            return AsEdited() with { Display = display };
        }

        // A handler that leaves the version alone has stored a copy, whose new version is not known here.
        var stored = AsStored();
        var isStoredRecord = ItemKeys.KeyOf(Form.Model) is not null;
        var mayBeUndone = isStoredRecord && post.LoadedVersion == ValueDigest.Blank && post.Choice == default;
        return stored with
        {
            Version = stored.Version == post.LoadedVersion ? null : stored.Version,
            Display = display,
            Unstored = new(AsEdited() with { Nonce = stored.Nonce }, post.LoadedContent, mayBeUndone),
        };
    }

    private FormBase AsStored() => new()
    {
        Nonce = Guid.NewGuid(),
        Version = ValueDigest.Live.OfVersions(Form.Model),
        Controls = controls.ToDictionary(static control => control.Key, StoredControl),
        Lists = RowBinder.ListsOf(view, controls).ToDictionary(tags.PathOf, list => ListOf(list, loaded: null)),
    };

    // What a submit has shown is settled. A check shows no conflict, so it leaves each for the next submit to find.
    private FormBase AsEdited() => new()
    {
        Nonce = post!.IsSaved ? Guid.NewGuid() : post.Nonce,
        Version = post.IsSubmit ? post.LoadedVersion : post.Page.Base?.Version,
        Owed = post.IsSubmit ? null : [.. post.Page.Objections.Distinct()],
        Controls = controls.ToDictionary(static control => control.Key, EditedControl),
        Lists = RowBinder.ListsOf(view, controls).ToDictionary(tags.PathOf, list => ListOf(list, post.Rows.LoadedOf(list))),
    };

    private BaseControl StoredControl(DrawnControl drawn) => new(drawn.Name, drawn.Type, drawn.Digest, MarkOf(drawn))
    {
        IsLocked = drawn.IsLocked,
        Options = drawn.Ours?.OptionsStamp,
        Kept = view.Setting.IsSupplied && drawn.Field is not null ? KeptValues.Keep(drawn) : null,
    };

    private BaseControl EditedControl(DrawnControl drawn)
    {
        var control = StoredControl(drawn);
        var binding = post!.Values.Bindings.GetValueOrDefault(drawn.Key);
        if (view.Setting.IsSupplied || drawn.Field is not { } field)
        {
            return control;
        }

        // The script leaves the box that the user is typing in as it is, so that one must not get a newer base.
        if (binding is { Edit: null, Entry: { } entry } && post.Page.Events[entry.Name].Contains("typing"))
        {
            return entry with { Name = drawn.Name, IsLocked = drawn.IsLocked };
        }

        var beforeHandler = post.ValueBeforeHandler(field);
        var isHandlersEdit = beforeHandler is not null && beforeHandler.For(drawn.Type) != control.Loaded;
        var isEdit = binding?.Edit is not null || isHandlersEdit || (binding is null && field.Input.WasEdited);
        var isUnsettled = binding?.Edit is not null && !(post.IsSubmit && binding.Conflict is not null) && !post.Rows.IsFromPage(field);
        var loaded = (post.Values.LoadedOf(field) ?? beforeHandler)?.For(drawn.Type) ?? control.Loaded;
        return control with
        {
            Loaded = isUnsettled ? post.Values.BeganWith(binding!.Entry!) : loaded,
            IsEdit = isEdit && drawn.Type is not ("password" or "file"),
            IsConditional = binding?.WasRead != true || binding.IsConditional,
        };
    }

    private static LoadedMark MarkOf(DrawnControl drawn) => new LoadedValue(drawn.Field?.Current).For(drawn.Type);

    private BaseList ListOf(FieldState list, (RowMark[] Marks, List<FieldState> Rows)? loaded)
    {
        var rows = Form.Lists.Of(list);
        var positions = (loaded?.Rows ?? rows.Rows).Index().ToDictionary(static row => row.Item, static row => row.Index);
        return new(
            loaded?.Marks ?? RowBinder.MarksOf(rows),
            [.. rows.Rows.Select(tags.TagOf)],
            [.. rows.Rows.Select(row => positions.GetValueOrDefault(row, RowMerge.None))]);
    }
}
