using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Matching;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Options;

namespace Vuecs.Blazor;

/// <summary>
/// Lets Razor pages take long forms, which the platform's 1,024 values would end in a bare 400. Other endpoints keep that limit, and
/// one that the app or the page has set stands.
/// </summary>
internal sealed class PageFormLimits(IOptions<FormOptions> options) : MatcherPolicy, IEndpointSelectorPolicy
{
    private const int MostValues = 8192;

    private readonly ConditionalWeakTable<RouteEndpoint, RouteEndpoint> _raised = [];

    public override int Order => int.MaxValue;

    public bool AppliesToEndpoints(IReadOnlyList<Endpoint> endpoints) =>
        options.Value.ValueCountLimit == FormReader.DefaultValueCountLimit && endpoints.Any(IsPage);

    public Task ApplyAsync(HttpContext httpContext, CandidateSet candidates)
    {
        for (var i = 0; i < candidates.Count; i++)
        {
            if (candidates.IsValidCandidate(i) && candidates[i].Endpoint is RouteEndpoint page && IsPage(page))
            {
                candidates.ReplaceEndpoint(i, _raised.GetValue(page, Raise), candidates[i].Values);
            }
        }

        return Task.CompletedTask;
    }

    private static bool IsPage(Endpoint endpoint) => endpoint.Metadata.GetMetadata<ComponentTypeMetadata>() is not null;

    // The last metadata wins, so ours comes first.
    private static RouteEndpoint Raise(RouteEndpoint page)
    {
        var metadata = page.Metadata.Prepend(new RequestFormLimitsAttribute { ValueCountLimit = MostValues });
        return new(page.RequestDelegate!, page.RoutePattern, page.Order, new(metadata), page.DisplayName);
    }
}
