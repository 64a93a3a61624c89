using Microsoft.AspNetCore.Components;
using Vuecs.Blazor;
using Vuecs.Sample.Client.Data;

namespace Vuecs.Sample.Client.Features;

public sealed partial class EquipmentOrder(IPurchaseStore purchases, IToastService toasts, NavigationManager navigation)
{
    private const string DraftIntent = "draft";

    private Purchase? _order;
    private bool _isPlaced;
    private string? _problem;

    /// <summary>The draft to edit; null starts a new order. It is read once, so the page gives this component a key.</summary>
    [Parameter]
    public int? DraftId { get; set; }

    private FormOption[] RoomOptions => [.. Rooms.Of(_order!.Office).Select(room => new FormOption(room, room))];

    private string RoomPlaceholder => _order!.Office is null ? "Choose an office first" : "Choose a room";

    protected override async Task OnInitializedAsync()
    {
        if (DraftId is { } id)
        {
            await ShowDraftAsync(id);
        }
        else
        {
            _order = new() { Lines = [new() { Item = "Monitor", Quantity = 2, Price = 249.50m }, new()] };
        }
    }

    // The bounds keep a number that the rules refuse from overflowing the sum.
    private static decimal Amount(PurchaseLine line) => Math.Clamp(line.Quantity, 0, 99) * Math.Clamp(line.Price ?? 0, 0, 1e9m);

    // Reading the list through the form makes the content follow its rows, though the page itself never renders for them.
    private static decimal Total(FormState form) => ((List<PurchaseLine>)form.Field(nameof(Purchase.Lines)).Value!).Sum(Amount);

    private void ForgetRoom() => _order!.Room = null;

    private async Task ShowDraftAsync(int id)
    {
        try
        {
            var draft = await purchases.FindDraftAsync(id);
            _order = draft?.Purchase;
            _isPlaced = draft is { IsPlaced: true };
            _problem = draft is null ? "There is no such draft" : null;
        }
        catch (HttpRequestException)
        {
            _problem = "The draft could not be loaded";
        }
    }

    private async Task SubmitAsync(FormState form)
    {
        if (DraftId is { } id && !await MergeAsync(form, id))
        {
            return;
        }

        await (form.Intent == DraftIntent ? SaveDraftAsync(form) : PlaceAsync(form));
    }

    private async Task<bool> MergeAsync(FormState form, int id)
    {
        var current = await purchases.FindDraftAsync(id);
        _isPlaced = current is { IsPlaced: true };
        return form.Merge(current?.Purchase);
    }

    private async Task PlaceAsync(FormState form)
    {
        var receipt = await purchases.PlaceAsync(DraftId, form.GetData<Purchase>(), form.SubmitId);
        if (receipt.Errors.Count > 0)
        {
            form.SetErrors(receipt.Errors);
            return;
        }

        toasts.Success($"Order for {Total(form):N2} sent to purchasing");
        navigation.NavigateTo("orders");
    }

    private async Task SaveDraftAsync(FormState form)
    {
        // This button has skipped the form's rules.
        var issues = PurchaseRules.ForDraft.Validate(_order!);
        if (issues.Count > 0)
        {
            form.SetIssues(issues);
            return;
        }

        var receipt = await purchases.SaveDraftAsync(DraftId, _order!, form.SubmitId);
        if (receipt.Errors.Count > 0)
        {
            form.SetErrors(receipt.Errors);
            return;
        }

        // An interactive page stays as it is at its own address, and needs the ids of the new lines and the new version.
        if (DraftId is { } id)
        {
            await ShowDraftAsync(id);
        }

        toasts.Success("Draft saved");
        navigation.NavigateTo($"order/{receipt.DraftId}", replace: true);
    }
}
