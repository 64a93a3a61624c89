using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Vuecs.Tests;

namespace Vuecs.Benchmarks;

/// <summary>A user with a long form open, who keeps breaking and mending the field in its middle.</summary>
internal sealed class FormVisit : IDisposable
{
    private static readonly ChangeEventArgs Bad = new() { Value = "x" }, Good = new() { Value = "good" };

    private readonly AsyncServiceScope _scope;
    private readonly HeadlessRenderer _renderer;
    private readonly Sheet _sheet;
    private HeadlessRenderer.Handler? _input;
    private bool _isBad;

    public FormVisit(IServiceProvider services, FormLibrary library, int fields)
    {
        _scope = services.CreateAsyncScope();
        _renderer = new(_scope.ServiceProvider);
        _sheet = new() { Rows = [.. Enumerable.Range(0, fields).Select(_ => new Sheet.Row())] };
        _renderer.Show(typeof(FormPage), ParameterView.FromDictionary(new Dictionary<string, object?> { ["Library"] = library, ["Sheet"] = _sheet }));
    }

    public static IEnumerable<FormLibrary> Validating => Enum.GetValues<FormLibrary>().Where(library => library != FormLibrary.Bare);

    public void Edit()
    {
        _input ??= _renderer.Handlers("onchange")[_sheet.Rows.Count / 2];
        _isBad = !_isBad;
        _renderer.Dispatch(_input, _isBad ? Bad : Good);
    }

    public void ProveThatAnEditBinds()
    {
        Proof.Equal(_sheet.Rows.Count, _renderer.Handlers("onchange").Count, "Inputs");
        Edit();
        Proof.Equal(_isBad ? "x" : "good", _sheet.Rows[_sheet.Rows.Count / 2].Text, "Value");
    }

    public void ProveThatEditsBindAndValidate()
    {
        for (var i = 0; i < 2; i++)
        {
            ProveThatAnEditBinds();
            Proof.Equal(_isBad ? 1 : 0, _renderer.Count(Sheet.Message), "Messages");
        }
    }

    public void Dispose()
    {
        ((IDisposable)_renderer).Dispose();
        _scope.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }
}
