namespace Vuecs.Validation;

/// <summary>
/// One run of a container, sync or async, with what all its frames share. Every step of a run returns a task that is
/// already complete unless an async rule waits, so one code path serves both kinds, and a sync run allocates no task.
/// </summary>
internal sealed class Run
{
    private readonly Frame _root;
    private string? _asyncTwin;
    private int _errors, _warnings;
    private long _patternTicks;

    public Run() => _root = new(this, null);

    public RunOptions Options { get; private set; } = RunOptions.Default;

    public CancellationToken Cancellation { get; private set; }

    public bool IsSync => _asyncTwin is not null;

    public bool IsParallel => Options.Parallel && !IsSync;

    public static Outcome Finished(ValueTask<Outcome> run) => run.GetAwaiter().GetResult();

    /// <summary>The frame of a container on a model, for looking at its mounts without running them.</summary>
    public Frame Inspect(ContainerCore? container, object? model, RunOptions? options)
    {
        Begin(options, "ValidateAsync", default);
        _root.EnterRoot(container, model, keepsOutput: false);
        return _root;
    }

    /// <param name="options">The run's settings.</param>
    /// <param name="asyncTwin">For a sync run, the method to recommend if it meets an async rule.</param>
    /// <param name="cancellation">Ends the run.</param>
    public Run Begin(RunOptions? options, string? asyncTwin, CancellationToken cancellation)
    {
        Options = options ?? RunOptions.Default;
        Cancellation = cancellation;
        _asyncTwin = asyncTwin;
        _errors = 0;
        _warnings = 0;
        _patternTicks = 0;
        return this;
    }

    /// <summary>Lets go of the caller's objects, so that the run can be kept for the next call.</summary>
    public void End()
    {
        _root.Leave();
        Options = RunOptions.Default;
        Cancellation = default;
    }

    public ValueTask<Outcome> StartAsync(ContainerCore container, object? model, bool buildsData)
    {
        _root.EnterRoot(container, model, buildsData);
        try
        {
            return FinishAsync(ContainerRunner.RunAsync(_root));
        }
        catch (Exception error)
        {
            return FinishAsync(Task.FromException(error));
        }
    }

    /// <summary>Runs one chain on one value, with <paramref name="data"/> as the other fields.</summary>
    public ValueTask<Outcome> CheckValueAsync(Chain chain, Match match, object? data)
    {
        _root.EnterRoot(null, data, keepsOutput: true, chain.Registry.Messages);
        try
        {
            return FinishAsync(ChainRunner.RunAsync(chain, _root, match, _root.Outcome));
        }
        catch (Exception error)
        {
            return FinishAsync(Task.FromException(error));
        }
    }

    public ValidationSetupException AsyncRuleError(IssuePath path, Exception? cause = null)
    {
        var place = path.Length == 0 ? "on the whole value" : $"at \"{path}\"";
        return new($"The rule {place} is async, so it cannot run here. Call {_asyncTwin} instead.", cause);
    }

    /// <summary>Counts an issue. Too many errors end the run; a warning past the limit is only refused.</summary>
    public bool Admits(IssueLevel level)
    {
        if (level != IssueLevel.Error)
        {
            return CountOneMore(ref _warnings) <= Options.MaxIssues;
        }
        return CountOneMore(ref _errors) <= Options.MaxIssues
            ? true
            : throw RunLimitException.Over(IssueCodes.TooManyIssues, Options.MaxIssues, IssuePath.Root);
    }

    /// <summary>Takes back the count of issues that will not be reported after all.</summary>
    public void Discount(IReadOnlyList<Issue> issues)
    {
        foreach (var item in issues.FlattenItems())
        {
            Interlocked.Decrement(ref item.IsError ? ref _errors : ref _warnings);
        }
    }

    /// <summary>Ends the run if its patterns have used up their time, and otherwise starts timing one.</summary>
    public long StartPattern() => Interlocked.Read(ref _patternTicks) <= Options.MaxPatternTime.Ticks
        ? Environment.TickCount64
        : throw RunLimitException.PatternTimeout();

    public void StopPattern(long started, TimeSpan timeout)
    {
        // Each match gets a little time for free, so that quick ones never add up, however long the list.
        const long Allowance = 50 * TimeSpan.TicksPerMicrosecond;

        // Time beyond the pattern's own timeout was a pause of the process.
        var spent = (Environment.TickCount64 - started) * TimeSpan.TicksPerMillisecond;
        Interlocked.Add(ref _patternTicks, (timeout.Ticks > 0 ? Math.Min(spent, timeout.Ticks) : spent) - Allowance);
    }

    private int CountOneMore(ref int count) => IsParallel ? Interlocked.Increment(ref count) : ++count;

    private ValueTask<Outcome> FinishAsync(Task work) =>
        work.IsCompletedSuccessfully && !Cancellation.IsCancellationRequested ? new(Complete()) : AwaitAsync(work);

    private async ValueTask<Outcome> AwaitAsync(Task work)
    {
        Outcome? refusal = null;
        try
        {
            await work;
        }
        catch (RunLimitException limit)
        {
            refusal = Outcome.Of(limit.ToIssue(_root.Catalog, Options));
        }
        catch (Exception error) when (JsonValues.IsUnreadable(error))
        {
            refusal = Outcome.Unreadable(error, _root.Catalog, Options);
        }
        Cancellation.ThrowIfCancellationRequested();
        Issue.WriteMessages(refusal?.Issues);
        return refusal ?? Complete();
    }

    private Outcome Complete()
    {
        var outcome = _root.Outcome;
        if (outcome.Issues is not null)
        {
            outcome.Issues = Options.Focus is { Path.Length: > 0 } focus ? focus.Keep(outcome.Issues) : outcome.Issues;
            Issue.WriteMessages(outcome.Issues);
        }
        return outcome;
    }
}
