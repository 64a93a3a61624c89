using System.Text.Json;
using Microsoft.AspNetCore.Components.Server.Circuits;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;
using Microsoft.JSInterop.Infrastructure;

namespace Vuecs.Blazor.AspNetCore.Tests;

public sealed class EditReceiptsTests
{
    [Theory]
    [InlineData(2, 9)]
    [InlineData(1, 4)]
    public async Task A_number_counts_only_once_the_script_has_heard_of_the_present_connection(int knownConnection, int lastReceived)
    {
        using var browser = new Browser();
        await using var services = new ServiceCollection()
            .AddLogging()
            .AddSingleton<IJSRuntime>(browser)
            .AddVuecs(vuecs => vuecs.AddAspNetCore())
            .BuildServiceProvider();
        await using var circuit = services.CreateAsyncScope();
        var receipts = circuit.ServiceProvider.GetServices<CircuitHandler>().Single(handler => handler.GetType().Name == "EditReceipts");

        await receipts.OnConnectionUpAsync(null!, default);
        browser.SendNumber(connection: 1, edit: 4);
        await receipts.OnConnectionUpAsync(null!, default);
        browser.SendNumber(knownConnection, edit: 9);
        await receipts.OnConnectionUpAsync(null!, default);

        Assert.Equal([3, lastReceived], browser.LastArguments[1..].Select(number => number.GetInt32()));
    }

    private sealed class Browser : JSRuntime
    {
        public JsonElement[] LastArguments { get; private set; } = [];

        public void SendNumber(int connection, int edit)
        {
            var receipts = LastArguments[0].GetProperty("__dotNetObject").GetInt64();
            DotNetDispatcher.Invoke(this, new(null, "NoteReceived", receipts, null), $"[{connection},{edit}]");
        }

        protected override void BeginInvokeJS(long taskId, string identifier, string? argsJson, JSCallResultType resultType, long targetInstanceId) =>
            LastArguments = JsonSerializer.Deserialize<JsonElement[]>(argsJson!)!;

        protected override void EndInvokeDotNet(DotNetInvocationInfo invocationInfo, in DotNetInvocationResult invocationResult)
        {
        }
    }
}
