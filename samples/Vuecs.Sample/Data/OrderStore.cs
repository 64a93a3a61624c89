using System.Linq.Expressions;
using Microsoft.EntityFrameworkCore;
using Vuecs.Blazor.Controls;
using Vuecs.Sample.Client.Data;

namespace Vuecs.Sample.Data;

internal sealed class OrderStore(IDbContextFactory<ConsoleContext> contexts) : IOrderStore
{
    public async Task<TableResult<OrderRow>> ListAsync(ListRequest request, Office? office, CancellationToken cancellation)
    {
        await using var context = await contexts.CreateDbContextAsync(cancellation);
        var orders = office is null ? context.Orders : context.Orders.Where(order => order.Office == office);
        if (request.SearchPattern() is { } pattern)
        {
            orders = orders.Where(order => EF.Functions.Like(order.Items, pattern, Lists.Escape));
        }

        var sorted = orders.AsNoTracking().SortBy(Column(request.Sort), request.Descending);
        var page = await sorted.ToPageAsync(request, cancellation);
        return new([.. page.Items.Select(ToRow)], page.Total);
    }

    public async Task<int> DeleteAsync(int[] ids)
    {
        await using var context = await contexts.CreateDbContextAsync();
        return await context.Orders.Where(order => Enumerable.Contains(EF.Parameter(ids), order.Id)).ExecuteDeleteAsync();
    }

    private static OrderRow ToRow(Order order) =>
        new(order.Id, order.Items, order.Office, order.Room, order.Placed, order.Cents / 100m, order.Shipping, order.NeededBy, order.Note);

    private static Expression<Func<Order, object?>> Column(string? key) => key switch
    {
        "Office" => order => order.Office,
        "Placed" => order => order.Placed,
        "Total" => order => order.Cents,
        _ => order => order.Id,
    };
}
