using Microsoft.AspNetCore.Components.Server.Circuits;

namespace Vuecs.Blazor;

/// <summary>Marks a circuit's scope as a user's, and notes that user's cultures.</summary>
internal sealed class UserCircuitHandler : CircuitHandler
{
    private readonly CircuitCultures _cultures;

    public UserCircuitHandler(ScopeOrigin origin, CircuitCultures cultures)
    {
        _cultures = cultures;
        origin.MarkAsCircuit();
    }

    public override Func<CircuitInboundActivityContext, Task> CreateInboundActivityHandler(
        Func<CircuitInboundActivityContext, Task> next) =>
        async activity =>
        {
            _cultures.BeginOwnWork();
            await next(activity);
        };
}
