using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Serialization.Metadata;

namespace Vuecs.Sample.Client.Data.Api;

/// <summary>The kinds of call that the stores have in common.</summary>
internal static class ApiCalls
{
    public static string ToQuery(this ListRequest request)
    {
        var page = FormattableString.Invariant($"skip={request.Skip}&take={request.Take}");
        return $"search={Escape(request.Search)}&sort={Escape(request.Sort)}&descending={request.Descending}&{page}";
    }

    /// <summary>Null if there is no such record. Any other failure throws.</summary>
    public static async Task<T?> FindAsync<T>(this HttpClient http, string path, JsonTypeInfo<T> type)
        where T : class
    {
        try
        {
            return await http.GetFromJsonAsync(path, type);
        }
        catch (HttpRequestException error) when (error.StatusCode == HttpStatusCode.NotFound)
        {
            return null;
        }
    }

    /// <summary>The errors for the form; none on success. Any other failure throws.</summary>
    public static async Task<Dictionary<string, string[]>> ReadErrorsAsync(this HttpResponseMessage response)
    {
        if (response.StatusCode == HttpStatusCode.BadRequest)
        {
            var problem = await response.Content.ReadFromJsonAsync(ApiJson.Default.Problem);
            return problem!.Errors;
        }

        response.EnsureSuccessStatusCode();
        return [];
    }

    public static async Task<int> DeleteSeveralAsync(this HttpClient http, string list, int[] ids)
    {
        using var response = await http.PostAsJsonAsync($"{list}/delete", ids, ApiJson.Default.Int32Array);
        response.EnsureSuccessStatusCode();
        return await response.Content.ReadFromJsonAsync(ApiJson.Default.Int32);
    }

    private static string Escape(string? text) => Uri.EscapeDataString(text ?? "");
}
