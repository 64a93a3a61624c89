using System.Collections;

namespace Vuecs.Validation;

/// <summary>
/// The values that a mount selects in a container's input, one at a time, in property and index order. A plain path and
/// the elements of a list cost no allocation; other globs go through a <see cref="GlobWalker"/>.
/// </summary>
internal struct Matches
{
    private readonly Frame _frame;
    private readonly DataMember? _mountMember;
    private readonly Match _stem;
    private readonly IList? _list;
    private readonly IEnumerator<Place>? _places;
    private readonly int _lastIndex = int.MaxValue;
    private bool _isStemDue;
    private int _nextIndex;

    /// <param name="mount">The mount.</param>
    /// <param name="frame">The frame of its container.</param>
    /// <param name="focus">If given, only the values at, above or below this path inside the container are read.</param>
    /// <param name="keeper">Is told of the empty collections on the way, which no match would bring into the data.</param>
    /// <param name="aliases">Gets the further paths of objects that <c>**</c> enters only once.</param>
    public Matches(MountPoint mount, Frame frame, IssuePath? focus, Outcome? keeper = null, List<Alias>? aliases = null)
    {
        _frame = frame;
        _mountMember = mount.Member;
        if (!TryReadStem(mount, frame, focus, out _stem))
        {
            return;
        }

        var globs = mount.Steps.Length - mount.Stem.Length;
        var selectsChildren = globs == 1 && !mount.HasAnyDepth;
        var focusedChild = focus?.Length > mount.Stem.Length ? focus.Take(mount.Stem.Length + 1) : null;
        if (globs == 0)
        {
            _isStemDue = true;
        }
        else if (selectsChildren && focusedChild?.Name is null && _stem.Value is IList list)
        {
            _list = list;
            if (focusedChild is not null)
            {
                _nextIndex = focusedChild.Position;
                _lastIndex = focusedChild.Position;
            }
            else if (list.Count == 0)
            {
                keeper?.Narrow(_stem.Stem);
            }
        }
        else
        {
            var walker = new GlobWalker(mount, frame, focus, keeper, aliases);
            _places = walker.Walk(new(_stem.Stem, _stem.Value, _stem.Member), mount.Stem.Length).GetEnumerator();
        }
    }

    public Match Current { get; private set; }

    public readonly Matches GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_isStemDue)
        {
            _isStemDue = false;
            Current = new(_stem.Stem, -1, _stem.Value, _stem.Member ?? _mountMember);
            return true;
        }
        if (_nextIndex < _list?.Count && _nextIndex <= _lastIndex)
        {
            _frame.CheckDepth(_stem.Stem, _nextIndex);
            Current = new(_stem.Stem, _nextIndex, Shapes.Unwrap(_list[_nextIndex]), _stem.Member ?? _mountMember);
            _nextIndex++;
            return true;
        }
        if (_places?.MoveNext() == true)
        {
            Current = new(_places.Current.Path, -1, _places.Current.Value, _places.Current.Member ?? _mountMember);
            return true;
        }
        return false;
    }

    private static bool TryReadStem(MountPoint mount, Frame frame, IssuePath? focus, out Match stem)
    {
        stem = new(IssuePath.Root, -1, frame.Data ?? Shapes.Absent, null);
        for (var i = 0; i < mount.Stem.Length; i++)
        {
            // A getter off the way to the focus must not run. Its name's letter case is known only once it is found.
            var step = mount.Steps[i];
            if (focus?.Length > i && !step.Key.Equals(focus.Take(i + 1).Key, StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
            stem = mount is { Steps.Length: 1, Member: { } member } && frame.Data is { } owner
                ? new(step, -1, ReadMember(mount, member, owner), member)
                : Child(stem, step);
            frame.CheckDepth(stem.Stem);
        }
        return focus is null || stem.Stem.Overlaps(focus);
    }

    // Going by the mounted member also finds one that a class implements explicitly. Where no rule names it, no code of the app runs.
    private static object ReadMember(MountPoint mount, DataMember member, object owner)
    {
        if (mount.OnlyKeeps && !member.Storage.IsAutomatic)
        {
            return new UnreadMember(owner, member);
        }
        var isNamedByRule = !mount.OnlyKeeps && mount.AnnotationsOf is null;
        return Shapes.Unwrap(isNamedByRule ? member.Get(owner) : member.Peek(owner)) ?? Shapes.Absent;
    }

    /// <summary>The child that a step names, under the declared name of its member.</summary>
    public static Match Child(in Match owner, IssuePath step)
    {
        var value = Shapes.Child(owner.Value, step, out var member);
        var path = step.Parent == owner.Stem ? step : owner.Stem.AppendLastOf(step);
        if (member is not null && member.Name != step.Name)
        {
            path = owner.Stem.Append(member.Name);
        }
        return new(path, -1, value, step.Name is null ? owner.Member : member);
    }
}
