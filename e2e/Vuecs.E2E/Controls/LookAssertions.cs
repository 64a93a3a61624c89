namespace Vuecs.E2E.Controls;

internal static class LookAssertions
{
    /// <summary>Compares an element's pixels before and after a script has changed it.</summary>
    public static async Task AssertChangeShowsAsync(this ILocator control, string change)
    {
        var options = new LocatorScreenshotOptions { Animations = ScreenshotAnimations.Disabled };
        var before = await control.ScreenshotAsync(options);
        await control.EvaluateAsync(change);
        var after = await control.ScreenshotAsync(options);
        Assert.False(before.SequenceEqual(after), $"{control} looks as it did before.");
    }
}
