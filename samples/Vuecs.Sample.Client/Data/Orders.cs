using Vuecs.Blazor.Controls;

namespace Vuecs.Sample.Client.Data;

public enum Office
{
    Berlin,
    Lisbon,
    Toronto,
}

public enum Shipping
{
    Standard,
    NextDay,
}

/// <summary>The orders that have been placed. An <see cref="IPurchaseStore"/> places them.</summary>
public interface IOrderStore
{
    Task<TableResult<OrderRow>> ListAsync(ListRequest request, Office? office, CancellationToken cancellation);

    /// <summary>Returns how many of them there still were.</summary>
    Task<int> DeleteAsync(int[] ids);
}

public sealed record OrderRow(
    int Id, string Items, Office Office, string? Room, DateOnly Placed, decimal Total, Shipping Shipping, DateOnly? NeededBy, string? Note);
