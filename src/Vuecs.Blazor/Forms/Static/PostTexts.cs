namespace Vuecs.Blazor;

/// <summary>What a static page says about a post that never reached its form.</summary>
internal static class PostTexts
{
    public static readonly BuiltInText Gone = new(
        "form.gone",
        "Nothing was done, because the page has changed or expired.",
        "Es wurde nichts ausgeführt, weil die Seite geändert wurde oder abgelaufen ist.",
        "Rien n’a été fait, car la page a changé ou expiré.",
        "No se hizo nada porque la página ha cambiado o caducado.");

    public static readonly BuiltInText GoBack = new(
        "form.goBack",
        "Use your browser’s Back button to return to the form.",
        "Mit der Zurück-Taste Ihres Browsers kommen Sie wieder zum Formular.",
        "Utilisez le bouton Précédent du navigateur pour revenir au formulaire.",
        "Use el botón Atrás del navegador para volver al formulario.");

    public static readonly BuiltInText SignedOut = new(
        "form.signedOut",
        "Nothing was saved. You may have been signed out. Sign in in another tab, then try again here.",
        "Nichts wurde gespeichert. Sie sind vielleicht abgemeldet. Melden Sie sich in einem anderen Tab an und versuchen Sie es hier erneut.",
        "Rien n’a été enregistré. Votre session a peut-être expiré. Connectez-vous dans un autre onglet, puis réessayez ici.",
        "No se guardó nada. Puede que su sesión haya caducado. Inicie sesión en otra pestaña y vuelva a intentarlo aquí.");

    public static readonly BuiltInText OpenTab =
        new("form.openTab", "Open a new tab", "Neuen Tab öffnen", "Ouvrir un nouvel onglet", "Abrir una pestaña nueva");
}
