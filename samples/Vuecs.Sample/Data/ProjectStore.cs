using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Vuecs.Blazor.Controls;
using Vuecs.Sample.Client.Data;

namespace Vuecs.Sample.Data;

internal sealed class ProjectStore(IDbContextFactory<ConsoleContext> contexts) : IProjectStore
{
    private static readonly Expression<Func<Project, ProjectRow>> ToRow = project => new(
        project.Id, project.Name, project.OwnerId, project.Owner!.Name, project.Status, project.Visibility, project.Seats,
        project.Version, project.IsDeleted);

    public async Task<TableResult<ProjectRow>> ListAsync(ListRequest request, ProjectStatus? status, CancellationToken cancellation)
    {
        await using var context = await contexts.CreateDbContextAsync(cancellation);
        var projects = status is null ? context.Projects : context.Projects.Where(project => project.Status == status);
        if (request.SearchPattern() is { } pattern)
        {
            projects = projects.Where(project =>
                EF.Functions.Like(project.Name, pattern, Lists.Escape) || EF.Functions.Like(project.Owner!.Name, pattern, Lists.Escape));
        }

        return await projects.SortBy(Column(request.Sort), request.Descending).Select(ToRow).ToPageAsync(request, cancellation);
    }

    public async Task<ProjectRow?> FindAsync(int id)
    {
        await using var context = await contexts.CreateDbContextAsync();
        return await context.Projects.IgnoreQueryFilters().Where(project => project.Id == id).Select(ToRow).SingleOrDefaultAsync();
    }

    public async Task<Dictionary<string, string[]>> SaveAsync(int? id, ProjectInput project)
    {
        await using var context = await contexts.CreateDbContextAsync();

        // SQLite lets one transaction write at a time, so what is checked here still holds at the end.
        await using var transaction = await context.Database.BeginTransactionAsync();
        var stored = id is null ? context.Add(new Project()).Entity : await context.Projects.FindAsync(id);
        if (stored is null)
        {
            return new() { [""] = ["This project has been deleted."] };
        }

        // A searched choice is the user's input like any other.
        var isOwnerKnown = project.OwnerId is null || await context.Members.AnyAsync(member => member.Id == project.OwnerId);
        if (!isOwnerKnown)
        {
            return new() { [nameof(project.OwnerId)] = ["Choose one of the members."] };
        }

        context.Entry(stored).CurrentValues.SetValues(project);
        if (!await context.TrySaveAsync(stored, project.Version))
        {
            return new() { [""] = ["Somebody else has just saved this project, so nothing was saved. Please try again."] };
        }

        await transaction.CommitAsync();
        return [];
    }

    public async Task<int> DeleteAsync(int[] ids)
    {
        await using var context = await contexts.CreateDbContextAsync();
        var chosen = context.Projects.Where(project => Enumerable.Contains(EF.Parameter(ids), project.Id));
        return await chosen.ExecuteUpdateAsync(set => set.SetProperty(project => project.IsDeleted, true));
    }

    private static Expression<Func<Project, object?>> Column(string? key) => key switch
    {
        "Owner" => project => project.Owner!.Name,
        "Status" => project => project.Status,
        "Seats" => project => project.Seats,
        _ => project => project.Name,
    };
}
