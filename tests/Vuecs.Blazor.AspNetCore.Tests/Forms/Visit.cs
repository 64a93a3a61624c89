using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;

namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

/// <summary>A user at a page with scripts off, whose browser posts just what the form holds.</summary>
public sealed class Visit(HttpClient client, string path)
{
    public IHtmlDocument Page { get; private set; } = null!;

    public string Html { get; private set; } = "";

    public HttpResponseMessage Response { get; private set; } = null!;

    public string[] Messages => [.. Page.QuerySelectorAll("[data-key]").Select(item => item.TextContent)];

    public string Saved => Page.QuerySelector("output")!.TextContent;

    public IElement this[string name] => Page.QuerySelector($"[name$='{name}']") ?? throw new InvalidOperationException($"No {name} in {Html}");

    public async Task<Visit> OpenAsync() => await ShowAsync(await client.GetAsync(path));

    public Visit Type(string name, string text)
    {
        this[name].SetAttribute("value", text);
        return this;
    }

    public Visit Tick(string name, bool isTicked = true)
    {
        this[name].SetAttribute("checked", "");
        if (!isTicked)
        {
            this[name].RemoveAttribute("checked");
        }

        return this;
    }

    public Visit Choose(string name, params string[] labels)
    {
        foreach (var option in this[name].QuerySelectorAll("option"))
        {
            option.SetAttribute("selected", "");
            if (!labels.Contains(option.TextContent))
            {
                option.RemoveAttribute("selected");
            }
        }

        return this;
    }

    /// <param name="button">A selector; the default is the button that Enter presses.</param>
    public Task<Visit> PressAsync(string button = "button[type=submit]")
    {
        var pressed = Page.QuerySelector(button) ?? throw new InvalidOperationException($"No {button} in {Html}");
        return pressed.GetAttribute("name") is { } name ? PostAsync((name, pressed.GetAttribute("value")!)) : PostAsync();
    }

    /// <summary>Posts as the script does for a background check, and keeps the answer as the page.</summary>
    public Task<Visit> CheckAsync(params string[] events) => PostAsync(("vc-check", ""), ("vc-events", string.Join('\n', events)));

    public Task<Visit> PostAsync(params (string Name, string Value)[] more) =>
        SendAsync([.. Values(), .. more.Select(pair => KeyValuePair.Create(pair.Name, pair.Value))]);

    public KeyValuePair<string, string>[] Values(string form = "form") =>
    [
        .. Page.QuerySelectorAll($"{form} :is(input, select, textarea)[name]:not([disabled])")
            .Where(control => control.Closest("fieldset[disabled], legend")?.LocalName != "fieldset")
            .SelectMany(control => ValuesOf(control).Select(value => KeyValuePair.Create(control.GetAttribute("name")!, value))),
    ];

    public async Task<Visit> SendAsync(KeyValuePair<string, string>[] values) => await ShowAsync(await client.PostAsync(path, new FormUrlEncodedContent(values)));

    private static IEnumerable<string> ValuesOf(IElement control)
    {
        if (control is IHtmlSelectElement select)
        {
            var chosen = select.Options.Where(option => option.HasAttribute("selected")).ToList();
            var shown = chosen.Count > 0 || select.IsMultiple ? chosen : select.Options.Take(1);
            return shown.Where(option => !option.IsDisabled).Select(option => option.Value);
        }

        var isUnchecked = control.GetAttribute("type") is "checkbox" or "radio" && !control.HasAttribute("checked");
        return isUnchecked ? [] : [control.GetAttribute("value") ?? control.TextContent.ReplaceLineEndings("\r\n")];
    }

    private async Task<Visit> ShowAsync(HttpResponseMessage response)
    {
        Response = response;
        Html = await response.Content.ReadAsStringAsync();
        Page = new HtmlParser().ParseDocument(Html);
        return this;
    }
}
