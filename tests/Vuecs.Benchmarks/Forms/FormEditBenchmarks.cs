using BenchmarkDotNet.Attributes;

namespace Vuecs.Benchmarks;

/// <summary>One edit in a rendered form, from the event to the diff. Every edit shows or hides a message.</summary>
public class FormEditBenchmarks
{
    private FormVisit[] _visits = [];

    [Params(200, 2000)]
    public int Fields { get; set; }

    [GlobalSetup]
    public void ProveThatAllBindAndValidate()
    {
        var services = AppServices.Build();
        _visits = [.. FormVisit.Validating.Select(library => new FormVisit(services, library, Fields))];
        Array.ForEach(_visits, visit => visit.ProveThatEditsBindAndValidate());
    }

    [GlobalCleanup]
    public void ProveThatAllStillDo()
    {
        Array.ForEach(_visits, visit => visit.ProveThatEditsBindAndValidate());
        Array.ForEach(_visits, visit => visit.Dispose());
    }

    [Benchmark(Baseline = true)]
    public void VuecsBindValue() => _visits[(int)FormLibrary.VuecsBind].Edit();

    [Benchmark]
    public void VuecsFor() => _visits[(int)FormLibrary.VuecsFor].Edit();

    [Benchmark]
    public void EditForm() => _visits[(int)FormLibrary.EditForm].Edit();

    [Benchmark]
    public void MudForm() => _visits[(int)FormLibrary.MudBlazor].Edit();
}
