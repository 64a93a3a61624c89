using Microsoft.AspNetCore.Components;

namespace Vuecs.Blazor;

/// <summary>The elements of one name in a form's HTML, whoever has drawn them.</summary>
internal sealed class DrawnControl(string name, string type, IComponent? owner, FieldState? bound)
{
    public string Name => name;

    /// <summary>The <c>type</c> of the first element as a script would read it, such as <c>date</c> or <c>select-one</c>.</summary>
    public string Type => type;

    /// <summary>One of our inputs, an <c>InputBase</c>, or null for a plain element.</summary>
    public IComponent? Owner => owner;

    /// <summary>Null where a post cannot be bound through it.</summary>
    public FieldState? Field { get; set; } = bound;

    /// <summary>What the developer must write before the user's edit in it can be saved.</summary>
    public string? Mistake { get; set; }

    /// <summary>Tells it from the others in a page and in the answer to its post.</summary>
    public string Key { get; set; } = "";

    /// <summary>Whether all its elements are disabled or read-only.</summary>
    public bool IsLocked { get; set; } = true;

    /// <summary>What a browser posts if the user leaves it alone.</summary>
    public List<string> Texts { get; } = [];

    /// <summary>The labels of what can be chosen, by value.</summary>
    public Dictionary<string, string> Options => field ??= [];

    public bool IsChoice => type is "select-one" or "select-multiple" or "radio" or "checkbox";

    public FormControl? Ours => owner is FormControl { KnowsItsElement: true } control ? control : null;

    public ulong Digest => DigestOf(Texts, type);

    /// <summary>Whether the lack of a value in a post is itself a value. Any other control was then not sent.</summary>
    public static bool MayPostNothing(string type) => type is "checkbox" or "select-multiple";

    public static ulong DigestOf(IEnumerable<string> texts, string type) =>
        texts.Aggregate(ValueDigest.Blank, (sum, text) => unchecked(sum + ValueDigest.OfText(BrowserText.Normalise(text, type))));
}
