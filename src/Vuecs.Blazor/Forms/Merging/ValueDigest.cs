using Microsoft.AspNetCore.Components.Forms;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// Short sums that tell whether two values are alike, and are the same in every process. Null, empty text and an empty list
/// are alike. A related object that has a key counts by that key alone.
/// </summary>
/// <param name="partsOf">Looks into an object or a list, as it is or as a snapshot has recorded it.</param>
internal sealed class ValueDigest(Func<object, List<Place>> partsOf)
{
    public const ulong Blank = 0;

    public static readonly ValueDigest Live = new(static value => ModelValues.Parts(value, IssuePath.Root));

    private enum Reach
    {
        Choice,
        Content,
        Whole,
    }

    /// <summary>FNV-1a. Nothing rests on it being hard to forge, since a page gets sums only under Data Protection.</summary>
    public static ulong OfText(string? text, ulong start = 14695981039346656037)
    {
        var sum = start;
        foreach (var unit in text ?? "")
        {
            sum = unchecked((sum ^ unit) * 1099511628211);
        }

        return string.IsNullOrEmpty(text) ? Blank : sum;
    }

    /// <summary>The value as one input edits it, where the items of a list are choices too.</summary>
    public ulong OfChoice(object? value) => Sum(value, Reach.Choice, []);

    /// <summary>All that an object or a list holds.</summary>
    public ulong OfWhole(object? value) => Sum(value, Reach.Whole, []);

    /// <summary>As <see cref="OfWhole"/>, without what a page may make anew for each load: the clock's times, and keys.</summary>
    public ulong OfContent(object? value) => Sum(value, Reach.Content, []);

    /// <summary>The version members of a model and of its rows.</summary>
    public ulong OfVersions(object? model) => SumVersions(model, new(ReferenceEqualityComparer.Instance));

    private static ulong Join(string name, ulong part) => part == Blank ? Blank : OfText(name, part);

    private static string? TextOf(object? value) => value switch
    {
        byte[] bytes => Convert.ToBase64String(bytes),
        IBrowserFile file => $"{file.Name}/{file.Size}",
        DateTimeOffset => ExactText.Write(value),
        _ => Scalars.ToText(value) ?? value?.ToString(),
    };

    private static bool IsGenerated(object owner, Place part) =>
        part.Member is { } member && (part.Value is DateTime or DateTimeOffset || ItemKeys.Of(owner).Keys.Contains(member));

    private ulong Sum(object? value, Reach reach, List<object> above, bool isRelated = false)
    {
        if (!ModelValues.HasParts(value))
        {
            return OfText(TextOf(value));
        }

        if ((isRelated || reach == Reach.Choice) && ItemKeys.KeyOf(value) is { } key)
        {
            return reach == Reach.Content && Guid.TryParse(key, out _) ? Blank : OfText(key);
        }

        if (above.Count >= RunOptions.DefaultMaxDepth || above.Exists(each => each == value))
        {
            return Blank;
        }

        above.Add(value!);
        var sum = Blank;
        foreach (var part in partsOf(value!))
        {
            var isLeftOut = reach == Reach.Content && IsGenerated(value!, part);
            var partSum = isLeftOut ? Blank : Sum(part.Value, reach, above, isRelated: part.Member is not null);

            // An empty row is a row all the same.
            sum = unchecked(sum + Join(part.Path.Key, part.Path.Name is null ? partSum + 1 : partSum));
        }

        above.RemoveAt(above.Count - 1);
        return sum;
    }

    private ulong SumVersions(object? value, HashSet<object> seen)
    {
        var sum = Blank;
        foreach (var part in ModelValues.HasParts(value) && seen.Add(value!) ? partsOf(value!) : [])
        {
            if (part.Member is not null && ItemKeys.Of(value!).Versions.Contains(part.Member))
            {
                sum = unchecked(sum + Join(part.Path.Key, OfWhole(part.Value)));
            }
            else if (part.Member is null || ItemKeys.KeyOf(part.Value) is null)
            {
                sum = unchecked(sum + SumVersions(part.Value, seen));
            }
        }

        return sum;
    }
}
