using System.Net.Http.Json;
using System.Text.RegularExpressions;

namespace Vuecs.E2E.TeamConsole;

/// <summary>Ann and Bob have one project open.</summary>
public sealed class SharedProjectTests(SampleFixture sample) : SharedRecordTest(sample)
{
    private readonly string _name = ConsoleApi.NewName();

    [Theory]
    [MemberData(nameof(Modes))]
    public async Task The_version_stops_the_later_save_once_and_separate_edits_both_last(string mode)
    {
        using var api = new ConsoleApi(Sample.App);
        var id = await AddProjectAsync(api);
        var ann = await EditAsync(id, mode);
        var bob = await EditAsync(id, mode);
        await Field(ann, "Name").FillAsync($"{_name} by Ann");
        await Field(bob, "Seats").FillAsync("44");
        await SaveAsync(bob);

        await Button(ann, "Save").ClickAsync();

        await ExpectStopAsync(ann, Changed);
        await Expect(Field(ann, "Name")).ToHaveValueAsync($"{_name} by Ann");
        await Expect(Field(ann, "Seats")).ToHaveValueAsync("44");
        Assert.Equal((_name, 44), await StoredAsync(api, id));

        await SaveAsync(ann);
        Assert.Equal(($"{_name} by Ann", 44), await StoredAsync(api, id));
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public async Task A_conflict_shows_the_other_value_at_its_field_and_the_next_save_replaces_it(string mode)
    {
        using var api = new ConsoleApi(Sample.App);
        var id = await AddProjectAsync(api);
        var ann = await EditAsync(id, mode);
        var bob = await EditAsync(id, mode);
        await Field(ann, "Seats").FillAsync("20");
        await Field(ann, "Status").SelectOptionAsync("Paused");
        await Field(bob, "Seats").FillAsync("44");
        await Field(bob, "Status").SelectOptionAsync("Archived");
        await SaveAsync(bob);

        await Button(ann, "Save").ClickAsync();

        await ExpectStopAsync(ann, Changed);
        await Expect(Field(ann, "Seats")).ToHaveAccessibleDescriptionAsync(Conflict("44"));
        await Expect(Field(ann, "Status")).ToHaveAccessibleDescriptionAsync(Conflict("Archived"));
        await Expect(Field(ann, "Seats")).ToHaveValueAsync("20");
        await LookAsync(ann, mode, "conflict");
        Assert.Equal((_name, 44), await StoredAsync(api, id));

        await SaveAsync(ann);
        Assert.Equal((_name, 20), await StoredAsync(api, id));
    }

    [Theory]
    [MemberData(nameof(PageModes))]
    public async Task A_conflict_names_the_owner_whom_a_colleague_has_chosen(string mode)
    {
        using var api = new ConsoleApi(Sample.App);
        var id = await AddProjectAsync(api);
        var ann = await EditAsync(id, mode);
        var bob = await EditAsync(id, mode);
        await ChooseOwnerAsync(ann, "Lena Template");
        await ChooseOwnerAsync(bob, "Kofi Specimen");
        await SaveAsync(bob);

        await Button(ann, "Save").ClickAsync();

        await ExpectStopAsync(ann, Changed);
        await Expect(OwnerBox(ann)).ToHaveAccessibleDescriptionAsync(new Regex(Conflict("Kofi Specimen")));
        await Expect(OwnerBox(ann)).ToHaveValueAsync("Lena Template");

        await SaveAsync(ann);
        Assert.Equal("Lena Template", (await api.GetAsync($"projects/{id}")).GetProperty("owner").GetString());
    }

    [Theory]
    [MemberData(nameof(Modes))]
    public async Task Saving_a_deleted_project_says_so_and_keeps_the_input(string mode)
    {
        using var api = new ConsoleApi(Sample.App);
        var id = await AddProjectAsync(api);
        var ann = await EditAsync(id, mode);
        await Field(ann, "Name").FillAsync($"{_name} by Ann");
        await api.AddAsync("projects/delete", new[] { id });

        await Button(ann, "Save").ClickAsync();

        await ExpectStopAsync(ann, "This has been deleted meanwhile, so nothing was saved.");
        await Expect(Field(ann, "Name")).ToHaveValueAsync($"{_name} by Ann");
        await Expect(Field(ann, "Seats")).ToHaveValueAsync("17");
        await LookAsync(ann, mode, "deleted");
        Assert.Equal(0, await api.CountAsync("projects", _name));
        Assert.Equal((_name, 17), await StoredAsync(api, id));
    }

    [Fact]
    public async Task The_database_refuses_the_second_of_two_saves_of_one_version()
    {
        using var api = new ConsoleApi(Sample.App);
        var id = await AddProjectAsync(api);
        var version = (await api.GetAsync($"projects/{id}")).GetProperty("version").GetString();

        using var first = await api.Http.PutAsJsonAsync($"projects/{id}", new { name = _name, seats = 44, version });
        using var second = await api.Http.PutAsJsonAsync($"projects/{id}", new { name = _name, seats = 20, version });

        Assert.True(first.IsSuccessStatusCode);
        Assert.Contains("Somebody else has just saved this project", await second.Content.ReadAsStringAsync());
        Assert.Equal((_name, 44), await StoredAsync(api, id));
    }

    private static ILocator OwnerBox(IPage page) => page.Locator("[data-vc-ready]").GetByRole(AriaRole.Combobox, new() { Name = "Owner" });

    private static async Task ChooseOwnerAsync(IPage page, string owner)
    {
        var found = page.Locator("[role=option]:visible");
        await OwnerBox(page).FillAsync(owner[..^1]);
        await Expect(found).ToHaveTextAsync([new Regex(owner)]);
        await found.ClickAsync();
        await Expect(OwnerBox(page)).ToHaveValueAsync(owner);
    }

    private static async Task SaveAsync(IPage page)
    {
        await Button(page, "Save").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Projects");
    }

    private static async Task<(string? Name, int Seats)> StoredAsync(ConsoleApi api, int id)
    {
        var project = await api.GetAsync($"projects/{id}");
        return (project.GetProperty("name").GetString(), project.GetProperty("seats").GetInt32());
    }

    private async Task<int> AddProjectAsync(ConsoleApi api)
    {
        await api.AddAsync("projects", new { name = _name, seats = 17 });
        var found = await api.GetAsync($"projects?search={_name}");
        return found.GetProperty("items")[0].GetProperty("id").GetInt32();
    }

    private async Task<IPage> EditAsync(int id, string mode)
    {
        var page = await VisitAsync($"/projects/{id}", mode);
        await Expect(mode == NoScripts ? Field(page, "Name") : OwnerBox(page)).ToBeVisibleAsync();
        return page;
    }
}
