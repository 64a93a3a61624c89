using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class RussianTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Russian, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Скрыть
        breadcrumbs.label=Навигационная цепочка
        colorMode.label=Цветовая тема
        colorMode.light=Светлая
        colorMode.dark=Тёмная
        colorMode.system=Системная
        dialog.confirm=Подтвердить
        dialog.cancel=Отмена
        dialog.close=Закрыть
        form.summary=Проверьте следующее
        form.failed=Не получилось. Попробуйте ещё раз.
        form.checking=Проверка ещё идёт.
        form.optionsChanged=Варианты изменились. Выберите ещё раз.
        form.notSent=Форма не отправлена, так как изменилась во время загрузки страницы. Проверьте её и отправьте снова.
        form.noAnswer=Сервер не ответил. Проверьте подключение и повторите попытку.
        form.tooLarge=В форме слишком много записей для отправки.
        form.confirmLeave=Покинуть страницу? Изменения не сохранены.
        form.addRow=Добавить
        form.removeRow=Удалить
        form.moveRowUp=Переместить вверх
        form.moveRowDown=Переместить вниз
        form.removeItem=Удалить: {name}
        form.conflict=Сейчас сохранено значение «{value}». Сохраните ещё раз, чтобы заменить его.
        form.conflictEmpty=Сохранённое значение теперь пустое. Сохраните ещё раз, чтобы заменить его.
        form.conflictUnshown=Сохранённое значение изменилось. Сохраните ещё раз, чтобы заменить его.
        form.rowDeleted=Другой пользователь удалил эту строку. Сохраните ещё раз, чтобы вернуть её.
        form.recordChanged=За это время запись изменилась, поэтому ничего не сохранено. Проверьте значения и сохраните ещё раз.
        form.recordDeleted=За это время запись была удалена, поэтому ничего не сохранено.
        form.outdated=Страница устарела, поэтому ничего не сохранено. Проверьте введённые данные и сохраните ещё раз.
        form.notTaken=Форма не может принять значение «{value}», поэтому ничего не сохранено.
        form.yes=Да
        form.no=Нет
        form.gone=Действие не выполнено, так как страница изменилась или устарела.
        form.goBack=Чтобы вернуться к форме, нажмите кнопку «Назад» в браузере.
        form.signedOut=Ничего не сохранено. Возможно, ваш сеанс завершён. Войдите в другой вкладке и повторите попытку здесь.
        form.openTab=Открыть новую вкладку
        combobox.search=Найти
        combobox.other=Другое
        combobox.suggestions=Варианты
        combobox.searching=Идёт поиск…
        combobox.empty=Ничего не найдено
        combobox.failed=Не удалось выполнить поиск.
        combobox.more=Введите текст, чтобы сузить список.
        navigation.submenu=Подменю «{label}»
        pagination.label=Страницы
        pagination.previous=Предыдущая страница
        pagination.next=Следующая страница
        pagination.pageSize=Строк на странице
        pagination.range={first}–{last} из {total}
        palette.label=Цветовая палитра
        palette.red=Красный
        palette.orange=Оранжевый
        palette.amber=Янтарный
        palette.yellow=Жёлтый
        palette.lime=Лаймовый
        palette.green=Зелёный
        palette.emerald=Изумрудный
        palette.teal=Сине-зелёный
        palette.cyan=Бирюзовый
        palette.sky=Голубой
        palette.blue=Синий
        palette.indigo=Индиго
        palette.violet=Фиолетовый
        palette.purple=Пурпурный
        palette.fuchsia=Фуксия
        palette.pink=Розовый
        palette.rose=Малиновый
        palette.slate=Сланцевый
        palette.gray=Серый
        palette.zinc=Цинковый
        palette.neutral=Нейтральный
        palette.stone=Каменный
        placeholder.loading=Загрузка
        progress.label=Ход выполнения
        stepper.label=Шаги
        stepper.completed=Завершён
        table.empty=Нет записей
        table.failed=Не удалось загрузить записи.
        table.retry=Повторить
        table.selectAll=Выбрать все на этой странице
        table.selectRow=Выбрать: {name}
        table.selected=Выбрано: {count}
        table.details=Подробности
        toast.region=Уведомления
        toast.label=Уведомление
        toast.leftOut=Не показано уведомлений: {count}
        toast.close=Закрыть
        """u8;
}
