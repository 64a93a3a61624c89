using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class ChineseSimplifiedTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.ChineseSimplified, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=隐藏
        breadcrumbs.label=导航路径
        colorMode.label=颜色模式
        colorMode.light=浅色
        colorMode.dark=深色
        colorMode.system=跟随系统
        dialog.confirm=确认
        dialog.cancel=取消
        dialog.close=关闭
        form.summary=请检查以下内容
        form.failed=操作未成功，请重试。
        form.checking=仍在检查中。
        form.optionsChanged=选项已更改，请重新选择。
        form.notSent=表单在页面加载期间发生了变化，因此未提交。请检查后重新提交。
        form.noAnswer=服务器没有响应。请检查网络连接后重试。
        form.tooLarge=表单条目过多，无法提交。
        form.confirmLeave=要离开此页面吗？您的更改尚未保存。
        form.addRow=添加
        form.removeRow=移除
        form.moveRowUp=上移
        form.moveRowDown=下移
        form.removeItem=移除 {name}
        form.conflict=已保存的值现在是“{value}”。再次保存即可替换。
        form.conflictEmpty=已保存的值现在为空。再次保存即可替换。
        form.conflictUnshown=已保存的值已更改。再次保存即可替换。
        form.rowDeleted=其他人已移除此行。再次保存即可恢复。
        form.recordChanged=此记录在此期间已被更改，因此未保存任何内容。请检查各项值后再次保存。
        form.recordDeleted=此记录在此期间已被删除，因此未保存任何内容。
        form.outdated=此页面已过时，因此未保存任何内容。请检查您填写的内容后再次保存。
        form.notTaken=表单无法接受“{value}”，因此未保存任何内容。
        form.yes=是
        form.no=否
        form.gone=页面已更改或已过期，因此未执行任何操作。
        form.goBack=请使用浏览器的“后退”按钮返回表单。
        form.signedOut=未保存任何内容。您可能已退出登录。请在另一个标签页中登录，然后回到这里重试。
        form.openTab=打开新标签页
        combobox.search=搜索
        combobox.other=其他
        combobox.suggestions=建议
        combobox.searching=正在搜索…
        combobox.empty=未找到结果
        combobox.failed=搜索失败。
        combobox.more=输入内容以缩小范围。
        navigation.submenu={label}子菜单
        pagination.label=分页
        pagination.previous=上一页
        pagination.next=下一页
        pagination.pageSize=每页行数
        pagination.range=第 {first}–{last} 项，共 {total} 项
        palette.label=调色板
        palette.red=红色
        palette.orange=橙色
        palette.amber=琥珀色
        palette.yellow=黄色
        palette.lime=青柠色
        palette.green=绿色
        palette.emerald=翠绿色
        palette.teal=蓝绿色
        palette.cyan=青色
        palette.sky=天蓝色
        palette.blue=蓝色
        palette.indigo=靛蓝色
        palette.violet=紫罗兰色
        palette.purple=紫色
        palette.fuchsia=紫红色
        palette.pink=粉色
        palette.rose=玫红色
        palette.slate=石板灰
        palette.gray=灰色
        palette.zinc=锌灰色
        palette.neutral=中性色
        palette.stone=岩石灰
        placeholder.loading=正在加载
        progress.label=进度
        stepper.label=步骤
        stepper.completed=已完成
        table.empty=没有条目
        table.failed=无法加载条目。
        table.retry=重试
        table.selectAll=全选本页
        table.selectRow=选择{name}
        table.selected=已选择：{count}
        table.details=详细信息
        toast.region=通知
        toast.label=通知
        toast.leftOut=未显示的通知：{count}
        toast.close=关闭
        """u8;
}
