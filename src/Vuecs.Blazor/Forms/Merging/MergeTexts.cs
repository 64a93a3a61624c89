namespace Vuecs.Blazor;

/// <summary>What a form says when a save has met somebody else's, or cannot be read.</summary>
internal static class MergeTexts
{
    public static readonly BuiltInText Conflict = new(
        "form.conflict",
        "The saved value is now “{value}”. Save again to replace it.",
        "Gespeichert ist jetzt „{value}“. Speichern Sie erneut, um das zu ersetzen.",
        "La valeur enregistrée est maintenant « {value} ». Enregistrez à nouveau pour la remplacer.",
        "El valor guardado ahora es «{value}». Guarde de nuevo para reemplazarlo.");

    public static readonly BuiltInText ConflictEmpty = new(
        "form.conflictEmpty",
        "The saved value is now empty. Save again to replace it.",
        "Der gespeicherte Wert ist jetzt leer. Speichern Sie erneut, um ihn zu ersetzen.",
        "La valeur enregistrée est maintenant vide. Enregistrez à nouveau pour la remplacer.",
        "El valor guardado ahora está vacío. Guarde de nuevo para reemplazarlo.");

    public static readonly BuiltInText ConflictUnshown = new(
        "form.conflictUnshown",
        "The saved value has changed. Save again to replace it.",
        "Der gespeicherte Wert hat sich geändert. Speichern Sie erneut, um ihn zu ersetzen.",
        "La valeur enregistrée a changé. Enregistrez à nouveau pour la remplacer.",
        "El valor guardado ha cambiado. Guarde de nuevo para reemplazarlo.");

    public static readonly BuiltInText RowDeleted = new(
        "form.rowDeleted",
        "Somebody else has removed this row. Save again to bring it back.",
        "Jemand anderes hat diese Zeile entfernt. Speichern Sie erneut, um sie wiederherzustellen.",
        "Quelqu’un d’autre a supprimé cette ligne. Enregistrez à nouveau pour la rétablir.",
        "Otra persona ha quitado esta fila. Guarde de nuevo para recuperarla.");

    public static readonly BuiltInText RecordChanged = new(
        "form.recordChanged",
        "This has been changed meanwhile, so nothing was saved. Please check the values and save again.",
        "Dies wurde inzwischen geändert, daher wurde nichts gespeichert. Bitte prüfen Sie die Werte und speichern Sie erneut.",
        "Ceci a été modifié entre-temps : rien n’a été enregistré. Vérifiez les valeurs et enregistrez à nouveau.",
        "Esto ha cambiado entretanto, así que no se guardó nada. Revise los valores y guarde de nuevo.");

    public static readonly BuiltInText RecordDeleted = new(
        "form.recordDeleted",
        "This has been deleted meanwhile, so nothing was saved.",
        "Dies wurde inzwischen gelöscht, daher wurde nichts gespeichert.",
        "Ceci a été supprimé entre-temps : rien n’a été enregistré.",
        "Esto se ha eliminado entretanto, así que no se guardó nada.");

    public static readonly BuiltInText Outdated = new(
        "form.outdated",
        "This page was out of date, so nothing was saved. Please check your entries and save again.",
        "Diese Seite war veraltet, daher wurde nichts gespeichert. Bitte prüfen Sie Ihre Eingaben und speichern Sie erneut.",
        "Cette page n’était plus à jour : rien n’a été enregistré. Vérifiez votre saisie et enregistrez à nouveau.",
        "Esta página estaba desactualizada, así que no se guardó nada. Revise sus datos y guarde de nuevo.");

    public static readonly BuiltInText NotTaken = new(
        "form.notTaken",
        "The form cannot take “{value}”, so nothing was saved.",
        "Das Formular kann „{value}“ nicht übernehmen, daher wurde nichts gespeichert.",
        "Le formulaire ne peut pas accepter « {value} » : rien n’a été enregistré.",
        "El formulario no puede aceptar «{value}», así que no se guardó nada.");

    public static readonly BuiltInText Yes = new("form.yes", "Yes", "Ja", "Oui", "Sí");

    public static readonly BuiltInText No = new("form.no", "No", "Nein", "Non", "No");
}
