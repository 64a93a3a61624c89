using System.Security.Cryptography;
using System.Text;

namespace Vuecs.Blazor;

/// <summary>One post to a static form, from top to bottom. It is a submit, or it only draws the form again.</summary>
internal sealed class StaticPost
{
    private const int MostRounds = 16;

    private readonly FormHost _host;
    private readonly StaticForm _form;
    private List<DrawnControl> _controls = [];
    private ModelSnapshot? _beforeHandler;

    public StaticPost(FormHost host, StaticForm form, PostedForm posted, FormBase? drawn)
    {
        _host = host;
        _form = form;
        LoadedVersion = ValueDigest.Live.OfVersions(Form.Model);
        LoadedContent = ValueDigest.Live.OfContent(Form.Model);
        var unstored = drawn?.Unstored?.Loaded == LoadedContent ? drawn.Unstored : null;
        Page = new(posted, unstored is null ? drawn : unstored.Base with { Display = drawn!.Display });
        Nonce = drawn?.Nonce ?? Guid.NewGuid();
        Rows = new(View, form.Tags, Page);
        Values = new(host, form.Tags, Rows, Page, unstored?.MayBeUndone == true);
        if (drawn is null)
        {
            Page.Objections.Add(new("", Form.Text(MergeTexts.Outdated)));
        }
        else if (unstored?.MayBeUndone == true && unstored.Base.Lists.Values.Any(static list => list.IsRearranged()))
        {
            Page.Objections.Add(new("", Form.Text(MergeTexts.RecordChanged)));
        }
    }

    public PostedPage Page { get; }

    public RowBinder Rows { get; }

    public ValueBinder Values { get; }

    public ulong LoadedVersion { get; }

    public ulong LoadedContent { get; }

    public Guid Nonce { get; private set; }

    public SubmitChoice Choice { get; private set; }

    public bool IsSubmit { get; private set; }

    /// <summary>Whether the handler has run, and left no error.</summary>
    public bool IsSaved { get; private set; }

    /// <summary>A supplied model has lost the values of its locked controls with its base, so no later post of this page may be saved.</summary>
    public bool CannotGoOn => View.Setting.IsSupplied && Page.Base is null && _controls.Exists(static control => control.IsLocked);

