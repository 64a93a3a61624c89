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
        form.conflict=Il valore salvato ora è «{value}». Salva di nuovo per sostituirlo.
        form.conflictEmpty=Il valore salvato ora è vuoto. Salva di nuovo per sostituirlo.
        form.conflictUnshown=Il valore salvato è cambiato. Salva di nuovo per sostituirlo.
        form.rowDeleted=Qualcun altro ha rimosso questa riga. Salva di nuovo per ripristinarla.
        form.recordChanged=Nel frattempo i dati sono stati modificati, quindi non è stato salvato nulla. Controlla i valori e salva di nuovo.
        form.recordDeleted=Nel frattempo i dati sono stati eliminati, quindi non è stato salvato nulla.
        form.outdated=Questa pagina non era aggiornata, quindi non è stato salvato nulla. Controlla i dati inseriti e salva di nuovo.
        form.notTaken=Il modulo non può accettare «{value}», quindi non è stato salvato nulla.
        form.yes=Sì
        form.no=No
        form.gone=Non è stata eseguita alcuna operazione perché la pagina è cambiata o è scaduta.
        form.goBack=Usa il pulsante Indietro del browser per tornare al modulo.
        form.signedOut=Non è stato salvato nulla. La sessione potrebbe essere scaduta. Accedi in un’altra scheda, poi riprova qui.
        form.openTab=Apri una nuova scheda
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
