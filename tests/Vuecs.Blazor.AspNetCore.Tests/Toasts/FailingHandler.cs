using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Vuecs.Blazor.AspNetCore.Tests.Toasts;

/// <summary>A pooled handler that sends nothing and raises a toast, off the caller's dispatcher as under a retry policy.</summary>
internal sealed class FailingHandler(IToastService toasts) : HttpMessageHandler
{
    /// <summary>With this option a request leaves its toast to work that goes on after the call, until the task ends.</summary>
    public static HttpRequestOptionsKey<Task> Delay { get; } = new("delay");

    public static HttpRequestOptionsKey<Task> LateWork { get; } = new("late");

    /// <summary>Runs inside the call, as the listeners of an event that a handler raises do.</summary>
    public static HttpRequestOptionsKey<Func<Task>> Listener { get; } = new("listener");

    public static void AddTo(IServiceCollection services) => services
        .AddVuecs(vuecs => vuecs.AddHttpClientToasts())
        .AddHttpClient(Options.DefaultName)
        .ConfigurePrimaryHttpMessageHandler(scope => new FailingHandler(scope.GetRequiredService<IToastService>()));

    public static Uri UrlFor(string title) => new($"http://localhost/{title}");

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        await Task.Delay(1, cancellationToken).ConfigureAwait(false);
        if (request.Options.TryGetValue(Listener, out var listener))
        {
            await listener();
        }

        if (request.Options.TryGetValue(Delay, out var delay))
        {
            request.Options.Set(LateWork, delay.ContinueWith(_ => Send(request, default), TaskScheduler.Default));
            return new(HttpStatusCode.Accepted);
        }

        return Send(request, cancellationToken);
    }

    protected override HttpResponseMessage Send(HttpRequestMessage request, CancellationToken cancellationToken)
    {
        toasts.Error(request.RequestUri!.Segments[^1]);
        return new(HttpStatusCode.ServiceUnavailable);
    }
}
