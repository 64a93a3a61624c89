using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>What a <see cref="FormHost"/> needs from the component that it works for.</summary>
internal sealed class FormRenderer(Func<Action, Task> dispatch, Func<Func<Task>, Task> dispatchAsync, Action redraw)
{
    public Func<Action, Task> Dispatch => dispatch;

    public Func<Func<Task>, Task> DispatchAsync => dispatchAsync;

    public Action Redraw => redraw;

    public bool IsInteractive { get; init; }

    public bool IsStatic { get; init; }

    public bool IsNested { get; init; }

    public IConcealer? Concealer { get; init; }

    public required IComponent Component { get; init; }
}

/// <summary>The parameters of a <see cref="ValidatedForm{TModel}"/> that its state does not hold.</summary>
internal readonly record struct FormParameters(
    string Name,
    EventCallback<FormState> OnSubmit,
    EventCallback<FormState> OnValidSubmit,
    EventCallback<FormState> OnInvalidSubmit,
    bool ConfirmLeave,
    FormMappingContext? Mapping);

/// <summary>The life of a <see cref="ValidatedForm{TModel}"/> with one model: its submits, and what the script is told about them.</summary>
internal sealed class FormHost : IFormHost, IDisposable
{
    private readonly FormRenderer _renderer;
    private Func<Task>? _submitHandler;
    private EditContext? _outer;
    private bool _hasStarted;

    // Each of these changes as a cue for the script: to let the next submit through, and to focus the first error.
    private int _answers;
    private string? _failure;
    private string? _failureSelector;
    private string? _failureMessage;

    public FormHost(Func<IFormHost, FormState> createForm, FormRenderer renderer, ContentOwner owner)
    {
        _renderer = renderer;
        Form = createForm(this);
        Form.Changes.UseRenderer(renderer.Dispatch);
        Form.Reads.UseContent(renderer.Redraw);
        Form.Locator.NameModel(owner.ModelName);
        View = FormView.Of(Form);
        View.Describe(new()
        {
            IsInteractive = renderer.IsInteractive,
            IsStatic = renderer.IsStatic,
            IsNested = renderer.IsNested,
            IsSupplied = owner.IsSupplied,
            Posts = renderer.IsInteractive ? null : Form.Services?.GetService<IStaticForms>()?.For(this),
            Page = owner.Page,
            Submit = SubmitOnRendererAsync,
        });
        Unsaved = new(Form);
        Header = new(this);
        Footer = new(this);
    }

    public FormState Form { get; }

    public FormView View { get; }

    public FormHeader Header { get; }

    public FormFooter Footer { get; }

    public UnsavedEdits Unsaved { get; }

    public VuecsScope Scope { get; private set; } = null!;

    public FormParameters Parameters { get; private set; }

    public IComponent Component => _renderer.Component;

    public bool IsForOneRequest => IsServerRendered;

    public Guid? PostId => View.Setting.Posts?.PostId;

    /// <summary>The first part lets the trimmer drop all that reads posts from a WebAssembly app.</summary>
    private bool IsServerRendered => !OperatingSystem.IsBrowser() && !_renderer.IsInteractive;

    private string Name => Parameters.Name;

    /// <summary>False if the model is another one, which needs a form of its own.</summary>
    public bool TryContinueWith(object model, bool isRecord)
    {
        if (model != Form.Model && Form.Editor.PendingWrites.HaveMade(model, isRecord))
        {
            Form.ContinueWith(model);
        }

        return model == Form.Model;
    }

    /// <param name="scope">The themes and texts in force.</param>
    /// <param name="parameters">The component's present parameters.</param>
    /// <param name="outer">The context of the form that may find this one by its name.</param>
    public void Configure(VuecsScope scope, FormParameters parameters, EditContext? outer)
    {
        LeaveOuterForm();
        Scope = scope;
        Parameters = parameters;
        _outer = outer;
        if (outer is not null)
        {
            FormRegistry.AddInner(outer, Name, Form);
        }

        Footer.Refresh();
        if (!OperatingSystem.IsBrowser() && _renderer.IsStatic)
        {
            StaticFormChecks.Run(this);
        }
    }

    public void NoteRendered()
    {
        Form.Reads.EndRender();
        if (_hasStarted)
        {
            return;
        }

        // Only now have the inputs brought their rules.
        _hasStarted = true;
        if (Form.Rules.Exist)
        {
            Form.Validator.Start();
        }
        else
        {
            Scope.Warnings.Once(Form.Rules.NoRulesMessage);
        }
    }

