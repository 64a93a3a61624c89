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
        form.conflict=Zapisana wartość to teraz „{value}”. Zapisz ponownie, aby ją zastąpić.
        form.conflictEmpty=Zapisana wartość jest teraz pusta. Zapisz ponownie, aby ją zastąpić.
        form.conflictUnshown=Zapisana wartość się zmieniła. Zapisz ponownie, aby ją zastąpić.
        form.rowDeleted=Ktoś inny usunął ten wiersz. Zapisz ponownie, aby go przywrócić.
        form.recordChanged=Te dane zostały w międzyczasie zmienione, więc nic nie zapisano. Sprawdź wartości i zapisz ponownie.
        form.recordDeleted=Te dane zostały w międzyczasie usunięte, więc nic nie zapisano.
        form.outdated=Ta strona była nieaktualna, więc nic nie zapisano. Sprawdź wpisane dane i zapisz ponownie.
        form.notTaken=Formularz nie może przyjąć wartości „{value}”, więc nic nie zapisano.
        form.yes=Tak
        form.no=Nie
        form.gone=Nic nie wykonano, ponieważ strona się zmieniła lub wygasła.
        form.goBack=Aby wrócić do formularza, użyj przycisku Wstecz w przeglądarce.
        form.signedOut=Nic nie zapisano. Możliwe, że nastąpiło wylogowanie. Zaloguj się w innej karcie, a potem spróbuj ponownie tutaj.
        form.openTab=Otwórz nową kartę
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
