using System.Collections;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>How a recorded member is read and written.</summary>
internal enum PartSource
{
    Getter,

    /// <summary>Through the field behind it, since nothing has named the member.</summary>
    Field,
}

/// <summary>One value in a <see cref="ModelSnapshot"/>. It keeps the instance too, so restoring needs no constructor and keeps identity.</summary>
internal sealed class ValueSnapshot(object? value, int depth, bool hasParts)
{
    private readonly Dictionary<string, ValueSnapshot>? _parts = hasParts ? [] : null;
    private DataMember? _member;

    public object? Value => value;

    public int Depth => depth;

    public PartSource Source { get; private set; }

    /// <summary>Whether a value is as it was recorded. Null, empty text and an empty list are alike.</summary>
    public static bool Matches(ValueSnapshot? snapshot, object? current)
    {
        if (snapshot?._parts is not { } parts)
        {
            return ExactText.AreSame(snapshot?.Value, current) || (IsBlank(snapshot?.Value) && IsBlank(current));
        }

        if (!ModelValues.HasParts(current))
        {
            return parts.Count == 0 && current is null;
        }

        return MembersMatch(parts, current!) && ItemsMatch(parts, current!);
    }

    public ValueSnapshot As(DataMember member, PartSource source)
    {
        _member = member;
        Source = source;
        return this;
    }

    public ValueSnapshot? Part(string key) => _parts?.GetValueOrDefault(key);

    public List<Place> StoredParts() =>
    [
        .. _parts!.Where(static part => part.Value._member?.IsComputed != true)
            .Select(static part => new Place(IssuePath.Root.Append(part.Key), part.Value.Value, part.Value._member)),
    ];

    public void Add(string key, ValueSnapshot part) => _parts![key] = part;

    /// <summary>What an object holds now in the member that this was recorded from.</summary>
    public object? ReadFrom(object owner) =>
        Source == PartSource.Field ? _member!.Storage.Field!.GetValue(owner) : ModelValues.Read(_member!, owner);

    public object? ToPlain()
    {
        if (_parts is null)
        {
            return value;
        }

        Dictionary<string, object?> plain = [];
        foreach (var (key, part) in _parts)
        {
            plain[key] = part.ToPlain();
        }

        return Shapes.Of(value) == Shape.List ? new List<object?>(plain.Values) : plain;
    }

    public void RestoreInto(object? target)
    {
        if (_parts is null || target is null)
        {
            return;
        }

        var areItemsRestored = Shapes.Of(target) == Shape.List && ModelValues.HasItems(target) && TryRestoreItems(target);
        ClearEntries(target);
        foreach (var (key, part) in _parts)
        {
            if (part._member is not null || !areItemsRestored)
            {
                part.RestoreAt(target, IssuePath.Root.Append(key));
            }
        }
    }

    private static bool IsBlank(object? value) => value is null or "" or ICollection { Count: 0 };

    private static bool MembersMatch(Dictionary<string, ValueSnapshot> parts, object current)
    {
        foreach (var (name, part) in parts)
        {
            if (part._member is not null && !(part.TryReadFrom(current, name, out var held) && Matches(part, held)))
            {
                return false;
            }
        }

        return true;
    }

    private static bool ItemsMatch(Dictionary<string, ValueSnapshot> parts, object current)
    {
        var missing = parts.Values.Count(static part => part._member is null);
        foreach (var item in ModelValues.HasItems(current) ? Shapes.Children(current, IssuePath.Root) : [])
        {
            var before = parts.GetValueOrDefault(item.Path.Key);
            var isNewRow = before is null && item.Path.Name is null;
            if (isNewRow || !Matches(before, item.Value))
            {
                return false;
            }

            missing -= before is null ? 0 : 1;
        }

        return missing == 0;
    }

    private static void ClearEntries(object target)
    {
        if (target is IDictionary { IsReadOnly: false } map)
        {
            map.Clear();
        }
        else if (target is IDictionary<string, object?> { IsReadOnly: false } untyped)
        {
            untyped.Clear();
        }
    }

    private bool TryReadFrom(object owner, string name, out object? held)
    {
        if (_member?.Info.DeclaringType?.IsInstanceOfType(owner) == true)
        {
            held = ReadFrom(owner);
            return true;
        }

        // An object of another type has taken the place.
        var field = DataMembers.Of(owner.GetType()).Find(name)?.Storage.Field;
        held = field?.GetValue(owner);
        return field is not null;
    }

    private bool TryRestoreItems(object list)
    {
        List<object?> items = [];
        foreach (var part in _parts!.Values.Where(static part => part._member is null))
        {
            part.RestoreInto(part.Value);
            items.Add(part.Value);
        }

        // One that is as it was stays untouched, since others may be reading it.
        return ListWriter.Holds((IEnumerable)list, items) || ListWriter.TryFill(list, items);
    }

    private void RestoreAt(object owner, IssuePath step)
    {
        var current = _member is not null && TryReadFrom(owner, step.Key, out var held) ? held : Shapes.Child(owner, step, out _);
        RestoreInto(value);
        var isInPlace = _parts is null ? ExactText.AreSame(current, value) : ReferenceEquals(current, value);
        if (isInPlace)
        {
            return;
        }

        var wasSet = ModelPath.TrySet(owner, step, value);
        if (Source == PartSource.Field && _member!.IsWritable)
        {
            // The setter has told whoever listens, but it may store something else than it is given.
            _member.Storage.Field!.SetValue(owner, value);
        }
        else if (!wasSet)
        {
            // A member with no setter keeps its instance, which takes the values.
            RestoreInto(Shapes.OrNull(current));
        }
    }
}
