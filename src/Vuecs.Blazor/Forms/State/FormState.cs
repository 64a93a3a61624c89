using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Linq.Expressions;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// The state of a form and of its fields. A <c>ValidatedForm</c> makes one; <see cref="Create"/> makes one that needs no
/// renderer. It can be called from any thread.
/// </summary>
public sealed class FormState : IDisposable
{
    private CultureInfo? _textCulture;
    private CultureInfo? _messageCulture;

    internal FormState(EditContext editContext, ContainerCore? container, ValidatedFormOptions? options, IServiceProvider? services)
    {
        EditContext = editContext;
        Model = editContext.Model;
        Services = services;
        Options = options ?? ValidatedFormOptions.DefaultsOf(services);
        Log = services?.GetService<WarningLog>() ?? new();
        Texts = services?.GetService<IOptions<VuecsOptions>>()?.Value.Texts ?? TextCatalog.Empty;
        Changes = new(this);
        Reads = new(this);
        Root = new(this, null, IssuePath.Root, Model.GetType(), null);
        Locator = new(this);
        Lists = new(this);
        Values = new(this);
        Editor = new(this);
        Timers = new(this);
        OwnRules = new(this);
        Rules = new(this, container);
        Validator = new(this);
        AsyncRules = new(this);
        AppErrors = new(this);
        Submission = new(this);
        Bridge = new(this);
        FormRegistry.Add(this);
    }

    /// <summary>Raised after any state of the form or of a field has changed.</summary>
    public event EventHandler? Changed;

    /// <summary>The context that stock inputs and other libraries use.</summary>
    public EditContext EditContext { get; }

    /// <summary>The object that is edited, in place. For a record that bindings replace by <c>with</c>, it is the latest copy.</summary>
    public object Model { get; private set; }

    /// <summary>
    /// Whether the values pass, whatever shows. Async rules count once they have answered. A model with no rules is never valid.
    /// </summary>
    public bool IsValid => Reads.Is(FormFacet.Valid);

    /// <summary>Whether any value differs from its initial one.</summary>
    public bool IsDirty => Reads.Is(FormFacet.Dirty);

    /// <summary>Whether any field has been left, submitted or marked.</summary>
    public bool IsTouched => Reads.Is(FormFacet.Touched);

    /// <summary>Whether any field shows its verdict.</summary>
    public bool IsValidated => Reads.Is(FormFacet.Validated);

    /// <summary>Whether a verdict that will show is awaited, a debounce included.</summary>
    public bool IsPending => Reads.Is(FormFacet.Pending);

    /// <summary>Whether a submit is validating or in its handler.</summary>
    public bool IsSubmitting => Reads.Is(FormFacet.Submitting);

    /// <summary>Whether a submit has been tried since the last reset.</summary>
    public bool IsSubmitted => SubmitCount > 0;

    /// <summary>The submits since the last reset, failed ones included.</summary>
    public int SubmitCount => Reads.Read(FormFacet.SubmitCount);

    /// <summary>The <c>Intent</c> of the button that made the latest submit; null if it has none.</summary>
    public string? Intent => Submission.Intent;

    /// <summary>
    /// The same for repeats of one submit, as after a lost answer, and new after a change or a valid submit. A store that keeps it
    /// under a unique index can refuse a duplicate.
    /// </summary>
    public Guid SubmitId => Host?.PostId ?? Submission.Id;

    /// <summary>Whether edits and blurs are kept from showing messages and from running async rules.</summary>
    public bool IsPaused { get; private set; }

    /// <summary>The worst severity of any field.</summary>
    public ValidationSeverity Severity => (ValidationSeverity)Reads.Read(FormFacet.Severity);

    /// <summary>The errors that show, in the order of the model's members.</summary>
    public IReadOnlyList<IssueItem> Errors => Root.Errors;

    /// <summary>The warnings that show.</summary>
    public IReadOnlyList<IssueItem> Warnings => Root.Warnings;

    /// <summary>The first error that shows, else the first warning.</summary>
    public string? Message => Root.Message;

    /// <summary>Every error and warning, shown or not.</summary>
    public IReadOnlyList<IssueItem> Issues => Root.Issues;

    /// <summary>The errors that belong to no field, shown or not.</summary>
    public IReadOnlyList<IssueItem> CrossCuttingErrors => [.. Issues.Where(static issue => issue is { Path.Length: 0, IsError: true })];

    /// <summary>The groups of errors, such as a failed one-of, in which some field has been validated.</summary>
    public IReadOnlyList<IssueGroup> GroupErrors => Root.IsValidated ? FieldMessages.ShownGroups(Root) : [];

