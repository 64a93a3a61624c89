using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class IndonesianTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Indonesian, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Sembunyikan
        breadcrumbs.label=Jejak navigasi
        colorMode.label=Mode warna
        colorMode.light=Terang
        colorMode.dark=Gelap
        colorMode.system=Sistem
        dialog.confirm=Konfirmasi
        dialog.cancel=Batal
        dialog.close=Tutup
        form.summary=Periksa hal berikut
        form.failed=Tidak berhasil. Silakan coba lagi.
        form.checking=Pemeriksaan masih berlangsung.
        form.optionsChanged=Pilihan telah berubah. Silakan pilih lagi.
        form.notSent=Formulir tidak terkirim karena berubah saat halaman dimuat. Periksa lalu kirim lagi.
        form.noAnswer=Server tidak merespons. Periksa koneksi Anda lalu coba lagi.
        form.tooLarge=Isian formulir terlalu banyak untuk dikirim.
        form.confirmLeave=Tinggalkan halaman ini? Perubahan Anda belum disimpan.
        form.addRow=Tambah
        form.removeRow=Hapus
        form.moveRowUp=Naikkan
        form.moveRowDown=Turunkan
        form.removeItem=Hapus {name}
        form.conflict=Nilai yang tersimpan sekarang adalah “{value}”. Simpan lagi untuk menggantinya.
        form.conflictEmpty=Nilai yang tersimpan sekarang kosong. Simpan lagi untuk menggantinya.
        form.conflictUnshown=Nilai yang tersimpan telah berubah. Simpan lagi untuk menggantinya.
        form.rowDeleted=Orang lain telah menghapus baris ini. Simpan lagi untuk mengembalikannya.
        form.recordChanged=Data ini telah diubah, jadi tidak ada yang disimpan. Periksa nilainya lalu simpan lagi.
        form.recordDeleted=Data ini telah dihapus, jadi tidak ada yang disimpan.
        form.outdated=Halaman ini sudah usang, jadi tidak ada yang disimpan. Periksa isian Anda lalu simpan lagi.
        form.notTaken=Formulir tidak dapat menerima “{value}”, jadi tidak ada yang disimpan.
        form.yes=Ya
        form.no=Tidak
        form.gone=Tidak ada yang dilakukan karena halaman telah berubah atau kedaluwarsa.
        form.goBack=Gunakan tombol Kembali di browser Anda untuk kembali ke formulir.
        form.signedOut=Tidak ada yang disimpan. Sesi Anda mungkin telah berakhir. Masuk di tab lain, lalu coba lagi di sini.
        form.openTab=Buka tab baru
        combobox.search=Cari
        combobox.other=Lainnya
        combobox.suggestions=Saran
        combobox.searching=Mencari…
        combobox.empty=Tidak ada hasil
        combobox.failed=Pencarian gagal.
        combobox.more=Ketik untuk mempersempit daftar.
        navigation.submenu=Submenu {label}
        pagination.label=Halaman
        pagination.previous=Halaman sebelumnya
        pagination.next=Halaman berikutnya
        pagination.pageSize=Baris per halaman
        pagination.range={first}–{last} dari {total}
        palette.label=Palet warna
        palette.red=Merah
        palette.orange=Oranye
        palette.amber=Ambar
        palette.yellow=Kuning
        palette.lime=Hijau limau
        palette.green=Hijau
        palette.emerald=Zamrud
        palette.teal=Hijau kebiruan
        palette.cyan=Sian
        palette.sky=Biru langit
        palette.blue=Biru
        palette.indigo=Nila
        palette.violet=Lembayung
        palette.purple=Ungu
        palette.fuchsia=Fuksia
        palette.pink=Merah muda
        palette.rose=Mawar
        palette.slate=Batu sabak
        palette.gray=Abu-abu
        palette.zinc=Seng
        palette.neutral=Netral
        palette.stone=Batu
        placeholder.loading=Memuat
        progress.label=Kemajuan
        stepper.label=Langkah
        stepper.completed=Selesai
        table.empty=Tidak ada entri
        table.failed=Entri tidak dapat dimuat.
        table.retry=Coba lagi
        table.selectAll=Pilih semua di halaman ini
        table.selectRow=Pilih {name}
        table.selected=Dipilih: {count}
        table.details=Detail
        toast.region=Notifikasi
        toast.label=Notifikasi
        toast.leftOut=Notifikasi yang tidak ditampilkan: {count}
        toast.close=Tutup
        """u8;
}
