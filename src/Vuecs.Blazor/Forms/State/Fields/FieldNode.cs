using System.Collections;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// A field's place in a tree that has the shape of the model and grows on demand. State hangs on the nodes, so moving a
/// row moves all of it.
/// </summary>
internal sealed class FieldNode(FieldState owner, FieldState? parent, IssuePath path, Type type, DataMember? member)
{
    private Dictionary<string, FieldState>? _children;

    public FieldState? Parent { get; private set; } = parent;

    public IssuePath Path { get; private set; } = path;

    /// <summary>The declared type; <see cref="object"/> in untyped data.</summary>
    public Type Type => type;

    /// <summary>Null for a row or an entry.</summary>
    public DataMember? Member => member;

    public FieldTally Tally { get; } = new();

    /// <summary>Whether its row has left the list. Late events and results then change nothing.</summary>
    public bool IsRemoved { get; private set; } = parent?.Node.IsRemoved ?? false;

    private int Order => member?.Order ?? Path.Position;

    public object? ReadValue()
    {
        if (IsRemoved)
        {
            return null;
        }

        if (Parent is null)
        {
            return owner.Form.Model;
        }

        // Every input reads its value on every render of the page, hence the two shortcuts.
        var holder = Parent.Current;
        if (holder is not null && member?.Info.ReflectedType?.IsInstanceOfType(holder) == true)
        {
            return ModelValues.Read(member, holder);
        }

        if (holder is IList list && (uint)Path.Position < (uint)list.Count)
        {
            return Shapes.Unwrap(list[Path.Position]);
        }

        return Shapes.OrNull(Shapes.Child(holder, Path, out _));
    }

    /// <summary>The member, element or entry with that key; null if the model has none. The caller holds the form's lock.</summary>
    public FieldState? Child(string key)
    {
        if (_children?.GetValueOrDefault(key) is { } known)
        {
            return known;
        }

        var childPath = Path.Append(key);
        if (ModelPath.Step(ReadValue()?.GetType() ?? type, childPath, out var childMember) is not { } childType)
        {
            return null;
        }

        // The key may have been in another letter case.
        if (childMember is not null && childMember.Name != key)
        {
            childPath = Path.Append(childMember.Name);
        }

        _children ??= [];
        if (!_children.TryGetValue(childPath.Key, out var child))
        {
            child = new(owner.Form, owner, childPath, childType, childMember);
            _children[childPath.Key] = child;
            owner.Form.Values.Track(child);
        }

        return child;
    }

    /// <summary>As <see cref="Child"/>, for one that exists already.</summary>
    public FieldState? KnownChild(string key) => _children?.GetValueOrDefault(key);

    /// <summary>The deepest field on a relative path that the model has.</summary>
    public FieldState Nearest(IssuePath relative)
    {
        var field = owner;
        foreach (var step in relative.Steps())
        {
            if (field.Node.Child(step.Key) is not { } child)
            {
                break;
            }

            field = child;
        }

        return field;
    }

    /// <summary>This field and all below it, parents first.</summary>
    public List<FieldState> Subtree()
    {
        List<FieldState> found = [];
        using var change = owner.Form.Changes.Begin();
        Collect(found);
        return found;
    }

    /// <summary>The fields of the subtree that have the flag themselves, in the order of members and rows.</summary>
    public List<FieldState> With(FieldFlags flag)
    {
        List<FieldState> found = [];
        using var change = owner.Form.Changes.Begin();
        CollectInOrder(found, flag);
        return found;
    }

    /// <summary>Makes these its rows, in this order. Any other row is removed with its state.</summary>
    public void Arrange(List<FieldState> rows)
    {
        var before = _children ?? [];
        _children = [];
        for (var i = 0; i < rows.Count; i++)
        {
            if (rows[i].Path.Position != i)
            {
                rows[i].Node.MoveTo(Path.Append(i));
            }

            _children[rows[i].Path.Key] = rows[i];
        }

        foreach (var row in before.Values)
        {
            if (_children.GetValueOrDefault(row.Path.Key) != row)
            {
                row.Node.Remove();
            }
        }
    }

    private void Remove()
    {
        foreach (var field in Subtree())
        {
            owner.Form.Timers.Stop(field);
            field.Forget();
            field.Verdict.Forget();
            field.Node.IsRemoved = true;
        }

        FieldTally.LeaveParents(owner);
        Parent = null;
    }

    private void MoveTo(IssuePath newPath)
    {
        Path = newPath;
        owner.Form.Changes.Mark(owner);
        if (_children is null)
        {
            return;
        }

        foreach (var child in _children.Values)
        {
            child.Node.MoveTo(newPath.AppendLastOf(child.Path));
        }
    }

    private void Collect(List<FieldState> found)
    {
        found.Add(owner);
        if (_children is null)
        {
            return;
        }

        foreach (var child in _children.Values)
        {
            child.Node.Collect(found);
        }
    }

    private void CollectInOrder(List<FieldState> found, FieldFlags flag)
    {
        if (Tally.HasItself(flag))
        {
            found.Add(owner);
        }

        if (_children is null || !Tally.Has(flag))
        {
            return;
        }

        var flagged = new List<FieldState>(_children.Values).FindAll(child => child.Has(flag));

        // The entries of a dictionary have no order but that in which they were first met.
        if (flagged.TrueForAll(static child => child.Node.Order >= 0))
        {
            flagged.Sort(static (left, right) => left.Node.Order - right.Node.Order);
        }

        foreach (var child in flagged)
        {
            child.Node.CollectInOrder(found, flag);
        }
    }
}
