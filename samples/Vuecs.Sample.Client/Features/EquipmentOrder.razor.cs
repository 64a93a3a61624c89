using Microsoft.AspNetCore.Components;
using Vuecs.Blazor;
using Vuecs.Sample.Client.Data;

namespace Vuecs.Sample.Client.Features;

public sealed partial class EquipmentOrder(IPurchaseStore purchases, IToastService toasts, NavigationManager navigation)
{
    private Purchase? _order;
    private bool _isPlaced;
    private string? _problem;

    /// <summary>The draft to edit; null starts a new order. It is read once, so the page gives this component a key.</summary>
    [Parameter]
    public int? DraftId { get; set; }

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

        await (form.Intent == PurchaseForm.DraftIntent ? SaveDraftAsync(form) : PlaceAsync(form));
    }

    private async Task<bool> MergeAsync(FormState form, int id)
    {
        var current = await purchases.FindDraftAsync(id);
        _isPlaced = current is { IsPlaced: true };
        return form.Merge(current?.Purchase);
    }

    private async Task PlaceAsync(FormState form)
    {
        var order = form.GetData<Purchase>();
        var receipt = await purchases.PlaceAsync(DraftId, order, form.SubmitId);
        if (receipt.Errors.Count > 0)
        {
            form.SetErrors(receipt.Errors);
            return;
        }

        var total = order.Lines.Sum(line => line.Quantity * line.Price);
        toasts.Success($"Order for {total:N2} sent to purchasing");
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
