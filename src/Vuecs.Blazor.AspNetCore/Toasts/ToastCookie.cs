using System.Buffers.Text;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.Logging;

namespace Vuecs.Blazor;

/// <summary>
/// The value of the redirect cookie: a version byte and then the toasts, protected with Data Protection. It holds no
/// server state. A release that changes the layout must go on reading version 1.
/// </summary>
internal sealed partial class ToastCookie(IDataProtectionProvider protection, ILogger logger)
{
    private const byte Version = 1;

    // Protected and in base64 this stays under 4,096 bytes, the most that browsers keep.
    private const int MostBytes = 2700;

    private readonly IDataProtector _protector = protection.CreateProtector("Vuecs.Blazor.Toasts");

    private enum ActionKind : byte
    {
        None,
        Link,
        Post,
    }

    /// <summary>Null where nothing can be carried. What is left out is logged.</summary>
    /// <param name="toasts">The request's toasts.</param>
    /// <param name="leftOutText">Tells the user of the toasts that do not fit, with <c>{count}</c> for their number.</param>
    public string? Write(QueuedToast[] toasts, string leftOutText)
    {
        var withCode = toasts.Count(toast => HasCode(toast.Entry));
        if (withCode > 0)
        {
            LogCodeLeftOut(logger, withCode);
        }

        var fitting = new ToastFitting(MostBytes - sizeof(byte), toast => Serialize(toast).Length);
        var (carried, leftOut) = fitting.Fit(Array.FindAll(toasts, CanCross), count => Notice(leftOutText, count));
        if (leftOut > 0)
        {
            LogTooLong(logger, leftOut, MostBytes);
        }

        List<byte> bytes = [Version, .. carried.SelectMany(Serialize)];
        try
        {
            return bytes.Count == 1 ? null : Base64Url.EncodeToString(_protector.Protect([.. bytes]));
        }
        catch (CryptographicException error)
        {
            LogNotProtected(logger, error);
            return null;
        }
    }

    /// <summary>Nothing, for a cookie that is damaged or was protected with other keys.</summary>
    public List<QueuedToast> Read(string cookie)
    {
        var toasts = new List<QueuedToast>();
        try
        {
            using var reader = new BinaryReader(new MemoryStream(_protector.Unprotect(Base64Url.DecodeFromChars(cookie))));
            var known = reader.ReadByte() == Version;
            while (known && reader.BaseStream.Position < reader.BaseStream.Length)
            {
                toasts.Add(Deserialize(reader));
            }
        }
        catch (Exception error) when (error is CryptographicException or FormatException or IOException or ArgumentException)
        {
            toasts.Clear();
        }

        return toasts;
    }

    private static bool HasCode(ToastEntry entry) =>
        entry.HasCustomContent || entry.HasDismissCallback || entry.Action?.OnClick is not null;

    private static bool CanCross(QueuedToast toast) =>
        !HasCode(toast.Entry) || !string.IsNullOrEmpty(toast.Entry.Title) || !string.IsNullOrEmpty(toast.Entry.Description);

    private static QueuedToast Notice(string text, int count)
    {
        var key = QueuedToast.NewKey();
        var title = text.Replace("{count}", count.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        return new QueuedToast(new ToastEntry { Id = key, Title = title, Color = ThemeColor.Warning }, key, origin: "");
    }

    private static byte[] Serialize(QueuedToast toast)
    {
        var (entry, action) = (toast.Entry, toast.Entry.Action);
        using var stream = new MemoryStream();

        // This encoding replaces half a surrogate pair; the writer's own would throw.
        using var writer = new BinaryWriter(stream, Encoding.UTF8);
        writer.Write(toast.Key);
        Texts(entry.Id == toast.Key ? null : entry.Id, entry.Title, entry.Description, entry.Icon);
        Choices((int?)entry.Color, (int?)entry.Variant, (int?)entry.Position, (int?)entry.Type);
        writer.Write(entry.Duration?.Ticks ?? long.MinValue);
        writer.Write(entry.Closable);
        writer.Write(entry.Loading);
        writer.Write7BitEncodedInt(entry.Count);
        writer.Write((byte)(action?.Url is null ? ActionKind.None : action.IsPost ? ActionKind.Post : ActionKind.Link));
        if (action?.Url is not null)
        {
            Texts(action.Label, action.Url, action.FormName, action.AltText);
            writer.Write(action.KeepOpen);
        }

        return stream.ToArray();

        void Choices(params ReadOnlySpan<int?> choices)
        {
            foreach (var choice in choices)
            {
                writer.Write((sbyte)(choice ?? -1));
            }
        }

        void Texts(params ReadOnlySpan<string?> texts)
        {
            foreach (var text in texts)
            {
                writer.Write(text is not null);
                writer.Write(text ?? "");
            }
        }
    }

    private static QueuedToast Deserialize(BinaryReader reader)
    {
        var key = reader.ReadString();
        var entry = new ToastEntry
        {
            Id = Text() ?? key,
            Title = Text(),
            Description = Text(),
            Icon = Text(),
            Color = (ThemeColor?)Choice(),
            Variant = (ColorVariant?)Choice(),
            Position = (ToastPosition?)Choice(),
            Type = (ToastType?)Choice(),
            Duration = reader.ReadInt64() is not long.MinValue and var ticks ? new TimeSpan(ticks) : null,
            Closable = reader.ReadBoolean(),
            Loading = reader.ReadBoolean(),
            Count = reader.Read7BitEncodedInt(),
            Action = (ActionKind)reader.ReadByte() is not ActionKind.None and var kind ? Action(kind, Text()!, Text()!, Text()) : null,
        };
        return new(entry, key, origin: "");

        int? Choice() => reader.ReadSByte() is >= 0 and var choice ? choice : null;

        string? Text() => (reader.ReadBoolean(), reader.ReadString()) is (true, var text) ? text : null;

        ToastEntryAction Action(ActionKind kind, string label, string url, string? formName) =>
            (kind is ActionKind.Post ? ToastEntryAction.Post(label, url, formName) : ToastEntryAction.Link(label, url)) with { AltText = Text(), KeepOpen = reader.ReadBoolean() };
    }

    [LoggerMessage(EventId = 12, Level = LogLevel.Warning, Message = "{Count} toast(s) had callbacks or custom content, which cannot cross a redirect; only their Title and Description do. For an action use ToastEntryAction.Link or Post.")]
    private static partial void LogCodeLeftOut(ILogger logger, int count);

    [LoggerMessage(EventId = 13, Level = LogLevel.Warning, Message = "{Count} toast(s) did not fit in the redirect cookie, which holds {Limit} bytes. Raise fewer or shorter toasts before a redirect.")]
    private static partial void LogTooLong(ILogger logger, int count, int limit);

    [LoggerMessage(EventId = 14, Level = LogLevel.Warning, Message = "Toasts did not cross a redirect, because Data Protection has no usable key.")]
    private static partial void LogNotProtected(ILogger logger, Exception error);
}
