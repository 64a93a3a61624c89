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
