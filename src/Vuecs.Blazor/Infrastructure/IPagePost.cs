namespace Vuecs.Blazor;

/// <summary>Keeps a reload from doing a post's work again. <c>AddAspNetCore()</c> supplies it.</summary>
internal interface IPagePost
{
    /// <summary>A hidden input of this name marks a form that is only a button. If its post fails, the user is led back to the page.</summary>
    const string ButtonMark = "vc-button";

    /// <summary>False for a post whose work has been done already. It is answered by a redirect to the page.</summary>
    bool TryBegin();

    void NoteDone();
}
