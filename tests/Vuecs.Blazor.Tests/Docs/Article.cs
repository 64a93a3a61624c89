using System.ComponentModel.DataAnnotations;
using Microsoft.EntityFrameworkCore;

namespace Vuecs.Blazor.Tests.Docs;

public class Article
{
    public int Id { get; set; }

    [Required, StringLength(80)]
    public string Title { get; set; } = "";

    [Range(0, 999)]
    public int Stock { get; set; }

    [ConcurrencyCheck]
    public byte[] Version { get; set; } = [];
}

public class ShopContext(DbContextOptions<ShopContext> options) : DbContext(options)
{
    public DbSet<Article> Articles => Set<Article>();
}
