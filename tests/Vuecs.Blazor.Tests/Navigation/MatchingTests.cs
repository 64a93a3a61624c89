using CsCheck;
using Microsoft.AspNetCore.Components;

namespace Vuecs.Blazor.Tests.Navigation;

public class MatchingTests : NavTest
{
    private static readonly Dictionary<string, NavItem[]> Menus = new()
    {
        ["site"] = Site,
        ["group"] = [Group("G", Link("X", "/a")), Link("Y", "/b")],
        ["separator"] = [Link("Main", "/nope") with { Type = NavItemType.Separator, Default = true }, Link("X", "/a")],
        ["default"] = [Link("X", "/a"), Link("Y", "/b") with { Default = true }],
        ["default prefix"] = [Link("List", "/users") with { Default = true }, Link("New", "/users/new")],
        ["default before root"] = [Link("Y", "/b") with { Default = true }, Link("Home", "/")],
        ["flags"] = [Link("X", "/a") with { Default = true }, Link("Y", "/b") with { Active = true }],
        ["lookalike"] = [Link("Home", "/"), Link("User", "/user")],
        ["prefixes"] = [Link("Users", "/users"), Link("New", "/users/new")],
        ["pattern over url"] = [Link("Report", "/reports/7"), Link("Stats", "/stats") with { ActiveMatch = "/reports" }],
        ["pattern"] = [Link("Home", "/"), Link("User", "/me") with { ActiveMatch = @"^/users/\d+$" }],
        ["pattern on root"] = [Link("Other", "/dash"), Link("Home", "/") with { ActiveMatch = "/dash" }],
        ["linked group"] = [Group("Docs", Link("Intro", "/docs/intro"), Link("Api", "/docs/api")) with { Url = "/docs" }],
        ["display"] = [Link("X", "/a"), Link("Secret", "/s") with { Display = false }, Link("Y", "/b") with { Active = true }, Group("G", Link("Z", "/c")) with { DisplayChildren = true }],
        ["namesakes"] = [new() { Label = "Edit", Url = "/a" }, new() { Label = "Edit", Url = "/b" }],
        ["exact"] = [Link("All", "/a"), Link("Report", "/a/report") with { Match = NavMatch.Exact }],
        ["query"] = [Link("All", "/bugs"), Link("Open", "/bugs?state=open") with { MatchQuery = true }, Link("Mine", "/bugs?state=open&by=a+b") with { MatchQuery = true }],
        ["fragment"] = [Link("Page", "/faq"), Link("Cost", "/faq#cost") with { MatchFragment = true }],
    };

    [Fact]
    public void The_origin_of_a_hybrid_app_is_a_page()
    {
        Assert.Equal("//localhost", NavAddress.RootOf("app://localhost/"));
        Assert.Equal("/docs", NavAddress.OfItem("app://localhost/docs")?.Path);
    }

    [Theory]
    [InlineData("site", "/docs", "Home, Docs*, Settings+")]
    [InlineData("site", "/docs/intro?x=1", "Home, Docs*, Settings+")]
    [InlineData("site", "/settings/billing", "Home, Docs, Settings[Profile, Billing*]")]
    [InlineData("site", "/", "Home*, Docs, Settings+")]
    [InlineData("site", "/nope", "Home, Docs, Settings+")]
    [InlineData("site", "/Docs", "Home, Docs*, Settings+")]
    [InlineData("group", "/nope", "G+, Y")]
    [InlineData("separator", "/nope", "Main, X")]
    [InlineData("default", "/nope", "X, Y*")]
    [InlineData("default", "/a", "X*, Y")]
    [InlineData("default prefix", "/users/new", "List, New*")]
    [InlineData("default before root", "/", "Y, Home*")]
    [InlineData("flags", "/nope", "X, Y*")]
    [InlineData("lookalike", "/users", "Home, User")]
    [InlineData("prefixes", "/users/new", "Users, New*")]
    [InlineData("prefixes", "/users/new/step2", "Users, New*")]
    [InlineData("prefixes", "/users/new?x=1", "Users, New*")]
    [InlineData("prefixes", "/users/new/", "Users, New*")]
    [InlineData("prefixes", "/users/new#top", "Users, New*")]
    [InlineData("pattern over url", "/reports/7", "Report, Stats*")]
    [InlineData("pattern", "/users/42", "Home, User*")]
    [InlineData("pattern", "/me", "Home, User*")]
    [InlineData("pattern on root", "/dash", "Other, Home*")]
    [InlineData("linked group", "/docs/api", "Docs[Intro, Api*]")]
    [InlineData("linked group", "/docs", "Docs*[Intro, Api]")]
    [InlineData("display", "/a", "X*, Y, G[Z]")]
    [InlineData("namesakes", "/a", "Edit*, Edit")]
    [InlineData("namesakes", "/b", "Edit, Edit*")]
    [InlineData("exact", "/a/report", "All, Report*")]
    [InlineData("exact", "/a/report/7", "All*, Report")]
    [InlineData("query", "/bugs?state=closed", "All*, Open, Mine")]
    [InlineData("query", "/bugs?page=2&State=open", "All, Open*, Mine")]
    [InlineData("query", "/bugs?by=a%20b&state=open", "All, Open, Mine*")]
    [InlineData("fragment", "/faq#cost", "Page, Cost*")]
    [InlineData("fragment", "/faq#other", "Page*, Cost")]
    public void The_address_decides_the_active_item(string menu, string address, string expected)
    {
        Start(address, Menus[menu]);

        Assert.Equal(expected, Outline());
    }

