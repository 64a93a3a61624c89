using System.Runtime.CompilerServices;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>The members by which a store knows an object and its versions.</summary>
internal sealed class ItemKeys
{
    // A memo of facts that never change. Hot reload makes new members, which drops it.
    private static readonly ConditionalWeakTable<DataMembers, ItemKeys> Known = [];

    private ItemKeys(DataMembers members)
    {
        Keys = Array.FindAll(members.All, static member => ModelAttributes.AnyNamed(member.Attributes(), "KeyAttribute"));
        Versions = Array.FindAll(
            members.All, static member => ModelAttributes.AnyNamed(member.Attributes(), "TimestampAttribute", "ConcurrencyCheckAttribute"));
        for (var type = members.Type; type is not null && Keys.Length == 0; type = type.BaseType)
        {
            Keys = (members.Find("Id") ?? members.Find($"{type.Name}Id")) is { } named ? [named] : [];
        }
    }

    /// <summary>Those with <c>[Key]</c>, else <c>Id</c>, else <c>{Type}Id</c>.</summary>
    public DataMember[] Keys { get; }

    /// <summary>Those with <c>[Timestamp]</c> or <c>[ConcurrencyCheck]</c>.</summary>
    public DataMember[] Versions { get; }

    public static ItemKeys Of(object item) => Known.GetValue(DataMembers.Of(item.GetType()), static members => new(members));

    /// <summary>Null for a value that has no key, or has yet to be given one.</summary>
    public static string? KeyOf(object? item)
    {
        var parts = Shapes.Of(item) == Shape.Record ? Array.ConvertAll(Of(item!).Keys, member => TextOf(member.Peek(item!))) : [];
        return Array.Exists(parts, static part => part is not null) ? string.Join('\n', parts) : null;
    }

    /// <summary>Null for a key that is still its type's default.</summary>
    public static string? TextOf(object? key)
    {
        var isUnset = key is null or "" || (key is ValueType and not Enum && Instances.IsDefault(key));
        return isUnset ? null : Shapes.KeyText(key!);
    }
}
