using System.Linq.Expressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>A label, help and messages around an input, which it finds and wires up by itself. Theme key <c>formGroup</c>.</summary>
public sealed partial class FormGroup
{
    private readonly string _id = ElementIds.Next();
    private readonly List<FormControl> _controls = [];
    private List<ValidationGroupItem> _messages = [];
    private Outlet<FormGroup>? _outlet;
    private Action<object>? _attach;
    private string? _drawnName;
    private string? _drawnId;
    private bool _isRequired;
    private bool _isPending;

    /// <summary>The label. Messages use it as the field's name, unless the rules or a <c>[Display]</c> attribute give one.</summary>
    [Parameter]
    public string? Label { get; set; }

    /// <summary>Whether a group with no <see cref="Label"/> takes it from the member's <c>[Display]</c> attribute, else from its name.</summary>
    [Parameter]
    public bool AutoLabel { get; set; }

    /// <summary>Whether the label sits inside the box, and moves up out of the way of its text. It suits boxes, text areas and selects.</summary>
    [Parameter]
    public bool FloatingLabel { get; set; }

    /// <summary>Whether the label has the required mark. By default the field's rules decide.</summary>
    [Parameter]
    public bool? Required { get; set; }

    /// <summary>A line of help.</summary>
    [Parameter]
    public string? Help { get; set; }

    /// <summary>Further lines of help.</summary>
    [Parameter]
    public IReadOnlyList<string>? HelpLines { get; set; }

    /// <summary>The field, where the input inside is not one of ours.</summary>
    [Parameter]
    public Expression<Func<object?>>? For { get; set; }

    /// <summary>The same, as a path.</summary>
    [Parameter]
    public string? Name { get; set; }

    /// <summary>The id of such an input, for the label.</summary>
    [Parameter]
    public string? InputId { get; set; }

    /// <summary>The input.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    internal string LabelId => $"{Id}-label";

    internal string HelpId => $"{Id}-help";

    internal string MessagesId => $"{Id}-messages";

    internal bool HasHelp => Help is not null || HelpLines?.Count > 0;

    internal string? LabelText => Label ?? (AutoLabel ? TranslatedName : null);

    internal string? NameForMessages => Label?.TrimEnd(':', ' ', '*');

    internal FormControl? First => _controls.Count > 0 ? _controls[0] : null;

    /// <summary>The label depends on the input, which exists only after the first render. That one therefore leaves it out.</summary>
    private bool AwaitsInput => _outlet is null && Watched is null;

    private FieldState? MainField => First?.Watched ?? Watched;

    private string? MemberName => (First?.Member ?? MainField?.Node.Member)?.DisplayName
        ?? (MainField is { } main ? DisplayNames.Humanise(main.Path.LastName ?? "") : null);

    private string? TranslatedName => MemberName is { } name ? Scope.Texts.TranslateName(name, Scope.UICulture.Name) : null;

    /// <summary>The name of an input that is not ours, which the script wires up.</summary>
    private string? ForeignName => First is null ? Watched?.Form.Locator.NameOf(Watched) : null;

    private string Id => (First is null ? AmbientView?.StaticIdOf(Watched) : First.StaticId) ?? _id;

    private bool ChecksInBackground => AmbientView?.ChecksInBackground == true;

    private string[] Lines => Help is null ? [.. HelpLines!] : [Help, .. HelpLines ?? []];

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        Watch(For is null && Name is null ? null : FormView.Locate(this, AmbientView, For, Name));
        Watched?.Display.UseLabel(NameForMessages);
        _controls.ForEach(static control => control.FollowGroup());
        ReadFields();
        _outlet?.Show(this, ChildContent);
    }

    internal void Add(FormControl control)
    {
        if (!_controls.Contains(control))
        {
            _controls.Add(control);
        }

        ReadFields();
        StateHasChanged();
    }

    internal void Remove(FormControl control)
    {
        _controls.Remove(control);
        if (!IsDisposed)
        {
            ReadFields();
            StateHasChanged();
        }
    }

    internal override void Refresh()
    {
        // The name of an input changes when its row moves.
        if (ReadFields() || _drawnName != ForeignName || _drawnId != Id)
        {
            StateHasChanged();
        }
    }

    private protected override bool? TakeWithoutRender(string name, object? value)
    {
        if (name != nameof(ChildContent))
        {
            return null;
        }

        ChildContent = (RenderFragment?)value;
        return true;
    }

    // The input gets its new parameters, and the label and messages stay as they are.
    private protected override bool IsUpToDate()
    {
        _outlet?.Show(this, ChildContent);
        return true;
    }

    /// <summary>True if what it has read changes what it draws.</summary>
    private bool ReadFields()
    {
        List<IssueItem> issues = [];
        var isPending = false;
        if (Watched is not null && IndexOfControlOn(Watched) < 0)
        {
            issues.AddRange(FieldMessages.ShownAt(Watched));
            isPending = FieldSeverity.IsPending(Watched);
        }

        for (var i = 0; i < _controls.Count; i++)
        {
            var field = _controls[i].Field;
            if (IndexOfControlOn(field) == i)
            {
                FieldMessages.AddShown(field, issues);
                isPending |= FieldSeverity.IsPending(field);
            }
        }

        var isRequired = Required ?? First?.IsRequired ?? Watched?.Verdict.Facts().IsRequired ?? false;
        var hasStillNoMessage = issues.Count == 0 && _messages.Count == 0;
        var messages = hasStillNoMessage ? _messages : MessageList.Items(issues, Scope);
        var isNews = isRequired != _isRequired || isPending != _isPending || !ValidationGroupItem.AreAlike(messages, _messages);
        _isRequired = isRequired;
        _isPending = isPending;
        _messages = messages;
        return isNews;
    }

    private int IndexOfControlOn(FieldState field)
    {
        for (var i = 0; i < _controls.Count; i++)
        {
            if (_controls[i].Watched == field)
            {
                return i;
            }
        }

        return -1;
    }

    private void DrawContent(RenderTreeBuilder builder) => Outlet<FormGroup>.Place(builder, _attach ??= Attach);

    private void Attach(object placed)
    {
        var owesLabel = AwaitsInput;
        _outlet = (Outlet<FormGroup>)placed;
        _outlet.Show(this, ChildContent);

        // This render comes after the content's. It is asked for here too, since the content may hold no input of ours.
        if (owesLabel)
        {
            StateHasChanged();
        }
    }

    private void DrawMessages(RenderTreeBuilder builder) => MessageList.Draw(builder, _messages);
}
