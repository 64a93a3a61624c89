namespace Vuecs.Blazor;

/// <summary>Everything that happens to a field when its value changes or the user leaves it.</summary>
internal sealed class FieldEditor(FormState form)
{
    public PendingWrites PendingWrites { get; } = new(form);

    /// <summary>One keystroke or choice, from top to bottom.</summary>
    /// <returns>The work of the page's own handler of the binding.</returns>
    public Task Enter(FieldState field, UserEdit edit)
    {
        if (field.Node.IsRemoved)
        {
            return Task.CompletedTask;
        }

        using var change = form.Changes.Begin();
        if (!edit.HasValue || !Equals(edit.Value, field.Current))
        {
            form.Validator.EndSubmit();
        }

        // 1. The value goes into the model.
        var written = Write(field, edit);

        // 2. What was said about the old value is void, and the box keeps the text as it was typed.
        Invalidate(field);
        field.Input.TakeEdit(edit.Draft);

        // 3. The mode decides which rules run, and whether their verdict shows.
        React(field, ModeRules.AfterEdit(field, edit.Trigger));
        return written;
    }

    /// <summary>As <see cref="Enter"/>, for an edit that is in the model already, as a stock input's is.</summary>
    public void EnterWritten(FieldState field, ValidationTriggers trigger)
    {
        using var change = form.Changes.Begin();
        var draft = field.Input.Draft;
        form.Validator.EndSubmit();
        Invalidate(field);
        field.Input.TakeEdit(Equals(field.Input.KnownValue, field.Current) ? draft : null);
        React(field, ModeRules.AfterEdit(field, trigger));
    }

    /// <summary>A static post has brought a value. No rule runs, since all of them are about to.</summary>
    public void TakePosted(FieldState field, UserEdit edit)
    {
        using var change = form.Changes.Begin();
        if (edit.HasValue)
        {
            ValueWriter.Write(field, edit.Value);
        }

        field.Input.TakeEdit(edit.Draft);
        field.Input.EndEdit();
        form.Changes.MarkValue(field);
        form.Validator.MarkStale();
    }

    /// <summary>The user has finished with a value that is already in the model.</summary>
    public void Commit(FieldState field)
    {
        using var change = form.Changes.Begin();
        if (field.Display is { IsOutdated: true, AwaitsTimer: false })
        {
            React(field, ModeRules.AfterEdit(field, ValidationTriggers.Change));
        }
    }

    public void EndEdit(FieldState field)
    {
        using var change = form.Changes.Begin();
        field.Input.EndEdit();
    }

    public void Blur(FieldState field)
    {
        if (field.Node.IsRemoved)
        {
            return;
        }

        using var change = form.Changes.Begin();
        PendingWrites.Settle(field);
        field.Input.EndEdit();
        field.Display.SetTouched(true);
        if (ModeRules.RunsOnBlur(field))
        {
            form.Timers.Schedule(field, reveal: true);
        }
    }

    /// <summary>Code has set the value through the form.</summary>
    public void Assign(FieldState field, bool validate)
    {
        PendingWrites.Cancel(field);
        Invalidate(field);
        field.Input.TakeValue(countsAsEdit: true);
        if (validate)
        {
            form.Validator.Show(field, reveal: true);
        }
        else
        {
            form.Validator.Track(field);
        }
    }

    /// <summary>Catches up with a value that has been written to the model behind an input.</summary>
    public void NoticeValue(FieldState field)
    {
        using var change = form.Changes.Begin();
        if (field.Node.IsRemoved || !field.Input.IsBound || Equals(field.Input.KnownValue, field.Current))
        {
            return;
        }

        if (PendingWrites.Find(field) is { } edit)
        {
            TakeLateWrite(field, edit);
        }
        else
        {
            // A handler may set an error and empty the box, as after a wrong password. Only a later change answers that error.
            Update(field, keepAppErrors: form.Submission.IsRunning);
        }
    }

    /// <summary>As <see cref="NoticeValue"/>, for a field and all below it.</summary>
    public void NoticeValues(FieldState scope)
    {
        using var change = form.Changes.Begin();
        if (!form.IsDisposed)
        {
            scope.Node.Subtree().ForEach(NoticeValue);
        }
    }

    /// <summary>Code has changed the value in the model. Only messages that already show follow.</summary>
    public void Update(FieldState field, bool keepAppErrors = false)
    {
        using var change = form.Changes.Begin();
        Invalidate(field, keepAppErrors);
        field.Input.TakeValue(countsAsEdit: false);
        form.Validator.Follow(field);
    }

    /// <summary>As <see cref="Update"/>, for a list whose rows have come, gone or moved. The rows keep their state.</summary>
    public void UpdateRows(FieldState list)
    {
        InvalidatePath(list, keepAppErrors: false);
        list.Input.TakeValue(countsAsEdit: false);
        form.Validator.Follow(list);
    }

    /// <summary>The last input has left the field. Text that is in no box any more must not hold up a submit.</summary>
    public void Release(FieldState field)
    {
        using var change = form.Changes.Begin();
        if (field.Input.IsBound || field.Node.IsRemoved || form.IsDisposed)
        {
            return;
        }

        PendingWrites.Cancel(field);
        field.Input.DropDraft();
        field.Display.Update();
    }

    private Task Write(FieldState field, UserEdit edit)
    {
        if (!edit.HasValue)
        {
            return Task.CompletedTask;
        }

        if (edit.Binding is null)
        {
            ValueWriter.Write(field, edit.Value);
            return Task.CompletedTask;
        }

        var before = field.Current;
        var handled = edit.Binding(edit.Value);
        var isInModel = !edit.IsEchoed && !Equals(before, field.Current);
        return isInModel ? handled : PendingWrites.AwaitAsync(field, edit, handled);
    }

    // The page has stored the user's value only now, so this is still their edit and their text stays.
    private void TakeLateWrite(FieldState field, UserEdit edit)
    {
        var wasEditing = field.Input.IsEditing;
        var draft = field.Input.Draft;
        var wasShown = !field.Display.IsOutdated;
        Invalidate(field);
        field.Input.TakeEdit(draft);
        if (!wasEditing)
        {
            field.Input.EndEdit();
        }

        React(field, wasShown ? Reaction.Update : ModeRules.AfterEdit(field, edit.Trigger));
    }

    private void React(FieldState field, Reaction reaction)
    {
        if (reaction == Reaction.Track)
        {
            form.Validator.Track(field);
        }
        else
        {
            form.Timers.Schedule(field, reveal: reaction == Reaction.Reveal);
        }
    }

    private void Invalidate(FieldState field, bool keepAppErrors = false)
    {
        foreach (var part in field.Node.Subtree())
        {
            if (part != field)
            {
                part.Input.TakeValue(part.Input.WasEdited);
                DropVerdicts(part, keepAppErrors);
            }
        }

        InvalidatePath(field, keepAppErrors);
    }

    private void InvalidatePath(FieldState field, bool keepAppErrors)
    {
        // A server's error on an object or a list was about its old parts. One on the form need not be about any value.
        for (var each = field; each is not null; each = each.Node.Parent)
        {
            DropVerdicts(each, keepAppErrors || (each == form.Root && each != field));
        }

        field.Display.MarkOutdated();
        form.Validator.NoteEdit(field);
        form.Changes.MarkValue(field);
        form.Bridge.NoteEdit(field);
    }

    private static void DropVerdicts(FieldState field, bool keepAppErrors)
    {
        field.Verdict.ReplaceCheck(null);
        if (!keepAppErrors)
        {
            field.Verdict.SetAppErrors([]);
        }
    }
}
