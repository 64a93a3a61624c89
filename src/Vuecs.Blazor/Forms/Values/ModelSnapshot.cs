using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// A deep record of a model's values. Taking it runs none of the model's code. A member that only its getter can tell
/// joins later, when a field names it.
/// </summary>
internal sealed class ModelSnapshot
{
    private readonly Dictionary<object, ValueSnapshot> _byObject = new(ReferenceEqualityComparer.Instance);
    private readonly ValueSnapshot _root;

    public ModelSnapshot(object model) => _root = Record(model, depth: 0);

    public object Model => _root.Value!;

    public ValueDigest Digest => field ??= new(PartsOf);

    public ValueSnapshot? At(IssuePath path) => path.Parent is null ? _root : At(path.Parent)?.Part(path.Key);

    public void RestoreInto(object model) => _root.RestoreInto(model);

    /// <summary>What an object held in a member or an entry.</summary>
    public object? ValueOf(object owner, string key) => _byObject.GetValueOrDefault(owner)?.Part(key)?.Value;

    /// <summary>As <see cref="ValueOf"/>; false if that was not recorded.</summary>
    public bool TryGetValue(object? owner, string key, out object? value)
    {
        var part = owner is null ? null : _byObject.GetValueOrDefault(owner)?.Part(key);
        value = part?.Value;
        return part is not null;
    }

    public List<object?> ItemsOf(object? list) =>
        list is null ? [] : PartsOf(list).FindAll(static part => part.Member is null).ConvertAll(static part => part.Value);

    public object? PlainCopyOf(object value) => _byObject.GetValueOrDefault(value)?.ToPlain() ?? value;

    /// <summary>The members that were recorded of an object, and the entries that it or its twin in another snapshot has.</summary>
    public List<string> KeysOf(object owner, ModelSnapshot other, object twin)
    {
        var parts = PartsOf(owner);
        foreach (var part in parts.FindAll(part => _byObject.GetValueOrDefault(owner)?.Part(part.Path.Key)?.Source == PartSource.Getter))
        {
            other.Include(twin, part.Path.Key);
        }

        var twinParts = other.PartsOf(twin);
        var entries = parts.Concat(twinParts).Where(static part => part.Member is null).Select(static part => part.Path.Key);
        var members = parts.Select(static part => part.Path.Key).Intersect(twinParts.Select(static part => part.Path.Key));
        return [.. members.Union(entries)];
    }

    /// <summary>Records a member by its getter from now on, unless the app has changed it since the snapshot was taken.</summary>
    public void Include(object owner, string name)
    {
        var member = _byObject.ContainsKey(owner) ? DataMembers.Of(owner.GetType()).Find(name) : null;
        if (member is null || Shapes.Of(owner) == Shape.Map || !member.Storage.RunsCode(owner))
        {
            return;
        }

        var recorded = _byObject[owner];
        var before = recorded.Part(member.Name);
        if (before is not null && (before.Source == PartSource.Getter || !Equals(before.Value, before.ReadFrom(owner))))
        {
            return;
        }

        var value = ModelValues.Read(member, owner);
        if (before is not null && ReferenceEquals(before.Value, value))
        {
            recorded.Add(member.Name, before.As(member, PartSource.Getter));
        }
        else if (!member.IsComputed || ModelValues.HasParts(value))
        {
            recorded.Add(member.Name, Record(value, recorded.Depth + 1).As(member, PartSource.Getter));
        }
    }

    private List<Place> PartsOf(object value) => _byObject.GetValueOrDefault(value)?.StoredParts() ?? ModelValues.Parts(value, IssuePath.Root);

    private ValueSnapshot Record(object? value, int depth)
    {
        // An object that is met again, as in a cycle, is recorded by reference.
        var isOpened = ModelValues.HasParts(value) && depth < RunOptions.DefaultMaxDepth && !_byObject.ContainsKey(value!);
        var snapshot = new ValueSnapshot(value, depth, isOpened);
        if (!isOpened)
        {
            return snapshot;
        }

        _byObject[value!] = snapshot;
        if (ModelValues.HasItems(value!))
        {
            Shapes.Children(value, IssuePath.Root).ForEach(item => snapshot.Add(item.Path.Key, Record(item.Value, depth + 1)));
        }

        RecordMembers(snapshot, value!);
        return snapshot;
    }

    private void RecordMembers(ValueSnapshot snapshot, object owner)
    {
        foreach (var member in ModelValues.MembersOf(owner))
        {
            if (member.IsComputed || member.Storage.Field is not { } field)
            {
                continue;
            }

            // Loading fills a missing object, and a list however much it holds already. That must not count as a change.
            var value = field.GetValue(owner);
            var mayBeFilledLater = member.Storage.LoadsOnDemand(owner) && Shapes.Of(value) != Shape.Record && value is not byte[];
            if (!mayBeFilledLater)
            {
                snapshot.Add(member.Name, Record(value, snapshot.Depth + 1).As(member, PartSource.Field));
            }
        }
    }
}
