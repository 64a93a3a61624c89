using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class CzechTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Czech, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Skrýt
        breadcrumbs.label=Drobečková navigace
        colorMode.label=Barevný režim
        colorMode.light=Světlý
        colorMode.dark=Tmavý
        colorMode.system=Podle systému
        dialog.confirm=Potvrdit
        dialog.cancel=Zrušit
        dialog.close=Zavřít
        form.summary=Zkontrolujte prosím následující
        form.failed=To se nepovedlo. Zkuste to prosím znovu.
        form.checking=Kontrola ještě probíhá.
        form.optionsChanged=Možnosti se změnily. Vyberte prosím znovu.
        form.notSent=Formulář nebyl odeslán, protože se během načítání stránky změnil. Zkontrolujte ho a odešlete znovu.
        form.noAnswer=Server neodpověděl. Zkontrolujte připojení a zkuste to znovu.
        form.tooLarge=Formulář má příliš mnoho položek a nelze ho odeslat.
        form.confirmLeave=Opustit tuto stránku? Změny nebyly uloženy.
        form.addRow=Přidat
        form.removeRow=Odebrat
        form.moveRowUp=Posunout nahoru
        form.moveRowDown=Posunout dolů
        form.removeItem=Odebrat: {name}
        form.conflict=Uložená hodnota je nyní „{value}“. Dalším uložením ji nahradíte.
        form.conflictEmpty=Uložená hodnota je nyní prázdná. Dalším uložením ji nahradíte.
        form.conflictUnshown=Uložená hodnota se změnila. Dalším uložením ji nahradíte.
        form.rowDeleted=Někdo jiný tento řádek odebral. Dalším uložením ho obnovíte.
        form.recordChanged=Záznam se mezitím změnil, proto se nic neuložilo. Zkontrolujte hodnoty a uložte je znovu.
        form.recordDeleted=Záznam byl mezitím smazán, proto se nic neuložilo.
        form.outdated=Tato stránka byla zastaralá, proto se nic neuložilo. Zkontrolujte zadané údaje a uložte je znovu.
        form.notTaken=Formulář nemůže přijmout hodnotu „{value}“, proto se nic neuložilo.
        form.yes=Ano
        form.no=Ne
        form.gone=Nic se neprovedlo, protože se stránka změnila nebo její platnost vypršela.
        form.goBack=K formuláři se vrátíte tlačítkem Zpět v prohlížeči.
        form.signedOut=Nic se neuložilo. Možná došlo k odhlášení. Přihlaste se na jiné kartě a pak to zde zkuste znovu.
        form.openTab=Otevřít novou kartu
        combobox.search=Hledat
        combobox.other=Jiné
        combobox.suggestions=Návrhy
        combobox.searching=Hledá se…
        combobox.empty=Nic nenalezeno
        combobox.failed=Hledání se nezdařilo.
        combobox.more=Psaním seznam zúžíte.
        navigation.submenu=Podnabídka {label}
        pagination.label=Stránky
        pagination.previous=Předchozí stránka
        pagination.next=Další stránka
        pagination.pageSize=Řádků na stránku
        pagination.range={first}–{last} z {total}
        palette.label=Paleta barev
        palette.red=Červená
        palette.orange=Oranžová
        palette.amber=Jantarová
        palette.yellow=Žlutá
        palette.lime=Limetková
        palette.green=Zelená
        palette.emerald=Smaragdová
        palette.teal=Modrozelená
        palette.cyan=Azurová
        palette.sky=Blankytná
        palette.blue=Modrá
        palette.indigo=Indigová
        palette.violet=Fialová
        palette.purple=Purpurová
        palette.fuchsia=Fuchsiová
        palette.pink=Růžová
        palette.rose=Malinová
        palette.slate=Břidlicová
        palette.gray=Šedá
        palette.zinc=Zinková
        palette.neutral=Neutrální
        palette.stone=Kamenná
        placeholder.loading=Načítání
        progress.label=Průběh
        stepper.label=Kroky
        stepper.completed=Dokončeno
        table.empty=Žádné položky
        table.failed=Položky se nepodařilo načíst.
        table.retry=Zkusit znovu
        table.selectAll=Vybrat vše na této stránce
        table.selectRow=Vybrat: {name}
        table.selected=Vybráno: {count}
        table.details=Podrobnosti
        toast.region=Oznámení
        toast.label=Oznámení
        toast.leftOut=Nezobrazená oznámení: {count}
        toast.close=Zavřít
        """u8;
}
