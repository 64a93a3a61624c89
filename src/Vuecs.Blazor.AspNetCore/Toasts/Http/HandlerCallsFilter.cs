using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Http;

namespace Vuecs.Blazor;

/// <summary>Puts the handler of <see cref="HandlerCalls"/> at the start of each pooled chain.</summary>
internal sealed class HandlerCallsFilter(RootScope root) : IHttpMessageHandlerBuilderFilter
{
    public Action<HttpMessageHandlerBuilder> Configure(Action<HttpMessageHandlerBuilder> next) => builder =>
    {
        next(builder);

        // With SuppressHandlerScope the handlers share their services with every singleton.
        if (!root.Is(builder.Services))
        {
            builder.AdditionalHandlers.Insert(0, builder.Services.GetRequiredService<HandlerCalls>().CreateHandler());
        }
    };
}
