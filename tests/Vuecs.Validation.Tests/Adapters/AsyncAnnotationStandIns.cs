namespace System.ComponentModel.DataAnnotations;

/// <summary>Has the name and base class of the type in .NET 11.</summary>
[AttributeUsage(AttributeTargets.All)]
internal abstract class AsyncValidationAttribute : ValidationAttribute
{
    public override bool IsValid(object? value) => true;
}

/// <summary>Has the name and base interface of the type in .NET 11.</summary>
internal interface IAsyncValidatableObject : IValidatableObject;
