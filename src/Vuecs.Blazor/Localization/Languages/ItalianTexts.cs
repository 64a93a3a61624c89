using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class ItalianTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Italian, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Nascondi
        breadcrumbs.label=Percorso di navigazione
        colorMode.label=Modalità colore
        colorMode.light=Chiara
        colorMode.dark=Scura
        colorMode.system=Sistema
        dialog.confirm=Conferma
        dialog.cancel=Annulla
        dialog.close=Chiudi
        form.summary=Controlla quanto segue
        form.failed=Non ha funzionato. Riprova.
        form.checking=La verifica è ancora in corso.
        form.optionsChanged=Le opzioni sono cambiate. Scegli di nuovo.
        form.notSent=Il modulo non è stato inviato perché è cambiato durante il caricamento della pagina. Controllalo e invialo di nuovo.
        form.noAnswer=Il server non ha risposto. Controlla la connessione e riprova.
        form.tooLarge=Il modulo ha troppe voci per essere inviato.
        form.confirmLeave=Uscire da questa pagina? Le modifiche non sono state salvate.
        form.addRow=Aggiungi
        form.removeRow=Rimuovi
        form.moveRowUp=Sposta su
        form.moveRowDown=Sposta giù
        form.removeItem=Rimuovi {name}
        combobox.search=Cerca
        combobox.other=Altro
        combobox.suggestions=Suggerimenti
        combobox.searching=Ricerca in corso…
        combobox.empty=Nessun risultato
        combobox.failed=La ricerca non è riuscita.
        combobox.more=Digita per restringere l’elenco.
        navigation.submenu=Sottomenu {label}
        pagination.label=Pagine
        pagination.previous=Pagina precedente
        pagination.next=Pagina successiva
        pagination.pageSize=Righe per pagina
        pagination.range={first}–{last} di {total}
        palette.label=Tavolozza dei colori
        palette.red=Rosso
        palette.orange=Arancione
        palette.amber=Ambra
        palette.yellow=Giallo
        palette.lime=Lime
        palette.green=Verde
        palette.emerald=Smeraldo
        palette.teal=Verde acqua
        palette.cyan=Ciano
        palette.sky=Celeste
        palette.blue=Blu
        palette.indigo=Indaco
        palette.violet=Violetto
        palette.purple=Viola
        palette.fuchsia=Fucsia
        palette.pink=Rosa
        palette.rose=Lampone
        palette.slate=Ardesia
        palette.gray=Grigio
        palette.zinc=Zinco
        palette.neutral=Neutro
        palette.stone=Pietra
        placeholder.loading=Caricamento
        progress.label=Avanzamento
        stepper.label=Passaggi
        stepper.completed=Completato
        table.empty=Nessuna voce
        table.failed=Impossibile caricare le voci.
        table.retry=Riprova
        table.selectAll=Seleziona tutto in questa pagina
        table.selectRow=Seleziona {name}
        table.selected=Selezionati: {count}
        table.details=Dettagli
        toast.region=Notifiche
        toast.label=Notifica
        toast.leftOut=Notifiche non mostrate: {count}
        toast.close=Chiudi
        """u8;
}
