using System.Globalization;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Single values as text that loses nothing: neither ticks, kind or offset, nor the difference of null and empty.</summary>
internal static class ExactText
{
    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <summary>Unlike <c>Equals</c>, it tells two offsets of one instant apart, and compares bytes by content.</summary>
    public static bool AreSame(object? left, object? right) => (left, right) switch
    {
        (DateTimeOffset one, DateTimeOffset other) => one.EqualsExact(other),
        (byte[] one, byte[] other) => one.AsSpan().SequenceEqual(other),
        _ => Equals(left, right),
    };

    /// <summary>As <see cref="AreSame"/>, but the kind of a date and the trailing zeros of a decimal count too.</summary>
    public static bool AreIdentical(object? left, object? right) => Equals(left, right) && (!CanWrite(left) || Write(left) == Write(right));

    public static bool CanWrite(object? value) => value is null || FieldText.IsSupported(value.GetType());

    public static string? Write(object? value) => value switch
    {
        null => null,
        DateTime date => string.Create(Invariant, $"{date.Ticks} {(int)date.Kind}"),
        DateTimeOffset instant => string.Create(Invariant, $"{instant.Ticks} {instant.TotalOffsetMinutes}"),
        DateOnly day => day.DayNumber.ToString(Invariant),
        TimeOnly time => time.Ticks.ToString(Invariant),
        TimeSpan span => span.Ticks.ToString(Invariant),
        _ => Convert.ToString(value, Invariant),
    };

    /// <summary>Reads what <see cref="Write"/> wrote for a value of that type.</summary>
    public static object? Read(string? text, Type type)
    {
        var plain = FieldText.Plain(type);
        if (text is null || !(FieldText.IsDate(plain) || FieldText.IsTime(plain)))
        {
            return Instances.TryConvert(text, type, out var converted) ? converted : null;
        }

        var numbers = Array.ConvertAll(text.Split(' '), static part => long.Parse(part, Invariant));
        return plain.Name switch
        {
            nameof(DateTime) => new DateTime(numbers[0], (DateTimeKind)numbers[1]),
            nameof(DateTimeOffset) => new DateTimeOffset(numbers[0], TimeSpan.FromMinutes(numbers[1])),
            nameof(DateOnly) => DateOnly.FromDayNumber((int)numbers[0]),
            nameof(TimeOnly) => new TimeOnly(numbers[0]),
            _ => new TimeSpan(numbers[0]),
        };
    }

    /// <summary>A short checksum that is the same in every process, and in the script.</summary>
    public static string Checksum(string? text)
    {
        var sum = 0;
        foreach (var unit in text ?? "")
        {
            sum = unchecked((sum * 31) + unit);
        }

        return sum.ToString(Invariant);
    }
}
