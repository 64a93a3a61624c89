namespace Vuecs.Blazor;

/// <summary>What forms say by themselves.</summary>
internal static class FormTexts
{
    public static readonly BuiltInText Summary = new(
        "form.summary",
        "Please check the following",
        "Bitte prüfen Sie Folgendes",
        "Veuillez vérifier les points suivants",
        "Revise lo siguiente");

    public static readonly BuiltInText Failed = new(
        "form.failed",
        "That did not work. Please try again.",
        "Das hat nicht geklappt. Bitte versuchen Sie es erneut.",
        "Cela n’a pas fonctionné. Veuillez réessayer.",
        "No ha funcionado. Inténtelo de nuevo.");

    public static readonly BuiltInText Checking = new(
        "form.checking",
        "This is still being checked.",
        "Die Prüfung läuft noch.",
        "La vérification est en cours.",
        "La comprobación sigue en curso.");

    public static readonly BuiltInText OptionsChanged = new(
        "form.optionsChanged",
        "The choices have changed. Please choose again.",
        "Die Auswahl hat sich geändert. Bitte wählen Sie erneut.",
        "Les choix ont changé. Veuillez choisir à nouveau.",
        "Las opciones han cambiado. Vuelva a elegir.");

    public static readonly BuiltInText NotSent = new(
        "form.notSent",
        "The form was not sent, because it changed while the page was loading. Please check it and send it again.",
        "Das Formular wurde nicht gesendet, weil es sich beim Laden der Seite geändert hat. Bitte prüfen und erneut senden.",
        "Le formulaire n’a pas été envoyé, car il a changé pendant le chargement de la page. Vérifiez-le et renvoyez-le.",
        "El formulario no se envió porque cambió mientras se cargaba la página. Revíselo y vuelva a enviarlo.");

    public static readonly BuiltInText NoAnswer = new(
        "form.noAnswer",
        "The server did not answer. Please check your connection and try again.",
        "Der Server hat nicht geantwortet. Bitte die Verbindung prüfen und erneut versuchen.",
        "Le serveur n’a pas répondu. Vérifiez votre connexion et réessayez.",
        "El servidor no respondió. Revise su conexión y vuelva a intentarlo.");

    public static readonly BuiltInText TooLarge = new(
        "form.tooLarge",
        "The form has too many entries to be sent.",
        "Das Formular hat zu viele Einträge, um gesendet zu werden.",
        "Le formulaire contient trop d’entrées pour être envoyé.",
        "El formulario tiene demasiadas entradas para enviarse.");

    public static readonly BuiltInText ConfirmLeave = new(
        "form.confirmLeave",
        "Leave this page? Your changes have not been saved.",
        "Diese Seite verlassen? Ihre Änderungen wurden nicht gespeichert.",
        "Quitter cette page ? Vos modifications n’ont pas été enregistrées.",
        "¿Salir de esta página? Los cambios no se han guardado.");

    public static readonly BuiltInText AddRow = new("form.addRow", "Add", "Hinzufügen", "Ajouter", "Añadir");

    public static readonly BuiltInText RemoveRow = new("form.removeRow", "Remove", "Entfernen", "Supprimer", "Quitar");

    public static readonly BuiltInText MoveRowUp = new("form.moveRowUp", "Move up", "Nach oben", "Monter", "Subir");

    public static readonly BuiltInText MoveRowDown = new("form.moveRowDown", "Move down", "Nach unten", "Descendre", "Bajar");
}
