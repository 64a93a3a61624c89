using System.Net;
using System.Text.RegularExpressions;

namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

/// <summary>Posts to a real server on loopback, as a browser with scripts off would.</summary>
public sealed partial class StaticPostTests : StaticFormTest
{
    public static TheoryData<string, string> Pages => new() { { "/supplied", "Trip" }, { "/plain", "_trip" } };

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Names_are_full_model_paths_and_a_post_binds_members_and_rows(string page, string model)
    {
        await StartAsync();
        var html = await Client.GetStringAsync(page);
        Assert.All(["Name", "Price", "WantsNews", "Stops[0].City", "Venue.City"], path => Assert.Contains($"name=\"{model}.{path}\"", html));

        html = await PostAsync(page, model, "Name=Tour", "Price=1.234,5", "Venue.City=Lyon", "Stops[0].City=Dijon", "IsPaid=true", "Reference=R1");
        Assert.Contains("<output>Tour|1234.5|Lyon|Dijon|news=False|admin=False|R1</output>", html);
        Assert.Empty(Logs.Messages);
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task A_bad_post_comes_back_with_its_values_and_messages(string page, string model)
    {
        await StartAsync();
        var html = await PostAsync(page, model, "Name=admin", "Price=<cheap>", "Venue.City=", "Stops[0].City=", "IsPaid=true");

        Assert.Equal(["That name is taken.", "Price must be a number such as 1234,5.", "Reference is required.", "Stop is required.", "City is required."], Messages(html));
        Assert.Matches("""aria-invalid="true"[^>]* autofocus[^>]* value="admin" """.TrimEnd(), html);
        Assert.Contains("value=\"&lt;cheap&gt;\"", html);
        Assert.Contains("<output></output>", html);
    }

    [Fact]
    public async Task A_plain_model_takes_only_what_is_rendered_and_enabled()
    {
        await StartAsync();
        var html = await PostAsync("/plain", "_trip", "Name=Tour", "Venue.City=Lyon", "Stops[0].City=Dijon", "Stops[900].City=Far", "WantsNews=true", "IsAdmin=true", "Reference=R1");
        Assert.Contains("<output>Tour||Lyon|Dijon|news=True|admin=False|</output>", html);
    }

    [Theory]
    [InlineData("late", "Booked out.")]
    [InlineData("crash", "That did not work. Please try again.")]
    public async Task A_refusal_or_an_exception_in_the_handler_keeps_the_values(string name, string message)
    {
        await StartAsync();
        var html = await PostAsync("/supplied", "Trip", $"Name={name}", "Venue.City=Lyon", "Stops[0].City=Dijon");
        Assert.Equal([message], Messages(html));
        Assert.Contains("value=\"Lyon\"", html);
        Assert.DoesNotContain("connection string", html);
    }

    [Fact]
    public async Task A_post_with_no_antiforgery_token_is_refused()
    {
        await StartAsync();
        var response = await Client.PostAsync("/supplied", new FormUrlEncodedContent([new("_handler", "trip"), new("Trip.Name", "Tour")]));
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Fact]
    public async Task Without_the_server_package_the_platform_binds_or_a_warning_says_what_to_write()
    {
        await StartAsync(withAspNetCore: false);
        var html = await PostAsync("/supplied", "Trip", "Name=Tour", "Price=1.5", "Venue.City=Lyon", "Stops[0].City=Dijon");
        Assert.Contains("type=\"number\"", html);
        Assert.Contains("<output>Tour|1.5|Lyon|Dijon|", html);

        html = await PostAsync("/supplied", "Trip", "Name=Tour", "Price=cheap", "Venue.City=Lyon", "Stops[0].City=Dijon");
        Assert.StartsWith("Price must be a number", Assert.Single(Messages(html)));
        Assert.Empty(Logs.Messages);

        html = await PostAsync("/plain", "_trip", "Name=Tour", "Venue.City=Lyon", "Stops[0].City=Dijon");
        Assert.Equal(["That did not work. Please try again."], Messages(html));
        Assert.Contains("<output></output>", html);
        Assert.Contains("[SupplyParameterFromForm]", Assert.Single(Logs.Messages));
    }

    [Fact]
    public async Task An_edit_form_shows_the_containers_messages_and_says_that_it_cannot_wait()
    {
        await StartAsync();
        Assert.Equal(["Name is required."], Messages(await PostAsync("/stock", "Trip", "Name=", "Venue.City=Lyon")));
        Assert.Empty(Logs.Messages);
        await PostAsync("/stock", "Trip", "Name=Tour", "Venue.City=Lyon");
        Assert.Contains("cannot wait for an async rule", Assert.Single(Logs.Messages));
    }

    [Fact]
    public async Task Controls_that_need_interactivity_say_so()
    {
        await StartAsync();
        Assert.Contains("name=\"b.Name\"", await Client.GetStringAsync("/misplaced"));
        Assert.Equal(3, Logs.Messages.Count);
        Assert.All(Logs.Messages, message => Assert.Contains("interactive @rendermode", message));
    }

    [Fact]
    public async Task Two_forms_with_one_name_say_what_to_write()
    {
        await StartAsync();
        await Client.GetStringAsync("/twins");
        Assert.Contains("Give each its own FormName", Assert.Single(Logs.Messages));
    }

    [Fact]
    public async Task The_second_form_for_a_type_binds_its_own_model_and_rows_and_can_replace_it()
    {
        await StartAsync();
        var html = await PostAsync("/twins?backName=back", "_back", "Name=Home", "Venue.City=Lyon", "Stops[0].City=Dijon", "Stops[1].City=Unasked");
        Assert.Contains("<output>Home||Lyon|Dijon|", html);
        Assert.DoesNotContain("value=\"Home\"", html);
        Assert.Empty(Logs.Messages);
    }

    [Fact]
    public async Task A_streamed_page_holds_its_response_for_the_submit_handler()
    {
        await StartAsync();
        Assert.Contains("<output>Tour</output>", await PostAsync("/streamed", "_trip", "Name=Tour"));
        Assert.Equal(["That name is taken."], Messages(await PostAsync("/streamed", "_trip", "Name=admin")));
    }

    private static string[] Messages(string html) => [.. Message().Matches(html).Select(match => WebUtility.HtmlDecode(match.Groups[1].Value))];

    [GeneratedRegex("data-key=[^>]*>([^<]*)")]
    private static partial Regex Message();

    [GeneratedRegex("type=\"hidden\" name=\"([^\"]*)\" value=\"([^\"]*)\"")]
    private static partial Regex HiddenInput();

    private async Task<string> PostAsync(string page, string model, params string[] values)
    {
        var hidden = HiddenInput().Matches((await Client.GetStringAsync(page)).Split("<form")[^1]).Select(match => KeyValuePair.Create(match.Groups[1].Value, match.Groups[2].Value));
        var typed = values.Select(value => value.Split('=')).Select(pair => KeyValuePair.Create($"{model}.{pair[0]}", pair[1]));
        var response = await Client.PostAsync(page, new FormUrlEncodedContent(hidden.Concat(typed)));
        return await response.EnsureSuccessStatusCode().Content.ReadAsStringAsync();
    }
}
