using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class TurkishTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Turkish, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Gizle
        breadcrumbs.label=Gezinti yolu
        colorMode.label=Renk modu
        colorMode.light=Açık
        colorMode.dark=Koyu
        colorMode.system=Sistem
        dialog.confirm=Onayla
        dialog.cancel=İptal
        dialog.close=Kapat
        form.summary=Lütfen şunları kontrol edin
        form.failed=İşlem başarısız oldu. Lütfen yeniden deneyin.
        form.checking=Denetim hâlâ sürüyor.
        form.optionsChanged=Seçenekler değişti. Lütfen yeniden seçin.
        form.notSent=Form, sayfa yüklenirken değiştiği için gönderilmedi. Lütfen kontrol edip yeniden gönderin.
        form.noAnswer=Sunucu yanıt vermedi. Lütfen bağlantınızı kontrol edip yeniden deneyin.
        form.tooLarge=Formda gönderilemeyecek kadar çok girdi var.
        form.confirmLeave=Bu sayfadan ayrılmak istiyor musunuz? Değişiklikleriniz kaydedilmedi.
        form.addRow=Ekle
        form.removeRow=Kaldır
        form.moveRowUp=Yukarı taşı
        form.moveRowDown=Aşağı taşı
        form.removeItem=Kaldır: {name}
        form.conflict=Kayıtlı değer artık “{value}”. Değiştirmek için yeniden kaydedin.
        form.conflictEmpty=Kayıtlı değer artık boş. Değiştirmek için yeniden kaydedin.
        form.conflictUnshown=Kayıtlı değer değişti. Üzerine yazmak için yeniden kaydedin.
        form.rowDeleted=Başka biri bu satırı kaldırdı. Geri getirmek için yeniden kaydedin.
        form.recordChanged=Bu kayıt bu arada değiştirildiği için hiçbir şey kaydedilmedi. Lütfen değerleri kontrol edip yeniden kaydedin.
        form.recordDeleted=Bu kayıt bu arada silindiği için hiçbir şey kaydedilmedi.
        form.outdated=Bu sayfa güncel olmadığı için hiçbir şey kaydedilmedi. Lütfen girdiğiniz bilgileri kontrol edip yeniden kaydedin.
        form.notTaken=Form “{value}” değerini kabul edemediği için hiçbir şey kaydedilmedi.
        form.yes=Evet
        form.no=Hayır
        form.gone=Sayfa değiştiği veya süresi dolduğu için hiçbir işlem yapılmadı.
        form.goBack=Forma dönmek için tarayıcınızın Geri düğmesini kullanın.
        form.signedOut=Hiçbir şey kaydedilmedi. Oturumunuz kapanmış olabilir. Başka bir sekmede oturum açın, ardından burada yeniden deneyin.
        form.openTab=Yeni sekme aç
        combobox.search=Ara
        combobox.other=Diğer
        combobox.suggestions=Öneriler
        combobox.searching=Aranıyor…
        combobox.empty=Sonuç bulunamadı
        combobox.failed=Arama başarısız oldu.
        combobox.more=Listeyi daraltmak için yazın.
        navigation.submenu={label} alt menüsü
        pagination.label=Sayfalar
        pagination.previous=Önceki sayfa
        pagination.next=Sonraki sayfa
        pagination.pageSize=Sayfa başına satır
        pagination.range={first}–{last} / {total}
        palette.label=Renk paleti
        palette.red=Kırmızı
        palette.orange=Turuncu
        palette.amber=Kehribar
        palette.yellow=Sarı
        palette.lime=Limon yeşili
        palette.green=Yeşil
        palette.emerald=Zümrüt
        palette.teal=Deniz mavisi
        palette.cyan=Camgöbeği
        palette.sky=Gök mavisi
        palette.blue=Mavi
        palette.indigo=Çivit
        palette.violet=Menekşe
        palette.purple=Mor
        palette.fuchsia=Fuşya
        palette.pink=Pembe
        palette.rose=Gül
        palette.slate=Arduvaz
        palette.gray=Gri
        palette.zinc=Çinko
        palette.neutral=Nötr
        palette.stone=Taş
        placeholder.loading=Yükleniyor
        progress.label=İlerleme
        stepper.label=Adımlar
        stepper.completed=Tamamlandı
        table.empty=Kayıt yok
        table.failed=Kayıtlar yüklenemedi.
        table.retry=Yeniden dene
        table.selectAll=Bu sayfadakilerin tümünü seç
        table.selectRow=Seç: {name}
        table.selected=Seçilen: {count}
        table.details=Ayrıntılar
        toast.region=Bildirimler
        toast.label=Bildirim
        toast.leftOut=Gösterilmeyen bildirimler: {count}
        toast.close=Kapat
        """u8;
}
