namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

/// <summary>Elements that we have not drawn, and pages that change between a draw and its post.</summary>
public sealed class ForeignInputTests : StaticFormTest
{
    private const string Untouched = "True True|Old||2030-01-02T09:30:00|Sunday|XL|red|250|Bern";

    [Fact]
    public async Task What_is_untouched_or_disabled_stays_whatever_is_posted_for_it()
    {
        var visit = await OpenAsync("/foreign/bound");
        await visit.Type("captcha", "7").PostAsync(("_ticket.Title", "Forged"), ("_ticket.IsPaid", "false"));
        Assert.Equal(Untouched, visit.Saved);

        // The page had these boxes disabled, so their absence is no edit.
        await visit.Tick("IsClosed", false).PostAsync(("_ticket.Title", "Forged"));
        Assert.Equal(Untouched, visit.Saved);

        await visit.Tick("IsUrgent", false).Type("Title", "New").PressAsync();
        Assert.StartsWith("False True|New|", visit.Saved);
    }

    [Fact]
    public async Task Stock_inputs_own_inputs_and_lists_bind()
    {
        var visit = await OpenAsync("/foreign/bound");
        visit.Type("Text", "Hi").Type("Due", "2031-05-06").Choose("Days", "Monday", "Friday").Choose("Size", "Medium").Choose("Tags");
        await visit.Type("Cents", "lots").PressAsync();
        Assert.Equal(["", "lots", "Give euros."], [visit.Saved, visit["Cents"].GetAttribute("value")!, .. visit.Messages]);
        Assert.Equal("Medium", visit["Size"].QuerySelector("[selected]")?.TextContent);

        await visit.Choose("Days", "Monday", "Friday").Type("Cents", "3.20").PressAsync();
        Assert.Equal("True True|Old|Hi|2031-05-06T09:30:00|Monday,Friday|M||320|Bern", visit.Saved);
        Assert.Empty(Logs.Messages);
    }

    [Theory]
    [InlineData("list", "Tags", "inherit InputBase")]
    [InlineData("loop", "City", "as stock inputs do in a loop")]
    [InlineData("plain", "Title", "belongs to no input")]
    [InlineData("loose", "_loose", "outside the form's model")]
    public async Task An_edit_that_nothing_binds_saves_nothing_and_the_log_says_what_to_write(string page, string name, string advice)
    {
        var visit = await OpenAsync($"/foreign/{page}");
        Assert.Equal(Untouched, (await visit.PressAsync()).Saved);

        await visit.Type(name, "Mine").PressAsync();

        Assert.Equal(["", "The form cannot take “Mine”, so nothing was saved."], [visit.Saved, .. visit.Messages]);
        Assert.Contains(advice, Assert.Single(Logs.Messages));
    }

    [Fact]
    public async Task An_input_that_posts_nothing_stops_each_save()
    {
        var visit = await OpenAsync("/foreign/nameless");
        await visit.PressAsync();
        Assert.Equal(["", "That did not work. Please try again."], [visit.Saved, .. visit.Messages]);
        Assert.Contains("name=\"@NameAttributeValue\"", Assert.Single(Logs.Messages));
    }

    [Fact]
    public async Task After_a_deploy_text_whose_input_has_gone_is_quoted_and_a_new_checkbox_keeps_its_value()
    {
        var visit = await OpenAsync("/foreign/deployed");
        var idle = await OpenAsync("/foreign/deployed");
        Store.IsDeployed = true;

        await visit.Type("Title", "Mine").PressAsync();

        Assert.Equal(["", "The form cannot take “Mine”, so nothing was saved."], [visit.Saved, .. visit.Messages]);
        Assert.Equal(Untouched, (await idle.PressAsync()).Saved);
    }

    [Fact]
    public async Task A_redraw_brings_what_depends_on_an_edit_and_a_field_that_comes_back_saves_what_it_shows()
    {
        var visit = await OpenAsync("/foreign/conditional");
        Assert.Null(visit.Page.QuerySelector("button")!.GetAttribute("name"));
        await visit.Tick("IsNew").Choose("Country", "NO").PressAsync("[name=vc-redraw]");
        Assert.Equal(("", 0), (visit.Saved, visit.Messages.Length));

        await visit.Type("Title", "Mine").Choose("City", "Oslo").PressAsync("[name=vc-redraw]");
        await visit.Tick("IsNew", false).PressAsync("[name=vc-redraw]");
        await visit.Tick("IsNew").PressAsync("[name=vc-redraw]");
        var shown = visit["Title"].GetAttribute("value");
        await visit.PressAsync();

        Assert.Equal(Untouched.Replace("Old", shown).Replace("Bern", "Oslo"), visit.Saved);
    }

    [Fact]
    public async Task A_choice_that_the_users_edit_has_taken_off_the_offer_is_not_saved()
    {
        var visit = await OpenAsync("/foreign/conditional");
        await visit.Choose("Country", "NO").PressAsync();
        Assert.Equal(("", "true"), (visit.Saved, visit["City"].GetAttribute("aria-invalid")));

        await visit.PressAsync();
        Assert.Equal(Untouched.Replace("Bern", ""), visit.Saved);
    }
}
