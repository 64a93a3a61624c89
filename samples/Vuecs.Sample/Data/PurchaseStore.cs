using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Vuecs.Sample.Client.Data;

namespace Vuecs.Sample.Data;

internal sealed class PurchaseStore(IDbContextFactory<ConsoleContext> contexts, TimeProvider clock) : IPurchaseStore
{
    private const int UniqueIndexViolated = 2067;

    public async Task<Draft?> FindDraftAsync(int id)
    {
        await using var context = await contexts.CreateDbContextAsync();
        var stored = await FindAsync(context, id);
        return stored is null ? null : new(stored.ToPurchase(), stored.IsPlaced);
    }

    public Task<Receipt> SaveDraftAsync(int? draftId, Purchase purchase, Guid submitId) =>
        draftId is { } id ? UpdateAsync(id, purchase, places: false) : AddAsync(purchase, submitId, places: false);

    public Task<Receipt> PlaceAsync(int? draftId, Purchase purchase, Guid submitId) =>
        draftId is { } id ? UpdateAsync(id, purchase, places: true) : AddAsync(purchase, submitId, places: true);

    private static Task<Requisition?> FindAsync(ConsoleContext context, int id) =>
        context.Requisitions.Include(each => each.Lines).SingleOrDefaultAsync(each => each.Id == id);

    private static Receipt Refusal(string reason) => new(0, new() { [""] = [reason] });

    private static bool IsDuplicate(DbUpdateException error) =>
        error.InnerException is SqliteException { SqliteExtendedErrorCode: UniqueIndexViolated };

    private async Task<Receipt> AddAsync(Purchase purchase, Guid submitId, bool places)
    {
        await using var context = await contexts.CreateDbContextAsync();
        var added = context.Add(new Requisition { SubmitId = submitId }).Entity;
        added.CopyFrom(purchase);
        if (places)
        {
            Place(context, added);
        }

        try
        {
            await context.SaveChangesAsync();
            return new(added.Id, []);
        }
        catch (DbUpdateException error) when (IsDuplicate(error))
        {
            // The submit has come before, and its answer was lost. It gets the same answer again.
            var first = await context.Requisitions.SingleAsync(each => each.SubmitId == submitId);
            return new(first.Id, []);
        }
    }

    private async Task<Receipt> UpdateAsync(int id, Purchase purchase, bool places)
    {
        await using var context = await contexts.CreateDbContextAsync();
        var stored = await FindAsync(context, id);
        if (stored is null)
        {
            return Refusal("There is no such draft.");
        }

        if (stored.IsPlaced)
        {
            return Refusal("This order has been placed already, so nothing was saved.");
        }

        stored.CopyFrom(purchase);
        if (places)
        {
            Place(context, stored);
        }

        var isSaved = await context.TrySaveAsync(stored, purchase.Version);
        return isSaved ? new(id, []) : Refusal("Somebody else has just saved this draft, so nothing was saved. Please try again.");
    }

    private void Place(ConsoleContext context, Requisition requisition)
    {
        var total = requisition.Lines.Sum(line => line.Quantity * line.Price!.Value);
        var items = requisition.Lines.OrderBy(line => line.Position).Select(line => $"{line.Quantity} × {line.Item}");
        requisition.IsPlaced = true;
        context.Add(new Order
        {
            Items = string.Join(", ", items),
            Office = requisition.Office!.Value,
            Room = requisition.Room,
            Placed = DateOnly.FromDateTime(clock.GetLocalNow().DateTime),
            Cents = (long)Math.Round(total * 100, MidpointRounding.AwayFromZero),
            Shipping = requisition.Shipping,
            NeededBy = requisition.NeededBy,
            Note = requisition.Note,
        });
    }
}
