using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Components.Forms;

namespace Vuecs.Sample.Client.Data;

/// <summary>
/// Keeps what the order form holds. With no draft id a call adds a purchase, but only once for each submit id. With one, it is
/// refused unless the purchase has the draft's version.
/// </summary>
public interface IPurchaseStore
{
    Task<Draft?> FindDraftAsync(int id);

    Task<Receipt> SaveDraftAsync(int? draftId, Purchase purchase, Guid submitId);

    Task<Receipt> PlaceAsync(int? draftId, Purchase purchase, Guid submitId);
}

/// <summary>A draft stays when it is placed, so that a colleague who still has it open can be told.</summary>
public sealed record Draft(Purchase Purchase, bool IsPlaced);

/// <param name="DraftId">Where the purchase is kept; 0 if it was refused.</param>
/// <param name="Errors">The <c>errors</c> of a validation problem; none on success.</param>
public sealed record Receipt(int DraftId, Dictionary<string, string[]> Errors);

public sealed class Purchase
{
    public List<PurchaseLine> Lines { get; set; } = [];

    public Office? Office { get; set; }

    public string? Room { get; set; }

    public DateOnly? NeededBy { get; set; }

    public Shipping Shipping { get; set; }

    [JsonIgnore]
    public IBrowserFile? Quote { get; set; }

    public string? Note { get; set; }

    [ConcurrencyCheck]
    public byte[]? Version { get; set; }
}

public sealed class PurchaseLine
{
    /// <summary>A merge knows a line by it. It is 0 until the line is stored.</summary>
    public int Id { get; set; }

    public string Item { get; set; } = "";

    public int Quantity { get; set; } = 1;

    public decimal? Price { get; set; }
}
