namespace Vuecs.Blazor;

/// <summary>A form's initial values, and the calls that set several values at once.</summary>
internal sealed class ValueKeeper(FormState form)
{
    private ModelSnapshot _initial = new(form.Model);

    // While several values are written, this is what to go back to if one of them does not fit.
    private ModelSnapshot? _undo;

    public ModelSnapshot Initial => _initial;

    public bool IsDirty(FieldState field)
    {
        using var change = form.Changes.Begin();
        var storesNothing = field.Node.Member?.IsComputed == true && !ModelValues.HasParts(field.Current);
        return !storesNothing && !ValueSnapshot.Matches(_initial.At(field.Path), field.Current);
    }

    public object? InitialAt(FieldState field)
    {
        using var change = form.Changes.Begin();
        return _initial.At(field.Path)?.ToPlain();
    }

    /// <summary>An input, a rule or a call has named the field, so the form may now run its getter.</summary>
    public void Track(FieldState field)
    {
        Include(_initial, field);
        if (_undo is not null)
        {
            Include(_undo, field);
        }
    }

    public void Set(FieldState field, object? value, bool validate)
    {
        using var change = form.Changes.Begin();
        ValueWriter.Write(field, value);
        form.Editor.Assign(field, validate);
    }

    public void Merge(object values, bool validate)
    {
        using var change = form.Changes.Begin();
        List<FieldState> written = [];
        AllOrNothing(() => ValueWriter.Merge(form.Root, values, written));
        written.ForEach(field => form.Editor.Assign(field, validate));
        form.Changes.MarkContent();
    }

    public void Reset(object? values, bool force)
    {
        // Given the model itself, the values to keep would be overwritten before they are read.
        if (values != form.Model)
        {
            var start = force && values is not null ? SnapshotOfNewModel() : _initial;
            AllOrNothing(() => Restore(start, values));
        }

        foreach (var field in form.Root.Node.Subtree())
        {
            field.Verdict.ReplaceCheck(null);
            field.Input.TakeValue(countsAsEdit: false);
            form.Changes.MarkValue(field);
        }

        form.Root.Clear();
        Accept();
        form.Changes.MarkContent();
    }

    public void Accept()
    {
        using var change = form.Changes.Begin();
        form.Editor.NoticeValues(form.Root);
        _initial = TakeSnapshot();
        form.Bridge.MarkAsUnmodified();
        form.Changes.MarkSubtree(form.Root);
    }

    /// <summary>Makes what is stored now the initial values, and leaves the model as it is.</summary>
    public void Rebase(ModelSnapshot stored)
    {
        _initial = stored;
        form.Lists.CatchUp();
        form.Changes.MarkSubtree(form.Root);
        form.Changes.MarkContent();
    }

    public ModelSnapshot TakeSnapshot()
    {
        var snapshot = new ModelSnapshot(form.Model);
        form.Root.Node.Subtree().ForEach(field => Include(snapshot, field));
        return snapshot;
    }

    private static void Include(ModelSnapshot snapshot, FieldState field)
    {
        if (field.Node.Member is not null && field.Node.Parent?.Current is { } owner)
        {
            snapshot.Include(owner, field.Path.Key);
        }
    }

    private void Restore(ModelSnapshot start, object? values)
    {
        start.RestoreInto(form.Model);
        if (values is not null)
        {
            ValueWriter.Merge(form.Root, values, []);
        }
    }

    private ModelSnapshot SnapshotOfNewModel()
    {
        var type = form.Model.GetType();
        var model = Validation.Instances.TryCreate(type) ?? throw new ArgumentException(
            $"A forced reset needs a public constructor of {type.Name} with no parameters. Add one, or give every value without force.");
        var snapshot = new ModelSnapshot(model);
        foreach (var field in form.Root.Node.Subtree())
        {
            if (field.Node.Parent is { } parent && Validation.ModelPath.Get(model, parent.Path) is { } owner)
            {
                snapshot.Include(owner, field.Path.Key);
            }
        }

        return snapshot;
    }

    private void AllOrNothing(Action write)
    {
        _undo = TakeSnapshot();
        try
        {
            write();
        }
        catch
        {
            _undo.RestoreInto(form.Model);
            throw;
        }
        finally
        {
            _undo = null;
        }
    }
}
