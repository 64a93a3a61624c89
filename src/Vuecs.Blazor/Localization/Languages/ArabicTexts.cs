using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class ArabicTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Arabic, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=إخفاء
        breadcrumbs.label=مسار التنقل
        colorMode.label=وضع الألوان
        colorMode.light=فاتح
        colorMode.dark=داكن
        colorMode.system=النظام
        dialog.confirm=تأكيد
        dialog.cancel=إلغاء
        dialog.close=إغلاق
        form.summary=يرجى مراجعة ما يلي
        form.failed=لم تنجح العملية. يرجى المحاولة مرة أخرى.
        form.checking=ما زال التحقق جاريًا.
        form.optionsChanged=تغيرت الخيارات. يرجى الاختيار مرة أخرى.
        form.notSent=لم يُرسل النموذج لأنه تغير أثناء تحميل الصفحة. يرجى مراجعته وإرساله مرة أخرى.
        form.noAnswer=لم يستجب الخادم. يرجى التحقق من الاتصال والمحاولة مرة أخرى.
        form.tooLarge=يحتوي النموذج على إدخالات أكثر مما يمكن إرساله.
        form.confirmLeave=هل تريد مغادرة هذه الصفحة؟ لم تُحفظ تغييراتك.
        form.addRow=إضافة
        form.removeRow=إزالة
        form.moveRowUp=نقل إلى أعلى
        form.moveRowDown=نقل إلى أسفل
        form.removeItem=إزالة {name}
        form.conflict=القيمة المحفوظة الآن هي «{value}». احفظ مرة أخرى لاستبدالها.
        form.conflictEmpty=القيمة المحفوظة فارغة الآن. احفظ مرة أخرى لاستبدالها.
        form.conflictUnshown=تغيّرت القيمة المحفوظة. احفظ مرة أخرى لاستبدالها.
        form.rowDeleted=أزال شخص آخر هذا الصف. احفظ مرة أخرى لاستعادته.
        form.recordChanged=تغيّر هذا السجل في هذه الأثناء، لذا لم يُحفظ شيء. يرجى مراجعة القيم والحفظ مرة أخرى.
        form.recordDeleted=حُذف هذا السجل في هذه الأثناء، لذا لم يُحفظ شيء.
        form.outdated=كانت هذه الصفحة قديمة، لذا لم يُحفظ شيء. يرجى مراجعة ما أدخلته والحفظ مرة أخرى.
        form.notTaken=لا يمكن للنموذج قبول «{value}»، لذا لم يُحفظ شيء.
        form.yes=نعم
        form.no=لا
        form.gone=لم يُنفَّذ شيء لأن الصفحة تغيّرت أو انتهت صلاحيتها.
        form.goBack=استخدم زر الرجوع في المتصفح للعودة إلى النموذج.
        form.signedOut=لم يُحفظ شيء. ربما تم تسجيل خروجك. سجّل الدخول في علامة تبويب أخرى، ثم حاول مرة أخرى هنا.
        form.openTab=فتح علامة تبويب جديدة
        combobox.search=بحث
        combobox.other=أخرى
        combobox.suggestions=اقتراحات
        combobox.searching=جارٍ البحث…
        combobox.empty=لا توجد نتائج
        combobox.failed=تعذّر البحث.
        combobox.more=اكتب لتضييق القائمة.
        navigation.submenu=القائمة الفرعية: {label}
        pagination.label=الصفحات
        pagination.previous=الصفحة السابقة
        pagination.next=الصفحة التالية
        pagination.pageSize=عدد الصفوف في الصفحة
        pagination.range=من {first} إلى {last} من أصل {total}
        palette.label=لوحة الألوان
        palette.red=أحمر
        palette.orange=برتقالي
        palette.amber=كهرماني
        palette.yellow=أصفر
        palette.lime=ليموني
        palette.green=أخضر
        palette.emerald=زمردي
        palette.teal=أزرق مخضر
        palette.cyan=فيروزي
        palette.sky=سماوي
        palette.blue=أزرق
        palette.indigo=نيلي
        palette.violet=بنفسجي
        palette.purple=أرجواني
        palette.fuchsia=فوشيا
        palette.pink=زهري
        palette.rose=وردي
        palette.slate=أردوازي
        palette.gray=رمادي
        palette.zinc=زنكي
        palette.neutral=محايد
        palette.stone=حجري
        placeholder.loading=جارٍ التحميل
        progress.label=التقدم
        stepper.label=الخطوات
        stepper.completed=مكتملة
        table.empty=لا توجد عناصر
        table.failed=تعذّر تحميل العناصر.
        table.retry=إعادة المحاولة
        table.selectAll=تحديد الكل في هذه الصفحة
        table.selectRow=تحديد {name}
        table.selected=المحدد: {count}
        table.details=التفاصيل
        toast.region=الإشعارات
        toast.label=إشعار
        toast.leftOut=إشعارات لم تُعرض: {count}
        toast.close=إغلاق
        """u8;
}
