using System.Collections.Concurrent;

namespace Vuecs.Validation;

/// <summary>Turns the DataAnnotations of each type that a run meets into a container, once.</summary>
internal sealed class AnnotationContainers(RuleRegistry registry, Type rootType, bool entersObjects = true)
{
    private readonly ConcurrentDictionary<Type, Entry> _byType = new();

    /// <summary>Whether the type, or one inside it, has any rule; a form must not treat a model with none as valid.</summary>
    public static bool HasRules(Type type) => DataMembers.Of(type).HasAnnotations ??= new AnnotationSearch().InType(type);

    /// <summary>As for the model's type, and it also looks at what members of type <see cref="object"/> hold now.</summary>
    public static bool HasRulesIn(object model) => HasRules(model.GetType()) || new AnnotationSearch().InObject(model);

    // Uploaded files are values, not models.
    public static bool IsModel(Type type) =>
        Shapes.IsRecordLike(type) && type.Namespace is not ("Microsoft.AspNetCore.Http" or "Microsoft.AspNetCore.Components.Forms");

    public ContainerCore ForModel(object? model) => EntryFor(model?.GetType() ?? rootType).Container;

    private ContainerCore? ForInnerValue(object? value) =>
        value is not null && EntryFor(value.GetType()) is { IsEntered: true } entry ? entry.Container : null;

    private Entry EntryFor(Type type) =>
        _byType.TryGetValue(type, out var known) && !known.Members.IsOutdated ? known : CreateEntry(type);

    private Entry CreateEntry(Type type)
    {
        lock (_byType)
        {
            if (_byType.TryGetValue(type, out var known) && !known.Members.IsOutdated)
            {
                return known;
            }

            var members = DataMembers.Of(type);
            var annotations = TypeAnnotations.Of(type);
            var container = Create(annotations);
            return _byType[type] = new(members, container, IsEntered(annotations, container));
        }
    }

    // An object that shows none of its state, such as an id or another library's date, is one value and stays whole.
    private static bool IsEntered(TypeAnnotations annotations, ContainerCore container)
    {
        if (annotations.IsSkipped || JsonValues.IsJson(annotations.Type) || TypeAnnotations.IsQuery(annotations.Type))
        {
            return false;
        }
        if (annotations.ElementType is not null)
        {
            return true;
        }
        var storesMembers = Array.Exists(annotations.Members, member => !member.IsComputed);
        return IsModel(annotations.Type) && container.MountCount > 0 && (storesMembers || HasRules(annotations.Type));
    }

    private ContainerCore Create(TypeAnnotations annotations)
    {
        AsyncAnnotations.Refuse(annotations);
        var container = new ContainerCore(annotations.Type) { VisitsOnce = true };
        List<AttributeRule> memberRules = [];
        foreach (var member in Array.FindAll(annotations.Members, annotations.IsUsed))
        {
            var rules = Array.ConvertAll(annotations.AttributesOf(member), attribute => new AttributeRule(attribute, member));
            memberRules.AddRange(rules);
            Mount(container, IssuePath.Root.Append(member.Name), member, rules, annotations.Enters(member));
        }
        if (annotations.ElementType is { } element)
        {
            var entersElements = !annotations.IsSkipped && TypeAnnotations.MayHoldModels(element);
            Mount(container, IssuePath.Root.Append(SegmentKind.AnyChild), null, [], entersElements);
        }
        if (annotations.JudgesItself)
        {
            var check = new ObjectCheck(annotations, memberRules);
            Mount(container, IssuePath.Root, null, [new ContextRule(IssueCodes.ValueInvalid, context => new(check.Run(context)))], false);
        }
        return container;
    }

    private void Mount(ContainerCore container, IssuePath path, DataMember? member, Rule[] rules, bool entersValue)
    {
        // As in the platform's validator, all attributes of a member run, unless it is required and missing.
        var chain = new Chain(registry, container.Type) { Bails = false };
        Array.ForEach(rules, chain.Add);
        if (rules.Length > 0)
        {
            container.Add(new(path, member, null) { Chain = chain, Reader = member?.Reader });
        }
        if (entersValue && entersObjects)
        {
            container.Add(new(path, member, null) { AnnotationsOf = ForInnerValue });
        }
        else if (rules.Length == 0)
        {
            container.Add(new(path, member, null));
        }
    }

    private sealed class Entry(DataMembers members, ContainerCore container, bool isEntered)
    {
        public DataMembers Members => members;

        public ContainerCore Container => container;

        public bool IsEntered => isEntered;
    }
}
