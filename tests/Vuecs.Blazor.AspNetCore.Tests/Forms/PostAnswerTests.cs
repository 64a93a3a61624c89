using System.Net;

namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

/// <summary>What a browser with scripts off gets for a post that it repeats, or that comes too late.</summary>
public sealed class PostAnswerTests : StaticFormTest
{
    private const string Gone = "Nothing was done, because the page has changed or expired.";

    public PostAnswerTests() => Client.DefaultRequestHeaders.Add("Accept", "text/html");

    [Fact]
    public async Task A_reload_after_a_valid_post_leads_to_the_page_and_saves_nothing()
    {
        var visit = await OpenAsync("/board?id=1");
        var values = visit.Type("Name", "Mine").Values();
        await visit.SendAsync(values);

        await visit.SendAsync(values);

        Assert.Equal((HttpStatusCode.SeeOther, "./board?id=1"), (visit.Response.StatusCode, visit.Response.Headers.Location?.OriginalString));
        Assert.Single(Store.Boards.SubmitIds);
        await (await visit.OpenAsync()).Type("Name", "Mine").PressAsync();
        Assert.Equal(2, Store.Boards.SubmitIds.Count);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_button_whose_row_has_gone_leads_back_to_the_list_and_says_so_unless_it_was_a_reload(bool isReload)
    {
        var visit = await OpenAsync("/buttons");
        var values = visit.Values("form:has([value=Metz])");
        await (isReload ? (Task)visit.SendAsync(values) : Task.FromResult(Store.Stops.Remove("Metz")));

        await visit.SendAsync(values);

        Assert.Equal(HttpStatusCode.SeeOther, visit.Response.StatusCode);
        Assert.Equal(["Dijon", "Lyon"], Store.Stops);
        Assert.Equal(!isReload, (await visit.OpenAsync()).Html.Contains(Gone, StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_form_whose_token_has_expired_gets_a_page_that_says_so()
    {
        UserName = "ann";
        var visit = await OpenAsync("/board");
        UserName = null;

        await visit.PressAsync();

        Assert.Equal((HttpStatusCode.Conflict, Gone), (visit.Response.StatusCode, visit.Page.QuerySelector("h1")?.TextContent));
        Assert.Empty(Store.Boards.SubmitIds);
    }

    [Fact]
    public async Task A_supplied_model_with_no_base_never_saves_its_disabled_members()
    {
        var visit = await OpenAsync("/supplied");
        visit.Type("Name", "Tour").Type("Venue.City", "Lyon").Type("[0].City", "Dijon")["vc-base"].Remove();

        await visit.PostAsync(("Trip.IsAdmin", "true"));
        await visit.PostAsync();

        Assert.Equal(["", Gone], [visit.Saved, .. visit.Messages]);
    }
}
