using System.Linq.Expressions;
using Microsoft.AspNetCore.Components.Forms;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>Finds the field that an expression, a name or an identifier means. Only the model's public data members are fields.</summary>
internal sealed class FieldLocator(FormState form)
{
    private Dictionary<object, IssuePath> _objects = [];

    /// <summary>What the page calls the model, which the names of inputs start with. Null until that is known.</summary>
    public string? ModelName { get; private set; }

    private string TypeName => form.Model.GetType().Name;

    /// <summary>Whether the expression still means the field. The usual case needs neither the lock nor a look-up.</summary>
    public static bool Means(LambdaExpression expression, FieldState field)
    {
        var isSameMember = expression.Body is MemberExpression access
            && access.Member == field.Node.Member?.Info
            && BindingExpression.Evaluate(access.Expression) is { } owner
            && owner == field.Node.Parent?.Current;
        return isSameMember || field.Form.Locator.Find(expression) == field;
    }

    public void NameModel(string? name) => ModelName = name;

    /// <summary>The name of the field's input, as the platform's binder expects it.</summary>
    public string NameOf(FieldState field) => NameOf(field.Path);

    public string NameOf(IssuePath fieldPath)
    {
        var path = fieldPath.ToString();
        var separator = string.IsNullOrEmpty(ModelName) || path.StartsWith('[') ? "" : ".";
        return $"{ModelName}{separator}{path}";
    }

    public FieldState Require(LambdaExpression expression) => Find(expression) ?? FindInReplaced(expression) ?? throw new ArgumentException(
        $"'{BindingExpression.NameOf(expression.Body)}' is not part of the form's {TypeName}. "
        + "Name a public member of it, as in () => model.Address.City; an index must be a number or a variable.");

    public FieldState Require(string name) => Find(name) ?? throw new ArgumentException(
        $"The form's {TypeName} has no public member '{name}'. Write a path such as Address.City or Lines[0].Sku."
        + Spelling.Suggest(name, Array.ConvertAll(DataMembers.Of(form.Model.GetType()).All, static member => member.Name)));

    public FieldState? Find(LambdaExpression expression)
    {
        ArgumentNullException.ThrowIfNull(expression);
        using var change = form.Changes.Begin();
        return Locate(expression.Body, maySearch: true) ?? Holding(BindingExpression.Evaluate(expression.Body));
    }

    public FieldState? Find(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return IssuePath.TryParse(name, out var path) && path.Length <= RunOptions.DeepestMaxDepth ? Find(path) : null;
    }

    public FieldState? Find(FieldIdentifier identifier)
    {
        using var change = form.Changes.Begin();
        if (identifier.Model is IFieldEntry entry)
        {
            return entry.Field;
        }

        // A stock input keeps the record that it began with, though edits have made copies since.
        var owner = identifier.Model == form.EditContext.Model ? form.Root : Holding(identifier.Model);
        return owner?.Node.Child(identifier.FieldName);
    }

    /// <summary>The field for a server's key, which may start with <c>$.</c> or the name of a parameter; else the form itself.</summary>
    public FieldState ForError(string? key)
    {
        key ??= "";
        var withoutStart = key[(key.IndexOf('.', StringComparison.Ordinal) + 1)..];
        var field = Find(key) ?? Find(withoutStart);
        return field is null || IsInMissingRow(field) ? form.Root : field;
    }

    private static bool IsInMissingRow(FieldState field)
    {
        for (var each = field; each.Node.Parent is { } parent; each = parent)
        {
            if (each.Path.Index is { } index && index >= Shapes.Count(parent.Current))
            {
                return true;
            }
        }

        return false;
    }

    // A page that loads its model again may let the old form draw once more before it is replaced.
    private FieldState? FindInReplaced(LambdaExpression expression)
    {
        var name = BindingExpression.NameOf(expression.Body);
        var isOfModel = !string.IsNullOrEmpty(ModelName) && name.StartsWith($"{ModelName}.", StringComparison.Ordinal);
        return isOfModel ? Find(name[(ModelName!.Length + 1)..]) : null;
    }

    private FieldState? Find(IssuePath path)
    {
        using var change = form.Changes.Begin();
        var field = form.Root.Node.Nearest(path);
        return field.Path.Length == path.Length ? field : null;
    }

    private FieldState? Locate(Expression? node, bool maySearch)
    {
        if (BindingExpression.LastStep(node, out var ownerNode) is not { } key)
        {
            return null;
        }

        var owner = BindingExpression.Evaluate(ownerNode);
        if (owner is IFieldEntry entry)
        {
            return key == nameof(FieldEntry<>.Value) && entry.Field.Form == form ? entry.Field : null;
        }

        if (owner == form.Model)
        {
            LearnModelName(ownerNode);
            return form.Root.Node.Child(key);
        }

        var isVariableOfPage = ownerNode is ConstantExpression;
        return isVariableOfPage ? null : LocateOwner(ownerNode, owner, maySearch)?.Node.Child(key);
    }

    private FieldState? LocateOwner(Expression? node, object? owner, bool maySearch)
    {
        // What holds a known object may be a grid's cell, for each of which a search of the model would be in vain.
        var knownPath = KnownPathOf(owner);
        if (Locate(node, maySearch && knownPath is null) is { } field)
        {
            return field;
        }

        if (knownPath is not null)
        {
            return Find(knownPath);
        }

        return maySearch ? Holding(owner) : null;
    }

    private void LearnModelName(Expression? node)
    {
        if (ModelName is null)
        {
            ModelName = BindingExpression.NameOf(node);
            form.Changes.MarkSubtree(form.Root);
        }
    }

    private IssuePath? KnownPathOf(object? value)
    {
        var path = value is null ? null : _objects.GetValueOrDefault(value);
        return path is not null && ModelPath.Get(form.Model, path) == value ? path : null;
    }

    /// <summary>The field whose value is this very object, as when a loop variable or a parameter holds a part of the model.</summary>
    private FieldState? Holding(object? value)
    {
        if (value == form.Model)
        {
            return form.Root;
        }

        if (value is ValueType || !ModelValues.HasParts(value))
        {
            return null;
        }

        if (KnownPathOf(value) is null)
        {
            _objects = ModelValues.PathsOfObjects(form.Model);
        }

        return _objects.GetValueOrDefault(value!) is { } path ? Find(path) : null;
    }
}
