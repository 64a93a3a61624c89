using System.Net.Http.Json;
using Vuecs.Blazor.Controls;

namespace Vuecs.Sample.Client.Data.Api;

internal sealed class ApiOrderStore(HttpClient http) : IOrderStore
{
    private const string Path = "api/orders";

    public async Task<TableResult<OrderRow>> ListAsync(ListRequest request, Office? office, CancellationToken cancellation)
    {
        var filter = office is null ? "" : $"&office={office}";
        return (await http.GetFromJsonAsync($"{Path}?{request.ToQuery()}{filter}", ApiJson.Default.Orders, cancellation))!;
    }

    public Task<int> DeleteAsync(int[] ids) => http.DeleteSeveralAsync(Path, ids);
}
