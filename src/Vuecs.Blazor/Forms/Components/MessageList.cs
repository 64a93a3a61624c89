using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Prepares and draws the items of a list of messages.</summary>
internal static class MessageList
{
    public static ResolvedClasses Classes(VuecsScope scope, ValidationSeverity severity) =>
        scope.Themes.Resolve(new ClassRequest(FormDefinitions.Messages, null, null, null, [("severity", severity.Name())]));

    public static List<ValidationGroupItem> Items(List<IssueItem> issues, VuecsScope scope) =>
        Items(issues, severity => Classes(scope, severity));

    public static List<ValidationGroupItem> Items(List<IssueItem> issues, Func<ValidationSeverity, ResolvedClasses> classes)
    {
        List<ValidationGroupItem> items = [];
        foreach (var (key, text) in issues.ToMessageList())
        {
            var severity = issues[items.Count].IsError ? ValidationSeverity.Error : ValidationSeverity.Warning;
            items.Add(new(key, text, severity, classes(severity)["item"]));
        }
        return items;
    }

    /// <summary>The messages that belong to no field, and those of groups that say something themselves.</summary>
    public static List<IssueItem> OfForm(FormState form)
    {
        var issues = FieldMessages.ShownAt(form.Root);
        foreach (var group in FieldMessages.ShownGroups(form.Root, FieldFlags.HasGroupMessage))
        {
            if (group.Code is not null)
            {
                issues.Add(new() { Code = group.Code, Message = group.GetMessage(form.MessageCulture) });
            }
        }

        return issues;
    }

    public static void Draw(
        RenderTreeBuilder builder, List<ValidationGroupItem> items, string tag = "div", RenderFragment<ValidationGroupItem>? template = null)
    {
        foreach (var item in items)
        {
            if (template is not null)
            {
                builder.AddContent(20, template, item);
                continue;
            }
            builder.OpenElement(21, tag);
            builder.AddAttribute(22, "class", item.CssClass);
            builder.AddAttribute(23, "data-key", item.Key);
            builder.AddAttribute(24, "data-vc-severity", item.Severity.Name());
            builder.AddContent(25, item.Value);
            builder.CloseElement();
        }
    }
}
