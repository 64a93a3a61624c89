using Microsoft.EntityFrameworkCore;

namespace Vuecs.Sample.Data;

internal sealed class ConsoleContext(DbContextOptions<ConsoleContext> options) : DbContext(options)
{
    private const string IgnoreCase = "NOCASE";

    public DbSet<Member> Members => Set<Member>();

    public DbSet<Project> Projects => Set<Project>();

    public DbSet<Order> Orders => Set<Order>();

    public DbSet<Requisition> Requisitions => Set<Requisition>();

    /// <summary>SQLite makes no row versions. With SQL Server, <c>[Timestamp]</c> would leave them to the database.</summary>
    public static byte[] NewVersion() => Guid.NewGuid().ToByteArray();

    /// <summary>Saves all changes, and gives the entity a new version. Saves none unless it still has the expected one.</summary>
    public async Task<bool> TrySaveAsync(IVersioned entity, byte[]? expectedVersion)
    {
        // EF Core would otherwise expect the version that it has just loaded, and not the one that the user has seen.
        var version = Entry(entity).Property(each => each.Version);
        version.OriginalValue = expectedVersion ?? [];
        version.CurrentValue = NewVersion();
        try
        {
            await SaveChangesAsync();
            return true;
        }
        catch (DbUpdateConcurrencyException)
        {
            return false;
        }
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        var members = modelBuilder.Entity<Member>();
        members.Property(member => member.Name).UseCollation(IgnoreCase);
        members.Property(member => member.Email).UseCollation(IgnoreCase);
        members.HasIndex(member => member.Email).IsUnique();

        var projects = modelBuilder.Entity<Project>();
        projects.Property(project => project.Name).UseCollation(IgnoreCase);
        projects.HasOne(project => project.Owner).WithMany(member => member.Projects).OnDelete(DeleteBehavior.SetNull);
        projects.HasQueryFilter(project => !project.IsDeleted);

        // It refuses the second of two equal submits, even if they arrive together.
        modelBuilder.Entity<Requisition>().HasIndex(requisition => requisition.SubmitId).IsUnique();

        // One for each column that the list sorts by.
        var orders = modelBuilder.Entity<Order>();
        orders.HasIndex(order => order.Office);
        orders.HasIndex(order => order.Placed);
        orders.HasIndex(order => order.Cents);
    }
}