    public Dictionary<string, object> ScriptAttributes()
    {
        var isWaiting = !_renderer.IsInteractive && !_renderer.IsStatic;
        var settledState = _renderer.IsStatic ? "static" : "live";
        Dictionary<string, object> attributes = new()
        {
            ["data-vc-form"] = Name,
            ["data-vc-state"] = isWaiting ? "waiting" : settledState,
            ["data-vc-failed"] = _failure!,
            ["data-vc-error-selector"] = (_failureSelector ?? Form.Options.ErrorSelector)!,
            ["data-vc-failed-message"] = _failureMessage!,
            ["data-vc-answers"] = _answers > 0 && _renderer.IsInteractive ? _answers : null!,
            ["data-vc-not-sent"] = isWaiting ? Scope.Text(FormTexts.NotSent) : null!,
        };
        if (!OperatingSystem.IsBrowser() && _renderer.IsStatic)
        {
            attributes["data-vc-no-answer"] = Scope.Text(FormTexts.NoAnswer);
            attributes["data-vc-error"] = Scope.Text(FormTexts.Failed);
            attributes["data-vc-gone"] = Scope.Text(PostTexts.Gone);
            attributes["data-vc-signed-out"] = Scope.Text(PostTexts.SignedOut);
            attributes["data-vc-open-tab"] = Scope.Text(PostTexts.OpenTab);
        }

        return attributes;
    }

    public Func<Task> SubmitHandler(IHandleEvent component)
    {
        Task Submit() => SubmitOnRendererAsync(default);

        // Either way the handler's target is no component, so Blazor does not render for the event by itself.
        return _submitHandler ??= IsServerRendered ? new PostReceiver(component, Submit).ReceiveAsync : Submit;
    }

    public async Task<bool> SubmitAsync()
    {
        var isValid = false;
        await _renderer.DispatchAsync(async () => isValid = await SubmitOnRendererAsync(default));
        return isValid;
    }

    /// <summary>A post has saved nothing, so the user goes on with the form, in the dialog that may be around it.</summary>
    public void NoteUnfinished()
    {
        Unsaved.NoteFailure();
        _renderer.Concealer?.Reveal();
    }

    public void Redraw() => _renderer.Redraw();

    public string? Describe(FieldState field, object? value)
    {
        if (View.ControlsOf(field) is [var control, ..])
        {
            return control.Describe(value);
        }

        // In a list of single values, each row shows its item.
        var items = Shapes.Of(value) == Shape.List ? Shapes.Children(value, IssuePath.Root) : [];
        var texts = Form.Lists.Find(field)?.Rows is [var row, ..] ? items.ConvertAll(item => Describe(row, item.Value)) : [null];
        return texts.Contains(null) ? null : string.Join(", ", texts);
    }

    public bool ShowsMessagesOf(FieldState field) => View.MessagesIdOf(field) is not null
        || View.ControlsOf(field).Any(static control => control.Group is not null)
        || (field is { HasListeners: true, Input.IsBound: false } && field.Display.Label is not null);

    public void FocusError(string? selector) => Form.Changes.Dispatch(() => PointAtErrors(selector));

    public void Dispose()
    {
        LeaveOuterForm();
        Form.Dispose();
    }

    private void LeaveOuterForm()
    {
        if (_outer is not null)
        {
            FormRegistry.RemoveInner(_outer, Name, Form);
        }
    }

    private async Task<bool> SubmitOnRendererAsync(SubmitChoice choice)
    {
        try
        {
            if (Form.Submission.IsRunning)
            {
                return false;
            }

            if (!OperatingSystem.IsBrowser() && IsServerRendered)
            {
                Form.Reads.EndRender();
                return await (View.Setting.Posts?.ReceiveAsync(RunSubmitAsync) ?? SubmitUnreadAsync());
            }

            return await RunSubmitAsync(choice);
        }
        finally
        {
            _answers++;
            _renderer.Redraw();
        }
    }

    // With no server package, only the platform's binder can have read the post.
    private async Task<bool> SubmitUnreadAsync()
    {
        if (View.Setting.IsSupplied)
        {
            new BinderErrors(this, static _ => false).Report();
            return await RunSubmitAsync(default);
        }

        Scope.Warnings.Once($"The form '{Name}' was posted, but nothing binds its values, so its handler has not run. "
            + "Call AddAspNetCore() inside AddVuecs(), or make the model a [SupplyParameterFromForm] property.");
        Form.SetError("", Scope.Text(FormTexts.Failed));
        NoteUnfinished();
        return false;
    }

