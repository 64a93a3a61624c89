using Vuecs.Blazor.AspNetCore.Tests.Forms;

namespace Vuecs.Blazor.AspNetCore.Tests.Docs;

public sealed class StaticFormExamples : StaticFormTest
{
    [Fact]
    public async Task A_post_to_a_plain_model_changes_only_what_has_an_input()
    {
        var visit = await OpenAsync("/settings");

        await visit.Type("Name", "").PressAsync();
        Assert.Equal(["Name is required."], visit.Messages);

        await visit.Type("Name", "Orbit").PostAsync(("_settings.Plan", "Gold"));
        Assert.Equal("Saved Orbit on the Free plan.", visit.Saved);
    }

    [Fact]
    public async Task A_button_brings_the_cities_of_a_country()
    {
        var visit = await OpenAsync("/address");

        await visit.Choose("Country", "Switzerland").PressAsync("[name=vc-redraw]");
        await visit.Choose("City", "Basel").PressAsync();

        Assert.Equal("Basel, Switzerland", visit.Saved);
    }

    [Fact]
    public async Task A_table_posts_the_keys_of_its_selected_rows()
    {
        var visit = await OpenAsync("/archive");

        visit.Page.QuerySelector("[name=Selected][value='2']")!.SetAttribute("checked", "");
        await visit.PressAsync();

        Assert.Equal("Archived: 2", visit.Saved);
    }
}
