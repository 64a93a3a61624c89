using Microsoft.Extensions.DependencyInjection;
using Vuecs.Blazor.AspNetCore.Tests.Toasts;

namespace Vuecs.Blazor.AspNetCore.Tests.Users;

/// <summary>Something raises an event, and Ann's and Bob's circuits each answer it with work that raises a toast.</summary>
public sealed class ToastOwnerTests : TwoUserTest
{
    private const string Warning = "not certain which user";

    public enum Start
    {
        AnnsClick,
        TimerOfAnnsClick,
        Request,
        TimerOfARequest,
        WorkerOfARequest,
        Host,
    }

    public static TheoryData<Start> Starts => [.. Enum.GetValues<Start>()];

    [Theory]
    [MemberData(nameof(Starts))]
    public async Task An_injected_client_reaches_its_own_user(Start start)
    {
        await BroadcastAsync(start, user => user.Dispatcher.InvokeAsync(() => CallAsync(user.Services, user)));

        AssertEachHasTheirOwn();
    }

    [Theory]
    [MemberData(nameof(Starts))]
    public async Task An_injected_client_reaches_its_own_user_from_a_pool_thread(Start start)
    {
        await BroadcastAsync(start, user => Task.Run(() => CallAsync(user.Services, user)));

        AssertEachHasTheirOwn();
    }

    [Theory]
    [MemberData(nameof(Starts))]
    public async Task A_named_scope_reaches_its_user_wherever_it_runs(Start start)
    {
        await BroadcastAsync(start, async user =>
        {
            await using var scope = ScopeFor(user);
            scope.ServiceProvider.GetRequiredService<IToastService>().Error(user.Name);
        });

        AssertEachHasTheirOwn();
    }

    [Theory]
    [MemberData(nameof(Starts))]
    public async Task The_client_of_a_named_scope_reaches_its_user(Start start)
    {
        await BroadcastAsync(start, async user =>
        {
            await using var scope = ScopeFor(user);
            await CallAsync(scope.ServiceProvider, user);
        });

        AssertEachHasTheirOwn();
    }

    [Theory]
    [MemberData(nameof(Starts))]
    public async Task A_singletons_client_reaches_nobody(Start start)
    {
        await BroadcastAsync(start, user => CallAsync(Services, user));
        await BroadcastAsync(start, user => user.Dispatcher.InvokeAsync(() => CallAsync(Services, user)));

        AssertDropped();
    }

    [Theory]
    [MemberData(nameof(Starts))]
    public async Task A_scope_that_names_no_user_reaches_nobody(Start start)
    {
        await BroadcastAsync(start, user => RaiseInNewScopeAsync(user.Name));
        await BroadcastAsync(start, user => user.Dispatcher.InvokeAsync(() => RaiseInNewScopeAsync(user.Name)));

        AssertDropped();
    }

    [Fact]
    public async Task Bobs_client_on_Anns_dispatcher_reaches_Bob()
    {
        await Ann.ClickAsync(() => CallAsync(Bob.Services, Bob));

        Assert.Empty(Ann.Toasts);
        Assert.Equal(["Bob"], Bob.Toasts);
    }

