using System.Linq.Expressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>The base of all inputs: what they take whatever the type of their value.</summary>
public abstract class FormControl : FormComponent
{
    private readonly ControlBinding _binding;
    private readonly string _id = ElementIds.Next();
    private Func<FocusEventArgs, Task>? _onBlur;

    private protected FormControl() => _binding = new(this);

    /// <summary>The field as a path in the model, which needs <c>TValue</c>. Beside <c>@bind-Value</c> or <c>For</c>, it is the element's <c>name</c>.</summary>
    [Parameter]
    public string? Name { get; set; }

    /// <summary>What messages call the field, in place of its label.</summary>
    [Parameter]
    public string? DisplayName { get; set; }

    /// <summary>Rules such as <c>required|min:3</c>, which run beside the form's container while the input is there and enabled.</summary>
    [Parameter]
    public string? Rules { get; set; }

    /// <summary>Further rules, as names with parameters or as functions.</summary>
    [Parameter]
    public RuleSet? RuleSet { get; set; }

    /// <summary>Whether these rules stop at the first error. The default is the registry's.</summary>
    [Parameter]
    public bool? Bails { get; set; }

    /// <summary>
    /// Whether these rules are skipped while the value is empty, except those such as <c>required</c>. The default is the
    /// registry's. Set it to false where a function rule must see an empty value.
    /// </summary>
    [Parameter]
    public bool? SkipIfEmpty { get; set; }

    /// <inheritdoc cref="FieldState.Mode"/>
    [Parameter]
    public ValidationMode? Mode { get; set; }

    /// <inheritdoc cref="FieldState.Triggers"/>
    [Parameter]
    public ValidationTriggers? Triggers { get; set; }

    /// <summary>How long the field must rest before its rules run. It cannot be combined with <see cref="Throttle"/>.</summary>
    [Parameter]
    public TimeSpan? Debounce { get; set; }

    /// <inheritdoc cref="FieldState.Throttle"/>
    [Parameter]
    public TimeSpan? Throttle { get; set; }

    /// <summary>Switches it off, with its own rules and its messages.</summary>
    [Parameter]
    public bool Disabled { get; set; }

    [CascadingParameter]
    internal FormGroup? Group { get; set; }

    internal FieldState Field => Watched!;

    /// <summary>The view of the form that its field is in, which for an input outside any model is a form of its own.</summary>
    internal FormView View => _binding.View;

    /// <summary>The type that text is read as.</summary>
    internal Type ValueType { get; private set; } = null!;

    /// <summary>What kind of box it is; null for an input that is none.</summary>
    internal virtual string? Kind => null;

    /// <summary>Rules that follow from what the input is. They run after its <see cref="Rules"/>.</summary>
    internal virtual string? ImpliedRules => null;

    internal string Id => Attribute("id")?.ToString() ?? StaticId ?? _id;

    internal string? StaticId => View.StaticIdOf(Field) is { } id && View.ControlsOf(Field) is [var first, ..] controls
        ? first == this ? id : $"{id}-and{controls.TakeWhile(other => other != this).Count()}"
        : null;

    /// <summary>
    /// On Back with scripts off, a browser fills a page in by its names. Those in a row hold a position, which may be another row's by then.
    /// </summary>
    internal string? AutoComplete => View.Setting.IsStatic && Array.Exists(Field.Path.Steps(), static step => step.Index is not null) ? "off" : null;

    /// <summary>Changes with the options that are posted by their position. Null where there are none.</summary>
    internal virtual string? OptionsStamp => null;

    /// <summary>False where the app draws the element, so that only the page tells how it writes values.</summary>
    internal virtual bool KnowsItsElement => true;

    internal string ElementName
    {
        get
        {
            var namesElement = Name is not null && (WasGiven("For") || WasGiven("ValueExpression"));
            if (namesElement || _binding.Loose is not null)
            {
                return Name ?? _binding.Loose!.Name;
            }

            // A date box and a time box on one member must be told apart in a post.
            var name = Field.Form.Locator.NameOf(Field);
            return View.ControlsOf(Field) is [var first, _, ..] && first.Kind != Kind ? $"{name}-{Kind}" : name;
        }
    }

    internal bool IsRequired => Group?.Required ?? (!Disabled && Field.Verdict.Facts().IsRequired);

    /// <summary>Whether it is a group of elements, which a <c>label</c> cannot name.</summary>
    internal virtual bool IsLabelledById => false;

    /// <summary>Whether an event or a post may set its value.</summary>
    internal bool TakesInput => !Disabled && Attribute("readonly") is null or false;

    /// <summary>The value to draw: the model's, or the user's while a binding has yet to store it.</summary>
    internal object? ShownValue => Field.Form.Editor.PendingWrites.Find(Field) is { } edit ? edit.Value : Field.Current;

