using Microsoft.Extensions.DependencyInjection;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>The rules of a form: its container, and the fields' own beside it. It runs them, and keeps no verdict.</summary>
internal sealed class FormRules
{
    private readonly FormState _form;
    private ContainerCore? _given;
    private ContainerCore _container = null!;
    private string? _step;

    public FormRules(FormState form, ContainerCore? container)
    {
        _form = form;
        Use(container);
    }

    public RuleRegistry Registry { get; private set; } = null!;

    /// <summary>Whether the container is made from the model's DataAnnotations.</summary>
    public bool AreAnnotations { get; private set; }

    /// <summary>Whether anybody has said what a valid model is. An empty container says that any is.</summary>
    public bool Exist => _given is not null || AreAnnotations || _form.OwnRules.HaveExisted;

    /// <summary>The group of mounts that edits check: that of the last validated step, else the form's.</summary>
    public string? Group => _step ?? _form.Options.Group;

    public string NoRulesMessage =>
        $"The form for {ModelType.Name} has no rules, so it is never valid. Set Validator, register a Container<{ModelType.Name}>, "
        + "put DataAnnotations on the model or give an input Rules. For a form that needs none, pass an empty container.";

    private Type ModelType => _form.Model.GetType();

    /// <summary>Takes a container, or with none the model's annotations. False if it is the one in use.</summary>
    public bool Use(ContainerCore? container)
    {
        if (_container is not null && container == _given)
        {
            return false;
        }

        Registry = container?.GivenRegistry ?? _form.Options.Registry ?? _form.Services?.GetService<RuleRegistry>() ?? Registry ?? new();
        AreAnnotations = container is null && AnnotationContainers.HasRulesIn(_form.Model);
        _given = container;
        _container = container ?? new(ModelType);
        if (AreAnnotations)
        {
            _container.MountAnnotations(Registry);
        }

        return true;
    }

    /// <summary>Makes edits check this group, unless the form's own group includes it.</summary>
    public void FollowGroup(string? group)
    {
        var isIncluded = _form.Options.Group == "*" || group == _form.Options.Group;
        _step = isIncluded ? null : group;
    }

    /// <summary>The settings of a run that is narrowed to a part of the model.</summary>
    public RunOptions OptionsFor(RunFocus? focus, bool isFirstRun = false) => new()
    {
        Group = Group,
        Services = _form.Services,
        Culture = _form.TextCulture,
        MessageCulture = _form.Culture is null ? null : _form.MessageCulture,
        Messages = _container.GivenRegistry is null && HasOwnMessages(Registry) ? Registry.Messages : null,
        Translations = _form.Texts.ForMessages,
        Focus = focus,
        FirstRun = isFirstRun,
    };

    /// <summary>The fields whose verdict an edit can change, each standing for all below it. The first holds the edited one.</summary>
    public List<FieldState> AffectedBy(FieldState edited)
    {
        var affected = Dependants.Of(_container, _form.Model, edited.Path, OptionsFor(null)).ConvertAll(_form.Root.Node.Nearest);
        var first = affected[0];
        affected.AddRange(_form.OwnRules.ReadersOf(edited).FindAll(reader => !reader.Path.StartsWith(first.Path)));

        // Rules on an object or a list judge its parts too.
        for (var above = first.Node.Parent; above is not null; above = above.Node.Parent)
        {
            if (_form.OwnRules.Of(above).Count > 0)
            {
                affected[0] = above;
            }
        }

        return affected;
    }

    public FieldFacts Describe(FieldState field)
    {
        var facts = _container.Describe(_form.Model, field.Path, OptionsFor(null));
        foreach (var own in _form.OwnRules.Of(field))
        {
            facts.HasRules = true;
            facts.IsRequired |= own.Bound.IsRequired(_form.Model);
        }

        return facts;
    }

    /// <summary>Runs the sync rules at and below a field. The focus in the options must admit no async rule.</summary>
    public List<Issue> RunSync(FieldState scope, RunOptions options)
    {
        List<Issue> issues = [.. _container.Validate(_form.Model, options)];
        foreach (var own in _form.OwnRules.AtAndBelow(scope))
        {
            issues.AddRange(Run.Finished(Start(own, options, default)).Found);
        }

        return issues;
    }

    /// <summary>Runs all sync rules and keeps their output. The focus must admit no async rule.</summary>
    public Outcome RunSyncForData(RunFocus focus)
    {
        var options = OptionsFor(focus) with { Group = _form.Options.Group };
        var outcome = Run.Finished(_container.Start(_form.Model, options, null, default));
        foreach (var own in _form.OwnRules.AtAndBelow(_form.Root))
        {
            Merge(outcome, Run.Finished(Start(own, options, default)));
        }

        return outcome;
    }

    /// <summary>Runs the rules at and below a field, with the async ones that the focus admits.</summary>
    public async Task<Outcome> RunAsync(FieldState scope, RunOptions options, CancellationToken cancellation)
    {
        List<Func<Task<Outcome>>> parts = [() => _container.Start(_form.Model, options, null, cancellation).AsTask()];
        foreach (var own in _form.OwnRules.AtAndBelow(scope))
        {
            parts.Add(() => Start(own, options, cancellation).AsTask());
        }

        var outcomes = await _form.AsyncRules.RunEachAsync(parts, cancellation);
        for (var i = 1; i < outcomes.Count; i++)
        {
            Merge(outcomes[0], outcomes[i]);
        }

        return outcomes[0];
    }

    /// <summary>A new model with only the members that have rules, transformed.</summary>
    public object BuildData(List<Outcome> outcomes)
    {
        for (var i = 1; i < outcomes.Count; i++)
        {
            Merge(outcomes[0], outcomes[i]);
        }

        return OutputBuilder.Build(_container, _form.Model, outcomes[0], null);
    }

    private static bool HasOwnMessages(RuleRegistry registry) =>
        registry.Messages is { Version: > 0 } or { Generator: not null } or { Localizer: not null } or { FallbackCulture: not null };

    // The container's transformed value wins over the untransformed one that a field's own rules pass on.
    private static void Merge(Outcome total, Outcome part)
    {
        foreach (var issue in part.Found)
        {
            total.Report(issue);
        }

        foreach (var (path, value) in part.Writes ?? [])
        {
            if (!total.HasWrite(path))
            {
                total.Write(path, value);
            }
        }
    }

    private ValueTask<Outcome> Start(OwnRuleChain own, RunOptions options, CancellationToken cancellation) =>
        own.Bound.ValidateAsync(_form.Model, own.Field.Path, own.Field.Current, options, cancellation);
}
