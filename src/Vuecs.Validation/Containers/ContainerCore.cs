namespace Vuecs.Validation;

/// <summary>The part of a container that does not depend on its type parameter, which keeps generic code small.</summary>
internal sealed class ContainerCore(Type type)
{
    public const string TypedChildMend = "A typed container converts nothing: deserialise the value first, or mount a Container<object>.";

    private readonly List<MountPoint> _mounts = [];
    private Plan? _plan;
    private Run? _idleRun;

    public Type Type => type;

    public bool OneOf { get; set; }

    public PathFilter? Filter { get; set; }

    /// <summary>Null unless one was given, so that a child can use its parent's messages.</summary>
    public RuleRegistry? GivenRegistry { get; set; }

    public RuleRegistry Registry => GivenRegistry ?? DefaultRegistry;

    /// <summary>Whether the data is rebuilt as dictionaries and lists, and not as its own types.</summary>
    public bool IsUntyped { get; } = type == typeof(object) || JsonValues.IsJson(type);

    /// <summary>Whether it can lead back to itself, and so checks an object only once, however many paths lead there.</summary>
    public bool VisitsOnce { get; set; }

    public int MountCount => _mounts.Count;

    public Plan Plan => _plan is { } plan && plan.IsCurrent(this) ? plan : _plan = new(this);

    private RuleRegistry DefaultRegistry => field ?? Interlocked.CompareExchange(ref field, new(), null) ?? field;

    public MountPoint[] Snapshot()
    {
        lock (_mounts)
        {
            return [.. _mounts];
        }
    }

    public void Add(MountPoint mount)
    {
        if (mount.IsKeyless && mount.Child?.Reaches(this, each => each.IsKeyless, []) == true)
        {
            throw new ValidationSetupException(
                "A container cannot be its own keyless child, as that would never end. Mount it at a path.");
        }

        VisitsOnce |= mount.Child?.Reaches(this, _ => true, []) == true;
        lock (_mounts)
        {
            mount.Order = _mounts.Count;
            _mounts.Add(mount);
        }
    }

    public void Mount(IssuePath path, Chain chain, MountOptions? options, MemberReader? reader = null)
    {
        // An unboxed value cannot be asked whether it counts as missing.
        var needsValue = options is { OptionalWhen: not null } or { Optional: true, OptionalValue: OptionalValue.Falsy };
        Add(new(Locate(path, out var member), member, options) { Chain = chain, Reader = needsValue ? null : reader });
    }

    public void Mount(IssuePath path, ContainerCore child, MountOptions? options)
    {
        var known = Locate(path, out var member);
        if (Shapes.IsRecordLike(child.Type) && FindMismatch(known, child) is { } mismatch)
        {
            throw new ValidationSetupException(path.ToString(), 0, mismatch);
        }
        Add(new(known, member, options) { Child = child });
    }

    /// <summary>Mounts the validation attributes of the model and, if asked, those of the objects inside it.</summary>
    public void MountAnnotations(RuleRegistry registry, bool entersObjects = true, MountOptions? options = null) =>
        Add(new(IssuePath.Root, null, options) { AnnotationsOf = new AnnotationContainers(registry, type, entersObjects).ForModel });

    public Chain Bind(RuleSet rules) => Registry.Bind(rules, new(Registry, type));

    /// <summary>Reads a list of paths to include or exclude. Entries that match nothing are harmless.</summary>
    public IssuePath[]? ParsePaths(IReadOnlyList<string>? texts) =>
        texts is null ? null : Array.ConvertAll<string, IssuePath>([.. texts], ParsePath);

    public PathFilter? FilterFor(RunOptions options) => options is { PathsToInclude: null, PathsToExclude: null }
        ? Filter
        : PathFilter.Of(ParsePaths(options.PathsToInclude), ParsePaths(options.PathsToExclude), Filter);

    public IReadOnlyList<Issue> Validate(object? model, RunOptions? options)
    {
        if (PassesAtOnce(model, options))
        {
            return Array.Empty<Issue>();
        }
        var run = TakeRun().Begin(options, "ValidateAsync", default);
        return Return(run, Run.Finished(run.StartAsync(this, Unwrap(model), buildsData: false)));
    }

    public async Task<IReadOnlyList<Issue>> ValidateAsync(object? model, RunOptions? options, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        if (PassesAtOnce(model, options))
        {
            return Array.Empty<Issue>();
        }
        var run = TakeRun().Begin(options, null, cancellation);
        return Return(run, await run.StartAsync(this, Unwrap(model), buildsData: false));
    }

    /// <summary>A run that keeps its output, for <see cref="OutputBuilder"/>. See <see cref="Run.Begin"/> for the parameters.</summary>
    public ValueTask<Outcome> Start(object? model, RunOptions? options, string? asyncTwin, CancellationToken cancellation) =>
        new Run().Begin(options, asyncTwin, cancellation).StartAsync(this, Unwrap(model), buildsData: true);

    /// <summary>Whether the field is required as the model stands, and its name in the chains. No rule runs, only conditions.</summary>
    public FieldFacts Describe(object model, IssuePath path, RunOptions? options = null)
    {
        var run = TakeRun();
        var facts = FieldFacts.Of(run, this, model, path, options);
        Keep(run);
        return facts;
    }

    private bool PassesAtOnce(object? model, RunOptions? options) =>
        model is not null && options is null or { Focus: null, PathsToInclude: null, PathsToExclude: null }
        && Plan.PassesAtOnce(model, options?.Group);

    private object? Unwrap(object? model) => IsUntyped || model is ValueType ? Shapes.Unwrap(model) : model;

    // A run that has ended is kept for the next call, so that validating valid data allocates nothing.
    private Run TakeRun() => Interlocked.Exchange(ref _idleRun, null) ?? new();

    private IReadOnlyList<Issue> Return(Run run, Outcome outcome)
    {
        var issues = outcome.Found;

        // A parallel run that hit a limit may still have rules under way.
        if (!run.IsParallel)
        {
            Keep(run);
        }
        return issues;
    }

    private void Keep(Run run)
    {
        run.End();
        Volatile.Write(ref _idleRun, run);
    }

    private bool Reaches(ContainerCore other, Predicate<MountPoint> follows, HashSet<ContainerCore> seen) => this == other
        || (seen.Add(this) && Array.Exists(Snapshot(), mount => follows(mount) && mount.Child?.Reaches(other, follows, seen) == true));

    private IssuePath ParsePath(string text)
    {
        var path = PathSyntax.Parse(text, allowGlobs: true);
        return ModelPath.Canonical(type, path) ?? path;
    }

    private IssuePath Locate(IssuePath path, out DataMember? member) => path.Length > 0
        ? ModelPath.Require(type, path, out member)
        : throw new ValidationSetupException("", 0,
            "a mount needs a path, such as \"name\". Only a container can be mounted without one.");

    private string? FindMismatch(IssuePath path, ContainerCore child)
    {
        for (var above = path; above is not null; above = above.Parent)
        {
            ModelPath.Resolve(type, above, out var owner, out _);
            if (JsonValues.IsJson(owner))
            {
                return $"it holds JSON, but the container is for {child.Type.Name}. {TypedChildMend}";
            }
        }

        ModelPath.Resolve(type, path, out var held, out _);
        held = Nullable.GetUnderlyingType(held) ?? held;
        return held.IsAssignableFrom(child.Type) || child.Type.IsAssignableFrom(held)
            ? null
            : $"it holds a {held.Name}, but the container is for {child.Type.Name}. For the elements of a list, use MountEach or [*].";
    }
}
