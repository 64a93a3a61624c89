using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class ChineseTraditionalTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.ChineseTraditional, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=隱藏
        breadcrumbs.label=導覽路徑
        colorMode.label=色彩模式
        colorMode.light=淺色
        colorMode.dark=深色
        colorMode.system=跟隨系統
        dialog.confirm=確認
        dialog.cancel=取消
        dialog.close=關閉
        form.summary=請檢查下列內容
        form.failed=操作未成功，請再試一次。
        form.checking=仍在檢查中。
        form.optionsChanged=選項已變更，請重新選擇。
        form.notSent=表單在頁面載入期間有所變更，因此未送出。請檢查後重新送出。
        form.noAnswer=伺服器沒有回應。請檢查連線後再試一次。
        form.tooLarge=表單項目過多，無法送出。
        form.confirmLeave=要離開此頁面嗎？您的變更尚未儲存。
        form.addRow=新增
        form.removeRow=移除
        form.moveRowUp=上移
        form.moveRowDown=下移
        form.removeItem=移除 {name}
        form.conflict=已儲存的值現在是「{value}」。再次儲存即可取代。
        form.conflictEmpty=已儲存的值現在是空白。再次儲存即可取代。
        form.conflictUnshown=已儲存的值已變更。再次儲存即可取代。
        form.rowDeleted=其他人已移除此列。再次儲存即可還原。
        form.recordChanged=這筆資料在這段期間已被變更，因此未儲存任何內容。請檢查各項值後再次儲存。
        form.recordDeleted=這筆資料在這段期間已被刪除，因此未儲存任何內容。
        form.outdated=此頁面已過時，因此未儲存任何內容。請檢查您填寫的內容後再次儲存。
        form.notTaken=表單無法接受「{value}」，因此未儲存任何內容。
        form.yes=是
        form.no=否
        form.gone=頁面已變更或已過期，因此未執行任何動作。
        form.goBack=請使用瀏覽器的「上一頁」按鈕返回表單。
        form.signedOut=未儲存任何內容。您可能已登出。請在另一個分頁登入，然後回到這裡再試一次。
        form.openTab=開啟新分頁
        combobox.search=搜尋
        combobox.other=其他
        combobox.suggestions=建議
        combobox.searching=正在搜尋…
        combobox.empty=找不到結果
        combobox.failed=搜尋失敗。
        combobox.more=輸入內容以縮小範圍。
        navigation.submenu={label}子選單
        pagination.label=分頁
        pagination.previous=上一頁
        pagination.next=下一頁
        pagination.pageSize=每頁列數
        pagination.range=第 {first}–{last} 項，共 {total} 項
        palette.label=調色盤
        palette.red=紅色
        palette.orange=橙色
        palette.amber=琥珀色
        palette.yellow=黃色
        palette.lime=萊姆色
        palette.green=綠色
        palette.emerald=翠綠色
        palette.teal=藍綠色
        palette.cyan=青色
        palette.sky=天藍色
        palette.blue=藍色
        palette.indigo=靛藍色
        palette.violet=紫羅蘭色
        palette.purple=紫色
        palette.fuchsia=紫紅色
        palette.pink=粉紅色
        palette.rose=玫瑰色
        palette.slate=石板灰
        palette.gray=灰色
        palette.zinc=鋅灰色
        palette.neutral=中性色
        palette.stone=岩石灰
        placeholder.loading=載入中
        progress.label=進度
        stepper.label=步驟
        stepper.completed=已完成
        table.empty=沒有項目
        table.failed=無法載入項目。
        table.retry=重試
        table.selectAll=全選本頁
        table.selectRow=選取{name}
        table.selected=已選取：{count}
        table.details=詳細資料
        toast.region=通知
        toast.label=通知
        toast.leftOut=未顯示的通知：{count}
        toast.close=關閉
        """u8;
}
