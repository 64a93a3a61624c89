using System.ComponentModel.DataAnnotations;
using Vuecs.Blazor.Controls;
using Vuecs.Validation;

namespace Vuecs.Sample.Client.Data;

public enum ProjectStatus
{
    Active,
    Paused,
    Archived,
}

public enum ProjectVisibility
{
    Private,
    Workspace,
    Public,
}

/// <summary>Pages reach the database through a store: on the server directly, and in WebAssembly through the API.</summary>
public interface IProjectStore
{
    Task<TableResult<ProjectRow>> ListAsync(ListRequest request, ProjectStatus? status, CancellationToken cancellation);

    /// <summary>Also finds a deleted project, so that a static page can still draw the form that is posted to it.</summary>
    Task<ProjectRow?> FindAsync(int id);

    /// <summary>
    /// With no id it adds a project. With one, it is refused unless the input has the stored version. Returns the <c>errors</c> of a
    /// validation problem; none on success.
    /// </summary>
    Task<Dictionary<string, string[]>> SaveAsync(int? id, ProjectInput project);

    /// <summary>Returns how many of them there still were.</summary>
    Task<int> DeleteAsync(int[] ids);
}

public sealed record ProjectRow(
    int Id, string Name, int? OwnerId, string? Owner, ProjectStatus Status, ProjectVisibility Visibility, int Seats,
    byte[] Version, bool IsDeleted)
{
    public ProjectInput ToInput() =>
        new() { Name = Name, OwnerId = OwnerId, Status = Status, Visibility = Visibility, Seats = Seats, Version = Version };
}

public sealed class ProjectInput
{
    /// <summary>They guard the form and the API alike. The API drops a member that is not mounted.</summary>
    public static Container<ProjectInput> Rules { get; } = new Container<ProjectInput>()
        .Mount(x => x.Name, name => name.Trim().Required().MinLength(3).MaxLength(60))
        .Mount(x => x.OwnerId, "min_value:1")
        .Mount(x => x.Status, status => status.EnumMember())
        .Mount(x => x.Visibility, visibility => visibility.EnumMember())
        .Mount(x => x.Seats, seats => seats.Between(1, 50))
        .Mount(x => x.Version, _ => { });

    public string Name { get; set; } = "";

    public int? OwnerId { get; set; }

    public ProjectStatus Status { get; set; }

    public ProjectVisibility Visibility { get; set; }

    public int Seats { get; set; } = 5;

    /// <summary>It has no input. The attribute makes the form stop a save once if the stored one has changed.</summary>
    [ConcurrencyCheck]
    public byte[]? Version { get; set; }
}
