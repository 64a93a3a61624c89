using System.Globalization;

namespace Vuecs.Blazor;

/// <summary>
/// What a browser makes of the text that a page gives a box, by HTML's rules for each type. A post of just that text
/// means that the user has not touched the box.
/// </summary>
internal static class BrowserText
{
    private static readonly string[] DateAndTimeFormats =
        ["yyyy-MM-dd", "yyyy-MM", "HH:mm", "HH:mm:ss", "yyyy-MM-ddTHH:mm", "yyyy-MM-ddTHH:mm:ss"];

    private static CultureInfo Invariant => CultureInfo.InvariantCulture;

    /// <param name="text">The element's <c>value</c>.</param>
    /// <param name="kind">Its <c>type</c>.</param>
    /// <param name="attribute">Gives its other attributes by name.</param>
    public static string Held(string text, string kind, Func<string, string?> attribute) => kind switch
    {
        "color" => IsColor(text) ? text.ToLowerInvariant() : "#000000",
        "range" => InRange(text, attribute),
        "number" => double.TryParse(text, NumberStyles.Float, Invariant, out var number) && double.IsFinite(number) ? text : "",
        "date" or "month" or "time" or "datetime-local" => IsDateOrTime(text) ? text : "",
        "email" or "url" => WithoutLostLineBreaks(text, kind).Trim(' ', '\t', '\f'),
        _ => WithoutLostLineBreaks(text, kind),
    };

    /// <summary>A box of one line drops line breaks, and any other makes each a single character.</summary>
    public static string WithoutLostLineBreaks(string text, string kind)
    {
        var single = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        return kind is BoxFormat.Textarea or "hidden" ? single : single.Replace("\n", "", StringComparison.Ordinal);
    }

    /// <summary>One spelling for the texts that are one value to a browser.</summary>
    public static string Normalise(string text, string kind) => kind switch
    {
        "range" when Number(text) is { } number => Validation.Scalars.ToText(number),
        "time" or "datetime-local" when text.AsSpan().Count(':') == 2 && text.EndsWith(":00", StringComparison.Ordinal) => text[..^3],
        _ => WithoutLostLineBreaks(text, BoxFormat.Textarea),
    };

    private static bool IsColor(string text) => text is ['#', _, _, _, _, _, _] && text.Skip(1).All(char.IsAsciiHexDigit);

    private static bool IsDateOrTime(string text) =>
        DateTime.TryParseExact(text, DateAndTimeFormats, Invariant, DateTimeStyles.None, out _);

    private static decimal? Number(string? text) => decimal.TryParse(text, NumberStyles.Float, Invariant, out var number) ? number : null;

    private static string InRange(string text, Func<string, string?> attribute)
    {
        var min = Number(attribute("min")) ?? 0;
        var max = Math.Max(Number(attribute("max")) ?? 100, min);
        var value = Math.Clamp(Number(text) ?? ((min + max) / 2), min, max);
        if (attribute("step") != "any")
        {
            var step = Number(attribute("step")) is > 0 and var given ? given : 1;
            var start = Number(attribute("min")) ?? Number(text) ?? 0;
            value = start + (Math.Floor(((value - start) / step) + 0.5m) * step);
            value += value < min ? step : 0;
            value -= value > max ? step : 0;
        }

        return value.ToString(Invariant);
    }
}
