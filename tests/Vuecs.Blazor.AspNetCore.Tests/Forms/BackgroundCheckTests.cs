using System.Net;
using System.Text.Json;

namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

public sealed class BackgroundCheckTests : StaticFormTest
{
    // The same steps and results as on an interactive form. E: an error shows. S: success shows. -: neither.
    [Theory]
    [InlineData("Lazy", "-EESESSE")]
    [InlineData("Aggressive", "EEESESSE")]
    [InlineData("Eager", "--ESESSE")]
    [InlineData("Blur", "EEEEEES-")]
    [InlineData("Progressive", "EEESESSE")]
    public async Task The_mode_decides_what_a_check_shows(string mode, string expected)
    {
        var visit = await OpenAsync($"/checked/{mode}");
        var seen = "";
        List<string> unsent = [];
        foreach (var step in new[] { "blur", "x", "blur", "good", "x", "good", "blur", "x" })
        {
            var type = step == "blur" ? "blur" : "change";
            if (step != "blur")
            {
                visit.Type("Name", step);
            }

            // As the script does, this posts only for the events that the page asks for.
            unsent.Add($"{type} _trip.Name");
            if (type != "blur" || PlanOf(visit, "_trip.Name")[2] == 1)
            {
                await visit.CheckAsync([.. unsent]);
                unsent.Clear();
            }

            seen += visit["Name"].GetAttribute("data-vc-severity")?.ToUpperInvariant()[0] ?? '-';
        }

        Assert.Equal((expected, 0), (seen, Store.Saves));
    }

    [Fact]
    public async Task An_async_answer_stands_while_other_fields_are_checked_and_is_not_asked_for_again()
    {
        var visit = await OpenAsync("/checked/Lazy");
        await visit.Type("Name", "taken").CheckAsync("input _trip.Name", "change _trip.Name");
        await visit.Type("City", "Lyon").CheckAsync("change _trip.Venue.City");
        await visit.Type("Reference", "free").CheckAsync("input _trip.Reference");
        Assert.Equal(["Taken", "Reference does not match.", "City must be at most 3 characters long."], visit.Messages);
        Assert.Equal(250, PlanOf(visit, "_trip.Reference")[0]);

        await visit.Type("Name", "free").CheckAsync("input _trip.Name");
        Assert.Equal("warning", Assert.Single(visit.Page.QuerySelectorAll("[data-key]")).GetAttribute("data-vc-severity"));
        Assert.Equal(["taken", "free"], Store.Asked);
    }

    [Fact]
    public async Task A_handlers_error_stands_until_its_own_field_is_edited_and_a_valid_check_saves_nothing()
    {
        var visit = await OpenAsync("/checked/Lazy");
        await visit.Type("Name", "free").Type("Reference", "free").PressAsync();
        await visit.CheckAsync("input _trip.Reference", "blur unknown", "nonsense");
        Assert.Equal(["Booked out."], visit.Messages);

        await visit.Type("City", "Rio").CheckAsync("input _trip.Venue.City");
        Assert.Equal((0, 1), (visit.Messages.Length, Store.Saves));
    }

    [Fact]
    public async Task A_check_neither_uses_up_a_toast_nor_sends_one_on()
    {
        var visit = await OpenAsync("/checked/Lazy");
        Store.Redirects = true;
        await Client.GetAsync("/checked/Lazy");
        await visit.CheckAsync("blur _trip.Name");
        Assert.False(visit.Response.Headers.Contains("Set-Cookie"));
        Assert.Contains("Moved", (await OpenAsync("/checked/Lazy")).Html);

        Store.Redirects = true;
        await visit.CheckAsync("blur _trip.Name");
        Assert.False(visit.Response.IsSuccessStatusCode);
        Assert.DoesNotContain("Moved", (await OpenAsync("/checked/Lazy")).Html);
    }

    [Fact]
    public async Task A_checks_async_rule_ends_when_its_tab_has_closed()
    {
        var visit = await OpenAsync("/checked/Lazy");
        using var tab = new CancellationTokenSource();
        KeyValuePair<string, string>[] values = [.. visit.Type("Name", "slow").Values(), new("vc-check", ""), new("vc-events", "change _trip.Name")];
        var check = Client.PostAsync("/checked/Lazy", new FormUrlEncodedContent(values), tab.Token);
        var rule = await Store.SlowRule.Task.WaitAsync(TimeSpan.FromMinutes(1));

        await tab.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => check);
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => rule.WaitAsync(TimeSpan.FromMinutes(1)));
    }

    [Fact]
    public async Task A_check_needs_the_antiforgery_token()
    {
        var visit = await OpenAsync("/checked/Lazy");
        visit["__RequestVerificationToken"].Remove();
        Assert.Equal(HttpStatusCode.BadRequest, (await visit.CheckAsync("blur _trip.Name")).Response.StatusCode);
    }

    [Fact]
    public async Task Where_the_server_could_not_tell_a_check_from_a_submit_there_is_none()
    {
        await StartAsync(withAspNetCore: false);
        Assert.Null((await OpenAsync("/checked/Lazy")).Page.QuerySelector("[data-vc-checks]"));
        Assert.Contains("LiveValidation needs AddAspNetCore()", Assert.Single(Logs.Messages));
    }

    [Fact]
    public async Task A_form_that_submits_to_another_address_names_its_own_page_for_checks()
    {
        Assert.Null((await OpenAsync("/checked/Lazy")).Page.QuerySelector("[data-vc-page]"));

        var form = (await OpenAsync("/checked/Lazy?action=orders")).Page.QuerySelector("form")!;

        Assert.Equal("orders", form.GetAttribute("action"));
        Assert.Equal("./checked/Lazy?action=orders", form.GetAttribute("data-vc-page"));
    }

    [Fact]
    public async Task A_static_form_has_none_of_the_renderers_own_attributes()
    {
        var form = (await OpenAsync("/checked/Lazy")).Page.QuerySelector("form")!;

        Assert.DoesNotContain("__internal", form.OuterHtml);
    }

    [Fact]
    public async Task Row_and_search_buttons_post_to_that_page_too()
    {
        Assert.Empty((await OpenAsync("/search/rows")).Page.QuerySelectorAll("[formaction]"));

        var page = (await OpenAsync("/search/rows?action=orders")).Page;

        var buttons = page.QuerySelectorAll("[formaction='./search/rows?action=orders']");
        Assert.Equal(["vc-search", "vc-row", "vc-search", "vc-row"], buttons.Select(button => button.GetAttribute("name")));
    }

    private static int[] PlanOf(Visit visit, string name) =>
        JsonSerializer.Deserialize<Dictionary<string, int[]>>(visit["vc-base"].GetAttribute("data-vc-checks")!)!.GetValueOrDefault(name, [0, 0, 0]);
}
