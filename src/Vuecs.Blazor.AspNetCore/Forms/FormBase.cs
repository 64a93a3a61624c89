using System.Text.Json.Serialization;

namespace Vuecs.Blazor;

/// <summary>What a static form was drawn from. It travels in the page, protected. Its keys are the paths of <see cref="RowTags"/>.</summary>
internal sealed record FormBase
{
    /// <summary>Lasts until a valid submit or a row button, and so tells a repeated submit from a new one.</summary>
    public Guid Nonce { get; init; }

    /// <summary>That of the page's address, which may name the record.</summary>
    public Dictionary<string, string>? Query { get; init; }

    /// <summary>The digest of the model's version members; null if it is not known.</summary>
    public ulong? Version { get; init; }

    public required Dictionary<string, BaseControl> Controls { get; init; }

    public required Dictionary<string, BaseList> Lists { get; init; }

    /// <summary>What a check or a row button has found, and the next submit must stop for.</summary>
    public Objection[]? Owed { get; init; }

    public DisplayNotes? Display { get; init; }

    /// <summary>After a valid submit: the base that holds if the handler has stored nothing, as for a draft or a wizard's step.</summary>
    public UnstoredBase? Unstored { get; init; }
}

/// <param name="Base">Has the submitted values as edits still.</param>
/// <param name="Loaded">The digest of the model before that submit. While it loads so, nothing has been stored.</param>
/// <param name="MayBeUndone">Whether it is as likely that the submit was stored, and somebody else has undone it.</param>
internal sealed record UnstoredBase(FormBase Base, ulong Loaded, bool MayBeUndone);

/// <param name="Name">The name of its elements.</param>
/// <param name="Type">See <see cref="DrawnControl.Type"/>.</param>
/// <param name="Drawn">The digest of what it posts if the user leaves it alone.</param>
/// <param name="Loaded">The stored value that the user began with.</param>
internal sealed record BaseControl(string Name, string Type, ulong Drawn, LoadedMark Loaded)
{
    /// <summary>Whether it was drawn with an edit that has yet to be saved.</summary>
    public bool IsEdit { get; init; }

    public bool IsLocked { get; init; }

    /// <summary>Whether only the user's edits had brought it onto the page, so that they can take it away again.</summary>
    public bool IsConditional { get; init; }

    public string? Options { get; init; }

    /// <summary>The value of a supplied model, where the post does not say it in full.</summary>
    public string?[]? Kept { get; init; }
}

/// <param name="Digest">The value as its box shows it.</param>
/// <param name="Fraction">The part of a time below the second.</param>
internal readonly record struct LoadedMark(ulong Digest, long Fraction)
{
    /// <summary>Differs from any value.</summary>
    public static readonly LoadedMark Unknown = new(1, 0);

    /// <summary>No box changes a fraction, so two times with different ones are both the clock's, as for a default of "now".</summary>
    public ulong Since(LoadedMark before) => Fraction != 0 && before.Fraction != 0 && Fraction != before.Fraction ? before.Digest : Digest;
}

/// <param name="Loaded">The stored rows that the user began with.</param>
/// <param name="Tags">The page's rows.</param>
/// <param name="Origins">For each of those, its position in <paramref name="Loaded"/>.</param>
internal sealed record BaseList(RowMark[] Loaded, string[] Tags, int[] Origins)
{
    public bool IsRearranged() => RowMerge.IsRearranged(Origins, Loaded.Length);
}

/// <summary>A reason to stop a save, for the field at a path.</summary>
internal sealed record Objection(string Path, string Message, bool EndsWithEdit = false);

[JsonSourceGenerationOptions(DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault)]
[JsonSerializable(typeof(FormBase))]
internal sealed partial class FormBaseJson : JsonSerializerContext;