    [Fact]
    public async Task What_Bob_does_for_an_event_of_Anns_handler_does_not_reach_Ann()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, FailingHandler.UrlFor("Ann"));
        request.Options.Set(FailingHandler.Listener, async () =>
        {
            await RaiseInNewScopeAsync("Bob's scope");
            await CallAsync(Services, Bob);
            using var bare = new HttpClient(Services.GetRequiredService<IHttpMessageHandlerFactory>().CreateHandler());
            using var response = await bare.GetAsync(FailingHandler.UrlFor("Bare"));
            await CallAsync(Bob.Services, Bob);
        });

        await Ann.ClickAsync(() => Ann.Services.GetRequiredService<HttpClient>().SendAsync(request));

        Assert.Equal(["Ann"], Ann.Toasts);
        Assert.Equal(["Bob"], Bob.Toasts);
    }

    [Fact]
    public async Task A_scope_has_one_user()
    {
        await using var scope = ScopeFor(Bob);
        var anns = Ann.Services.GetRequiredService<IToastService>();

        scope.ServiceProvider.SendToastsTo(Bob.Services.GetRequiredService<IToastService>());
        Assert.Contains("another user", Assert.Throws<InvalidOperationException>(() => scope.ServiceProvider.SendToastsTo(anns)).Message);
        Assert.Contains("have a user", Assert.Throws<InvalidOperationException>(() => Bob.Services.SendToastsTo(anns)).Message);
    }

    [Fact]
    public void The_services_of_singletons_cannot_be_given_a_user()
    {
        using var root = new ServiceCollection().AddVuecs(vuecs => vuecs.AddAspNetCore()).BuildServiceProvider();

        var error = Assert.Throws<InvalidOperationException>(() => root.SendToastsTo(Ann.Services.GetRequiredService<IToastService>()));

        Assert.Contains("shared between users", error.Message);
    }

    [Fact]
    public async Task Work_that_a_handler_leaves_running_reaches_nobody()
    {
        var later = new TaskCompletionSource();
        using var request = new HttpRequestMessage(HttpMethod.Get, FailingHandler.UrlFor("Late"));
        request.Options.Set(FailingHandler.Delay, later.Task);
        await Ann.ClickAsync(() => Ann.Services.GetRequiredService<HttpClient>().SendAsync(request));

        later.SetResult();
        Assert.True(request.Options.TryGetValue(FailingHandler.LateWork, out var work));
        await work;

        AssertDropped();
    }

    [Fact]
    public async Task A_blocking_call_reaches_its_user_and_ends_with_the_call()
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, FailingHandler.UrlFor("Ann"));
        await Ann.ClickAsync(() =>
        {
            using var response = Ann.Services.GetRequiredService<HttpClient>().Send(request);
            return CallAsync(Bob.Services, Bob);
        });

        AssertEachHasTheirOwn();
    }

    private static async Task CallAsync(IServiceProvider clientSource, FakeCircuit user)
    {
        using var client = clientSource.GetRequiredService<IHttpClientFactory>().CreateClient();
        using var response = await client.GetAsync(FailingHandler.UrlFor(user.Name));
    }

    private static async Task OnTimerAsync(Func<Task> work)
    {
        var fired = new TaskCompletionSource<Task>();
        await using var timer = new Timer(_ => fired.SetResult(work()), null, dueTime: 1, Timeout.Infinite);
        await await fired.Task;
    }

    private static Task OnWorkerAsync(Func<Task> work) =>
        Task.Factory.StartNew(work, default, TaskCreationOptions.LongRunning, TaskScheduler.Default).Unwrap();

    private AsyncServiceScope ScopeFor(FakeCircuit user)
    {
        var scope = Services.CreateAsyncScope();
        scope.ServiceProvider.SendToastsTo(user.Services.GetRequiredService<IToastService>());
        return scope;
    }

    private async Task RaiseInNewScopeAsync(string title)
    {
        await using var scope = Services.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<IToastService>().Error(title);
    }

    private Task BroadcastAsync(Start start, Func<FakeCircuit, Task> answer)
    {
        Task Raise() => Task.WhenAll(answer(Ann), answer(Bob));

        // The request stays open until the work is done, so that it could receive a toast.
        async Task InRequestAsync(Func<Task> work) => Assert.Empty(await RequestAsync(_ => work()));

        return start switch
        {
            Start.AnnsClick => Ann.ClickAsync(Raise),
            Start.TimerOfAnnsClick => Ann.ClickAsync(() => OnTimerAsync(Raise)),
            Start.Request => InRequestAsync(Raise),
            Start.TimerOfARequest => InRequestAsync(() => OnTimerAsync(Raise)),
            Start.WorkerOfARequest => InRequestAsync(() => OnWorkerAsync(Raise)),
            _ => Task.Run(Raise),
        };
    }

    private void AssertEachHasTheirOwn()
    {
        Assert.Equal(["Ann"], Ann.Toasts);
        Assert.Equal(["Bob"], Bob.Toasts);
        Assert.Empty(Logs.Messages);
    }

    private void AssertDropped()
    {
        Assert.Empty(Ann.Toasts);
        Assert.Empty(Bob.Toasts);
        Assert.Contains(Warning, Assert.Single(Logs.Messages));
    }
}
