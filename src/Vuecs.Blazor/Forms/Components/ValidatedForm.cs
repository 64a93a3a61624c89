using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// A form that validates its model, live or as a static post. Inside another form it is a <c>div</c>. Theme key
/// <c>validatedForm</c>.
/// </summary>
/// <typeparam name="TModel">The type of the model.</typeparam>
[UnconditionalSuppressMessage("Trimming", "IL2091", Justification = "Whoever makes the container keeps the model's members.")]
public sealed class ValidatedForm<TModel> : ThemedComponent, IDisposable
    where TModel : class
{
    private FormHost? _host;
    private Container<TModel>? _registered;

    /// <summary>
    /// The object to edit, in place. Another instance starts the form afresh, unless an input's binding has made it by
    /// <c>with</c> from the one before.
    /// </summary>
    [Parameter, EditorRequired]
    public TModel? Model { get; set; }

    /// <summary>The rules. The default is a registered container, else the model's DataAnnotations.</summary>
    [Parameter]
    public Container<TModel>? Validator { get; set; }

    /// <summary>When messages show. The default is the app's.</summary>
    [Parameter]
    public ValidationMode? Mode { get; set; }

    /// <inheritdoc cref="ValidatedFormOptions.Triggers"/>
    [Parameter]
    public ValidationTriggers? Triggers { get; set; }

    /// <inheritdoc cref="ValidatedFormOptions.Debounce"/>
    [Parameter]
    public TimeSpan? Debounce { get; set; }

    /// <inheritdoc cref="ValidatedFormOptions.Group"/>
    [Parameter]
    public string? Group { get; set; }

    /// <inheritdoc cref="ValidatedFormOptions.FocusFirstError"/>
    [Parameter]
    public bool? FocusFirstError { get; set; }

    /// <inheritdoc cref="ValidatedFormOptions.ErrorSelector"/>
    [Parameter]
    public string? ErrorSelector { get; set; }

    /// <inheritdoc cref="ValidatedFormOptions.ConcurrentRules"/>
    [Parameter]
    public bool? ConcurrentRules { get; set; }

    /// <inheritdoc cref="ValidatedFormOptions.LiveValidation"/>
    [Parameter]
    public bool? LiveValidation { get; set; }

    /// <summary>Whether to ask before a link, Back, a reload or closing the tab loses edits that have not been saved.</summary>
    [Parameter]
    public bool ConfirmLeave { get; set; }

    /// <summary>Tells the posts of a static page's forms apart, and names a form inside another. The default is the name of the model's type.</summary>
    [Parameter]
    public string? FormName { get; set; }

    /// <summary>Whether a redirect after a static post is followed by enhanced navigation. By default its page is loaded anew.</summary>
    [Parameter]
    public bool Enhance { get; set; }

    /// <summary>Hides a form inside another from that one's <see cref="FormState.FindForm"/>.</summary>
    [Parameter]
    public bool Isolated { get; set; }

    /// <summary>Called once every rule has passed. If it throws, the error is logged and the form says so and keeps its values.</summary>
    [Parameter]
    public EventCallback<FormState> OnValidSubmit { get; set; }

    /// <summary>Called when a submit has found errors.</summary>
    [Parameter]
    public EventCallback<FormState> OnInvalidSubmit { get; set; }

    /// <summary>
    /// Called on a submit in place of the rules, as on <c>EditForm</c>. To run them, call the state's <c>ValidateAsync</c> or
    /// <c>SubmitAsync</c>. It cannot be combined with <see cref="OnValidSubmit"/> or <see cref="OnInvalidSubmit"/>.
    /// </summary>
    [Parameter]
    public EventCallback<FormState> OnSubmit { get; set; }

    /// <summary>Called after a field's value has changed, by any means. The page then renders again.</summary>
    [Parameter]
    public EventCallback<FieldState> OnFieldChanged { get; set; }

    /// <summary>The inputs. It renders again by itself only when state that it has read changes.</summary>
    [Parameter]
    public RenderFragment<FormState>? ChildContent { get; set; }

    /// <summary>The form's state, for a page that holds the component by <c>@ref</c>.</summary>
    public FormState State { get; private set; } = null!;

    [CascadingParameter]
    private EditContext? Outer { get; set; }

    [CascadingParameter]
    private FormMappingContext? Mapping { get; set; }

    [CascadingParameter]
    private IConcealer? Concealer { get; set; }

    private string Name => string.IsNullOrEmpty(FormName) ? typeof(TModel).Name : FormName;

    /// <inheritdoc/>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        // Parameters match in any letter case, so a page's @onsubmit would be taken for OnSubmit. The form has its own.
        if (!parameters.TryGetValue<object>("onsubmit", out var handler) || handler is EventCallback<FormState>)
        {
            return base.SetParametersAsync(parameters);
        }

        Dictionary<string, object?> others = [];
        foreach (var parameter in parameters)
        {
            if (parameter.Cascading)
            {
                TakeCascade(parameter.Value);
            }
            else if (!parameter.Name.Equals(nameof(OnSubmit), StringComparison.OrdinalIgnoreCase))
            {
                others[parameter.Name] = parameter.Value;
            }
        }

        return base.SetParametersAsync(ParameterView.FromDictionary(others));
    }

    /// <summary>Submits as the button does.</summary>
    /// <returns>Whether the form was valid. False at once while another submit is running.</returns>
    public Task<bool> SubmitAsync() => _host!.SubmitAsync();

    /// <summary>Cancels the form's timers and running rules.</summary>
    public void Dispose() => _host?.Dispose();

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (Model is null)
        {
            throw new InvalidOperationException("ValidatedForm has no Model. Set one; a [SupplyParameterFromForm] property is null "
                + "until a post, so write Model ??= new() in OnInitialized.");
        }

        if (OnSubmit.HasDelegate && (OnValidSubmit.HasDelegate || OnInvalidSubmit.HasDelegate))
        {
            throw new InvalidOperationException("ValidatedForm has OnSubmit beside OnValidSubmit or OnInvalidSubmit. "
                + "Keep the last two, or keep OnSubmit and call the form's ValidateAsync there.");
        }

        var options = MergeOptions();
        var container = (Validator ?? (_registered ??= Scope.Services.GetService<Container<TModel>>()))?.Core;
        if (_host?.TryContinueWith(Model, isRecord: Model is IEquatable<TModel>) != true)
        {
            Start(Model, options, container);
        }

        _host!.Configure(Scope, new(Name, OnSubmit, OnValidSubmit, OnInvalidSubmit, ConfirmLeave, Mapping), Isolated ? null : Outer);
        _host.View.Configure(Scope, options, container);
    }

    /// <inheritdoc/>
    protected override void OnAfterRender(bool firstRender) => _host!.NoteRendered();

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var host = _host!;
        var isElement = Outer is null;
        builder.OpenElement(0, isElement ? "form" : "div");
        builder.SetKey(host);
        if (isElement)
        {
            AddFormAttributes(builder, host);
        }

        builder.AddMultipleAttributes(7, AdditionalAttributes);
        builder.AddAttribute(8, "class", Resolve(FormDefinitions.Form).Root);
        builder.AddMultipleAttributes(9, host.ScriptAttributes());
        if (isElement)
        {
            builder.AddAttribute(10, "onsubmit", host.SubmitHandler(this));
        }

        if (isElement && Mapping is not null)
        {
            builder.AddNamedEvent("onsubmit", Name);
            builder.OpenComponent<AntiforgeryToken>(11);
            builder.CloseComponent();
        }

        builder.AddContent(12, host.Header.Place);
        builder.OpenComponent<CascadingValue<EditContext>>(13);
        builder.AddComponentParameter(14, nameof(CascadingValue<>.Value), host.Form.EditContext);
        builder.AddComponentParameter(15, nameof(CascadingValue<>.IsFixed), true);
        builder.AddComponentParameter(
            16, nameof(CascadingValue<>.ChildContent), (RenderFragment)(content => DrawContent(content, host)));
        builder.CloseComponent();
        builder.AddContent(17, host.Footer.Place);
        builder.CloseElement();
    }

    private void AddFormAttributes(RenderTreeBuilder builder, FormHost host)
    {
        var encoding = host.View.HasFileInput ? "multipart/form-data" : "application/x-www-form-urlencoded";
        builder.AddAttribute(1, "method", Mapping is null ? null : "post");

        // These two are always there, since the platform counts a named event twice once an added attribute has moved it.
        builder.AddAttribute(2, "enctype", Mapping is null ? null : encoding);
        builder.AddAttribute(3, host.View.HasBrowserParsedBox ? "data-vc-novalidate" : "novalidate", true);
        builder.AddAttribute(4, "data-enhance", Enhance);
        if (host.View.Setting.IsInteractive)
        {
            builder.AddAttribute(5, "onreset", (Action)Reset);
            builder.AddEventPreventDefaultAttribute(6, "onreset", true);
        }

        var postsElsewhere = !OperatingSystem.IsBrowser() && AdditionalAttributes?.ContainsKey("action") == true;
        host.View.UseOwnPage(postsElsewhere ? Scope.Href("#")?.TrimEnd('#') : null);
        builder.AddAttribute(6, "data-vc-page", host.View.OwnPage);
    }

    private void DrawContent(RenderTreeBuilder builder, FormHost host)
    {
        // A render of the last model's form may still be queued, and the content already names the next model.
        if (host.Form.IsDisposed)
        {
            return;
        }

        host.Form.Reads.BeginRender();
        host.Form.Lists.CatchUp();
        builder.AddContent(0, ChildContent, host.Form);
        if (host.View.ReadsPosts)
        {
            host.Footer.Refresh();
        }
    }

    private ValidatedFormOptions MergeOptions()
    {
        var options = ValidatedFormOptions.DefaultsOf(Scope.Services).With(Mode, Triggers, Debounce, Group);
        options.FocusFirstError = FocusFirstError ?? options.FocusFirstError;
        options.ErrorSelector = ErrorSelector ?? options.ErrorSelector;
        options.ConcurrentRules = ConcurrentRules ?? options.ConcurrentRules;
        options.LiveValidation = LiveValidation ?? options.LiveValidation;
        return options;
    }

    private void Start(TModel model, ValidatedFormOptions options, ContainerCore? container)
    {
        var earlier = _host;
        earlier?.Dispose();

        var isInteractive = Scope.RenderModes.IsInteractive(() => RendererInfo);
        var renderer = new FormRenderer(InvokeAsync, InvokeAsync, StateHasChanged)
        {
            IsInteractive = isInteractive,
            IsStatic = !isInteractive && AssignedRenderMode is null,
            IsNested = Outer is not null,
            Concealer = Concealer,
            Component = this,
        };

        // Names are needed in WebAssembly too: the script finds an input's messages, and what was typed before it was live, by them.
        var context = new EditContext(model) { ShouldUseFieldIdentifiers = true };
        _host = new(host => new(context, container, options, Scope.Services) { Host = host }, renderer, new(ChildContent, model, Name));
        State = _host.Form;
        State.Changes.ValueChanged += changed => _ = ReportChangeAsync(changed);
        if (earlier is not null)
        {
            State.AsyncRules.ContinueAfter(earlier.Form.AsyncRules);
        }
    }

    private void TakeCascade(object? value)
    {
        Outer = value as EditContext ?? Outer;
        Mapping = value as FormMappingContext ?? Mapping;
        CascadedScope = value as VuecsScope ?? CascadedScope;
    }

    private void Reset() => State.Reset();

    private async Task ReportChangeAsync(FieldState changed)
    {
        try
        {
            await OnFieldChanged.InvokeAsync(changed);
        }
        catch (Exception error)
        {
            await DispatchExceptionAsync(error);
        }
    }
}