    /// <summary>The fields that have an error of their own, shown or not.</summary>
    public IReadOnlyList<FieldState> InvalidFields => Root.IsValid ? [] : Root.Node.With(FieldFlags.Invalid).FindAll(each => each != Root);

    /// <summary>The culture of typed text and of messages. The default is the current one.</summary>
    public CultureInfo? Culture
    {
        get => _textCulture;
        set => UseLocale(value, value, Texts);
    }

    internal ValidatedFormOptions Options { get; private set; }

    internal IServiceProvider? Services { get; }

    internal WarningLog Log { get; }

    /// <summary>The translations of the nearest provider, else the app's.</summary>
    internal TextCatalog Texts { get; private set; }

    internal IFormHost? Host { get; init; }

    internal FieldState Root { get; }

    internal FormChanges Changes { get; }

    internal ContentReads Reads { get; }

    internal FieldLocator Locator { get; }

    internal FormLists Lists { get; }

    internal ValueKeeper Values { get; }

    internal FieldEditor Editor { get; }

    internal RuleTimers Timers { get; }

    internal FormRules Rules { get; }

    internal OwnRules OwnRules { get; }

    internal FormValidator Validator { get; }

    internal AsyncRuleQueue AsyncRules { get; }

    internal AppErrors AppErrors { get; }

    internal FormSubmission Submission { get; }

    internal EditContextBridge Bridge { get; }

    /// <summary>Null until the app has merged.</summary>
    internal FormMerger? Merger { get; private set; }

    internal bool IsDisposed { get; private set; }

    internal TimeProvider Time => Services?.GetService<TimeProvider>() ?? TimeProvider.System;

    internal CultureInfo TextCulture => _textCulture ?? CultureInfo.CurrentCulture;

    internal CultureInfo MessageCulture => _messageCulture ?? CultureInfo.CurrentUICulture;

    /// <summary>Makes a form for use from plain C#. An <c>EditForm</c> can show it through its <see cref="EditContext"/>.</summary>
    /// <param name="model">The object to edit.</param>
    /// <param name="validator">The rules. The default is a registered container, else the model's DataAnnotations.</param>
    /// <param name="options">The settings. The default is those of the app.</param>
    /// <param name="services">Supplies those defaults, the <see cref="TimeProvider"/>, logging and the services of rules.</param>
    public static FormState Create<[DynamicallyAccessedMembers(DataMembers.Kept)] TModel>(
        TModel model, Container<TModel>? validator = null, ValidatedFormOptions? options = null, IServiceProvider? services = null)
        where TModel : class
    {
        var container = validator ?? services?.GetService<Container<TModel>>();
        var form = new FormState(new(model), container?.Core, options?.Copy(), services);
        form.Validator.Start();
        return form;
    }

    /// <summary>The field that an expression such as <c>() => model.Address.City</c> names.</summary>
    /// <exception cref="ArgumentException">It is not a public member of the model.</exception>
    public FieldState Field(Expression<Func<object?>> field) => Locator.Require(field);

    /// <summary>The field at a path such as <c>lines[0].sku</c>, in any letter case.</summary>
    /// <exception cref="ArgumentException">The model has no such public member.</exception>
    public FieldState Field(string name) => Locator.Require(name);

    /// <summary>The field at a path, or null if the model has none.</summary>
    public FieldState? FindField(string name) => Locator.Find(name);

    /// <summary>Whether the rule of that name, such as <c>required</c>, fails on any field, shown or not.</summary>
    public bool HasError(string code) => Root.HasError(code);

    /// <summary>The rows of a list in the model.</summary>
    public FieldList<TItem> List<TItem>(Expression<Func<IEnumerable<TItem>?>> list) => Lists.Of(Locator.Require(list)).As<TItem>();

    /// <summary>The rows of the list at a path.</summary>
    public FieldList<TItem> List<TItem>(string name) => Lists.Of(Field(name)).As<TItem>();

    /// <summary>The form of that <c>FormName</c> directly inside this one, unless it is isolated. Its validity is its own.</summary>
    public FormState? FindForm(string name) => FormRegistry.FindInner(EditContext, name);

    /// <summary>Runs every rule, async ones included.</summary>
    public Task<FormResult> ValidateAsync(RevealMode reveal = RevealMode.Force) =>
        Submission.ValidateForDataAsync(new(this, [Root], reveal, Options.Group));

    /// <summary>Runs the rules at and below the named fields.</summary>
    public Task<FormResult> ValidateAsync(IEnumerable<string> names, RevealMode reveal = RevealMode.Force) =>
        Submission.ValidateForDataAsync(new(this, [.. names.Select(Field)], reveal, Rules.Group));

