using System.Globalization;
using Microsoft.AspNetCore.Components.Forms.Mapping;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Turns what the platform's binder could not read into messages, except where one of our inputs has read it since.</summary>
internal sealed class BinderErrors(FormHost host, Predicate<FieldState> wasRead)
{
    private FormState Form => host.Form;

    public void Report()
    {
        FormMappingError[] errors = host.Parameters.Mapping is { } mapping
            ? [.. mapping.GetAllErrors(), .. mapping.GetAllErrors(host.Parameters.Name)]
            : [];
        using var change = Form.Changes.Begin();
        var start = $"{Form.Locator.ModelName}.";
        foreach (var error in errors)
        {
            if (!$"{error.Path}.".StartsWith(start, StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            var scope = error.Path.Length > start.Length ? Form.FindField(error.Path[start.Length..]) : null;
            foreach (var message in error.ErrorMessages)
            {
                Report(scope ?? Form.Root, error, message);
            }
        }
    }

    private void Report(FieldState scope, FormMappingError error, FormattableString message)
    {
        // The binder may file an error under an object above its member, which then only the message names.
        var arguments = message.GetArguments();
        var memberName = arguments is [_, string name] ? name : null;
        var text = memberName is null ? error.AttemptedValue : arguments[0]?.ToString();
        var named = scope.Node.Subtree().FindAll(field => memberName is not null && field.Path.Name == memberName);
        if (wasRead(scope) || named.Exists(wasRead))
        {
            return;
        }

        var field = named is [var only] ? only : scope;
        var issue = ParseIssues.For(field, FailureOf(text ?? "", field.Node.Type), Form.TextCulture);
        var kind = host.View.ControlsOf(field) is [var control, ..] ? control.Kind : null;
        Form.Editor.TakePosted(field, new(null, ValidationTriggers.None) { Draft = new(text ?? "", kind) { Issue = issue } });
    }

    private static string FailureOf(string text, Type type)
    {
        object? value = null;
        var isReadable = FieldText.IsSupported(FieldText.Plain(type));
        return (isReadable ? FieldText.Parse(text, type, CultureInfo.InvariantCulture, null, ref value) : null) ?? IssueCodes.ValueInvalid;
    }
}
