using System.Globalization;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>A value at one moment. It keeps a list's digest, since a list may change in place.</summary>
internal sealed class LoadedValue(object? value)
{
    private readonly ulong _digest = ValueDigest.Live.OfChoice(value);

    public object? Value => value;

    public bool IsBlank => _digest == ValueDigest.Blank || (value is ValueType && Instances.IsDefault(value));

    /// <summary>A box for a day and one for a time of day may share a member, and each answers for its own part.</summary>
    public LoadedMark For(string type)
    {
        if (value is not (DateTime or DateTimeOffset or DateOnly or TimeOnly))
        {
            return new(_digest, 0);
        }

        var ticks = (value as DateTime?)?.Ticks ?? (value as DateTimeOffset?)?.Ticks ?? (value as TimeOnly?)?.Ticks ?? 0;
        var text = FieldText.Format(value, CultureInfo.InvariantCulture, type is "date" or "month" or "time" ? type : "datetime-local");
        return new(ValueDigest.OfText(text), type is "date" or "month" ? 0 : ticks % TimeSpan.TicksPerSecond);
    }
}
