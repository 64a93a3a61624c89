using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>The list of a <see cref="FieldArray{TItem}"/>, as its row buttons and a static post see it.</summary>
internal sealed class RowSource
{
    private readonly Func<object?> _createItem;

    public RowSource(FieldState list, Func<object?> createItem)
    {
        Field = list;
        Rows = list.Form.Lists.Of(list);
        _createItem = createItem;
    }

    public FieldState Field { get; }

    public FieldRows Rows { get; }

    public string Name => Field.Form.Locator.NameOf(Field);

    public static object? DefaultItem(Type type)
    {
        if (type.IsValueType)
        {
            return Array.CreateInstance(type, 1).GetValue(0);
        }

        return type == typeof(string) ? "" : Instances.TryCreate(type) ?? throw new InvalidOperationException(
            $"A new row needs a {type.Name}, which has no public constructor without parameters. Give the FieldArray a NewItem.");
    }

    public object? CreateItem() => _createItem();
}