    /// <summary>
    /// Runs the container's mounts of one group, such as a wizard's step, with the ungrouped ones and the fields' own rules.
    /// Edits go on checking that group until the whole form is validated.
    /// </summary>
    public Task<FormResult> ValidateGroupAsync(string group, RevealMode reveal = RevealMode.Force)
    {
        ArgumentException.ThrowIfNullOrEmpty(group);
        return Submission.ValidateForDataAsync(new(this, [Root], reveal, group));
    }

    /// <summary>
    /// Touches and validates every field, then calls one of the handlers. What a handler throws is passed on. With no
    /// handler, the form of a <c>ValidatedForm</c> submits as its button does.
    /// </summary>
    /// <returns>Whether the form was valid. False at once while another submit is running.</returns>
    /// <exception cref="ValidationSetupException">The form has no rules at all.</exception>
    public Task<bool> SubmitAsync(Func<FormState, Task>? onValid = null, Func<FormState, Task>? onInvalid = null)
    {
        var isHostsOwn = onValid is null && onInvalid is null && !Submission.IsRunning;
        return isHostsOwn && Host is not null ? Host.SubmitAsync() : Submission.RunAsync(onValid, onInvalid);
    }

    /// <summary>Scrolls to the first error that shows and focuses it, as a failed submit does. Only a <c>ValidatedForm</c> can.</summary>
    public void FocusError() => Host?.FocusError(null);