    [Theory]
    [InlineData("/docs", "docs/x", true)]
    [InlineData("docs/", "docs", true)]
    [InlineData("./docs", "docs", true)]
    [InlineData("", "", true)]
    [InlineData("/café au lait", "CAF%C3%89%20au%20lait", true)]
    [InlineData("/a%2fb", "a%2Fb", true)]
    [InlineData("/a", "a%2Fb", false)]
    [InlineData("https://EXAMPLE.test:443/app/docs", "docs/x", true)]
    [InlineData("//example.test/app/docs", "docs", true)]
    [InlineData("https://example.test/app/", "docs", false)]
    [InlineData("https://example.test/docs", "docs", false)]
    [InlineData("https://other.test/app/docs", "docs", false)]
    [InlineData("mailto:docs", "docs", false)]
    [InlineData("#", "", false)]
    public void Urls_are_relative_to_the_base_and_compared_decoded(string url, string address, bool matches)
    {
        Services.AddSingleton<NavigationManager>(new SubPathBrowser(address));
        Services.AddVuecs(vuecs => vuecs.AddNavItems(Link("X", url)));

        Assert.Equal(matches ? "X*" : "X", Outline());
    }

    [Fact]
    public void An_item_that_is_not_shown_can_be_in_the_trail()
    {
        Start("/users/7", Group("Users", Link("User") with { ActiveMatch = @"^/users/\d", Display = false }) with { Url = "/users" });

        Assert.Equal("Users", Outline());
        Assert.Equal(["Users", "User"], Manager.GetTrail().Select(item => item.Key));
    }

    [Fact]
    public void A_runaway_pattern_is_given_up_and_reported_once()
    {
        var address = $"/docs/{new string('a', 60)}!";
        Start(address, Link("Slow") with { ActiveMatch = "(a|aa)+$" }, Link("Docs", "/docs"));

        Assert.Equal("Slow, Docs*", Outline());
        Browser.NavigateTo($"{address}!");
        Assert.Contains("'Slow' took too long", Assert.Single(Logs.Messages));
    }

    [Fact]
    public void The_index_agrees_with_a_search_of_all_items()
    {
        var paths = Gen.Char["abAB"].Array[0, 3].Select(segments => "/" + string.Join('/', segments));
        Gen.Select(paths.Array[0, 8], paths).Sample(
            (urls, path) =>
            {
                var tree = new NavTree("menu", [.. urls.Select((url, index) => Link($"{index}", url))]);
                var expected = tree.Items
                    .Where(item => item.Url == "/" ? path == "/" : $"{path}/".StartsWith($"{item.Url}/", StringComparison.OrdinalIgnoreCase))
                    .MaxBy(item => item.Url!.Length);

                Assert.Equal(expected, tree.Matcher.Match(NavAddress.OfBrowser(path[1..], ""), new(), out _)?.Item);
            },
            seed: "0000000000001",
            iter: 1000);
    }

    [Fact]
    public void Any_url_gives_a_harmless_link_and_any_address_can_be_matched() =>
        Gen.Char["/:?#%&=+.2Fh\\ \té"].Array[0, 12].Select(text => new string(text)).Sample(
            url =>
            {
                var tree = new NavTree("menu", [Link("X", url) with { MatchQuery = true }, Link("Y") with { Default = true }]);

                Assert.NotNull(tree.Matcher.Match(NavAddress.OfBrowser(url, "//host"), new(), out _));
                Assert.DoesNotMatch("^[^/?#]*:", tree.Roots[0].Href ?? "");
            },
            seed: "0000000000001",
            iter: 3000);

    private sealed class SubPathBrowser : NavigationManager
    {
        public SubPathBrowser(string address) => Initialize("https://example.test/app/", $"https://example.test/app/{address}");
    }
}
