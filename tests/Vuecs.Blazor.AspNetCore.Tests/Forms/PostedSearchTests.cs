namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

public sealed class PostedSearchTests : StaticFormTest
{
    public static TheoryData<string> Pages => ["/search/loaded", "/search/supplied"];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task An_untouched_form_runs_no_search_and_saves_what_was_loaded(string path)
    {
        var visit = await OpenAsync(path);
        await visit.PressAsync();
        Assert.Equal("Gone|Old|||1", visit.Saved);
        Assert.Empty(Store.Asked);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Found_choices_keep_their_labels_through_further_searches_and_a_failed_submit(string path)
    {
        var visit = await OpenAsync(path);
        await SearchAsync(visit, "Start", "Be");
        await SearchAsync(visit.Choose("Start", "In Bern"), "Stops", "Os");
        await SearchAsync(visit.Choose("Stops", "Old", "In Oslo"), "Stops", "Ro");
        await SearchAsync(visit.Choose("Stops", "In Oslo", "In Rome"), "Venue", "Ro");
        Assert.Equal(("", 0), (visit.Saved, visit.Messages.Length));

        await visit.Choose("Venue", "In Rome").Type("Title", "").PressAsync();
        Assert.Equal(["In Bern", "In Oslo", "In Rome", "In Rome"], Chosen(visit).Take(4).Order());

        TextBox(visit, "Note").SetAttribute("value", "Fun");
        await visit.Type("Title", "Trip").PressAsync();
        Assert.Contains(visit.Saved, (string[])["Bern|Oslo,Rome|Rome|Fun|1", "Bern|Rome,Oslo|Rome|Fun|1"]);
    }

    [Theory]
    [InlineData("/search/loaded", "Start", "Atlantis")]
    [InlineData("/search/supplied", "Start", "Atlantis")]
    [InlineData("/search/supplied", "Stops", "Atlantis")]
    [InlineData("/search/supplied", "Floor", "99")]
    public async Task A_value_that_was_never_on_offer_is_refused_and_no_later_post_saves_it(string path, string name, string value)
    {
        var visit = await OpenAsync(path);
        visit[name].QuerySelector("[selected]")!.SetAttribute("value", value);
        visit.Page.QuerySelector("[name=vc-base]")!.Remove();
        visit.Page.QuerySelector("[data-vc-queries]")!.SetAttribute("value", "?");
        await visit.PressAsync();
        Assert.Equal("", visit.Saved);
        Assert.Equal("true", visit[name].GetAttribute("aria-invalid"));

        await visit.PressAsync();
        Assert.NotEqual("", visit.Saved);
        Assert.DoesNotContain(value, visit.Saved);
    }

    [Fact]
    public async Task A_found_choice_moves_with_its_row()
    {
        var visit = await OpenAsync("/search/rows");
        await SearchAsync(visit, "[1].City", "Oslo");
        await visit.Choose("[1].City", "In Oslo").PressAsync("[name=vc-row]");
        Assert.Equal(["In Oslo"], Chosen(visit));

        await visit.PressAsync();
        Assert.Equal("Oslo", visit.Saved);
    }

    [Fact]
    public async Task A_background_search_answers_with_its_options_and_saves_nothing()
    {
        var visit = await OpenAsync("/search/loaded");
        await visit.PostAsync(("vc-check", ""), ("vc-search", "_plan.Start"), ("vc-request", "7 50 o"));

        var list = visit.Page.QuerySelector("[data-vc-answer='7 50 o']")!;
        Assert.Equal(["In Oslo", "In Rome"], list.Children.Select(option => option.TextContent.Trim()));
        Assert.Equal("", visit.Saved);
    }

    private static IEnumerable<string> Chosen(Visit visit) => visit.Page.QuerySelectorAll("[selected]").Select(option => option.TextContent);

    private static AngleSharp.Dom.IElement TextBox(Visit visit, string name) =>
        visit.Page.QuerySelector($"[name^=vc-text][name$='{name}']")!;

    private static Task<Visit> SearchAsync(Visit visit, string name, string text)
    {
        TextBox(visit, name).SetAttribute("value", text);
        return visit.PressAsync($"[name=vc-search][value$='{name}']");
    }
}