    /// <summary>As <see cref="FocusError()"/>, for the first element in the form that a CSS selector finds.</summary>
    public void FocusError(string selector)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(selector);
        Host?.FocusError(selector);
    }

    /// <summary>
    /// The data of the last submit or validation of the form, if that was valid: a new model with only the members whose
    /// rules ran, transformed.
    /// </summary>
    /// <exception cref="InvalidOperationException">It was not valid, or there has been none.</exception>
    public TModel GetData<TModel>() => (TModel)Submission.GetData();

    /// <summary>Keeps edits and blurs from showing messages and from running async rules. Submits and calls still validate.</summary>
    public void Pause() => IsPaused = true;

    /// <summary>Ends a pause, and brings the messages of validated fields up to date.</summary>
    public void Resume()
    {
        IsPaused = false;
        Validator.Run(new(Root) { UpdatesMessages = true, AsyncAt = Root });
    }

    /// <summary>Hides all messages and forgets what was touched and validated. The values stay.</summary>
    public void Clear() => Root.Clear();

    /// <summary>
    /// Shows errors from elsewhere, such as <c>ValidationProblemDetails.Errors</c>, until their field is edited or the form
    /// is submitted. Keys are paths in any letter case; one that names no field becomes an error of the form. Fields that
    /// are not named keep theirs, but an empty map clears all.
    /// </summary>
    public void SetErrors(IEnumerable<KeyValuePair<string, string[]>> errors)
    {
        ArgumentNullException.ThrowIfNull(errors);
        AppErrors.SetAll(errors);
    }

    /// <summary>As <see cref="SetErrors"/> for one field, or for the form with an empty name. No message clears it.</summary>
    public void SetError(string name, params string?[]? messages) => Locator.ForError(name).SetError(messages);

    /// <summary>Replaces all errors from elsewhere with issues, which keep their codes and levels.</summary>
    public void SetIssues(IEnumerable<Issue> issues) => AppErrors.SetIssues(issues);

    /// <summary>Marks all fields as touched, or as untouched.</summary>
    public void SetTouched(bool touched) => Root.IsTouched = touched;

    /// <summary>Marks the named fields as touched, or as untouched.</summary>
    public void SetTouched(IEnumerable<KeyValuePair<string, bool>> touched)
    {
        ArgumentNullException.ThrowIfNull(touched);
        using var change = Changes.Begin();
        foreach (var (name, value) in touched)
        {
            Field(name).IsTouched = value;
        }
    }

    /// <summary>A copy of the values, as nested dictionaries and lists. Related objects that are not loaded are left out.</summary>
    public Dictionary<string, object?> ToDictionary() => ModelValues.ToPlain(Model) as Dictionary<string, object?> ?? [];

    /// <summary>Sets one value and, unless told not to, shows the field's verdict. It does not touch the field.</summary>
    /// <exception cref="ArgumentException">There is no such field, or the value does not fit it.</exception>
    public void SetValue(string name, object? value, bool validate = true) => Values.Set(Field(name), value, validate);

    /// <summary>
    /// Merges an object or a dictionary deeply into the model and, unless told not to, shows the verdicts of what it set.
    /// A list, or an object of the member's own type, is assigned as it is.
    /// </summary>
    /// <exception cref="ArgumentException">A name is unknown or a value does not fit. The model then stays as it was.</exception>
    public void SetValues(object values, bool validate = true)
    {
        ArgumentNullException.ThrowIfNull(values);
        Values.Merge(values, validate);
    }

    /// <summary>Puts the initial values back, and forgets messages, touched and validated flags and submits.</summary>
    /// <param name="values">An object or dictionary to merge over the initial values. The result is the new initial values.</param>
    /// <param name="force">Whether members that <paramref name="values"/> leaves out are those of a new model instead.</param>
    /// <param name="submitCount">The count to go on from.</param>
    /// <exception cref="ArgumentException">A name is unknown or a value does not fit. The model then stays as it was.</exception>
    public void Reset(object? values = null, bool force = false, int submitCount = 0)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(submitCount);
        using var change = Changes.Begin();
        Values.Reset(values, force);
        Submission.Reset(submitCount);
    }

    /// <summary>Makes the current values the initial ones, as after saving them, so that the form is no longer dirty.</summary>
    public void AcceptValues() => Values.Accept();

    /// <summary>
    /// Brings into the model what others have saved since the form began, and keeps the user's changes. Call it before saving. Where
    /// async rules must judge the merged model, it returns false with no message, and the form submits again by itself.
    /// </summary>
    /// <param name="current">A fresh copy, loaded as the model was; null if the record has been deleted. It becomes the initial values.</param>
    /// <returns>False if the form now shows a conflict, a changed version or a failed rule, so that nothing must be saved.</returns>
    /// <exception cref="ArgumentException">It is of another type or, on an interactive page, the model itself.</exception>
    public bool Merge(object? current)
    {
        if (current is not null && DataMembers.Of(current.GetType()).Type != DataMembers.Of(Model.GetType()).Type)
        {
            throw new ArgumentException($"Give Merge a fresh {Model.GetType().Name}, not a {current.GetType().Name}.", nameof(current));
        }

        Merger ??= new(this);
        return Merger.Merge(current);
    }

    /// <summary>Each value that differs from its initial one. Rows with keys are compared one by one, and other lists as a whole.</summary>
    public IReadOnlyList<FormChange> GetChanges()
    {
        using var change = Changes.Begin();
        return new ModelComparison(this, Values.Initial).ListChanges();
    }

    /// <summary>Cancels timers and running rules, and leaves the <see cref="EditContext"/>.</summary>
    public void Dispose()
    {
        using var change = Changes.Begin();
        IsDisposed = true;
        Validator.Stop(Root);
        Bridge.Dispose();
        FormRegistry.Remove(this);
    }

    internal void RaiseChanged() => Changed?.Invoke(this, EventArgs.Empty);

    internal string Text(BuiltInText text) => Texts.Find(text, MessageCulture.Name);

    /// <summary>Takes the settings and the rules that the page has just rendered the form with.</summary>
    internal void Configure(ValidatedFormOptions options, ContainerCore? container)
    {
        using var change = Changes.Begin();
        var hasNewGroup = options.Group != Options.Group;
        Options = options;
        var hasNewRules = Rules.Use(container);
        Validator.MarkStale();

        var showsFromStart = options.Mode == ValidationMode.Aggressive;
        var hasOutdatedMessages = hasNewRules && (showsFromStart || Root.Has(FieldFlags.Validated));
        if (hasNewGroup)
        {
            Validator.ChangeGroup();
        }
        else if (hasOutdatedMessages || (showsFromStart && !Root.Display.IsValidated))
        {
            Validator.Run(new(Root) { UpdatesMessages = true });
        }
    }

    /// <summary>Goes on with the copy of the model that an edit has made.</summary>
    internal void ContinueWith(object copy)
    {
        using var change = Changes.Begin();
        Model = copy;
        Lists.CatchUp();
        Editor.NoticeValues(Root);

        // The context knows a message by the object that it is about.
        Root.Node.With(FieldFlags.ShowsError).ForEach(Changes.Mark);
    }

    internal void UseLocale(VuecsScope scope) => UseLocale(scope.FormatCulture, scope.UICulture, scope.Texts);

    private void UseLocale(CultureInfo? text, CultureInfo? messages, TextCatalog texts)
    {
        var hasSameWording = texts.ForMessages == Texts.ForMessages;
        Texts = texts;
        if (hasSameWording && Equals(text, _textCulture) && Equals(messages, _messageCulture))
        {
            return;
        }

        using var change = Changes.Begin();
        _textCulture = text;
        _messageCulture = messages;
        Changes.MarkSubtree(Root);

        // Messages from attributes and adapters come with their text, so only a new run translates them.
        if (Root.Has(FieldFlags.ShowsMessage))
        {
            Validator.Run(new(Root) { UpdatesMessages = true });
        }
    }
}
