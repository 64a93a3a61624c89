using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>
/// The text of a box or a text area. While the user is at it, the browser owns that text: it is drawn exactly as it was
/// reported, so Blazor finds nothing to write. It changes only when code sets the value or the edit is over.
/// </summary>
internal sealed class TextEditor(FormControl control) : IDisposable
{
    private readonly WriteStamp _stamp = new();
    private Func<ChangeEventArgs, Task>? _onInput;
    private Func<ChangeEventArgs, Task>? _onChange;
    private DelayedText? _delayed;

    // The last keystroke's text, until the browser reports that the edit is finished.
    private string? _uncommitted;

    public BoxFormat Format { get; private set; } = null!;

    public string Text => _delayed?.Text ?? DraftToShow()?.Text ?? Format.Format(Field.Current);

    private FieldState Field => control.Field;

    private Draft? OwnDraft => Field.Input.Draft?.Kind == Format.Kind ? Field.Input.Draft : null;

    /// <summary>The value that supplies what the box does not show. It outlasts keys that leave the field empty for a moment.</summary>
    private object? WholeValue => OwnDraft is { } draft && Field.Input.IsEditing
        ? draft.WholeValue
        : Field.Current ?? Field.Input.Draft?.WholeValue;

    public void Configure(BoxFormat format, TimeSpan? bindDelay = null)
    {
        Format = format;
        if (bindDelay > TimeSpan.Zero)
        {
            _delayed ??= new(control, text => EnterAsync(text, ValidationTriggers.Input));
        }

        _delayed?.Configure(bindDelay ?? TimeSpan.Zero);
    }

    public void AddBinding(RenderTreeBuilder builder)
    {
        var text = Text;
        if (control.IsInteractive)
        {
            _stamp.NoteRender(text);
            _stamp.AddTo(builder, 9);
        }

        builder.AddAttribute(10, "value", control.IsInteractive ? text : ForStaticHtml(text));

        // This tells the renderer what the box holds, so that it does not write an older text over what was typed since.
        builder.AddAttribute(11, "oninput", _onInput ??= args => Task.WhenAll(TypeAsync(args), control.Forward("oninput", args)));
        builder.SetUpdatesAttributeName("value");
        builder.AddAttribute(12, "onchange", _onChange ??= args => Task.WhenAll(ChangeAsync(args), control.Forward("onchange", args)));
        builder.SetUpdatesAttributeName("value");
    }

    /// <summary>The user has left the box, which does not always bring a change event.</summary>
    public Task LeaveAsync()
    {
        _uncommitted = null;
        var isUnfinished = _delayed?.Text is not null || (OwnDraft is not null && Field.Input.IsEditing && Format.Finish(Text) != Text);
        return isUnfinished ? FinishAsync(Text) : Task.CompletedTask;
    }

    public UserEdit? ReadPost(PostedValue posted) => posted.Texts is [var text, ..]
        ? Read(Format.Finish(Format.FromEvent(text)), posted.HasOriginal ? Field.Current : null, ValidationTriggers.None)
        : null;

    public string? Describe(object? value) => Format.Codec is not null || (Format.Pattern is not null && Format.Kind == "text")
        ? Format.Format(value)
        : MergeMessages.Describe(Field.Form, value, Format.Kind);

    /// <summary>Whether posting the untouched box would give just the present value.</summary>
    public bool SurvivesPost() => Format.ShowsAllOf(Field.Current, Format.Finish(HeldFor(Field.Current)));

    public void Dispose() => _delayed?.Dispose();

    private Draft? DraftToShow()
    {
        if (OwnDraft is not { } draft)
        {
            return null;
        }

        var isUnsettled = draft.Issue is not null || Field.Input.IsEditing || Field.Form.Editor.PendingWrites.Find(Field) is not null;
        if (isUnsettled)
        {
            return draft;
        }

        // Code can change a list in place, which comparing it with the draft's own would not show.
        if (Format.Codec is not null)
        {
            return null;
        }

        // A setter that has changed the value has the last word. So has a format, unless it would hide a digit that is saved.
        var value = Field.Current;
        var prefersFormat = Format.Pattern is not null
            && Format.Read(Format.Format(value), value, out var read) is null
            && Equals(read, value);
        return Equals(draft.Value, value) && !prefersFormat ? draft : null;
    }

    private string? ForStaticHtml(string text) => Format.Kind switch
    {
        "password" => null,

        // The browser drops the first line break in the element.
        BoxFormat.Textarea when text is ['\n' or '\r', ..] => $"\n{text}",
        _ => text,
    };

    private string HeldFor(object? value) =>
        Format.FromEvent(BrowserText.Held(Format.Kind == "password" ? "" : Format.Format(value), Format.Kind, AttributeText));

    private string? AttributeText(string name) => control.Attribute(name)?.ToString();

    private string Receive(ChangeEventArgs args)
    {
        var text = args.Value is string reported ? Format.FromEvent(reported) : Format.Format(args.Value);
        _stamp.NoteReport(text);

        // The renderer now takes the box to hold this text. If the control refuses it, that must be put right.
        control.Redraw();
        return text;
    }

    private Task TypeAsync(ChangeEventArgs args)
    {
        var text = Receive(args);
        _uncommitted = text;
        return _delayed?.TryHold(text) == true ? Task.CompletedTask : EnterAsync(text, ValidationTriggers.Input);
    }

    private Task ChangeAsync(ChangeEventArgs args)
    {
        var text = Receive(args);
        var repeatsKeystroke = text == _uncommitted && _delayed?.Text is null;
        _uncommitted = null;

        // Code has set the value since that keystroke, and the browser is about to hear of it.
        return repeatsKeystroke && OwnDraft is null ? Task.CompletedTask : FinishAsync(text);
    }

    private Task FinishAsync(string typed)
    {
        if (control.IsDisposed)
        {
            return Task.CompletedTask;
        }

        _delayed?.Drop();
        var text = Format.Finish(typed);
        var editor = Field.Form.Editor;
        var entered = Task.CompletedTask;
        using var change = Field.Form.Changes.Begin();
        if (text == DraftToShow()?.Text)
        {
            editor.Commit(Field);
        }
        else
        {
            entered = EnterAsync(text, ValidationTriggers.Change);
        }

        if (!Format.IsSegmented)
        {
            editor.EndEdit(Field);
        }

        return entered;
    }

    private Task EnterAsync(string text, ValidationTriggers trigger) =>
        control.IsDisposed ? Task.CompletedTask : control.EnterAsync(Read(text, WholeValue, trigger));

    private UserEdit Read(string text, object? whole, ValidationTriggers trigger)
    {
        var failure = Format.Read(text, whole, out var value);
        var issue = failure is null ? null : ParseIssues.For(Field, failure, Format.Culture);
        return new(value, trigger) { Draft = new(text, Format.Kind) { WholeValue = whole, Value = value, Issue = issue } };
    }
}
