namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

public sealed class PostedRowTests : StaticFormTest
{
    private static string Button(string action, int? index = null, string list = "_tour.Stops") => $"[value='{action}:{index}:{list}']";

    private static string? Focused(Visit visit) =>
        visit.Page.QuerySelector("[autofocus]") is { } element ? element.GetAttribute(element.LocalName == "button" ? "value" : "name") : null;

    [Fact]
    public async Task Values_stay_with_their_items_though_each_post_loads_the_list_anew()
    {
        var visit = await OpenAsync("/rows");
        await visit.Type("[1].City", "Nancy").PressAsync(Button("Remove", 0));
        Assert.Equal("_tour.Stops[0].City", Focused(visit));
        await visit.PressAsync(Button("Add", list: "_tour.Stops[0].Nights"));
        await visit.PressAsync(Button("MoveDown", 0));
        Assert.Equal("MoveDown:1:_tour.Stops", Focused(visit));
        await visit.PressAsync(Button("Add"));
        Assert.Equal(("_tour.Stops[2].City", 0, ""), (Focused(visit), visit.Messages.Length, visit.Saved));

        await visit.Type("[2].City", "Nice").Type("Name", "Tour").PressAsync();
        Assert.Equal("book: Lyon=Lyon[] Metz=Nancy[False] new=Nice[]", visit.Saved);

        // What was saved is what the next request loads.
        await visit.PressAsync();
        Assert.Equal("book: Lyon=Lyon[] Nancy=Nancy[] Nice=Nice[]", visit.Saved);
    }

    [Fact]
    public async Task Messages_follow_their_rows_and_a_new_row_has_none()
    {
        var visit = await OpenAsync("/rows");
        await visit.Type("[1].City", "").PressAsync();
        await visit.PressAsync(Button("Remove", 0));
        await visit.PressAsync(Button("Add"));
        Assert.Equal(["_tour.Name", "_tour.Stops[0].City"], visit.Page.QuerySelectorAll("[aria-invalid]").Select(input => input.GetAttribute("name")));
    }

    [Theory]
    [InlineData("MoveDown")]
    [InlineData("Remove")]
    public async Task A_row_keeps_its_ids_wherever_it_moves_and_its_label_and_messages_follow(string action)
    {
        var visit = await OpenAsync("/rows");
        var ids = visit.Page.QuerySelectorAll("[name$=City]").ToDictionary(input => input.GetAttribute("value")!, input => input.Id);
        await visit.PressAsync(Button(action, 0));

        var inputs = visit.Page.QuerySelectorAll("[name$=City]");
        Assert.Equal("Metz", inputs[0].GetAttribute("value"));
        foreach (var input in inputs)
        {
            var group = input.Closest("[data-vc-group]")!;
            Assert.Equal(ids[input.GetAttribute("value")!], input.Id);
            Assert.Equal(input.Id, group.QuerySelector("label")!.GetAttribute("for"));
            Assert.Equal(group.QuerySelector("[aria-live]")!.Id, input.GetAttribute("aria-describedby"));
        }

        Assert.Distinct(visit.Page.QuerySelectorAll("[id]").Select(element => element.Id));
    }

    [Fact]
    public async Task A_row_that_somebody_else_has_added_is_kept()
    {
        var visit = await OpenAsync("/rows");
        await visit.PressAsync(Button("Remove", 0));
        Store.Stops.Add("Lille");
        await visit.PressAsync("#draft");
        Assert.Equal("draft: Metz=Metz[] Lyon=Lyon[] Lille=Lille[]", visit.Saved);
    }

    [Fact]
    public async Task Only_a_button_that_the_page_offers_acts_or_skips_the_rules()
    {
        var visit = await OpenAsync("/rows");
        await visit.PostAsync(("vc-row", "Remove:2:_tour.Stops"));
        Assert.Equal(3, visit.Page.QuerySelectorAll("[name$=City]").Length);

        await visit.PostAsync(("vc-intent", "skip:book"));
        Assert.Equal(["", Outdated, "Name is required."], [visit.Saved, .. visit.Messages]);
        await visit.Type("Name", "Tour").PostAsync(("vc-intent", "skip:book"));
        Assert.Equal(["", Outdated], [visit.Saved, .. visit.Messages]);
    }
}
