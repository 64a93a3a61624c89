using System.Net;

namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

public sealed class PostedChoiceTests : StaticFormTest
{
    [Fact]
    public async Task Untouched_controls_leave_values_that_they_cannot_show()
    {
        var visit = await OpenAsync("/choices");
        await visit.PressAsync();
        Assert.Equal("||Gone|0|Read, Delete|2030-01-02T09:30:00|stored secret", visit.Saved);
    }

    [Fact]
    public async Task Flags_a_dependent_select_and_two_boxes_on_one_member_post_what_they_show()
    {
        var visit = await OpenAsync("/choices");
        await visit.Choose("Country", "NO").Type("Password", "x").PressAsync();
        await visit.Choose("Region", "Troms").Choose("Access", "Write", "Delete").Type("Starts", "2031-05-06").Type("Password", "x").PressAsync();
        await visit.Type("Starts-time", "04:05").PressAsync();
        Assert.Equal("||Troms|0|Write, Delete|2031-05-06T04:05:00|stored secret", visit.Saved);
    }

    [Fact]
    public async Task Options_that_have_changed_refuse_a_position_and_take_a_key()
    {
        var visit = await OpenAsync("/choices");
        Store.Cities.Insert(0, "Graz");
        await visit.Choose("City", "Oslo").Choose("Office", "Oslo").PressAsync();
        Assert.Equal(("", "The choices have changed. Please choose again."), (visit.Saved, Assert.Single(visit.Messages)));

        await visit.Choose("City", "Oslo").PressAsync();
        Assert.StartsWith("Oslo|Oslo|", visit.Saved);
    }

    [Fact]
    public async Task No_password_is_ever_written_into_the_page()
    {
        var visit = await OpenAsync("/choices");
        Assert.Equal("password", visit["Password"].GetAttribute("type"));
        Assert.DoesNotContain("stored secret", visit.Html);

        await visit.Type("Password", "pw!17").PressAsync();
        Assert.Single(visit.Messages);
        Assert.DoesNotContain("pw!17", visit.Html);
    }

    [Fact]
    public async Task A_form_past_the_limit_of_its_page_says_what_to_write()
    {
        var visit = await OpenAsync("/long/2000");
        await visit.PressAsync();
        Assert.Equal((HttpStatusCode.OK, "2000", 0), (visit.Response.StatusCode, visit.Saved, Logs.Messages.Count));

        visit = await OpenAsync("/longer?rows=1000");
        Assert.Equal("2000", visit["vc-base"].GetAttribute("data-vc-most-values"));
        Assert.Contains("[RequestFormLimits(ValueCountLimit", Assert.Single(Logs.Messages));
    }

    [Fact]
    public async Task A_refused_choice_comes_back_as_the_stored_one_and_the_next_save_keeps_that()
    {
        var visit = await OpenAsync("/choices");
        visit["Country"].QuerySelector("[selected]")!.SetAttribute("value", "XX");
        await visit.PressAsync();
        Assert.Equal(("", "CH"), (visit.Saved, visit["Country"].QuerySelector("[selected]")!.TextContent));

        await visit.PressAsync();
        Assert.StartsWith("||Gone|", visit.Saved);
    }
}
