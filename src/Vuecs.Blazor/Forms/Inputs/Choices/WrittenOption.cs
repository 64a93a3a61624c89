using System.Diagnostics.CodeAnalysis;
using System.Net;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;

namespace Vuecs.Blazor;

/// <summary>
/// An <c>option</c> element of the app's own. The Razor compiler turns those with no expression into plain markup, which Blazor's
/// static renderer never marks as chosen.
/// </summary>
[SuppressMessage("Usage", "BL0006", Justification = "Only the frames hold that markup.")]
internal sealed partial record WrittenOption(string Value, string Label, bool IsSelected, bool IsDisabled)
{
    public static IEnumerable<WrittenOption> In(string markup) => Element().Matches(markup).Select(static element =>
    {
        var attributes = Attribute().Matches(element.Groups[1].Value).ToLookup(
            static each => each.Groups[1].Value, static each => WebUtility.HtmlDecode(each.Groups["value"].Value), StringComparer.OrdinalIgnoreCase);
        var label = WebUtility.HtmlDecode(element.Groups[2].Value).Trim();
        return new WrittenOption(attributes["value"].FirstOrDefault() ?? label, label, attributes.Contains("selected"), attributes.Contains("disabled"));
    });

    public static IEnumerable<WrittenOption> In(RenderFragment content)
    {
        using var builder = new RenderTreeBuilder();
        content(builder);
        var frames = builder.GetFrames();
        return [.. frames.Array.Take(frames.Count).Where(static frame => frame.FrameType == RenderTreeFrameType.Markup).SelectMany(static frame => In(frame.MarkupContent))];
    }

    [GeneratedRegex("""<option\b((?:[^>"']|"[^"]*"|'[^']*')*)>([^<]*)""", RegexOptions.IgnoreCase)]
    private static partial Regex Element();

    [GeneratedRegex("""([\w-]+)(?:\s*=\s*(?:"(?<value>[^"]*)"|'(?<value>[^']*)'|(?<value>\S+)))?""")]
    private static partial Regex Attribute();
}
