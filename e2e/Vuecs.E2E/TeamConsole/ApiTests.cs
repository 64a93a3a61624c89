using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;

namespace Vuecs.E2E.TeamConsole;

/// <summary>The published sample's API and database, with no browser.</summary>
public sealed class ApiTests(SampleFixture sample) : BrowserTest(sample)
{
    [Theory]
    [InlineData("projects", """{ "name": " x ", "seats": 51, "status": 9, "visibility": -1 }""", "Name Seats Status Visibility")]
    [InlineData("projects", """{ "name": null }""", "Name")]
    [InlineData("projects", """{ "name": "Unowned", "ownerId": 999999 }""", "OwnerId")]
    [InlineData("members", """{ "email": "nobody" }""", "Email Name")]
    [InlineData("orders", """{ "lines": null, "office": 7 }""", "Lines Office Room")]
    [InlineData("orders", """{ "lines": [{ "item": "", "price": 1e20 }], "office": 0, "room": "Spree" }""", "Lines[0].Item Lines[0].Price")]
    [InlineData("orders", """{ "lines": [{ "item": "Lamp", "price": 1 }], "office": 0, "room": "Tagus" }""", "Room")]
    public async Task An_invalid_body_is_refused_by_field_and_nothing_is_stored(string list, string body, string fields)
    {
        using var api = new ConsoleApi(Sample.App);
        var before = await api.CountAsync(list);
        using var content = new StringContent(body, Encoding.UTF8, "application/json");

        using var response = await api.Http.PostAsync(list, content);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        var problem = await response.Content.ReadFromJsonAsync<JsonElement>();
        Assert.Equal(fields.Split(' '), problem.GetProperty("errors").EnumerateObject().Select(error => error.Name).Order());
        Assert.Equal(before, await api.CountAsync(list));
    }

    [Fact]
    public async Task An_edit_is_guarded_too()
    {
        using var api = new ConsoleApi(Sample.App);

        using var response = await api.Http.PutAsJsonAsync("projects/1", new { name = "" });

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Equal("Website", (await api.GetAsync("projects/1")).GetProperty("name").GetString());
    }

    [Fact]
    public async Task A_repeated_submit_places_one_order_and_gets_the_same_answer()
    {
        using var api = new ConsoleApi(Sample.App);
        var item = ConsoleApi.NewName();
        var order = new { lines = new[] { new { item, price = 5 } }, office = 0, room = "Spree" };
        var path = $"orders?submitId={Guid.NewGuid()}";

        // EF Core logs the insert that the unique index refuses.
        AllowFault("Microsoft.EntityFrameworkCore");
        var ids = await Task.WhenAll(api.PostForIdAsync(path, order), api.PostForIdAsync(path, order));

        Assert.Equal(ids[0], ids[1]);
        Assert.Equal(1, await api.CountAsync("orders", item));
        await UntilAsync(() => Task.FromResult(ServerLog.Any(line => line.Contains("UNIQUE constraint failed"))));
    }

    [Fact]
    public async Task A_draft_of_an_older_version_is_not_placed()
    {
        using var api = new ConsoleApi(Sample.App);
        var item = ConsoleApi.NewName();
        var lines = new[] { new { item, price = 5 } };
        var id = await api.PostForIdAsync("drafts", new { lines });
        var version = (await api.GetAsync($"drafts/{id}")).GetProperty("purchase").GetProperty("version").GetString();
        await api.PostForIdAsync($"drafts?draftId={id}", new { lines, note = "First", version });

        using var response = await api.Http.PostAsJsonAsync($"orders?draftId={id}", new { lines, office = 0, room = "Spree", version });

        Assert.Contains("Somebody else has just saved this draft", await response.Content.ReadAsStringAsync());
        Assert.Equal(0, await api.CountAsync("orders", item));
        Assert.Equal("First", (await api.GetAsync($"drafts/{id}")).GetProperty("purchase").GetProperty("note").GetString());
    }

    [Theory]
    [InlineData("""{ "lines": null }""")]
    [InlineData("""{ "lines": [null] }""")]
    [InlineData("""{ "lines": [{ "quantity": 100, "price": 1e20 }] }""")]
    public async Task A_draft_has_bounds(string body)
    {
        using var api = new ConsoleApi(Sample.App);
        using var content = new StringContent(body, Encoding.UTF8, "application/json");

        using var response = await api.Http.PostAsync("drafts", content);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Fact]
    public async Task A_list_takes_nothing_in_its_address_on_trust()
    {
        using var api = new ConsoleApi(Sample.App);

        var rows = (await api.GetAsync("orders?take=1000000&skip=-5&sort=Note")).GetProperty("items");

        Assert.Equal(Enumerable.Range(1, 100), rows.EnumerateArray().Select(row => row.GetProperty("id").GetInt32()));
        Assert.Equal(0, await api.CountAsync("orders", "%"));
        Assert.Equal(0, await api.CountAsync("members", "_"));
    }

    [Fact]
    public async Task The_first_start_makes_the_orders_the_next_keeps_them_and_a_page_takes_two_queries()
    {
        using var database = new TempDatabase();
        using (var first = await WebApp.StartAsync(SampleFixture.Folder, "Vuecs.Sample", database.Argument))
        {
            using var firstApi = new ConsoleApi(first);
            Assert.Equal(100_000, await firstApi.CountAsync("orders"));
            using var deleted = await firstApi.Http.PostAsJsonAsync("orders/delete", new[] { 1, 2, 100_001 });
            Assert.Equal(2, await deleted.Content.ReadFromJsonAsync<int>());
        }

        const string LogQueries = "--Logging:LogLevel:Microsoft.EntityFrameworkCore.Database.Command=Information";
        using var app = await WebApp.StartAsync(SampleFixture.Folder, "Vuecs.Sample", database.Argument, LogQueries);
        using var api = new ConsoleApi(app);
        var html = WebUtility.HtmlDecode(await api.Http.GetStringAsync("/orders?sort=Total&direction=desc&page=2000"));
        Assert.Contains("49,976–50,000 of 99,998", html);

        // The log is written in order, so once it has this query it has all of the page's.
        await api.GetAsync("projects/1");
        await UntilAsync(() => Task.FromResult(app.Log.Any(line => line.Contains("FROM \"Projects\""))));
        var queries = app.Log.Where(line => line.Contains("Executed DbCommand")).SkipLast(1);
        Assert.Collection(queries, count => Assert.Contains("COUNT(*)", count), rows => Assert.Contains("LIMIT", rows));
    }
}
