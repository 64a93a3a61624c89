namespace Vuecs.Validation;

/// <summary>What the rules say about a field, for its label and its ARIA attributes. Finding out runs conditions, but no rule.</summary>
internal sealed class FieldFacts(IssuePath path)
{
    public IssuePath Path => path;

    public bool IsRequired { get; set; }

    /// <summary>Whether any rule may judge the field; true where that cannot be told.</summary>
    public bool HasRules { get; set; }

    /// <summary>The name given in a chain, if any; otherwise see <see cref="ModelPath.DisplayName"/>.</summary>
    public string? DisplayName { get; private set; }

    public static FieldFacts Of(Run run, ContainerCore container, object model, IssuePath path, RunOptions? options)
    {
        var facts = new FieldFacts(path);
        try
        {
            facts.Collect(run.Inspect(container, Shapes.Unwrap(model), options));
        }
        catch (Exception error) when (error is RunLimitException || JsonValues.IsUnreadable(error))
        {
            facts.HasRules = true;
        }
        return facts;
    }

    private void Collect(Frame frame)
    {
        var inside = path.Skip(frame.Depth);
        foreach (var mount in frame.Plan.Near(inside))
        {
            if (mount.OnlyKeeps || !mount.RunsIn(frame.Options.Group))
            {
                continue;
            }
            if (mount.Steps.Length > inside.Length && !mount.HasAnyDepth)
            {
                HasRules |= mount.Stem.Overlaps(inside);
                continue;
            }
            foreach (var match in new Matches(mount, frame, inside))
            {
                if (match.IsListed(mount, frame))
                {
                    Collect(mount, frame, match, isAtField: match.Length == inside.Length);
                }
            }
        }
    }

    private void Collect(MountPoint mount, Frame frame, Match match, bool isAtField)
    {
        var isAbove = frame.Depth + match.Length < path.Length;
        if (match.IsMissing(mount, frame) || (!isAtField && !isAbove))
        {
            HasRules = true;
        }
        else if (mount.Chain is { } chain)
        {
            HasRules |= isAtField ? chain.Rules.Length > 0 : Array.Exists(chain.Rules, static rule => rule is ContextRule or ChoiceRule);
            DisplayName ??= isAtField ? chain.Label : null;
            if (!frame.InOneOf)
            {
                Ask(chain.Rules, frame, match, isAtField);
            }
        }
        else if (mount.ChildFor(frame, match) is { } container && frame.Nesting <= 4 * frame.Options.MaxDepth)
        {
            var child = frame.EnterChild(container, match);
            if (!frame.IsVisiting(container, child.Data) && ContainerRunner.Accepts(child))
            {
                Collect(child);
            }
        }
    }

    private void Ask(Rule[] rules, Frame frame, Match match, bool isAtField)
    {
        foreach (var rule in rules)
        {
            try
            {
                if (rule is ContextRule { Inspect: { } inspect } && !isAtField)
                {
                    inspect(new(frame, match), this);
                }
                else if (rule is ChoiceRule choice && isAtField)
                {
                    Ask(choice.Choose(new(frame, match) { Rule = choice }), frame, match, isAtField);
                }
                else
                {
                    IsRequired |= isAtField && rule is { JudgesPresence: true, Level: IssueLevel.Error } && rule.Requires(frame);
                }
            }
            catch (Exception error) when (Rule.FailsOnlyItsValue(error))
            {
                // A condition that throws requires nothing. The next run reports it.
            }
        }
    }
}
