namespace Vuecs.Blazor.AspNetCore.Tests.Forms;

/// <summary>What a test's pages load from and report to.</summary>
public sealed class Store
{
    public List<string> Cities { get; set; } = ["Bern", "Oslo", "Rome"];

    public string Name { get; set; } = "";

    public List<string> Stops { get; set; } = ["Dijon", "Metz", "Lyon"];

    /// <summary>The values that the async rule has been asked about.</summary>
    public List<string> Asked { get; } = [];

    public Merging.BoardStore Boards { get; } = new();

    /// <summary>Whether the pages are those of a later release of the app.</summary>
    public bool IsDeployed { get; set; }

    /// <summary>Gets the work of an async rule that ends only when it is cancelled.</summary>
    public TaskCompletionSource<Task> SlowRule { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public int Saves { get; set; }

    /// <summary>Whether the page raises a toast and redirects as it starts.</summary>
    public bool Redirects { get; set; }
}
