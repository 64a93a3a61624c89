using System.ComponentModel.DataAnnotations;
using Vuecs.Sample.Client.Data;

namespace Vuecs.Sample.Data;

/// <summary>An entity that two people may edit at once.</summary>
internal interface IVersioned
{
    byte[] Version { get; set; }
}

internal sealed class Member
{
    public int Id { get; set; }

    public required string Name { get; set; }

    public required string Email { get; set; }

    public List<Project> Projects { get; } = [];
}

internal sealed class Project : IVersioned
{
    public int Id { get; set; }

    public string Name { get; set; } = "";

    public int? OwnerId { get; set; }

    public Member? Owner { get; set; }

    public ProjectStatus Status { get; set; }

    public ProjectVisibility Visibility { get; set; }

    public int Seats { get; set; }

    public bool IsDeleted { get; set; }

    [ConcurrencyCheck]
    public byte[] Version { get; set; } = ConsoleContext.NewVersion();
}

internal sealed class Order
{
    public int Id { get; set; }

    public required string Items { get; set; }

    public Office Office { get; set; }

    public string? Room { get; set; }

    public DateOnly Placed { get; set; }

    /// <summary>SQLite has no decimal type, and sorts a whole number fastest.</summary>
    public long Cents { get; set; }

    public Shipping Shipping { get; set; }

    public DateOnly? NeededBy { get; set; }

    public string? Note { get; set; }
}
