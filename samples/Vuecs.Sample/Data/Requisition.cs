using System.ComponentModel.DataAnnotations;
using Vuecs.Sample.Client.Data;

namespace Vuecs.Sample.Data;

/// <summary>A stored <see cref="Purchase"/>. It is a draft until it is placed, which adds an <see cref="Order"/>.</summary>
internal sealed class Requisition : IVersioned
{
    public int Id { get; set; }

    /// <summary>That of the submit that added it.</summary>
    public Guid SubmitId { get; set; }

    public bool IsPlaced { get; set; }

    public List<RequisitionLine> Lines { get; } = [];

    public Office? Office { get; set; }

    public string? Room { get; set; }

    public DateOnly? NeededBy { get; set; }

    public Shipping Shipping { get; set; }

    public string? Note { get; set; }

    /// <summary>It covers the lines too.</summary>
    [ConcurrencyCheck]
    public byte[] Version { get; set; } = ConsoleContext.NewVersion();

    public Purchase ToPurchase() => new()
    {
        Lines = [.. Lines.OrderBy(line => line.Position).Select(line => line.ToPurchaseLine())],
        Office = Office,
        Room = Room,
        NeededBy = NeededBy,
        Shipping = Shipping,
        Note = Note,
        Version = Version,
    };

    public void CopyFrom(Purchase purchase)
    {
        Office = purchase.Office;
        Room = purchase.Room;
        NeededBy = purchase.NeededBy;
        Shipping = purchase.Shipping;
        Note = purchase.Note;
        CopyLines(purchase.Lines);
    }

    // A line must keep its id, or a colleague's next merge would take it for a deleted one.
    private void CopyLines(List<PurchaseLine> lines)
    {
        var storedLines = Lines.ToDictionary(line => line.Id);
        Lines.Clear();
        foreach (var line in lines)
        {
            var stored = storedLines.Remove(line.Id, out var known) ? known : new();
            stored.Position = Lines.Count;
            stored.Item = line.Item;
            stored.Quantity = line.Quantity;
            stored.Price = line.Price;
            Lines.Add(stored);
        }
    }
}

internal sealed class RequisitionLine
{
    public int Id { get; set; }

    public int RequisitionId { get; set; }

    public int Position { get; set; }

    public string? Item { get; set; }

    public int Quantity { get; set; }

    public decimal? Price { get; set; }

    public PurchaseLine ToPurchaseLine() => new() { Id = Id, Item = Item ?? "", Quantity = Quantity, Price = Price };
}
