using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class SwedishTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Swedish, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Dölj
        breadcrumbs.label=Navigeringssökväg
        colorMode.label=Färgläge
        colorMode.light=Ljust
        colorMode.dark=Mörkt
        colorMode.system=System
        dialog.confirm=Bekräfta
        dialog.cancel=Avbryt
        dialog.close=Stäng
        form.summary=Kontrollera följande
        form.failed=Det gick inte. Försök igen.
        form.checking=Kontrollen pågår fortfarande.
        form.optionsChanged=Alternativen har ändrats. Välj igen.
        form.notSent=Formuläret skickades inte, eftersom det ändrades medan sidan lästes in. Kontrollera det och skicka igen.
        form.noAnswer=Servern svarade inte. Kontrollera anslutningen och försök igen.
        form.tooLarge=Formuläret har för många poster för att skickas.
        form.confirmLeave=Vill du lämna sidan? Dina ändringar har inte sparats.
        form.addRow=Lägg till
        form.removeRow=Ta bort
        form.moveRowUp=Flytta upp
        form.moveRowDown=Flytta ned
        form.removeItem=Ta bort {name}
        form.conflict=Det sparade värdet är nu ”{value}”. Spara igen för att ersätta det.
        form.conflictEmpty=Det sparade värdet är nu tomt. Spara igen för att ersätta det.
        form.conflictUnshown=Det sparade värdet har ändrats. Spara igen för att ersätta det.
        form.rowDeleted=Någon annan har tagit bort den här raden. Spara igen för att återställa den.
        form.recordChanged=Det här har ändrats under tiden, så inget sparades. Kontrollera värdena och spara igen.
        form.recordDeleted=Det här har tagits bort under tiden, så inget sparades.
        form.outdated=Sidan var inaktuell, så inget sparades. Kontrollera dina uppgifter och spara igen.
        form.notTaken=Formuläret kan inte ta emot ”{value}”, så inget sparades.
        form.yes=Ja
        form.no=Nej
        form.gone=Inget utfördes, eftersom sidan har ändrats eller gått ut.
        form.goBack=Använd webbläsarens bakåtknapp för att gå tillbaka till formuläret.
        form.signedOut=Inget sparades. Du kan ha loggats ut. Logga in på en annan flik och försök sedan igen här.
        form.openTab=Öppna en ny flik
        combobox.search=Sök
        combobox.other=Annat
        combobox.suggestions=Förslag
        combobox.searching=Söker…
        combobox.empty=Inga träffar
        combobox.failed=Sökningen misslyckades.
        combobox.more=Skriv för att begränsa listan.
        navigation.submenu=Undermeny för {label}
        pagination.label=Sidor
        pagination.previous=Föregående sida
        pagination.next=Nästa sida
        pagination.pageSize=Rader per sida
        pagination.range={first}–{last} av {total}
        palette.label=Färgpalett
        palette.red=Röd
        palette.orange=Orange
        palette.amber=Bärnsten
        palette.yellow=Gul
        palette.lime=Lime
        palette.green=Grön
        palette.emerald=Smaragd
        palette.teal=Blågrön
        palette.cyan=Cyan
        palette.sky=Himmelsblå
        palette.blue=Blå
        palette.indigo=Indigo
        palette.violet=Violett
        palette.purple=Lila
        palette.fuchsia=Fuchsia
        palette.pink=Rosa
        palette.rose=Hallon
        palette.slate=Skiffer
        palette.gray=Grå
        palette.zinc=Zink
        palette.neutral=Neutral
        palette.stone=Sten
        placeholder.loading=Läser in
        progress.label=Förlopp
        stepper.label=Steg
        stepper.completed=Klart
        table.empty=Inga poster
        table.failed=Det gick inte att läsa in posterna.
        table.retry=Försök igen
        table.selectAll=Markera alla på den här sidan
        table.selectRow=Markera {name}
        table.selected=Markerade: {count}
        table.details=Detaljer
        toast.region=Aviseringar
        toast.label=Avisering
        toast.leftOut=Aviseringar som inte visas: {count}
        toast.close=Stäng
        """u8;
}
