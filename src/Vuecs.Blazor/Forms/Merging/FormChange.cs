namespace Vuecs.Blazor;

/// <summary>One value that differs from the one that the form began with. See <see cref="FormState.GetChanges"/>.</summary>
public sealed class FormChange
{
    internal FormChange(string path, object? oldValue, object? newValue)
    {
        Path = path;
        OldValue = oldValue;
        NewValue = newValue;
    }

    /// <summary>Where it is, such as <c>Lines[0].Sku</c>. A removed row has the position that it had.</summary>
    public string Path { get; }

    /// <summary>Null for a row that was added. A list that changed as a whole is a copy, as in <see cref="FormState.ToDictionary"/>.</summary>
    public object? OldValue { get; }

    /// <summary>Null for a row that was removed.</summary>
    public object? NewValue { get; }
}
