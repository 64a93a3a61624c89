using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Reads posts for elements that we have not drawn: those of an <see cref="InputBase{TValue}"/>, or in a <c>FormField</c>.</summary>
internal static class ForeignInput
{
    public static bool IsStock(IComponent? component) => BaseTypeOf(component) is not null;

    public static LambdaExpression? ExpressionOf(IComponent? input) => Read(input, nameof(InputBase<>.ValueExpression)) as LambdaExpression;

    public static bool HasOwnName(IComponent input) =>
        (Read(input, nameof(InputBase<>.AdditionalAttributes)) as IReadOnlyDictionary<string, object>)?.ContainsKey("name") == true;

    /// <summary>Null where nothing says how the element writes a value of its field's type.</summary>
    public static UserEdit? ReadPost(DrawnControl drawn, PostedValue posted)
    {
        var field = drawn.Field!;
        var type = field.Node.Type;
        if (drawn.Type == "checkbox" && FieldText.Plain(type) == typeof(bool))
        {
            return ToggleEditor.ReadPost(posted);
        }

        if (drawn.IsChoice && !Array.TrueForAll(posted.Texts, drawn.Options.ContainsKey))
        {
            return Refusal(drawn, "", ParseIssues.For(field, IssueCodes.ValueInvalid, field.Form.TextCulture));
        }

        if (DrawnControl.MayPostNothing(drawn.Type))
        {
            return Shapes.ElementType(type) is { } itemType ? ReadItems(drawn, posted.Texts, itemType) : null;
        }

        var isAppsOwn = IsStock(drawn.Owner) && drawn.Owner!.GetType().Assembly != typeof(InputBase<>).Assembly;
        return isAppsOwn ? AskInput(drawn, posted.Texts[0]) : ReadText(drawn, posted.Texts[0], type, field.Current);
    }

    private static UserEdit? ReadItems(DrawnControl drawn, string[] texts, Type itemType)
    {
        var items = Array.ConvertAll(texts, text => ReadText(drawn, text, itemType, null));
        var field = drawn.Field!;
        return Array.TrueForAll(items, static item => item?.HasValue == true)
            ? new(ListWriter.Create(field.Node.Type, Array.ConvertAll(items, static item => item!.Value.Value), field.Path), ValidationTriggers.None)
            : null;
    }

    private static UserEdit? ReadText(DrawnControl drawn, string text, Type type, object? whole)
    {
        if (!FieldText.IsSupported(FieldText.Plain(type)))
        {
            return null;
        }

        var field = drawn.Field!;
        var format = new BoxFormat(type, drawn.Type, field.Form.TextCulture)
        {
            ShowsSeconds = text.AsSpan().Count(':') == 2,
            EmptyIsNull = field.Current is null || MemberHints.Of(field.Node.Member)?.EmptyIsNull == true,
        };
        return format.Read(text, whole, out var value) is { } failure
            ? Refusal(drawn, text, ParseIssues.For(field, failure, format.Culture))
            : new(value, ValidationTriggers.None);
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "BaseTypeOf keeps the members.")]
    private static UserEdit AskInput(DrawnControl drawn, string text)
    {
        const BindingFlags Protected = BindingFlags.Instance | BindingFlags.NonPublic | BindingFlags.DoNotWrapExceptions;
        var baseType = BaseTypeOf(drawn.Owner)!;
        object?[] arguments = [text, null, null];
        var isEmptied = text.Length == 0 && Nullable.GetUnderlyingType(drawn.Field!.Node.Type) is not null;
        if (isEmptied || baseType.GetMethod("TryParseValueFromString", Protected)!.Invoke(drawn.Owner, Protected, null, arguments, null) is true)
        {
            return new(arguments[1], ValidationTriggers.None);
        }

        // So the input goes on showing the text.
        baseType.GetProperty("CurrentValueAsString", Protected)!.SetValue(drawn.Owner, text);
        return Refusal(drawn, text, new() { Message = (string)arguments[2]! });
    }

    private static UserEdit Refusal(DrawnControl drawn, string text, IssueItem issue) =>
        new(null, ValidationTriggers.None) { Draft = new(text, drawn.Type) { Issue = issue } };

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "BaseTypeOf keeps the members.")]
    private static object? Read(IComponent? input, string property) => BaseTypeOf(input)?.GetProperty(property)!.GetValue(input);

    [DynamicDependency(DynamicallyAccessedMemberTypes.All, typeof(InputBase<>))]
    private static Type? BaseTypeOf(IComponent? component)
    {
        var type = component is ComponentBase and not ThemedComponent ? component.GetType() : null;
        while (type is not null && !(type.IsGenericType && type.GetGenericTypeDefinition() == typeof(InputBase<>)))
        {
            type = type.BaseType;
        }

        return type;
    }
}
