using Microsoft.Extensions.Logging;

namespace Vuecs.Blazor;

/// <summary>What has become of one control of a post.</summary>
/// <param name="first">The control as it was first rendered, with the stored value.</param>
/// <param name="loaded">That value.</param>
internal sealed class Binding(DrawnControl first, LoadedValue loaded)
{
    public DrawnControl First => first;

    public LoadedValue Loaded => loaded;

    /// <summary>The stored value as the control would show it, if the user has edited it.</summary>
    public string? Described { get; init; }

    /// <summary>Null if the page lacked the control.</summary>
    public BaseControl? Entry { get; set; }

    /// <summary>Whether the post has been asked for its value while it was enabled.</summary>
    public bool WasRead { get; set; }

    public bool IsConditional { get; set; }

    /// <summary>The digest of the user's value, if that is now in the model or in the box.</summary>
    public ulong? Edit { get; set; }

    public string? Conflict { get; set; }

    /// <summary>Why the user's choice was not taken.</summary>
    public string? Refusal { get; set; }
}

/// <summary>
/// Merges a post's values into the model, control by control. Values can bring further controls and other options onto the page, so
/// it goes round until the page has settled.
/// </summary>
internal sealed class ValueBinder(FormHost host, RowTags tags, RowBinder rows, PostedPage page, bool mayBeUndone)
{
    private readonly Dictionary<FieldState, LoadedValue> _loaded = [];
    private readonly Dictionary<FieldState, int> _firstRoundOfRow = [];
    private readonly HashSet<FieldState> _restored = [];
    private readonly Queue<Func<Task>> _deferred = [];
    private int _round;

    public Dictionary<string, Binding> Bindings { get; } = [];

    private FormState Form => host.Form;

    private bool IsSupplied => host.View.Setting.IsSupplied;

    public LoadedValue? LoadedOf(FieldState field) => _loaded.GetValueOrDefault(field);

    public LoadedMark BeganWith(BaseControl entry) => mayBeUndone && entry.IsEdit ? LoadedMark.Unknown : entry.Loaded;

    /// <summary>True if anything has changed, so that the page must render before the next round.</summary>
    public bool BindRound(List<DrawnControl> controls)
    {
        // All are noted first, since one member's setter may change another.
        controls.ForEach(Note);
        var hasNews = controls.FindAll(Bind).Count > 0;
        _round++;
        return hasNews || _deferred.Count > 0;
    }

    public async Task RunDeferredAsync()
    {
        while (_deferred.TryDequeue(out var load))
        {
            await load();
        }
    }

    /// <summary>Objects to each edit that has reached no field, so that none is dropped in silence.</summary>
    public void ObjectToUnread(List<DrawnControl> controls)
    {
        foreach (var (key, entry) in page.Base?.Controls ?? [])
        {
            var binding = Bindings.GetValueOrDefault(key);
            var drawn = binding?.First.Mistake is null ? null : controls.Find(control => control.Key == key) ?? binding.First;
            var isBoundByPlatform = drawn is not null && (IsSupplied || DigestOfPost(entry) == drawn.Digest);
            var wasWithdrawn = entry.IsConditional && drawn is null && tags.IsMember(key.Split('|')[0]);
            if (binding?.WasRead != true && !isBoundByPlatform && !wasWithdrawn && page.IsEdited(entry))
            {
                var text = entry.Type is "password" or "hidden" || DrawnControl.MayPostNothing(entry.Type) ? null : page.Posted.Text(entry.Name);
                Object(string.IsNullOrEmpty(text) ? Form.Text(MergeTexts.Outdated) : MergeMessages.Quoting(Form, MergeTexts.NotTaken, text), drawn);
            }
        }

        // Whether the user has typed in these cannot be known.
        controls.FindAll(static control => control.Name.Length == 0).ForEach(control => Object(Form.Text(FormTexts.Failed), control));
    }

    private void Object(string message, DrawnControl? control)
    {
        page.Objections.Add(new("", message));
        if (control?.Mistake is { } mistake && page.Posted.Text(PostNames.Check) is null)
        {
            WarningLog.Write(Form.Log.Logger, LogLevel.Error, $"The form '{host.Parameters.Name}' was not saved. {mistake}", null);
        }
    }

    private ulong DigestOfPost(BaseControl entry) => DrawnControl.DigestOf(page.Posted.Texts(entry.Name), entry.Type);

    private void Note(DrawnControl drawn)
    {
        if (Bindings.TryGetValue(drawn.Key, out var known) && known.First.Field == drawn.Field)
        {
            return;
        }

        var entry = page.Base?.Controls.GetValueOrDefault(drawn.Key);
        if (drawn.Field is not { } field)
        {
            Bindings[drawn.Key] = new(drawn, new(null)) { Entry = entry };
            return;
        }

        if (entry?.Kept is { } kept && field.Node.Member?.IsComputed != true && _restored.Add(field))
        {
            KeptValues.Restore(drawn, kept);
        }

        _loaded.TryAdd(field, new(field.Current));
        entry ??= StandInFor(drawn, field);
        var described = entry is not null && page.IsEdited(entry) ? Describe(drawn, _loaded[field].Value) : null;
        Bindings[drawn.Key] = new(drawn, _loaded[field]) { Entry = entry, Described = described };
    }

    /// <summary>A control that the base lacks is compared with how it is drawn now, if the post has a value that can only be its.</summary>
    private BaseControl? StandInFor(DrawnControl drawn, FieldState field)
    {
        var isInRow = RowTags.RowsAround(field).Any();
        var name = isInRow ? rows.PageNameOf(field) : drawn.Name;
        var isPosted = name is not null && !page.HadName(name) && page.Posted.Text(name) is not null;
        if (name is null || (page.Base is not null && !isPosted))
        {
            return null;
        }

        var loaded = _loaded[field];
        return new(name, drawn.Type, drawn.Digest, page.Base is null && !loaded.IsBlank ? LoadedMark.Unknown : loaded.For(drawn.Type));
    }