    public Guid Id
    {
        get
        {
            var edits = Values.Bindings.Where(static each => each.Value.Edit is not null).Select(static each => $"{each.Key} {each.Value.Edit}");
            var text = $"{Nonce} {Choice} {string.Join('\n', edits.Order(StringComparer.Ordinal))}";
            return new(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, 16));
        }
    }

    private FormView View => _host.View;

    private FormState Form => _host.Form;

    private PostedForm Posted => Page.Posted;

    /// <summary>Null where no handler has run, or it cannot be told.</summary>
    public LoadedValue? ValueBeforeHandler(FieldState field) =>
        _beforeHandler?.TryGetValue(field.Node.Parent?.Current, field.Path.Key, out var value) == true ? new(value) : null;

    public async Task<bool> RunAsync(Func<SubmitChoice, Task<bool>> submit)
    {
        // 1. The post is merged into the model. The pressed button may be on the page only before that, or only after.
        var pressedBefore = PressedButton();
        await BindAsync();

        // 2. A check, a search, a row button or a redraw goes on from what the page showed, and no handler runs.
        var searches = FindSearches();
        string[] sideNames = [PostNames.Check, PostNames.Search, PostNames.Row, PostNames.Redraw];
        if (searches.Count > 0 || Array.Exists(sideNames, name => Posted.Text(name) is not null))
        {
            await RedrawAsync(searches);
            return false;
        }

        // 3. What the button asks for is read from the page, never from the post.
        var pressed = PressedButton() ?? pressedBefore;
        IsSubmit = true;
        Choice = pressed ?? default;
        if (pressed is null && Posted.Text(FormSubmit.DefaultName) is not null)
        {
            Page.Objections.Add(new("", Form.Text(MergeTexts.Outdated)));
        }

        if (FindReasonsToStop() is { Count: > 0 } reasons)
        {
            await StopAsync(reasons);
            return false;
        }

        _beforeHandler = Form.Values.TakeSnapshot();
        var isValid = await submit(Choice);
        IsSaved = isValid && !_host.Unsaved.HoldsUnsavedPost;
        return isValid;
    }

    private async Task BindAsync()
    {
        for (var round = 0; round < MostRounds && BindRound(); round++)
        {
            // The page renders only once this handler yields.
            _host.Redraw();
            await Task.Yield();
            await Values.RunDeferredAsync();
        }

        Form.Reads.EndRender();
        Values.ObjectToUnread(_controls);
        var read = Values.Bindings.Values.Where(static each => each.First.Ours is not null || each.Edit is not null).Select(static each => each.First.Field);
        new BinderErrors(_host, read.ToHashSet().Contains).Report();
        var edited = Values.Bindings.Where(static each => each.Value.Edit is not null).Select(static each => each.Key.Split('|')[0]).ToHashSet();
        Page.Objections.RemoveAll(objection => objection.EndsWithEdit && edited.Contains(objection.Path));

        // A supplied model has no earlier state to differ from, so what our inputs have put right is no change either.
        if (View.Setting.IsSupplied)
        {
            Form.AcceptValues();
        }
    }

    // Controls are known by the tags of their rows, so they are read only once those have their places.
    private bool BindRound()
    {
        using var change = Form.Changes.Begin();
        _controls = _form.FindControls();
        return Rows.Arrange(_controls) || Values.BindRound(_controls);
    }

    private List<(ISearchTarget Target, OptionRequest Request)> FindSearches()
    {
        var isPlainCheck = Posted.Text(PostNames.Check) is not null && Posted.Text(PostNames.Search) is null;
        var entries = _controls.Where(control => !isPlainCheck && control.Ours is ISearchTarget target && View.SearchTargets.Contains(target))
            .Select(control => (Target: (ISearchTarget)control.Ours!, Values.Bindings.GetValueOrDefault(control.Key)?.Entry));
        return [.. entries.Select(each => (each.Target, Request: each.Entry is null ? null! : each.Target.FindRequest(Posted, each.Entry.Name)!))
            .Where(static each => each.Request is not null)];
    }

    private async Task RedrawAsync(List<(ISearchTarget Target, OptionRequest Request)> searches)
    {
        var isInBackground = Posted.Text(PostNames.Check) is not null;
        var typedIn = Values.Bindings.Values.Where(each => View.ChecksInBackground && each.Entry is { } entry && Page.HasEditEvent(entry.Name));
        var unchanged = Page.Base?.Display?.Restore(Form, _form.Tags, typedIn.Select(static each => each.First.Field).ToHashSet().Contains) ?? [];
        foreach (var (target, request) in searches)
        {
            await target.AnswerAsync(request, isInBackground);
        }

        if (View.ChecksInBackground && searches.Count == 0)
        {
            await new BackgroundCheck(Form, unchanged).RunAsync(Page, Values.Bindings.Values, _form.Aborted);
        }

        // The box goes back to the stored choice, which the next submit must not take for the user's.
        foreach (var (key, binding) in Values.Bindings.Where(static each => each.Value.Refusal is not null))
        {
            Page.Objections.Add(new(key.Split('|')[0], binding.Refusal!, EndsWithEdit: true));
        }

        var isRowPost = Posted.Text(PostNames.Row) is { } button && PressRowButton(button);
        var hasEdits = Values.Bindings.Values.Any(static each => each.Edit is not null) || Page.Base?.Lists.Values.Any(static list => list.IsRearranged()) == true;
        if (!isInBackground || isRowPost || hasEdits)
        {
            _host.NoteUnfinished();
        }
    }

    /// <summary>The button's key holds positions in the page that was posted.</summary>
    private bool PressRowButton(string key)
    {
        var button = View.RowButtons.Find(each => each.Row is { } row && Rows.PageIndexOf(row) is { } index && IsKey(each, index))
            ?? View.RowButtons.Find(each => each.Action == FormRowAction.Add && IsKey(each, each.Index));
        if (button?.Action == FormRowAction.Add && Math.Max(_controls.Count, Posted.Names.Count) + StaticForm.SpareValues > Posted.MostValues)
        {
            Form.SetError("", Form.Text(FormTexts.TooLarge));
            Form.FocusError();
            return true;
        }

        button?.Press();
        Nonce = Guid.NewGuid();
        return button is not null;

        bool IsKey(FormRowButton each, int? index) =>
            key.StartsWith(each.KeyFor(index, ""), StringComparison.Ordinal) && key == each.KeyFor(index, Rows.PageNameOf(each.Source!.Field));
    }

    private SubmitChoice? PressedButton() => View.SubmitButtons
        .Find(button => button is { HasChoice: true, Disabled: false } && Posted.Texts(button.ElementName!).Contains(button.ElementValue))
        ?.Choice;

    private List<(FieldState Field, string Message)> FindReasonsToStop()
    {
        List<(FieldState Field, string Message)> reasons = [];
        foreach (var objection in Page.Objections.Distinct())
        {
            // One about a row that the user has removed since is void. One about a row that is there shows at its first input.
            if (_form.Tags.Find(objection.Path) is { } field)
            {
                var input = RowTags.IsRow(field) ? field.Node.Subtree().Find(static each => each.Input.IsBound) ?? field.Node.Parent : null;
                reasons.Add((input ?? field, CannotGoOn ? Form.Text(PostTexts.Gone) : objection.Message));
            }
        }

        var conflicts = Values.Bindings.Values.Where(static each => each is { Conflict: not null, First.Field.Node.IsRemoved: false });
        reasons.AddRange(conflicts.Select(static each => (each.First.Field!, each.Conflict!)));
        if (!View.Setting.IsSupplied && Page.Base?.Version is { } version && version != LoadedVersion)
        {
            reasons.Add((Form.Root, Form.Text(MergeTexts.RecordChanged)));
        }

        return reasons;
    }

    // Nothing is saved. The merged values come back, with what the rules say of them.
    private async Task StopAsync(List<(FieldState Field, string Message)> reasons)
    {
        _host.NoteUnfinished();
        if (Form.Rules.Exist)
        {
            await Form.Submission.RunAsync(null, null, Choice);
        }

        MergeMessages.Show(Form, reasons);
        _host.PointAtErrors(selector: null);
    }
}
