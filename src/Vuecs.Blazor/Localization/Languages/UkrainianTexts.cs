using Vuecs.Validation;

namespace Vuecs.Blazor;

internal static class UkrainianTexts
{
    public static readonly VuecsLanguage Language = new(ValidationLanguage.Ukrainian, Table);

    private static ReadOnlySpan<byte> Table => """
        alert.close=Сховати
        breadcrumbs.label=Навігаційний ланцюжок
        colorMode.label=Колірна тема
        colorMode.light=Світла
        colorMode.dark=Темна
        colorMode.system=Системна
        dialog.confirm=Підтвердити
        dialog.cancel=Скасувати
        dialog.close=Закрити
        form.summary=Перевірте таке
        form.failed=Не вдалося. Спробуйте ще раз.
        form.checking=Перевірка ще триває.
        form.optionsChanged=Варіанти змінилися. Виберіть ще раз.
        form.notSent=Форму не надіслано, бо вона змінилася під час завантаження сторінки. Перевірте її та надішліть знову.
        form.noAnswer=Сервер не відповів. Перевірте з’єднання та спробуйте ще раз.
        form.tooLarge=У формі забагато записів для надсилання.
        form.confirmLeave=Залишити сторінку? Зміни не збережено.
        form.addRow=Додати
        form.removeRow=Видалити
        form.moveRowUp=Перемістити вгору
        form.moveRowDown=Перемістити вниз
        form.removeItem=Вилучити: {name}
        form.conflict=Зараз збережено значення «{value}». Збережіть ще раз, щоб замінити його.
        form.conflictEmpty=Збережене значення тепер порожнє. Збережіть ще раз, щоб замінити його.
        form.conflictUnshown=Збережене значення змінилося. Збережіть ще раз, щоб замінити його.
        form.rowDeleted=Інший користувач видалив цей рядок. Збережіть ще раз, щоб повернути його.
        form.recordChanged=Тим часом запис змінився, тому нічого не збережено. Перевірте значення та збережіть ще раз.
        form.recordDeleted=Тим часом запис було видалено, тому нічого не збережено.
        form.outdated=Сторінка застаріла, тому нічого не збережено. Перевірте введені дані та збережіть ще раз.
        form.notTaken=Форма не може прийняти значення «{value}», тому нічого не збережено.
        form.yes=Так
        form.no=Ні
        form.gone=Дію не виконано, оскільки сторінка змінилася або застаріла.
        form.goBack=Щоб повернутися до форми, натисніть кнопку «Назад» у браузері.
        form.signedOut=Нічого не збережено. Можливо, ваш сеанс завершено. Увійдіть в іншій вкладці та спробуйте ще раз тут.
        form.openTab=Відкрити нову вкладку
        combobox.search=Знайти
        combobox.other=Інше
        combobox.suggestions=Варіанти
        combobox.searching=Триває пошук…
        combobox.empty=Нічого не знайдено
        combobox.failed=Не вдалося виконати пошук.
        combobox.more=Введіть текст, щоб звузити список.
        navigation.submenu=Підменю «{label}»
        pagination.label=Сторінки
        pagination.previous=Попередня сторінка
        pagination.next=Наступна сторінка
        pagination.pageSize=Рядків на сторінці
        pagination.range={first}–{last} з {total}
        palette.label=Палітра кольорів
        palette.red=Червоний
        palette.orange=Помаранчевий
        palette.amber=Бурштиновий
        palette.yellow=Жовтий
        palette.lime=Лаймовий
        palette.green=Зелений
        palette.emerald=Смарагдовий
        palette.teal=Синьо-зелений
        palette.cyan=Бірюзовий
        palette.sky=Блакитний
        palette.blue=Синій
        palette.indigo=Індиго
        palette.violet=Фіолетовий
        palette.purple=Пурпуровий
        palette.fuchsia=Фуксія
        palette.pink=Рожевий
        palette.rose=Малиновий
        palette.slate=Сланцевий
        palette.gray=Сірий
        palette.zinc=Цинковий
        palette.neutral=Нейтральний
        palette.stone=Кам’яний
        placeholder.loading=Завантаження
        progress.label=Перебіг виконання
        stepper.label=Кроки
        stepper.completed=Завершено
        table.empty=Немає записів
        table.failed=Не вдалося завантажити записи.
        table.retry=Спробувати знову
        table.selectAll=Вибрати все на цій сторінці
        table.selectRow=Вибрати: {name}
        table.selected=Вибрано: {count}
        table.details=Подробиці
        toast.region=Сповіщення
        toast.label=Сповіщення
        toast.leftOut=Не показано сповіщень: {count}
        toast.close=Закрити
        """u8;
}
