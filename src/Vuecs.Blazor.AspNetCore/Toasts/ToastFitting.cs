using System.Globalization;

namespace Vuecs.Blazor;

/// <summary>Makes toasts fit a number of bytes: first by shorter texts, then by leaving out those that matter least.</summary>
internal sealed class ToastFitting(int room, Func<QueuedToast, int> sizeOf)
{
    private const int ShortestText = 120;

    /// <param name="toasts">The toasts, oldest first, which is also the order of the result.</param>
    /// <param name="notice">Makes the toast that tells the user how many were left out.</param>
    public (QueuedToast[] Toasts, int LeftOut) Fit(QueuedToast[] toasts, Func<int, QueuedToast> notice)
    {
        for (var length = room; !Fits(toasts) && length >= ShortestText; length = length * 3 / 4)
        {
            toasts = Array.ConvertAll(toasts, toast => Shorten(toast, length));
        }

        if (Fits(toasts))
        {
            return (toasts, 0);
        }

        var left = room - sizeOf(notice(toasts.Length));
        HashSet<QueuedToast> kept = [];
        foreach (var toast in toasts.OrderBy(RankOf))
        {
            var size = sizeOf(toast);
            if (size <= left)
            {
                left -= size;
                kept.Add(toast);
            }
        }

        var leftOut = toasts.Length - kept.Count;
        return ([.. toasts.Where(kept.Contains), notice(leftOut)], leftOut);
    }

    private static int RankOf(QueuedToast toast) => toast.Entry.Color switch
    {
        ThemeColor.Error => 0,
        ThemeColor.Warning => 1,
        _ => 2,
    };

    private static QueuedToast Shorten(QueuedToast toast, int length)
    {
        var entry = toast.Entry;
        return toast.With(entry with { Title = Cut(entry.Title, length), Description = Cut(entry.Description, length) }, restart: false);
    }

    private static string? Cut(string? text, int length)
    {
        if (text is null || text.Length <= length)
        {
            return text;
        }

        // The last letter may be cut in the middle, so it goes whole.
        var end = StringInfo.ParseCombiningCharacters(text[..length])[^1];
        return $"{text[..end]}…";
    }

    private bool Fits(QueuedToast[] toasts) => toasts.Sum(sizeOf) <= room;
}
