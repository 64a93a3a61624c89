namespace Vuecs.Blazor;

/// <summary>What apps inject. It picks the queue on each call, because one handler scope serves many users in turn.</summary>
internal sealed class ToastService(ToastAddressee addressee) : IToastService
{
    public event EventHandler? Changed
    {
        add => addressee.Target.Changed += value;
        remove => addressee.Target.Changed -= value;
    }

    public ToastAddressee Addressee => addressee;

    public IReadOnlyList<ToastEntry> Entries => addressee.Target.Entries;

    public string Add(ToastEntry entry) => addressee.TargetForAdding().Add(entry);

    public bool Update(string id, Func<ToastEntry, ToastEntry> change) => addressee.Target.Update(id, change);

    public bool Dismiss(string id) => addressee.Target.Dismiss(id);

    public void Clear() => addressee.Target.Clear();
}
