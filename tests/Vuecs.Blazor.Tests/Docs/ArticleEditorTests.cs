using Microsoft.AspNetCore.Components;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Diagnostics;

namespace Vuecs.Blazor.Tests.Docs;

public sealed class ArticleEditorTests : BunitContext
{
    // A database in memory lasts as long as one connection to it is open.
    private readonly SqliteConnection _keeper = new($"Data Source={Guid.NewGuid():N};Mode=Memory;Cache=Shared");
    private Action? _beforeSave;

    public ArticleEditorTests()
    {
        _keeper.Open();
        var connectionString = _keeper.ConnectionString;
        Services.AddVuecs();
        Services.AddDbContextFactory<ShopContext>(options => options.UseSqlite(connectionString));
        Services.ConfigureDbContext<ShopContext>(options => options.AddInterceptors(new SaveWatcher(() => _beforeSave?.Invoke())));
        using var db = NewContext();
        db.Database.EnsureCreated();
        db.Articles.Add(new() { Id = 1, Title = "Lamp", Stock = 17 });
        db.SaveChanges();
    }

    private bool HasLeft => Services.GetRequiredService<NavigationManager>().Uri.EndsWith("/articles", StringComparison.Ordinal);

    [Fact]
    public async Task An_edit_is_saved()
    {
        var page = await EditAsync("Title", "Desk lamp");

        await SaveAsync(page);

        Assert.True(HasLeft);
        Assert.Equal(("Desk lamp", 17), Stored());
    }

    [Fact]
    public async Task A_colleagues_save_stops_the_first_save_and_lasts_through_the_second()
    {
        var page = await EditAsync("Title", "Desk lamp");
        SaveStockAsColleague(44);

        await SaveAsync(page);

        Assert.Contains("This has been changed meanwhile", page.Find("[role=alert]").TextContent);
        Assert.Equal("44", page.Find("[name$=Stock]").GetAttribute("value"));
        Assert.Equal(("Lamp", 44), Stored());

        await SaveAsync(page);
        Assert.Equal(("Desk lamp", 44), Stored());
    }

    [Fact]
    public async Task A_conflict_shows_the_other_value_and_the_next_save_replaces_it()
    {
        var page = await EditAsync("Stock", "20");
        SaveStockAsColleague(44);

        await SaveAsync(page);

        var messagesId = page.Find("[name$=Stock]").GetAttribute("aria-describedby");
        Assert.Contains("The saved value is now “44”.", page.Find($"[id='{messagesId}']").TextContent);
        Assert.Equal(("Lamp", 44), Stored());

        await SaveAsync(page);
        Assert.Equal(("Lamp", 20), Stored());
    }

    [Fact]
    public async Task A_save_between_the_merge_and_the_write_is_caught_by_the_database()
    {
        var page = await EditAsync("Stock", "20");
        _beforeSave = () => SaveStockAsColleague(44);

        await SaveAsync(page);

        Assert.Contains("Somebody else has just saved", page.Find("[role=alert]").TextContent);
        Assert.False(HasLeft);
        Assert.Equal(("Lamp", 44), Stored());

        _beforeSave = null;
        await SaveAsync(page);
        Assert.Contains("The saved value is now “44”.", page.Markup);
        Assert.Equal(("Lamp", 44), Stored());
    }

    [Fact]
    public async Task Saving_a_deleted_article_says_so_and_keeps_the_input()
    {
        var page = await EditAsync("Title", "Desk lamp");
        await using var db = NewContext();
        await db.Articles.ExecuteDeleteAsync();

        await SaveAsync(page);

        Assert.Contains("This has been deleted meanwhile", page.Find("[role=alert]").TextContent);
        Assert.Equal("Desk lamp", page.Find("[name$=Title]").GetAttribute("value"));
        Assert.False(HasLeft);
    }

    [Fact]
    public void The_changes_after_a_merge_are_the_users_own()
    {
        using var form = FormState.Create(new Article { Id = 1, Title = "Lamp", Stock = 17 });
        form.SetValue("Title", "Desk lamp");
        Assert.True(form.Merge(new Article { Id = 1, Title = "Lamp", Stock = 44 }));

        var history = form.GetChanges().Select(change => $"{change.Path}: {change.OldValue} → {change.NewValue}");

        Assert.Equal(["Title: Lamp → Desk lamp"], history);
    }

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        _keeper.Dispose();
    }

    private static Task SaveAsync(IRenderedComponent<ArticleEditor> page) => page.Find("form").SubmitAsync();

    private ShopContext NewContext() => Services.GetRequiredService<IDbContextFactory<ShopContext>>().CreateDbContext();

    private async Task<IRenderedComponent<ArticleEditor>> EditAsync(string member, string text)
    {
        var page = Render<ArticleEditor>(parameters => parameters.Add(editor => editor.Id, 1));
        await page.WaitForElement($"[name$={member}]").ChangeAsync(text);
        return page;
    }

    private void SaveStockAsColleague(int stock)
    {
        using var db = NewContext();
        var version = Guid.NewGuid().ToByteArray();
        db.Articles.ExecuteUpdate(set => set.SetProperty(each => each.Stock, stock).SetProperty(each => each.Version, version));
    }

    private (string Title, int Stock) Stored()
    {
        using var db = NewContext();
        var article = db.Articles.Single();
        return (article.Title, article.Stock);
    }

    private sealed class SaveWatcher(Action beforeSave) : SaveChangesInterceptor
    {
        public override ValueTask<InterceptionResult<int>> SavingChangesAsync(
            DbContextEventData eventData, InterceptionResult<int> result, CancellationToken cancellationToken = default)
        {
            beforeSave();
            return new(result);
        }
    }
}
