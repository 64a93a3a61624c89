using System.Linq.Expressions;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components.Forms;

namespace Vuecs.Blazor;

/// <summary>What the components of one form know about each other. The form's state knows nothing of it.</summary>
internal sealed class FormView
{
    private readonly Dictionary<FieldState, List<FormControl>> _controls = [];
    private readonly Dictionary<FieldState, Func<string>> _messagesIds = [];

    private FormView(FormState form) => Form = form;

    /// <summary>Raised when the page has rendered the form. Blazor does not tell a component whose parameters are all plain text.</summary>
    public event Action? PageRendered;

    /// <summary>Raised when a part has come, gone or changed, for what a static form writes about its parts.</summary>
    public event Action? PartsChanged;

    public FormState Form { get; }

    /// <summary>What the component that draws the form has found out about it. An <c>EditForm</c> says nothing.</summary>
    public FormSetting Setting { get; private set; } = new();

    /// <summary>Whether our inputs read a static post themselves.</summary>
    public bool ReadsPosts => Setting.Posts is not null && !Setting.IsNested;

    public bool ChecksInBackground => Setting.IsStatic && ReadsPosts && Form.Options.LiveValidation;

    /// <summary>
    /// Where checks, searches and row buttons post if the form has an <c>action</c> of its own. That action's target could not
    /// tell them from a submit, and would save.
    /// </summary>
    public string? OwnPage { get; private set; }

    public bool HasFileInput { get; private set; }

    /// <summary>
    /// Whether a static page has a date, time or number box. One that is half typed posts nothing, so until the script has come, and
    /// with scripts off, the browser must be allowed to object.
    /// </summary>
    public bool HasBrowserParsedBox { get; set; }

    /// <summary>The number of components that show the form's own errors.</summary>
    public int FormLevelLists { get; private set; }

    /// <summary>Which part is to take the focus, if any.</summary>
    public FocusRequest? Focus { get; private set; }

    public List<FormSubmit> SubmitButtons => field ??= [];

    public List<FormRowButton> RowButtons => field ??= [];

    public List<ISearchTarget> SearchTargets => field ??= [];

    /// <summary>Whether the form has buttons that post it without saving it.</summary>
    public bool HasSideButtons => RowButtons.Count > 0
        || SearchTargets.Exists(static target => target.HasButton)
        || SubmitButtons.Exists(static button => button.RedrawOnly);

    public List<RowSource> RowSources => field ??= [];

    /// <summary>The option that each chosen object came from. It outlives a select that is hidden and shown again.</summary>
    public ConditionalWeakTable<object, FormOption> OptionOrigins => field ??= [];

    public ConditionalWeakTable<FieldState, OptionMemory> OptionMemories => field ??= [];

    public FormAddress Address => field ??= new();

    public static FormView Of(FormState form)
    {
        var properties = form.EditContext.Properties;
        if (properties.TryGetValue(typeof(FormView), out var known) && known is FormView view && view.Form == form)
        {
            return view;
        }

        view = new(form);
        properties[typeof(FormView)] = view;
        return view;
    }

    /// <summary>The form around a component. Inside a plain <c>EditForm</c> that is one with no rules, which relays its messages.</summary>
    public static FormView? Find(EditContext? context, VuecsScope scope, Func<Action, Task> dispatcher)
    {
        if (context is null)
        {
            return null;
        }

        var form = FormRegistry.Find(context);
        if (form is null)
        {
            form = new(context, new(context.Model.GetType()), null, scope.Services);
            form.Bridge.SetGuest(true);
            form.UseLocale(scope);
        }

        form.Changes.UseRenderer(dispatcher);
        return Of(form);
    }

    /// <summary>The field that a component's <c>For</c> or <c>Name</c> means; null if it has neither.</summary>
    public static FieldState? Locate(object component, FormView? view, LambdaExpression? expression, string? name)
    {
        if (expression is null && name is null)
        {
            return null;
        }

        var locator = (view ?? throw FormMistakes.NeedsForm(component)).Form.Locator;
        return expression is not null ? locator.Require(expression) : view.FindNamed(name) ?? locator.Require(name!);
    }

    public FieldState? FindNamed(string? name)
    {
        var field = name is null ? null : Form.FindField(name);
        if (field is not null)
        {
            Form.Lists.NoteNamed(field);
        }

        return field;
    }

    public void Describe(FormSetting setting) => Setting = setting;

    public void UseOwnPage(string? address) => OwnPage = address;

    /// <summary>Hands the form the parameters that the page has just rendered it with.</summary>
    public void Configure(VuecsScope scope, ValidatedFormOptions options, Validation.ContainerCore? container)
    {
        using var change = Form.Changes.Begin();
        Form.UseLocale(scope);
        Form.Configure(options, container);
        PageRendered?.Invoke();
    }

    /// <summary>The start of the ids of a field's elements, by which the script pairs a page with its answer. Null on other pages.</summary>
    public string? StaticIdOf(FieldState? field) => Setting.IsStatic && field is { Node.IsRemoved: false } ? Setting.Posts?.IdOf(field) : null;

    public IReadOnlyList<FormControl> ControlsOf(FieldState field) => _controls.GetValueOrDefault(field) ?? (IReadOnlyList<FormControl>)[];

    public void Add(FieldState field, FormControl control)
    {
        if (!_controls.TryAdd(field, [control]))
        {
            _controls[field].Add(control);
        }
    }

    public void Remove(FieldState field, FormControl control)
    {
        if (_controls[field].Remove(control) && _controls[field].Count == 0)
        {
            _controls.Remove(field);
        }

        NoteChange();
    }

    /// <summary>The id of the list that shows a field's messages, for an input with no group.</summary>
    public string? MessagesIdOf(FieldState field) => _messagesIds.GetValueOrDefault(field)?.Invoke();

    public void AddMessageList(FieldState field, Func<string> id)
    {
        if (field == Form.Root)
        {
            FormLevelLists++;
        }
        else
        {
            _messagesIds[field] = id;
        }

        NoteMessageList(field);
    }

    public void RemoveMessageList(FieldState field, Func<string> id)
    {
        if (field == Form.Root)
        {
            FormLevelLists--;
        }
        else if (_messagesIds.GetValueOrDefault(field) == id)
        {
            _messagesIds.Remove(field);
        }

        NoteMessageList(field);
    }

    public void NoteFileInput()
    {
        if (!HasFileInput)
        {
            HasFileInput = true;
            using var change = Form.Changes.Begin();
            Form.Changes.MarkContent();
        }
    }

    public void RequestFocus(FocusRequest request) => Focus = request;

    public void NoteChange() => PartsChanged?.Invoke();

    // The input points to the list, and the form's own notices give way to it.
    private void NoteMessageList(FieldState field)
    {
        using var change = Form.Changes.Begin();
        if (field.Has(FieldFlags.ShowsMessage) || ChecksInBackground)
        {
            Form.Changes.Mark(field);
        }
    }
}
