namespace Vuecs.Validation;

/// <summary>The rules of one input, bound once. They run beside a form's container, with the whole model as their data.</summary>
internal sealed class FieldRules
{
    private readonly Chain _chain;

    /// <exception cref="ValidationSetupException">A rule or a field that it names is unknown.</exception>
    public FieldRules(
        RuleSet rules, RuleRegistry registry, Type modelType, string? label = null, bool? bails = null, bool? skipIfEmpty = null) =>
        _chain = registry.Bind(rules, new(registry, modelType) { Label = label, Bails = bails, SkipsEmpty = skipIfEmpty });

    /// <summary>Whether any rule is async; if none is, <see cref="ValidateAsync"/> completes at once.</summary>
    public bool IsAsync => Array.Exists(_chain.Rules, rule => rule is ContextRule { IsAsync: true });

    /// <summary>Whether <see cref="DependsOn"/> can ever be true, so that a form need ask only such fields.</summary>
    public bool MayReadOthers => _chain.MayReadOthers;

    public bool DependsOn(IssuePath edited) => Dependants.Affects(_chain, edited);

    public bool IsRequired(object model) =>
        Array.Exists(_chain.Rules, rule => rule.JudgesPresence && rule.Requires(new Run().Inspect(null, model, null)));

    /// <summary>Judges <paramref name="value"/>, which need not be in the model yet, as the field at the path.</summary>
    public ValueTask<Outcome> ValidateAsync(
        object model, IssuePath path, object? value, RunOptions options, CancellationToken cancellation)
    {
        ModelPath.Read(model, path, out var member);
        return new Run().Begin(options, null, cancellation).CheckValueAsync(_chain, new(path, -1, value, member), model);
    }
}
