namespace Vuecs.Blazor;

/// <summary>Makes ids that are unique on a page, whichever renderers share it.</summary>
internal static class ElementIds
{
    // A long form makes hundreds, and the format "x16" is slow.
    public static string Next() => string.Create(18, Random.Shared.NextInt64(), static (id, bits) =>
    {
        "vc".CopyTo(id);
        for (var i = 2; i < id.Length; i++)
        {
            id[i] = "0123456789abcdef"[(int)(bits & 15)];
            bits >>= 4;
        }
    });
}
