using System.Net.Http.Json;
using Vuecs.Blazor.Controls;

namespace Vuecs.Sample.Client.Data.Api;

internal sealed class ApiProjectStore(HttpClient http) : IProjectStore
{
    private const string Path = "api/projects";

    public async Task<TableResult<ProjectRow>> ListAsync(ListRequest request, ProjectStatus? status, CancellationToken cancellation)
    {
        var filter = status is null ? "" : $"&status={status}";
        return (await http.GetFromJsonAsync($"{Path}?{request.ToQuery()}{filter}", ApiJson.Default.Projects, cancellation))!;
    }

    public Task<ProjectRow?> FindAsync(int id) => http.FindAsync($"{Path}/{id}", ApiJson.Default.ProjectRow);

    public async Task<Dictionary<string, string[]>> SaveAsync(int? id, ProjectInput project)
    {
        using var response = id is null
            ? await http.PostAsJsonAsync(Path, project, ApiJson.Default.ProjectInput)
            : await http.PutAsJsonAsync($"{Path}/{id}", project, ApiJson.Default.ProjectInput);
        return await response.ReadErrorsAsync();
    }

    public Task<int> DeleteAsync(int[] ids) => http.DeleteSeveralAsync(Path, ids);
}
