using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using Vuecs.E2E.Harness;
using Vuecs.E2E.Packaging;

namespace Vuecs.Benchmarks.Apps;

/// <summary>Static pages from a real server on loopback: a long form's response, and a background check beside a post.</summary>
internal static partial class StaticMeasure
{
    private const string Name = "StaticPages";
    private const string Message = "is required";
    private const int Clients = 4;

    public static async Task ReportAsync(PackageFeed feed)
    {
        using var server = await StartAsync(feed);
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(server.Address) };
        var post = await ValuesToPostAsync(client);
        Dictionary<string, string> check = new(post) { ["vc-check"] = "", ["vc-events"] = "change _sheet.Rows[0].Text\nblur _sheet.Rows[0].Text" };
        Task CheckAsync() => PostAsync(client, check);

        var times = await MedianTimesAsync(new()
        {
            ["200 fields, ours"] = () => GetAsync(client, "ours/200"),
            ["200 fields, EditForm"] = () => GetAsync(client, "stock/200"),
            ["20 fields, a post"] = () => PostAsync(client, post),
            ["20 fields, a check"] = CheckAsync,
        });
        Console.WriteLine("\n| Static | Median response |\n|---|---|");
        times.ForEach(time => Console.WriteLine($"| {time.Work} | {time.Milliseconds:F2} ms |"));

        Console.WriteLine($"\n| Checks from {Clients} clients | A second | Heap after a collection |\n|---|---|---|");
        for (var third = 1; third <= 3; third++)
        {
            var rate = await RateAsync(CheckAsync, TimeSpan.FromSeconds(20));
            var heap = double.Parse(await client.GetStringAsync("memory"), CultureInfo.InvariantCulture) / 1024;
            Console.WriteLine($"| until {20 * third} s | {rate:F0} | {heap:F0} KB |");
        }
    }

    private static async Task<WebApp> StartAsync(PackageFeed feed)
    {
        var app = new NewApp(feed, Name);
        await app.CreateAsync("blazor", "--empty", "--interactivity", "None");
        app.Install($"{Name}.csproj", "Vuecs.Themes.Tailwind", "Vuecs.Blazor.AspNetCore");
        app.Register("Program.cs", "builder.Services.AddVuecs(vuecs => vuecs.AddTailwind().AddAspNetCore());");
        app.InsertBefore("Program.cs", "app.Run();", "app.MapGet(\"/memory\", () => GC.GetTotalMemory(forceFullCollection: true));");
        app.Write("Components/Pages/Ours.razor", Page("ours", """
            <ValidatedForm Model="_sheet" LiveValidation="Fields == 20" OnValidSubmit="() => { }">
                @foreach (var row in _sheet.Rows) { <FormGroup Label="Text"><FormInput @bind-Value="row.Text" /></FormGroup> }
                <FormSubmit>Save</FormSubmit>
            </ValidatedForm>
            """));

        // A post would need an index in each binding, but the platform compiles those for each field, which would flatter us.
        app.Write("Components/Pages/Stock.razor", Page("stock", """
            <EditForm Model="_sheet" FormName="sheet">
                <DataAnnotationsValidator />
                @foreach (var row in _sheet.Rows)
                {
                    <label>Text <InputText @bind-Value="row.Text" /></label><ValidationMessage For="() => row.Text" />
                }
                <button>Save</button>
            </EditForm>
            """));
        await app.PublishAsync($"{Name}.csproj");
        return await WebApp.StartAsync(app.Output, Name);
    }

    private static string Page(string path, string form) => $$"""
        @page "/{{path}}/{Fields:int}"
        @using Vuecs.Blazor
        {{form}}
        @code {
            readonly Sheet _sheet = new();
            [Parameter] public int Fields { get; set; }
            protected override void OnInitialized() => _sheet.Rows = [.. Enumerable.Range(0, Fields).Select(_ => new Row())];
            public class Sheet { public List<Row> Rows { get; set; } = []; }
            public class Row { [System.ComponentModel.DataAnnotations.Required] public string Text { get; set; } = "fine"; }
        }
        """;

    /// <summary>The short form as it is drawn, with its first field emptied.</summary>
    private static async Task<Dictionary<string, string>> ValuesToPostAsync(HttpClient client)
    {
        var values = NamedValue().Matches(await client.GetStringAsync("ours/20"))
            .ToDictionary(input => input.Groups[1].Value, input => WebUtility.HtmlDecode(input.Groups[2].Value));
        values["_sheet.Rows[0].Text"] = "";
        return values;
    }

    private static async Task GetAsync(HttpClient client, string path) => Require(await client.GetStringAsync(path), "value=\"fine\"");

    private static async Task PostAsync(HttpClient client, Dictionary<string, string> values)
    {
        using var body = new FormUrlEncodedContent(values);
        using var response = await client.PostAsync("ours/20", body);
        Require(await response.Content.ReadAsStringAsync(), Message);
    }

    private static void Require(string page, string proof)
    {
        if (!page.Contains(proof, StringComparison.Ordinal))
        {
            throw new InvalidOperationException($"The page lacks '{proof}', so it has not done the work:\n{page}");
        }
    }

    /// <summary>The kinds of work take turns, so that all meet the same machine. The first half of the rounds warms up.</summary>
    private static async Task<List<(string Work, double Milliseconds)>> MedianTimesAsync(Dictionary<string, Func<Task>> works)
    {
        const int Rounds = 1600;
        var times = works.Keys.ToDictionary(work => work, _ => new List<double>());
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var (work, request) in works)
            {
                var start = Stopwatch.GetTimestamp();
                await request();
                times[work].Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }
        }

        return [.. times.Select(each => (each.Key, each.Value.Skip(Rounds / 2).Order().ElementAt(Rounds / 4)))];
    }

    private static async Task<double> RateAsync(Func<Task> request, TimeSpan duration)
    {
        var clock = Stopwatch.StartNew();
        var counts = await Task.WhenAll(Enumerable.Range(0, Clients).Select(async _ =>
        {
            var count = 0;
            for (; clock.Elapsed < duration; count++)
            {
                await request();
            }

            return count;
        }));
        return counts.Sum() / clock.Elapsed.TotalSeconds;
    }

    [GeneratedRegex("<input[^>]* name=\"([^\"]+)\"[^>]* value=\"([^\"]*)\"")]
    private static partial Regex NamedValue();
}
