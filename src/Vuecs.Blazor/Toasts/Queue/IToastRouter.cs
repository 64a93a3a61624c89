namespace Vuecs.Blazor;

/// <summary>What the host knows of a service scope's user.</summary>
internal interface IToastRouter
{
    /// <summary>False for a scope that is a user's own, or that serves many users.</summary>
    bool CanBeNamed { get; }

    /// <summary>The toasts of the asking scope's user, or null where that user is not certain.</summary>
    IToastService? Find();

    /// <summary>Hears that a toast stays in the asking scope, which has no toaster, and warns if no user can see it there.</summary>
    void NoteUnrouted();
}
