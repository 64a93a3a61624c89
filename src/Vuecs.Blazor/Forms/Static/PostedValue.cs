namespace Vuecs.Blazor;

/// <summary>The values of the present request.</summary>
internal interface IPostedForm
{
    /// <summary>The texts under a name; none if it was not posted.</summary>
    string[] Texts(string name);

    /// <summary>The files under a name, as <c>IFormFile</c> or <c>IBrowserFile</c>, whichever the type is.</summary>
    object[] Files(string name, Type type);
}

/// <summary>What a post holds for one control.</summary>
/// <param name="Form">The whole post.</param>
/// <param name="Name">The control's name in the page that was posted, where its row may have had another position.</param>
/// <param name="Texts">The texts under that name.</param>
/// <param name="Defer">Lets the control load what it needs before it is asked again.</param>
internal sealed record PostedValue(IPostedForm Form, string Name, string[] Texts, Action<Func<Task>> Defer)
{
    /// <summary>The control's <see cref="FormControl.OptionsStamp"/> in that page.</summary>
    public string? OptionsStamp { get; init; }

    /// <summary>Whether the field holds its value from before the post. In a supplied model it may hold the post itself.</summary>
    public bool HasOriginal { get; init; }
}
