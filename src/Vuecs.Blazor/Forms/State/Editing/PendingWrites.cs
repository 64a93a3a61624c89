using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// Edits that a binding has been given but has not written into the model. Its handler may be async, or may make a new
/// record by <c>with</c>. When the value then turns up, it is the user's edit and not a change by the app.
/// </summary>
internal sealed class PendingWrites(FormState form)
{
    private readonly Dictionary<FieldState, PendingWrite> _writes = [];

    public bool Any => _writes.Count > 0;

    public UserEdit? Find(FieldState field) => _writes.GetValueOrDefault(field)?.Edit;

    public bool AnyAtOrBelow(FieldState scope)
    {
        foreach (var field in _writes.Keys)
        {
            if (field.Path.StartsWith(scope.Path))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a new model is the form's own with these edits. A binding may also load quite another one.</summary>
    /// <param name="model">The new model.</param>
    /// <param name="isRecord">Whether it can be made by <c>with</c>, which may change further members.</param>
    public bool HaveMade(object model, bool isRecord)
    {
        if (!Any || model.GetType() != form.Model.GetType())
        {
            return false;
        }

        var key = ItemKeys.KeyOf(model);
        var isSameThing = key == ItemKeys.KeyOf(form.Model) && (isRecord || key is not null);
        return isSameThing || Array.TrueForAll(DataMembers.Of(model.GetType()).All, IsAlikeOrEdited);

        bool IsAlikeOrEdited(DataMember member) => member.IsComputed
            || Equals(member.Peek(model), member.Peek(form.Model))
            || (form.Root.Node.Child(member.Name) is { } field && AnyAtOrBelow(field));
    }

    /// <summary>Waits for the handlers that are still storing a value, since a submit must see what the user sees.</summary>
    public Task WhenStoredAsync()
    {
        using var change = form.Changes.Begin();
        List<Task> running = [];
        foreach (var write in _writes.Values)
        {
            running.Add(write.Handlers);
        }

        return WhenEndedAsync(Task.WhenAll(running));
    }

    public async Task AwaitAsync(FieldState field, UserEdit edit, Task handled)
    {
        var earlier = _writes.GetValueOrDefault(field)?.Handlers ?? Task.CompletedTask;
        var write = new PendingWrite(edit, earlier.IsCompleted ? handled : Task.WhenAll(earlier, handled));
        _writes[field] = write;

        // After a handler that is not async the page has yet to render, and that render settles the write.
        if (!write.Handlers.IsCompleted)
        {
            await WhenEndedAsync(write.Handlers);
            form.Editor.NoticeValue(field);
            Settle(field);
        }

        await handled;
    }

    /// <summary>The page has had its say. Unless a handler is still running, the model now holds what it is going to.</summary>
    public void Settle(FieldState field)
    {
        using var change = form.Changes.Begin();
        if (_writes.GetValueOrDefault(field) is { Handlers.IsCompleted: true })
        {
            Cancel(field);
        }
    }

    public void Cancel(FieldState field)
    {
        if (_writes.Remove(field))
        {
            form.Changes.Mark(field);
        }
    }

    // A handler's exception goes to the event that started it.
    private static async Task WhenEndedAsync(Task task) =>
        await task.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);

    private sealed class PendingWrite(UserEdit edit, Task handlers)
    {
        public UserEdit Edit => edit;

        public Task Handlers => handlers;
    }
}
