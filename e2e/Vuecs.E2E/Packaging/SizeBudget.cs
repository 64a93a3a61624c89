namespace Vuecs.E2E.Packaging;

/// <summary>The most that an app with menu, form and toast may download, in KB after Brotli. See docs/performance.md.</summary>
public static class SizeBudget
{
    public const double Assemblies = 265;

    /// <summary>The scripts that every page loads. The others come when their markup first appears.</summary>
    public const double Scripts = 15;

    public const double Stylesheets = 12.5;
}
