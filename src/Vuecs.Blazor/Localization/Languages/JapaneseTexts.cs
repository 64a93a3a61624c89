using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class JapaneseTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Japanese, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=非表示にする
        breadcrumbs.label=パンくずリスト
        colorMode.label=カラーモード
        colorMode.light=ライト
        colorMode.dark=ダーク
        colorMode.system=システム
        dialog.confirm=確定
        dialog.cancel=キャンセル
        dialog.close=閉じる
        form.summary=次の項目を確認してください
        form.failed=処理できませんでした。もう一度お試しください。
        form.checking=まだ確認中です。
        form.optionsChanged=選択肢が変わりました。もう一度選んでください。
        form.notSent=ページの読み込み中にフォームが変わったため、送信されませんでした。確認してもう一度送信してください。
        form.noAnswer=サーバーから応答がありません。接続を確認してもう一度お試しください。
        form.tooLarge=フォームの項目が多すぎるため送信できません。
        form.confirmLeave=このページを離れますか？変更は保存されていません。
        form.addRow=追加
        form.removeRow=削除
        form.moveRowUp=上へ移動
        form.moveRowDown=下へ移動
        form.removeItem={name} を削除
        form.conflict=現在保存されている値は「{value}」です。置き換えるにはもう一度保存してください。
        form.conflictEmpty=現在保存されている値は空です。置き換えるにはもう一度保存してください。
        form.conflictUnshown=保存されている値が変更されました。置き換えるにはもう一度保存してください。
        form.rowDeleted=この行は他のユーザーによって削除されました。元に戻すにはもう一度保存してください。
        form.recordChanged=編集中にデータが変更されたため、保存されませんでした。値を確認してもう一度保存してください。
        form.recordDeleted=編集中にデータが削除されたため、保存されませんでした。
        form.outdated=このページが古くなっていたため、保存されませんでした。入力内容を確認してもう一度保存してください。
        form.notTaken=フォームが「{value}」を受け付けられないため、保存されませんでした。
        form.yes=はい
        form.no=いいえ
        form.gone=ページが変更されたか有効期限が切れたため、何も実行されませんでした。
        form.goBack=ブラウザーの「戻る」ボタンでフォームに戻ってください。
        form.signedOut=保存されませんでした。ログアウトされた可能性があります。別のタブでログインしてから、ここでもう一度お試しください。
        form.openTab=新しいタブを開く
        combobox.search=検索
        combobox.other=その他
        combobox.suggestions=候補
        combobox.searching=検索中…
        combobox.empty=見つかりませんでした
        combobox.failed=検索に失敗しました。
        combobox.more=入力して絞り込んでください。
        navigation.submenu={label}のサブメニュー
        pagination.label=ページ
        pagination.previous=前のページ
        pagination.next=次のページ
        pagination.pageSize=1 ページの行数
        pagination.range={total} 件中 {first}–{last} 件
        palette.label=カラーパレット
        palette.red=レッド
        palette.orange=オレンジ
        palette.amber=アンバー
        palette.yellow=イエロー
        palette.lime=ライム
        palette.green=グリーン
        palette.emerald=エメラルド
        palette.teal=ティール
        palette.cyan=シアン
        palette.sky=スカイ
        palette.blue=ブルー
        palette.indigo=インディゴ
        palette.violet=バイオレット
        palette.purple=パープル
        palette.fuchsia=フクシア
        palette.pink=ピンク
        palette.rose=ローズ
        palette.slate=スレート
        palette.gray=グレー
        palette.zinc=ジンク
        palette.neutral=ニュートラル
        palette.stone=ストーン
        placeholder.loading=読み込み中
        progress.label=進行状況
        stepper.label=ステップ
        stepper.completed=完了
        table.empty=項目がありません
        table.failed=項目を読み込めませんでした。
        table.retry=再試行
        table.selectAll=このページをすべて選択
        table.selectRow={name}を選択
        table.selected=選択中: {count}
        table.details=詳細
        toast.region=通知
        toast.label=通知
        toast.leftOut=表示されなかった通知: {count}
        toast.close=閉じる
        """u8;
}
