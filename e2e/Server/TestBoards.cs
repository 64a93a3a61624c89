using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Vuecs.Sample.Client.TestPages.Forms;
using Board = Vuecs.Sample.Client.TestPages.Forms.BoardPage.Board;

[assembly: HostingStartup(typeof(Vuecs.Sample.TestBoards))]

namespace Vuecs.Sample;

/// <summary>The database of the board page, /test/boards to add and read its rows, and /test/gate to let a streamed page go on.</summary>
internal sealed class TestBoards : IHostingStartup, IStartupFilter
{
    private const string Source = "Data Source=boards;Mode=Memory;Cache=Shared";

    public void Configure(IWebHostBuilder builder) => builder.ConfigureServices(services =>
    {
        services.AddSingleton<IStartupFilter>(this);
        services.AddSingleton(_ => new SqliteConnection(Source));
        services.AddScoped<BoardContext>();
        services.AddScoped<BoardPage.IStore>(scope => scope.GetRequiredService<BoardContext>());
        services.AddSingleton<StreamedFormPage.Gates>();
    });

    public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) => app =>
    {
        // The database lasts for as long as this connection is open.
        app.ApplicationServices.GetRequiredService<SqliteConnection>().Open();
        using (var context = new BoardContext())
        {
            context.Database.EnsureCreated();
        }

        next(app);
        app.Map("/test/boards", branch => branch.Run(AnswerAsync));
        app.Map("/test/gate", branch => branch.Run(context =>
        {
            context.RequestServices.GetRequiredService<StreamedFormPage.Gates>()[context.Request.Path.Value![1..]].TrySetResult();
            return Task.CompletedTask;
        }));
    };

    private static async Task AnswerAsync(HttpContext context)
    {
        var store = context.RequestServices.GetRequiredService<BoardContext>();
        var board = int.TryParse(context.Request.Path.Value?.Trim('/'), out var id) ? await store.FindAsync(id) : await store.AddAsync();
        var lines = board?.Lines.Select(line => $"{line.Sku}x{line.Count}#{line.Id - (board.Id * 100)}");
        await context.Response.WriteAsync(id == 0 ? $"{board!.Id}" : FormattableString.Invariant(
            $"{board?.Name}|{board?.Seats}|{board?.Due:O}|{board?.Country}|{board?.City}|{board?.Reference}|{board?.Note}|{string.Join(' ', lines ?? [])}"));
    }

    private sealed class BoardContext : DbContext, BoardPage.IStore
    {
        public Task<Board?> FindAsync(int id) =>
            Set<Board>().Include(board => board.Lines.OrderBy(line => line.Place)).SingleOrDefaultAsync(board => board.Id == id);

        /// <summary>Its lines have the ids 1 to 3 after a hundred times its own.</summary>
        public async Task<Board> AddAsync()
        {
            var board = Add(new Board { Name = "Atlas", Seats = 17, Due = new(2030, 1, 2), City = "Bern" }).Entity;
            await SaveChangesAsync();
            board.Lines.AddRange("ABC".Select(sku => new BoardPage.Line { Sku = $"{sku}", Count = 1 }));
            await SaveAsync();
            return board;
        }

        public Task SaveAsync()
        {
            ChangeTracker.AutoDetectChangesEnabled = false;
            foreach (var board in ChangeTracker.Entries<Board>().Select(entry => entry.Entity).ToList())
            {
                board.Version = Guid.NewGuid().ToByteArray();
                var lastId = ChangeTracker.Entries<BoardPage.Line>().Select(entry => entry.Entity.Id).Append(board.Id * 100).Max();
                foreach (var (place, line) in board.Lines.Index())
                {
                    line.Place = place;
                    line.Id = line.Id == 0 ? ++lastId : line.Id;
                }
            }

            ChangeTracker.DetectChanges();
            return SaveChangesAsync();
        }

        void BoardPage.IStore.Remove(Board board) => Remove(board);

        protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite(Source);

        protected override void OnModelCreating(ModelBuilder model)
        {
            model.Entity<Board>().HasMany(board => board.Lines).WithOne().IsRequired();
            model.Entity<BoardPage.Line>().Property(line => line.Id).ValueGeneratedNever();
        }
    }
}
