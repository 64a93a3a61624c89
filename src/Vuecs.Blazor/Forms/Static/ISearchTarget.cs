namespace Vuecs.Blazor;

/// <summary>An input of a static form that finds its options by a post.</summary>
internal interface ISearchTarget
{
    /// <summary>Whether it draws a submit button, for a user with no script.</summary>
    bool HasButton { get; }

    /// <summary>The search that a post asks it for, if any, where it had that name.</summary>
    OptionRequest? FindRequest(IPostedForm posted, string name);

    /// <summary>Finds the options and draws them. From a background answer the script takes nothing else.</summary>
    Task AnswerAsync(OptionRequest request, bool isInBackground);
}