    private string? Describe(DrawnControl drawn, object? value) => drawn switch
    {
        { Ours: { } control } => control.Describe(value),
        { IsChoice: true } when value is not bool => string.Join(", ", drawn.Texts.Select(text => drawn.Options.GetValueOrDefault(text))),
        _ when ExactText.CanWrite(value) && drawn.Type is not ("text" or BoxFormat.Textarea) => MergeMessages.Describe(Form, value, drawn.Type),
        _ => drawn.Type is "password" or "hidden" ? null : drawn.Texts.FirstOrDefault(),
    };

    private bool Bind(DrawnControl drawn)
    {
        var binding = Bindings[drawn.Key];
        if (drawn.Field is not { Node.IsRemoved: false } field || drawn.IsLocked || (binding.WasRead && !drawn.IsChoice))
        {
            return false;
        }

        if (!binding.WasRead)
        {
            var newRow = RowTags.RowsAround(field).FirstOrDefault(row => rows.LoadedOf(row.Node.Parent!)?.Rows.Contains(row) == false);
            _firstRoundOfRow.TryAdd(newRow ?? Form.Root, newRow is null ? 0 : _round);
            binding.IsConditional = _round > _firstRoundOfRow[newRow ?? Form.Root];
            binding.WasRead = true;
        }

        if (binding.Entry is not { IsLocked: false } entry || !MustTake(drawn, binding, entry))
        {
            return false;
        }

        // Of several boxes under one name, the edited one counts.
        var texts = page.Posted.Texts(entry.Name).Select(static text => BrowserText.Normalise(text, BoxFormat.Textarea));
        var posted = new PostedValue(page.Posted, entry.Name, [.. drawn.IsChoice ? texts : texts.OrderBy(drawn.Texts.Contains)], _deferred.Enqueue)
        {
            OptionsStamp = entry.Options,
            HasOriginal = !IsSupplied || _restored.Contains(field),
        };
        if ((drawn.Ours is { } control ? control.ReadPost(posted) : ForeignInput.ReadPost(drawn, posted)) is { } edit)
        {
            return Take(drawn, binding, edit);
        }

        if (drawn.Ours is null)
        {
            binding.WasRead = false;
            binding.First.Mistake = $"Nothing tells how '{drawn.Name}' writes a {field.Node.Type.Name}. Use one of our inputs, or inherit InputBase.";
        }

        return false;
    }

    private bool MustTake(DrawnControl drawn, Binding binding, BaseControl entry)
    {
        if (page.IsEdited(entry) || !page.WasSent(entry))
        {
            return page.IsEdited(entry);
        }

        if (IsSupplied)
        {
            // The platform's binder knows no culture, and leaves a member alone whose checkbox is not ticked.
            var isUnread = !_restored.Contains(drawn.Field!) && (drawn.Ours is not null || DrawnControl.MayPostNothing(drawn.Type));

            // Only its search knows the label of a choice that was found.
            return isUnread || !string.IsNullOrEmpty(page.Posted.Text(PostNames.Queries + entry.Name));
        }

        // A choice that the user's other edits have taken off the offer is no longer shown, so it must not be saved unseen.
        var isStranded = drawn.Type is "select-one" or "radio" && binding.First.Digest != ValueDigest.Blank && drawn.Digest != binding.First.Digest
            && (binding.Edit is not null || Equals(drawn.Field!.Current, binding.Loaded.Value));
        return isStranded || (rows.IsFromPage(drawn.Field!) && DigestOfPost(entry) != drawn.Digest);
    }

    private bool Take(DrawnControl drawn, Binding binding, UserEdit edit)
    {
        var field = drawn.Field!;
        if (!edit.HasValue)
        {
            var wasRefused = field.Verdict.ParseIssue is not null;
            Form.Editor.TakePosted(field, edit);
            binding.Edit = drawn.IsChoice ? null : ValueDigest.OfText(edit.Draft!.Text);
            binding.Refusal = drawn.IsChoice && page.IsEdited(binding.Entry!) ? FieldMessages.Present(field, [edit.Draft!.Issue!])[0].Message : null;
            binding.Conflict = null;
            return !wasRefused;
        }

        var before = BeganWith(binding.Entry!);
        var mine = new LoadedValue(edit.Value).For(drawn.Type).Digest;
        var hasNoPast = IsSupplied || rows.IsFromPage(field) || drawn.Type == "file";
        var choice = hasNoPast ? MergeChoice.Mine : ValueMerge.Choose(before.Digest, mine, binding.Loaded.For(drawn.Type).Since(before));
        binding.Refusal = null;
        binding.Edit = choice == MergeChoice.Theirs || (!hasNoPast && mine == before.Digest) ? null : mine;
        binding.Conflict = choice == MergeChoice.Conflict ? MergeMessages.Conflict(Form, binding.Described) : null;

        var isHeld = mine == new LoadedValue(field.Current).For(drawn.Type).Digest;
        var isNews = choice != MergeChoice.Theirs && !(isHeld && (!IsSupplied || drawn.IsChoice || ExactText.AreIdentical(edit.Value, field.Current)));
        if (!isNews && field.Verdict.ParseIssue is null)
        {
            return false;
        }

        Form.Editor.TakePosted(field, isNews ? edit : new(field.Current, ValidationTriggers.None));
        return true;
    }
}
