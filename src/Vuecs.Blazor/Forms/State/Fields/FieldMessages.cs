using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Issues as the user should read them now: at the present path, under the label, in the present language, each text once.</summary>
internal static class FieldMessages
{
    /// <summary>What shows at and below a field.</summary>
    public static List<IssueItem> Shown(FieldState field)
    {
        List<IssueItem> issues = [];
        AddShown(field, issues);
        return issues;
    }

    public static void AddShown(FieldState field, List<IssueItem> issues)
    {
        if (!field.Has(FieldFlags.ShowsMessage))
        {
            return;
        }

        foreach (var each in field.Node.With(FieldFlags.ShowsMessage))
        {
            issues.AddRange(ShownAt(each));
        }
    }

    /// <summary>What shows at exactly this field.</summary>
    public static List<IssueItem> ShownAt(FieldState field) =>
        Present(field, [.. UnlessRepeated(field, field.Display.Issues), .. field.Verdict.ForeignErrors, .. field.Verdict.AppErrors]);

    /// <summary>What shows at exactly this field, without what other validators say.</summary>
    public static List<IssueItem> OwnShownAt(FieldState field) =>
        Present(field, [.. UnlessRepeated(field, field.Display.Issues), .. field.Verdict.AppErrors]);

    /// <summary>Every issue at and below a field, shown or not.</summary>
    public static List<IssueItem> All(FieldState field)
    {
        List<IssueItem> issues = [];
        foreach (var each in field.Node.With(FieldFlags.HasIssue))
        {
            var verdict = each.Verdict;
            issues.AddRange(Present(each, [.. UnlessRepeated(each, verdict.Issues), .. verdict.ForeignErrors, .. verdict.AppErrors]));
        }

        return issues;
    }

    /// <summary>The groups of errors in which some field has been validated.</summary>
    public static List<IssueGroup> ShownGroups(FieldState field, FieldFlags kind = FieldFlags.HasGroup)
    {
        List<IssueGroup> groups = [];
        foreach (var each in field.Node.With(kind))
        {
            if (each.Has(FieldFlags.Validated))
            {
                groups.AddRange(each.Verdict.Groups);
            }
        }

        return groups;
    }

    public static List<IssueItem> Present(FieldState field, IssueItem[] issues)
    {
        List<IssueItem> presented = [];
        foreach (var issue in issues)
        {
            var copy = (IssueItem)issue.CopyTo(field.Path);
            copy.Origin.Culture = field.Form.MessageCulture;
            copy.Origin.Translations = field.Form.Texts.ForMessages;
            copy.Origin.Label = NameFor(field, issue.Origin.Label);
            if (!presented.Exists(other => other.Message == copy.Message))
            {
                presented.Add(copy);
            }
        }

        return presented;
    }

    public static bool AreAlike(IssueItem[] left, IssueItem[] right)
    {
        if (left.Length != right.Length)
        {
            return false;
        }

        for (var i = 0; i < left.Length; i++)
        {
            if (left[i].Code != right[i].Code || left[i].Level != right[i].Level || left[i].Message != right[i].Message)
            {
                return false;
            }
        }

        return true;
    }

    // A DataAnnotationsValidator that was left in the form reports the same attributes, perhaps in other words.
    private static IssueItem[] UnlessRepeated(FieldState field, IssueItem[] issues)
    {
        var isRepeated = field.Verdict.ForeignErrors.Length > 0 && field.Form.Rules.AreAnnotations && field.Verdict.ParseIssue is null;
        return isRepeated ? [] : issues;
    }

    private static object? NameFor(FieldState field, object? nameInRules)
    {
        if (field.Display.Name is { } given)
        {
            return given;
        }

        var rulesNameIt = nameInRules is string or DataMember { HasDisplayName: true };
        return rulesNameIt ? nameInRules : field.Display.Label ?? nameInRules;
    }
}
