using System.ComponentModel.DataAnnotations;
using System.Diagnostics.CodeAnalysis;

namespace Vuecs.Validation;

/// <summary>
/// The async annotations of .NET 11, which this build knows only by name. Their sync methods need not check anything, so a model
/// that has one is refused.
/// </summary>
internal static class AsyncAnnotations
{
    private const string AttributeName = "System.ComponentModel.DataAnnotations.AsyncValidationAttribute";
    private const string InterfaceName = "System.ComponentModel.DataAnnotations.IAsyncValidatableObject";

    public static void Refuse(TypeAnnotations annotations)
    {
        if (annotations.JudgesItself && IsAsyncValidatable(annotations.Type))
        {
            throw CannotRun($"IAsyncValidatableObject on {annotations.Type.Name}");
        }

        Refuse(annotations.Own, annotations.Type.Name);
        foreach (var member in annotations.Members)
        {
            Refuse(annotations.AttributesOf(member), $"{annotations.Type.Name}.{member.Name}");
        }
    }

    private static void Refuse(ValidationAttribute[] attributes, string place)
    {
        if (Array.Find(attributes, attribute => IsAsync(attribute.GetType())) is { } found)
        {
            throw CannotRun($"{found.GetType().Name} on {place}");
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2070", Justification = DataMembers.WhyKept)]
    private static bool IsAsyncValidatable(Type type) => Array.Exists(type.GetInterfaces(), each => each.FullName == InterfaceName);

    private static bool IsAsync(Type? type) => type is not null && (type.FullName == AttributeName || IsAsync(type.BaseType));

    private static ValidationSetupException CannotRun(string rule) =>
        new($"{rule} is an async annotation, which Vuecs cannot run. Remove it, and mount the check in a Container with MustAsync.");
}
