using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class DutchTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Dutch, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Verbergen
        breadcrumbs.label=Kruimelpad
        colorMode.label=Kleurmodus
        colorMode.light=Licht
        colorMode.dark=Donker
        colorMode.system=Systeem
        dialog.confirm=Bevestigen
        dialog.cancel=Annuleren
        dialog.close=Sluiten
        form.summary=Controleer het volgende
        form.failed=Dat is niet gelukt. Probeer het opnieuw.
        form.checking=De controle loopt nog.
        form.optionsChanged=De keuzes zijn gewijzigd. Kies opnieuw.
        form.notSent=Het formulier is niet verzonden, omdat het tijdens het laden van de pagina is gewijzigd. Controleer het en verzend het opnieuw.
        form.noAnswer=De server heeft niet geantwoord. Controleer de verbinding en probeer het opnieuw.
        form.tooLarge=Het formulier bevat te veel gegevens om te verzenden.
        form.confirmLeave=Deze pagina verlaten? Uw wijzigingen zijn niet opgeslagen.
        form.addRow=Toevoegen
        form.removeRow=Verwijderen
        form.moveRowUp=Omhoog
        form.moveRowDown=Omlaag
        form.removeItem={name} verwijderen
        form.conflict=De opgeslagen waarde is nu ‘{value}’. Sla opnieuw op om die te vervangen.
        form.conflictEmpty=De opgeslagen waarde is nu leeg. Sla opnieuw op om die te vervangen.
        form.conflictUnshown=De opgeslagen waarde is gewijzigd. Sla opnieuw op om die te vervangen.
        form.rowDeleted=Iemand anders heeft deze rij verwijderd. Sla opnieuw op om de rij terug te zetten.
        form.recordChanged=Dit is intussen gewijzigd, dus er is niets opgeslagen. Controleer de waarden en sla opnieuw op.
        form.recordDeleted=Dit is intussen verwijderd, dus er is niets opgeslagen.
        form.outdated=Deze pagina was verouderd, dus er is niets opgeslagen. Controleer uw invoer en sla opnieuw op.
        form.notTaken=Het formulier kan ‘{value}’ niet verwerken, dus er is niets opgeslagen.
        form.yes=Ja
        form.no=Nee
        form.gone=Er is niets uitgevoerd, omdat de pagina is gewijzigd of verlopen.
        form.goBack=Gebruik de knop Terug van uw browser om naar het formulier terug te gaan.
        form.signedOut=Er is niets opgeslagen. Mogelijk bent u afgemeld. Meld u aan in een ander tabblad en probeer het hier opnieuw.
        form.openTab=Nieuw tabblad openen
        combobox.search=Zoeken
        combobox.other=Anders
        combobox.suggestions=Suggesties
        combobox.searching=Bezig met zoeken…
        combobox.empty=Niets gevonden
        combobox.failed=Het zoeken is mislukt.
        combobox.more=Typ om de lijst te verfijnen.
        navigation.submenu=Submenu {label}
        pagination.label=Pagina's
        pagination.previous=Vorige pagina
        pagination.next=Volgende pagina
        pagination.pageSize=Rijen per pagina
        pagination.range={first}–{last} van {total}
        palette.label=Kleurenpalet
        palette.red=Rood
        palette.orange=Oranje
        palette.amber=Amber
        palette.yellow=Geel
        palette.lime=Limoen
        palette.green=Groen
        palette.emerald=Smaragd
        palette.teal=Blauwgroen
        palette.cyan=Cyaan
        palette.sky=Hemelsblauw
        palette.blue=Blauw
        palette.indigo=Indigo
        palette.violet=Violet
        palette.purple=Paars
        palette.fuchsia=Fuchsia
        palette.pink=Roze
        palette.rose=Framboos
        palette.slate=Leisteen
        palette.gray=Grijs
        palette.zinc=Zink
        palette.neutral=Neutraal
        palette.stone=Steen
        placeholder.loading=Bezig met laden
        progress.label=Voortgang
        stepper.label=Stappen
        stepper.completed=Voltooid
        table.empty=Geen items
        table.failed=De items konden niet worden geladen.
        table.retry=Opnieuw proberen
        table.selectAll=Alles op deze pagina selecteren
        table.selectRow={name} selecteren
        table.selected=Geselecteerd: {count}
        table.details=Details
        toast.region=Meldingen
        toast.label=Melding
        toast.leftOut=Niet getoonde meldingen: {count}
        toast.close=Sluiten
        """u8;
}
