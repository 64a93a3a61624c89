namespace Vuecs.Blazor;

/// <summary>Says whose toasts a service scope raises. Nothing ambient counts, since an event takes it along into other users' work.</summary>
internal sealed class ToastAddressee(ToastQueue own, IToastRouter? router = null)
{
    private IToastService? _named;

    /// <summary>The toasts of this scope's user, or null where no user is known.</summary>
    public IToastService? User => _named ?? router?.Find();

    public IToastService Target => User ?? own;

    /// <summary>As <see cref="Target"/>, with a warning where nobody will see what is added.</summary>
    public IToastService TargetForAdding()
    {
        if (User is { } user)
        {
            return user;
        }

        if (!own.Delivery.HadToaster)
        {
            router?.NoteUnrouted();
        }

        return own;
    }

    public void Name(IToastService user)
    {
        if (router?.CanBeNamed == false)
        {
            throw new InvalidOperationException(
                "SendToastsTo was called on services that are shared between users, or that have a user already. "
                + "Call it on a scope that you opened, or on the ScopedServices of an OwningComponentBase.");
        }

        var earlier = Interlocked.CompareExchange(ref _named, user, null);
        if (earlier is not null && earlier != user)
        {
            throw new InvalidOperationException("This service scope already sends its toasts to another user. Open a scope for each user.");
        }
    }
}
