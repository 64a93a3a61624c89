using System.Net.Http.Json;
using System.Text.Json;

namespace Vuecs.E2E.Harness;

/// <summary>The sample's API. All tests share one database, so a test adds the rows that it changes, under a name of its own.</summary>
public sealed class ConsoleApi(WebApp app) : IDisposable
{
    public HttpClient Http { get; } = new() { BaseAddress = new($"{app.Address}/api/") };

    /// <summary>A word that no other row holds.</summary>
    public static string NewName() => $"T{Guid.NewGuid():N}"[..10];

    public async Task AddAsync(string list, object row)
    {
        using var response = await Http.PostAsJsonAsync(list, row);
        response.EnsureSuccessStatusCode();
    }

    /// <summary>Posts a draft or an order, and returns the id of its draft.</summary>
    public async Task<int> PostForIdAsync(string path, object purchase)
    {
        using var response = await Http.PostAsJsonAsync(path, purchase);
        response.EnsureSuccessStatusCode();
        return await response.Content.ReadFromJsonAsync<int>();
    }

    public Task<JsonElement> GetAsync(string path) => Http.GetFromJsonAsync<JsonElement>(path);

    public async Task<int> CountAsync(string list, string search = "") =>
        (await GetAsync($"{list}?search={Uri.EscapeDataString(search)}")).GetProperty("total").GetInt32();

    public void Dispose() => Http.Dispose();
}