    private async Task<bool> RunSubmitAsync(SubmitChoice choice)
    {
        var isValid = await ValidateAndHandleAsync(choice);
        if (Form.IsDisposed)
        {
            return isValid;
        }

        var showsErrors = Form.Bridge.HasForeignErrors || Form.Root.Has(FieldFlags.ShowsError);
        var skippedOldErrors = isValid && choice.SkipsValidation && !Form.Root.Has(FieldFlags.HasAppError);
        if (showsErrors && !skippedOldErrors)
        {
            NoteUnfinished();
            ReportErrors();
        }
        else if (isValid)
        {
            Unsaved.NoteSave();
            RedirectIfUnhandled();
        }

        Footer.Refresh();
        return isValid;
    }

    private async Task<bool> ValidateAndHandleAsync(SubmitChoice choice)
    {
        var parameters = Parameters;
        if (parameters.OnSubmit.HasDelegate)
        {
            await Form.Submission.DelegateAsync(_ => HandleAsync(parameters.OnSubmit), choice);
            return !Form.Root.Has(FieldFlags.ShowsError);
        }

        if (!Form.Rules.Exist && !choice.SkipsValidation)
        {
            return RefuseForLackOfRules();
        }

        return await Form.Submission.RunAsync(
            _ => HandleAsync(Parameters.OnValidSubmit),
            _ => HandleAsync(Parameters.OnInvalidSubmit),
            choice);
    }

    // Nothing is saved unchecked, but a filter that has nothing to save need not trouble its user.
    private bool RefuseForLackOfRules()
    {
        Scope.Warnings.Once(Form.Rules.NoRulesMessage);
        if (Parameters.OnValidSubmit.HasDelegate)
        {
            Form.SetError("", Scope.Text(FormTexts.Failed));
        }
        else if (!Form.Root.Has(FieldFlags.HasParseIssue))
        {
            RedirectIfUnhandled();
        }

        return false;
    }

    private void RedirectIfUnhandled()
    {
        if (IsServerRendered && !Parameters.OnValidSubmit.HasDelegate && !Parameters.OnSubmit.HasDelegate)
        {
            View.Address.RedirectToValues();
        }
    }

    // An exception would end the circuit or the request, and take what the user has typed with it.
    private async Task HandleAsync(EventCallback<FormState> handler)
    {
        try
        {
            await handler.InvokeAsync(Form);
        }
        catch (Exception error) when (error is not NavigationException)
        {
            WarningLog.Write(Scope.Warnings.Logger, LogLevel.Error, $"The submit handler of the form '{Name}' threw.", error);
            Form.SetError("", Scope.Text(FormTexts.Failed));
        }
    }

    private void ReportErrors()
    {
        var failed = Form.Root.Node.With(FieldFlags.ShowsError);
        if (failed.Count > 0 && View.FormLevelLists == 0 && failed.TrueForAll(HasNoPlace))
        {
            Scope.Warnings.Once($"The form '{Name}' failed at '{failed[0].Path}', which none of its components shows. "
                + "Unless a ValidationMessage does, add a ValidationGroup for it, or a FormErrorSummary.");
        }

        if (Form.Options.FocusFirstError)
        {
            PointAtErrors(selector: null);
        }

        static bool HasNoPlace(FieldState field) => field.Node.Parent is { Input.IsBound: false } && !field.HasListeners;
    }

    public void PointAtErrors(string? selector)
    {
        var failed = Form.Root.Node.With(FieldFlags.ShowsError);
        _failure = ElementIds.Next();
        _failureSelector = selector;

        // The script shows this where it finds no error that can be seen, as when the field is in a hidden tab.
        _failureMessage = failed is [var first, ..] ? FieldMessages.ShownAt(first).Find(static issue => issue.IsError)?.Message : null;

        var isByDefault = selector is null && Form.Options.ErrorSelector is null;
        if (IsServerRendered && isByDefault && failed.Find(static field => field.Input.IsBound) is { } target)
        {
            var control = View.ControlsOf(target)[0];
            View.RequestFocus(new(part => part == control));
            control.Redraw();
        }

        _renderer.Redraw();
    }
}
