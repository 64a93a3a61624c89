namespace Vuecs.Blazor;

/// <summary>What toasts say by themselves.</summary>
internal static class ToastTexts
{
    public static readonly BuiltInText Region = new("toast.region", "Notifications", "Benachrichtigungen", "Notifications", "Notificaciones");
    public static readonly BuiltInText Label = new("toast.label", "Notification", "Benachrichtigung", "Notification", "Notificación");
    public static readonly BuiltInText Close = new("toast.close", "Close", "Schließen", "Fermer", "Cerrar");

    public static readonly BuiltInText LeftOut = new(
        "toast.leftOut",
        "Notifications not shown: {count}",
        "Nicht angezeigte Benachrichtigungen: {count}",
        "Notifications non affichées : {count}",
        "Notificaciones no mostradas: {count}");
}
