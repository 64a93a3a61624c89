namespace Vuecs.Validation;

/// <summary>Works out which fields an edit can affect, so that a form reruns only those.</summary>
internal static class Dependants
{
    /// <summary>
    /// The paths to validate after an edit, each standing for all below it, and none inside another. The edited path,
    /// or one above it, comes first. Rules that may read anything in their container make all their values dependants.
    /// </summary>
    public static List<IssuePath> Of(ContainerCore container, object model, IssuePath edited, RunOptions? options = null)
    {
        List<IssuePath> found = [edited];
        try
        {
            Collect(new Run().Inspect(container, model, options), edited, found);
        }
        catch (RunLimitException)
        {
            return [IssuePath.Root];
        }
        return found.Count == 1 ? found : Outermost(found);
    }

    /// <summary>Whether a change at <paramref name="edited"/>, relative to the chain's container, can change its verdict.</summary>
    public static bool Affects(Chain chain, IssuePath edited) =>
        Array.Exists(chain.Rules, rule => (rule.ReadsData && rule.Reads is not { Length: > 0 }) || Names(rule, edited));

    /// <summary>Whether the rule says that it reads the path, as opposed to being able to read anything.</summary>
    public static bool Names(Rule rule, IssuePath edited) => Array.Exists(rule.Reads ?? [], edited.Overlaps)
        || (rule is ContextRule custom && Array.Exists(Argument.PathsOf(custom.Arguments), edited.Overlaps))
        || (rule is ChoiceRule choice && Array.Exists(choice.ChosenReads, edited.Overlaps));

    private static List<IssuePath> Outermost(List<IssuePath> paths)
    {
        HashSet<IssuePath> all = [.. paths];
        HashSet<IssuePath> taken = [];
        return paths.ConvertAll(Widen).FindAll(taken.Add);

        IssuePath Widen(IssuePath path)
        {
            for (var above = path.Parent; above is not null; above = above.Parent)
            {
                path = all.Contains(above) ? above : path;
            }
            return path;
        }
    }

    private static void Collect(Frame frame, IssuePath edited, List<IssuePath> found)
    {
        if (!ContainerRunner.Accepts(frame) || frame.Nesting > 4 * frame.Options.MaxDepth)
        {
            return;
        }

        var inside = edited.Skip(frame.Depth);
        foreach (var mount in frame.Plan.Readers)
        {
            if (mount.RunsIn(frame.Options.Group) && Affects(mount.Chain!, inside))
            {
                CollectReaders(mount, frame, found);
            }
        }
        foreach (var mount in frame.Plan.Near(inside))
        {
            if (mount.RunsIn(frame.Options.Group) && !mount.OnlyKeeps)
            {
                CollectOwners(mount, frame, edited, found);
            }
        }
    }

    private static void CollectReaders(MountPoint mount, Frame frame, List<IssuePath> found)
    {
        if (frame.Container!.OneOf)
        {
            found.Add(frame.Path);
            return;
        }
        foreach (var match in new Matches(mount, frame, null))
        {
            found.Add(frame.PathOf(match));
        }
    }

    // The objects around the edited value, where their rules can see it.
    private static void CollectOwners(MountPoint mount, Frame frame, IssuePath edited, List<IssuePath> found)
    {
        var inside = edited.Skip(frame.Depth);
        foreach (var match in new Matches(mount, frame, inside))
        {
            if (frame.Container!.OneOf)
            {
                found.Add(frame.Path);
            }
            else if (match.Length >= inside.Length)
            {
                continue;
            }
            else if (JudgesWhole(mount))
            {
                found.Add(frame.PathOf(match));
            }
            else if (mount.ChildFor(frame, match) is { } child)
            {
                Collect(frame.EnterChild(child, match), edited, found);
            }
        }
    }

    private static bool JudgesWhole(MountPoint mount) => mount.Chain is { } chain
        ? Array.Exists(chain.Rules, rule => rule is not (RequiredRule or CountRule))
        : mount.Options.OptionalWhen is not null || mount.ChooseChild is not null;
}
