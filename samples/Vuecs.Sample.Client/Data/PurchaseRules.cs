using Vuecs.Validation;

namespace Vuecs.Sample.Client.Data;

/// <summary>They guard the form and the API alike. Only what is mounted is passed on, so some members have an empty chain.</summary>
public static class PurchaseRules
{
    public static Container<Purchase> ForOrder { get; } = Common()
        .MountEach(x => x.Lines, new Container<PurchaseLine>()
            .Mount(x => x.Id, _ => { })
            .Mount(x => x.Item, item => item.Trim().Required().MaxLength(60))
            .Mount(x => x.Quantity, quantity => quantity.Required().Between(1, 99))
            .Mount(x => x.Price, "required|min_value:0.01|max_value:100000"))
        .Mount(x => x.Office, office => office.Required().EnumMember())
        .Mount(x => x.Room, room => room.Required().Must<Purchase>(IsInOffice, "Choose a room of this office."));

    /// <summary>A draft may have gaps, but what it holds has bounds.</summary>
    public static Container<Purchase> ForDraft { get; } = Common()
        .MountEach(x => x.Lines, new Container<PurchaseLine>()
            .Mount(x => x.Id, _ => { })
            .Mount(x => x.Item, item => item.MaxLength(60))
            .Mount(x => x.Quantity, quantity => quantity.Between(0, 99))
            .Mount(x => x.Price, "min_value:0|max_value:100000"))
        .Mount(x => x.Office, office => office.EnumMember())
        .Mount(x => x.Room, "max:60");

    private static Container<Purchase> Common() => new Container<Purchase>()
        .Mount(x => x.Lines, lines => lines.Required().WithMessage("Add at least one line."))
        .Mount(x => x.Lines, "max_items:20")
        .Mount(x => x.Lines, lines => lines.Must(HasNoNull, "A line must not be null."))
        .Mount(x => x.NeededBy, _ => { })
        .Mount(x => x.Shipping, shipping => shipping.EnumMember())
        .Mount(x => x.Note, "max:200")
        .Mount(x => x.Version, _ => { });

    // JSON can hold one, and MountEach passes over it.
    private static bool HasNoNull(List<PurchaseLine>? lines) => lines is null || lines.TrueForAll(line => line is not null);

    private static bool IsInOffice(Purchase purchase, string? room) => Rooms.Of(purchase.Office).Contains(room);
}
