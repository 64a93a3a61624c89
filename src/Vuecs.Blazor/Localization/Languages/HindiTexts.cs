using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class HindiTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Hindi, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=छिपाएँ
        breadcrumbs.label=नेविगेशन पथ
        colorMode.label=रंग मोड
        colorMode.light=हल्का
        colorMode.dark=गहरा
        colorMode.system=सिस्टम
        dialog.confirm=पुष्टि करें
        dialog.cancel=रद्द करें
        dialog.close=बंद करें
        form.summary=कृपया इन्हें जाँचें
        form.failed=यह नहीं हो सका। कृपया फिर से कोशिश करें।
        form.checking=जाँच अभी जारी है।
        form.optionsChanged=विकल्प बदल गए हैं। कृपया फिर से चुनें।
        form.notSent=पेज लोड होते समय फ़ॉर्म बदल गया, इसलिए भेजा नहीं गया। कृपया जाँचकर फिर से भेजें।
        form.noAnswer=सर्वर ने जवाब नहीं दिया। कृपया अपना कनेक्शन जाँचकर फिर से कोशिश करें।
        form.tooLarge=फ़ॉर्म में बहुत अधिक प्रविष्टियाँ हैं, इसलिए इसे भेजा नहीं जा सकता।
        form.confirmLeave=यह पेज छोड़ें? आपके बदलाव सहेजे नहीं गए हैं।
        form.addRow=जोड़ें
        form.removeRow=हटाएँ
        form.moveRowUp=ऊपर ले जाएँ
        form.moveRowDown=नीचे ले जाएँ
        form.removeItem={name} हटाएँ
        form.conflict=सहेजा गया मान अब “{value}” है। इसे बदलने के लिए फिर से सहेजें।
        form.conflictEmpty=सहेजा गया मान अब खाली है। इसे बदलने के लिए फिर से सहेजें।
        form.conflictUnshown=सहेजा गया मान बदल गया है। उसकी जगह अपना मान रखने के लिए फिर से सहेजें।
        form.rowDeleted=किसी और ने यह पंक्ति हटा दी है। इसे वापस लाने के लिए फिर से सहेजें।
        form.recordChanged=इस बीच इसमें बदलाव हुआ है, इसलिए कुछ भी सहेजा नहीं गया। कृपया मान जाँचकर फिर से सहेजें।
        form.recordDeleted=इस बीच इसे मिटा दिया गया है, इसलिए कुछ भी सहेजा नहीं गया।
        form.outdated=यह पेज पुराना हो चुका था, इसलिए कुछ भी सहेजा नहीं गया। कृपया भरी गई जानकारी जाँचकर फिर से सहेजें।
        form.notTaken=फ़ॉर्म “{value}” को स्वीकार नहीं कर सकता, इसलिए कुछ भी सहेजा नहीं गया।
        form.yes=हाँ
        form.no=नहीं
        form.gone=कुछ नहीं किया गया, क्योंकि पेज बदल गया है या उसकी समय-सीमा खत्म हो गई है।
        form.goBack=फ़ॉर्म पर लौटने के लिए ब्राउज़र का “वापस जाएँ” बटन दबाएँ।
        form.signedOut=कुछ भी सहेजा नहीं गया। हो सकता है कि आप साइन आउट हो गए हों। दूसरे टैब में साइन इन करें, फिर यहाँ दोबारा कोशिश करें।
        form.openTab=नया टैब खोलें
        combobox.search=खोजें
        combobox.other=अन्य
        combobox.suggestions=सुझाव
        combobox.searching=खोज जारी है…
        combobox.empty=कुछ नहीं मिला
        combobox.failed=खोज विफल रही।
        combobox.more=सूची छोटी करने के लिए लिखें।
        navigation.submenu={label} सबमेन्यू
        pagination.label=पृष्ठ
        pagination.previous=पिछला पृष्ठ
        pagination.next=अगला पृष्ठ
        pagination.pageSize=प्रति पृष्ठ पंक्तियाँ
        pagination.range={total} में से {first}–{last}
        palette.label=रंग पैलेट
        palette.red=लाल
        palette.orange=नारंगी
        palette.amber=अंबर
        palette.yellow=पीला
        palette.lime=नींबुई
        palette.green=हरा
        palette.emerald=पन्ना
        palette.teal=नीला-हरा
        palette.cyan=फ़िरोज़ी
        palette.sky=आसमानी
        palette.blue=नीला
        palette.indigo=नील
        palette.violet=बैंगनी
        palette.purple=जामुनी
        palette.fuchsia=रानी
        palette.pink=गुलाबी
        palette.rose=गुलाब
        palette.slate=स्लेटी
        palette.gray=धूसर
        palette.zinc=जस्ता
        palette.neutral=तटस्थ
        palette.stone=पत्थर
        placeholder.loading=लोड हो रहा है
        progress.label=प्रगति
        stepper.label=चरण
        stepper.completed=पूरा हुआ
        table.empty=कोई प्रविष्टि नहीं
        table.failed=प्रविष्टियाँ लोड नहीं हो सकीं।
        table.retry=फिर से कोशिश करें
        table.selectAll=इस पृष्ठ पर सभी चुनें
        table.selectRow={name} चुनें
        table.selected=चयनित: {count}
        table.details=विवरण
        toast.region=सूचनाएँ
        toast.label=सूचना
        toast.leftOut=नहीं दिखाई गई सूचनाएँ: {count}
        toast.close=बंद करें
        """u8;
}
