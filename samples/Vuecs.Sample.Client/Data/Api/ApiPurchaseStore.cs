using System.Net.Http.Json;

namespace Vuecs.Sample.Client.Data.Api;

internal sealed class ApiPurchaseStore(HttpClient http) : IPurchaseStore
{
    public Task<Draft?> FindDraftAsync(int id) => http.FindAsync($"api/drafts/{id}", ApiJson.Default.Draft);

    public Task<Receipt> SaveDraftAsync(int? draftId, Purchase purchase, Guid submitId) =>
        PostAsync("api/drafts", draftId, purchase, submitId);

    public Task<Receipt> PlaceAsync(int? draftId, Purchase purchase, Guid submitId) =>
        PostAsync("api/orders", draftId, purchase, submitId);

    private async Task<Receipt> PostAsync(string path, int? draftId, Purchase purchase, Guid submitId)
    {
        var draft = draftId is null ? "" : $"&draftId={draftId}";
        using var response = await http.PostAsJsonAsync($"{path}?submitId={submitId}{draft}", purchase, ApiJson.Default.Purchase);
        var errors = await response.ReadErrorsAsync();
        var storedId = errors.Count > 0 ? 0 : await response.Content.ReadFromJsonAsync(ApiJson.Default.Int32);
        return new(storedId, errors);
    }
}
