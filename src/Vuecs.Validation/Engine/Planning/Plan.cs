namespace Vuecs.Validation;

/// <summary>A container's mounts as they stand, and what every run needs to know about them. It is built once and never changes.</summary>
internal sealed class Plan
{
    // For each key that a pattern starts with: those mounts and the ones that start with no key, in order.
    private readonly Dictionary<string, MountPoint[]> _byFirstKey = new(StringComparer.OrdinalIgnoreCase);
    private readonly MountPoint[] _withoutFirstKey;
    private readonly bool[] _readsEarlierOutput;
    private readonly bool _canPassAtOnce;

    // The children whose rules went into this plan, with the number of mounts that each had.
    private readonly Dictionary<ContainerCore, int> _inspected = [];

    public Plan(ContainerCore container)
    {
        Mounts = container.Snapshot();
        _withoutFirstKey = Array.FindAll(Mounts, mount => mount.Stem.Length == 0);
        IndexByFirstKey();

        _readsEarlierOutput = new bool[Mounts.Length];
        foreach (var mount in Mounts)
        {
            _readsEarlierOutput[mount.Order] = Array.Exists(Near(mount.Stem), other => other.Order < mount.Order && Feeds(other, mount))
                || (mount.HasAnyDepth && ChangesValues(mount, []));
        }

        NeedsOutput = Array.IndexOf(_readsEarlierOutput, true) >= 0;
        Checks = Array.FindAll(Mounts, mount => !mount.OnlyKeeps);
        Children = Array.FindAll(Checks, mount => mount.Chain is null);
        Readers = Array.FindAll(Mounts, mount => mount.Chain?.MayReadOthers == true);
        _canPassAtOnce = container is { OneOf: false, Filter: null, VisitsOnce: false }
            && Array.TrueForAll(Mounts, CanPassAtOnce);
        TakesLists = (Shapes.ElementType(container.Type) is { } element && !Shapes.IsEntry(element))
            || Array.Exists(Mounts, mount => mount.IsKeyless || mount.Steps[0].Name is null);
    }

    public MountPoint[] Mounts { get; }

    /// <summary>The mounts that can find an issue.</summary>
    public MountPoint[] Checks { get; }

    /// <summary>The mounts that run a child container.</summary>
    public MountPoint[] Children { get; }

    /// <summary>The mounts whose rules may read other fields.</summary>
    public MountPoint[] Readers { get; }

    /// <summary>Whether a mount reads what another wrote, so that even a run that builds no data has to keep the output.</summary>
    public bool NeedsOutput { get; }

    public bool TakesLists { get; }

    /// <summary>False once the container, or a child that the plan relies on, has gained a mount.</summary>
    public bool IsCurrent(ContainerCore container) =>
        Mounts.Length == container.MountCount && (_inspected.Count == 0 || AreChildrenCurrent());

    public bool ReadsEarlierOutput(MountPoint mount) => _readsEarlierOutput[mount.Order];

    /// <summary>Whether every rule passes the model at once, so that a run that wants no data has nothing to do.</summary>
    public bool PassesAtOnce(object model, string? group)
    {
        if (!_canPassAtOnce)
        {
            return false;
        }
        foreach (var mount in Mounts)
        {
            if (mount.RunsIn(group) && !mount.Reader!.PassesAtOnce(model, mount.Chain!))
            {
                return false;
            }
        }
        return true;
    }

    /// <summary>The mounts that may touch the path, in order, found without looking at the others.</summary>
    public MountPoint[] Near(IssuePath path) =>
        path.Length == 0 ? Mounts : _byFirstKey.GetValueOrDefault(path.Take(1).Key) ?? _withoutFirstKey;

    // A mount with groups is no obstacle in the runs that leave it out.
    private static bool CanPassAtOnce(MountPoint mount) => mount.Reader is not null && (mount.Chain!.CanPassAtOnce || !mount.RunsIn(null));

    // A chain writes at its own path, and a child below it.
    private static bool MayWriteAt(MountPoint writer, MountPoint reader)
    {
        if (writer.HasAnyDepth || reader.HasAnyDepth)
        {
            return true;
        }

        var lengthFits = writer.Chain is null ? writer.Steps.Length < reader.Steps.Length : writer.Steps.Length == reader.Steps.Length;
        return lengthFits && Array.TrueForAll(writer.Steps, step => MaySelectSame(step, reader.Steps[step.Length - 1]));
    }

    private static bool MaySelectSame(IssuePath step, IssuePath other) =>
        step.IsGlob || other.IsGlob || step.Key.Equals(other.Key, StringComparison.OrdinalIgnoreCase);

    private void IndexByFirstKey()
    {
        Dictionary<string, List<MountPoint>> groups = new(_byFirstKey.Comparer);
        foreach (var mount in Mounts)
        {
            if (mount.Stem.Length > 0)
            {
                var key = mount.Steps[0].Key;
                groups.TryAdd(key, [.. _withoutFirstKey]);
                groups[key].Add(mount);
            }
        }
        foreach (var (key, near) in groups)
        {
            near.Sort(static (left, right) => left.Order - right.Order);
            _byFirstKey[key] = [.. near];
        }
    }

    private bool Feeds(MountPoint writer, MountPoint reader) => MayWriteAt(writer, reader) && ChangesValues(writer, []);

    private bool ChangesValues(MountPoint mount, HashSet<ContainerCore> seen)
    {
        if (mount.Child is not { } child)
        {
            return mount.Chain?.ChangesValue ?? mount.ChooseChild is not null;
        }

        var mounts = child.Snapshot();
        _inspected.TryAdd(child, mounts.Length);
        return seen.Add(child) && Array.Exists(mounts, inner => ChangesValues(inner, seen));
    }

    private bool AreChildrenCurrent()
    {
        foreach (var (child, count) in _inspected)
        {
            if (child.MountCount != count)
            {
                return false;
            }
        }
        return true;
    }
}
