using Vuecs.Blazor;
using Vuecs.Sample.Client.Data;
using Vuecs.Sample.Client.Gallery;

namespace Vuecs.Sample;

/// <summary>The stores over HTTP, for WebAssembly. The console has no sign-in; a real app would require authorization here.</summary>
internal static class ConsoleApi
{
    public static void MapApi(this WebApplication app)
    {
        MapProjects(app.MapGroup("/api/projects").WithValidation(ProjectInput.Rules));
        MapMembers(app.MapGroup("/api/members").WithValidation(Invitation.Rules));
        MapOrders(app.MapGroup("/api/orders").WithValidation(PurchaseRules.ForOrder));
        MapDrafts(app.MapGroup("/api/drafts").WithValidation(PurchaseRules.ForDraft));
        app.MapGet("/api/gallery/{name}", async (IGalleryReference reference, string name) =>
            GalleryCatalog.Find(name) is { } entry ? Results.Ok(await reference.DescribeAsync(entry)) : Results.NotFound());
    }

    private static void MapProjects(RouteGroupBuilder api)
    {
        api.MapGet("", (IProjectStore store, [AsParameters] ListRequest request, ProjectStatus? status, CancellationToken cancellation) =>
            store.ListAsync(request, status, cancellation));
        api.MapGet("{id:int}", async (IProjectStore store, int id) =>
            await store.FindAsync(id) is { } project ? Results.Ok(project) : Results.NotFound());
        api.MapPost("", (IProjectStore store, ProjectInput project) => AnswerAsync(store.SaveAsync(null, project)));
        api.MapPut("{id:int}", (IProjectStore store, int id, ProjectInput project) => AnswerAsync(store.SaveAsync(id, project)));
        api.MapPost("delete", (IProjectStore store, int[] ids) => store.DeleteAsync(ids));
    }

    private static void MapMembers(RouteGroupBuilder api)
    {
        api.MapGet("", (IMemberStore store, [AsParameters] ListRequest request, CancellationToken cancellation) =>
            store.ListAsync(request, cancellation));
        api.MapPost("", (IMemberStore store, Invitation invitation) => AnswerAsync(store.InviteAsync(invitation)));
        api.MapDelete("{id:int}", (IMemberStore store, int id) => store.RemoveAsync(id));
    }

    private static void MapOrders(RouteGroupBuilder api)
    {
        api.MapGet("", (IOrderStore store, [AsParameters] ListRequest request, Office? office, CancellationToken cancellation) =>
            store.ListAsync(request, office, cancellation));
        api.MapPost("", (IPurchaseStore store, int? draftId, Purchase purchase, Guid? submitId) =>
            AnswerAsync(store.PlaceAsync(draftId, purchase, submitId ?? Guid.NewGuid())));
        api.MapPost("delete", (IOrderStore store, int[] ids) => store.DeleteAsync(ids));
    }

    private static void MapDrafts(RouteGroupBuilder api)
    {
        api.MapGet("{id:int}", async (IPurchaseStore store, int id) =>
            await store.FindDraftAsync(id) is { } draft ? Results.Ok(draft) : Results.NotFound());
        api.MapPost("", (IPurchaseStore store, int? draftId, Purchase purchase, Guid? submitId) =>
            AnswerAsync(store.SaveDraftAsync(draftId, purchase, submitId ?? Guid.NewGuid())));
    }

    private static async Task<IResult> AnswerAsync(Task<Receipt> saving)
    {
        var receipt = await saving;
        return receipt.Errors.Count > 0 ? Results.ValidationProblem(receipt.Errors) : Results.Ok(receipt.DraftId);
    }

    private static async Task<IResult> AnswerAsync(Task<Dictionary<string, string[]>> saving)
    {
        var errors = await saving;
        return errors.Count > 0 ? Results.ValidationProblem(errors) : Results.NoContent();
    }
}
