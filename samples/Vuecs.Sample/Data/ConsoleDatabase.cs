using System.Diagnostics;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Vuecs.Sample.Client.Data;

namespace Vuecs.Sample.Data;

/// <summary>The SQLite file at <c>Database:Path</c>, which the first start creates and fills.</summary>
internal static partial class ConsoleDatabase
{
    // The sample has no migrations, so a release that changes the tables takes a new file.
    private const string DefaultFile = "team-console-0.3.db";

    /// <summary>A circuit lives long and does several things at once, so each call of a store takes a context of its own.</summary>
    public static void AddDatabase(this WebApplicationBuilder builder)
    {
        var connection = new SqliteConnectionStringBuilder { DataSource = PathOf(builder.Configuration, builder.Environment) };
        builder.Services.AddDbContextFactory<ConsoleContext>(options => options.UseSqlite(connection.ConnectionString));
        builder.Services.AddSingleton<IProjectStore, ProjectStore>();
        builder.Services.AddSingleton<IMemberStore, MemberStore>();
        builder.Services.AddSingleton<IOrderStore, OrderStore>();
        builder.Services.AddSingleton<IPurchaseStore, PurchaseStore>();
    }

    public static void CreateDatabaseIfMissing(this WebApplication app)
    {
        var path = PathOf(app.Configuration, app.Environment);
        if (File.Exists(path))
        {
            return;
        }

        // The file gets its name last, so that a start that is cut short leaves no half-filled database.
        var watch = Stopwatch.StartNew();
        var unfinished = $"{path}.new";
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        Fill(unfinished);
        File.Move(unfinished, path);
        LogCreated(app.Logger, path, MadeUpData.OrderCount, watch.ElapsedMilliseconds);
    }

    private static string PathOf(IConfiguration configuration, IHostEnvironment environment) =>
        Path.GetFullPath(configuration["Database:Path"] ?? DefaultFile, environment.ContentRootPath);

    private static void Fill(string path)
    {
        // A pooled connection would keep the file open.
        var connection = new SqliteConnectionStringBuilder { DataSource = path, Pooling = false };
        var options = new DbContextOptionsBuilder<ConsoleContext>().UseSqlite(connection.ConnectionString);
        using var context = new ConsoleContext(options.Options);
        context.Database.EnsureDeleted();
        context.Database.EnsureCreated();
        MadeUpData.AddTo(context);
    }

    [LoggerMessage(LogLevel.Information, "Created {Path} with {Orders} orders in {Milliseconds} ms.")]
    private static partial void LogCreated(ILogger logger, string path, int orders, long milliseconds);
}
