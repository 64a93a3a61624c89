using BenchmarkDotNet.Attributes;

namespace Vuecs.Benchmarks;

/// <summary>
/// A new user's scope and the first render of a form. Disposal hands the renderer's buffers back to Blazor's pool, as on a
/// server, but costs an EditForm more than ours. So it has rows of its own.
/// </summary>
[System.Diagnostics.CodeAnalysis.SuppressMessage("Reliability", "CA2000", Justification = "Some rows leave disposal out.")]
public class FormFirstRenderBenchmarks
{
    private readonly IServiceProvider _services = AppServices.Build();

    [Params(200, 2000)]
    public int Fields { get; set; }

    [GlobalSetup]
    public void ProveThatAllFormsWork()
    {
        using var bare = Open(FormLibrary.Bare);
        bare.ProveThatAnEditBinds();
        foreach (var library in FormVisit.Validating)
        {
            using var visit = Open(library);
            visit.ProveThatEditsBindAndValidate();
        }
    }

    [Benchmark(Baseline = true)]
    public void Vuecs() => Open(FormLibrary.VuecsBind);

    [Benchmark]
    public void EditForm() => Open(FormLibrary.EditForm);

    [Benchmark]
    public void MudForm() => Open(FormLibrary.MudBlazor);

    [Benchmark]
    public void BareComponents() => Open(FormLibrary.Bare);

    [Benchmark]
    public void VuecsWithDisposal() => Open(FormLibrary.VuecsBind).Dispose();

    [Benchmark]
    public void EditFormWithDisposal() => Open(FormLibrary.EditForm).Dispose();

    private FormVisit Open(FormLibrary library) => new(_services, library, Fields);
}
