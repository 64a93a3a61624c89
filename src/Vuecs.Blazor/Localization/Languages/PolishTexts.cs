using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class PolishTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Polish, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Ukryj
        breadcrumbs.label=Ścieżka nawigacji
        colorMode.label=Tryb kolorów
        colorMode.light=Jasny
        colorMode.dark=Ciemny
        colorMode.system=Systemowy
        dialog.confirm=Potwierdź
        dialog.cancel=Anuluj
        dialog.close=Zamknij
        form.summary=Sprawdź poniższe dane
        form.failed=Nie udało się. Spróbuj ponownie.
        form.checking=Sprawdzanie jeszcze trwa.
        form.optionsChanged=Opcje się zmieniły. Wybierz ponownie.
        form.notSent=Formularz nie został wysłany, ponieważ zmienił się podczas wczytywania strony. Sprawdź go i wyślij ponownie.
        form.noAnswer=Serwer nie odpowiedział. Sprawdź połączenie i spróbuj ponownie.
        form.tooLarge=Formularz ma zbyt wiele pozycji, aby go wysłać.
        form.confirmLeave=Opuścić tę stronę? Zmiany nie zostały zapisane.
        form.addRow=Dodaj
        form.removeRow=Usuń
        form.moveRowUp=Przenieś w górę
        form.moveRowDown=Przenieś w dół
        form.removeItem=Usuń: {name}
        combobox.search=Szukaj
        combobox.other=Inne
        combobox.suggestions=Podpowiedzi
        combobox.searching=Wyszukiwanie…
        combobox.empty=Nic nie znaleziono
        combobox.failed=Wyszukiwanie nie powiodło się.
        combobox.more=Pisz, aby zawęzić listę.
        navigation.submenu=Podmenu {label}
        pagination.label=Strony
        pagination.previous=Poprzednia strona
        pagination.next=Następna strona
        pagination.pageSize=Wierszy na stronie
        pagination.range={first}–{last} z {total}
        palette.label=Paleta kolorów
        palette.red=Czerwony
        palette.orange=Pomarańczowy
        palette.amber=Bursztynowy
        palette.yellow=Żółty
        palette.lime=Limonkowy
        palette.green=Zielony
        palette.emerald=Szmaragdowy
        palette.teal=Morski
        palette.cyan=Cyjan
        palette.sky=Błękitny
        palette.blue=Niebieski
        palette.indigo=Indygo
        palette.violet=Fioletowy
        palette.purple=Purpurowy
        palette.fuchsia=Fuksja
        palette.pink=Różowy
        palette.rose=Malinowy
        palette.slate=Łupkowy
        palette.gray=Szary
        palette.zinc=Cynkowy
        palette.neutral=Neutralny
        palette.stone=Kamienny
        placeholder.loading=Wczytywanie
        progress.label=Postęp
        stepper.label=Kroki
        stepper.completed=Ukończono
        table.empty=Brak pozycji
        table.failed=Nie udało się wczytać pozycji.
        table.retry=Spróbuj ponownie
        table.selectAll=Zaznacz wszystko na tej stronie
        table.selectRow=Zaznacz: {name}
        table.selected=Zaznaczono: {count}
        table.details=Szczegóły
        toast.region=Powiadomienia
        toast.label=Powiadomienie
        toast.leftOut=Niewyświetlone powiadomienia: {count}
        toast.close=Zamknij
        """u8;
}