    internal Func<FocusEventArgs, Task> OnBlur => _onBlur ??= args => Task.WhenAll(BlurAsync(), Forward("onblur", args));

    /// <summary>The member that it is bound to, also outside any model.</summary>
    internal DataMember? Member => _binding.Loose is { } loose ? loose.Member : Field.Node.Member;

    private protected MemberHints? Hints => MemberHints.Of(Member);

    /// <summary>The severity to draw. A wait has its own sign, and praise is only for what the user has entered and rules have passed.</summary>
    private protected string? SeverityName => FieldSeverity.Of(Field) switch
    {
        ValidationSeverity.Success when !HasEarnedPraise => null,
        ValidationSeverity.Warning when !Field.Has(FieldFlags.ShowsMessage) => null,
        var severity => severity.Name(),
    };

    private bool HasEarnedPraise => Field.Input.WasEdited && !new Operand(Field.Current).IsEmpty && Field.Verdict.Facts().HasRules;

    /// <summary>Hands what the user has entered to the form.</summary>
    internal virtual Task EnterAsync(UserEdit edit)
    {
        if (IsDisposed)
        {
            return Task.CompletedTask;
        }

        if (!TakesInput)
        {
            // The render takes back what the browser shows.
            Redraw();
            return Task.CompletedTask;
        }

        var binding = PageBinding;
        if (binding is not null && _binding.Loose is { } loose)
        {
            return Field.Form.Editor.Enter(Field, edit with { Binding = value => loose.Report(value, binding), IsEchoed = true });
        }

        return Field.Form.Editor.Enter(Field, edit with { Binding = binding });
    }

    /// <summary>What a static post means for its value; null if nothing, or nothing yet.</summary>
    internal virtual UserEdit? ReadPost(PostedValue posted) => null;

    /// <summary>A value in the words that it would show it in; null if it hides its value.</summary>
    internal virtual string? Describe(object? value) => KnowsItsElement ? MergeMessages.Describe(Field.Form, value, Kind) : null;

    /// <summary>Whether a post of the untouched control says all of its value, with no loaded model to start from.</summary>
    internal virtual bool SurvivesPost() => true;

    /// <summary>The value as text for <see cref="RestoreValue"/>; null if it has none.</summary>
    internal virtual string?[]? KeepValue() =>
        ExactText.CanWrite(Field.Current) && Kind != "password" ? [ExactText.Write(Field.Current)] : null;

    internal virtual void RestoreValue(string?[] kept) => ValueWriter.Write(Field, ExactText.Read(kept[0], ValueType));

    /// <summary>Takes the label from its group, which has new parameters.</summary>
    internal void FollowGroup()
    {
        if (Group is not null && (Group.First is null || Group.First == this) && Group.NameForMessages is { } label)
        {
            Field.Display.UseLabel(label);
        }

        Field.Display.UseName(DisplayName);
        Redraw();
    }

    internal override void Refresh()
    {
        _binding.Loose?.Refresh();
        Redraw();
        Group?.Refresh();
    }

    /// <inheritdoc/>
    protected override void OnAfterRender(bool firstRender) => _binding.ReleaseFormerField();

    /// <summary>Hands a value to the page that holds it; null if none does.</summary>
    private protected abstract Func<object?, Task>? PageBinding { get; }

    /// <summary>Finds the field, and brings the form up to date with the parameters.</summary>
    /// <param name="expression">What <c>For</c> or <c>@bind-Value</c> gave.</param>
    /// <param name="isHeldByPage">Whether the page holds the value, so that the input can do without a model.</param>
    /// <param name="value">That value.</param>
    /// <param name="type">Its declared type.</param>
    private protected void Bind(LambdaExpression? expression, bool isHeldByPage, object? value, Type type)
    {
        var field = isHeldByPage ? _binding.LocateHeld(expression, value) : _binding.Locate(expression);
        ValueType = field.Node.Type == typeof(object) ? type : field.Node.Type;

        using var change = field.Form.Changes.Begin();
        Watch(field);
        _binding.Attach(field, followsPage: expression is null && !isHeldByPage);
        FollowGroup();
        Group?.Add(this);
    }

    /// <summary>Finishes an edit that is still open when the user leaves.</summary>
    private protected virtual Task LeaveAsync() => Task.CompletedTask;

    private protected override bool IsUpToDate() => _binding.IsUpToDate;

    private protected override void Leave()
    {
        if (Watched is not null)
        {
            _binding.Dispose();
            Group?.Remove(this);
        }
    }

    private Task BlurAsync()
    {
        if (IsDisposed)
        {
            return Task.CompletedTask;
        }

        var finished = LeaveAsync();
        Field.Form.Editor.Blur(Field);
        return finished;
    }
}
