using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace Vuecs.Blazor;

/// <summary>The submit button, which is busy while its form submits. Theme key <c>formSubmit</c>.</summary>
public sealed partial class FormSubmit
{
    /// <summary>What a static post calls the button that was pressed, unless the app has named it.</summary>
    internal const string DefaultName = "vc-intent";

    private FormView? _view;
    private bool _isBusy;

    /// <summary>The colour of the button. The default is primary.</summary>
    [Parameter]
    public ThemeColor? Color { get; set; }

    /// <summary>Whether the button is filled, tinted or outlined. The default is solid.</summary>
    [Parameter]
    public ColorVariant? Variant { get; set; }

    /// <summary>The size of the button and its text. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    /// <summary>The classes of an icon to show before the content.</summary>
    [Parameter]
    public string? Icon { get; set; }

    /// <summary>Makes it busy for a reason of your own, and keeps it from submitting.</summary>
    [Parameter]
    public bool Busy { get; set; }

    /// <summary>Switches it off. An invalid form is better left submittable, since a submit shows what is wrong.</summary>
    [Parameter]
    public bool Disabled { get; set; }

    /// <summary>Tells this button from the form's others. The handler reads it from <see cref="FormState.Intent"/>.</summary>
    [Parameter]
    public string? Intent { get; set; }

    /// <summary>
    /// Whether <c>OnValidSubmit</c> runs with no rule checked, as for a draft. Text that is no value, such as letters in a
    /// number box, still stops the submit, since the model cannot hold it.
    /// </summary>
    [Parameter]
    public bool SkipValidation { get; set; }

    /// <summary>
    /// Whether it only draws the form again with what has been entered, and runs no rule and no handler. With scripts off, that is how
    /// a user gets the options that depend on a choice. Enter never presses it.
    /// </summary>
    [Parameter]
    public bool RedrawOnly { get; set; }

    /// <summary>The label.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    internal SubmitChoice Choice => new(Intent, SkipValidation);

    internal bool HasChoice => Intent is not null || SkipValidation || RedrawOnly;

    internal string? ElementName => RedrawOnly ? PostNames.Redraw : Attribute("name")?.ToString() ?? (HasChoice ? DefaultName : null);

    // Never empty, since an enhanced post leaves out a button with no value.
    internal string? ElementValue =>
        Attribute("value")?.ToString() ?? (HasChoice ? $"{(SkipValidation ? "skip" : "check")}:{Intent}" : null);

    private bool IsBusy => Busy || _view?.Form.Submission.IsRunning == true;

    private bool IsNested => _view?.Setting.IsNested == true;

    /// <summary>An inner form has no element that submits, and Blazor's submit event does not say which button caused it.</summary>
    private bool SubmitsByClick => IsNested || (HasChoice && IsInteractive);

    /// <summary>A post that nothing reads would be taken for one by an ordinary button.</summary>
    private bool CanSubmitElement => !IsNested && !Busy && (!HasChoice || _view?.ReadsPosts == true || (IsInteractive && !RedrawOnly));

    private string? StaticId => _view?.StaticIdOf(_view.Form.Root) is { } id ? $"{id}-{_view.SubmitButtons.IndexOf(this)}" : null;

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        if (_view != AmbientView)
        {
            Leave();
            _view = AmbientView;
            _view?.SubmitButtons.Add(this);
            Watch(_view?.Form.Root);
        }

        _view?.NoteChange();
        if (HasChoice)
        {
            CheckSetting();
        }
    }

    internal override void Refresh()
    {
        if (_isBusy != IsBusy)
        {
            StateHasChanged();
        }
    }

    private protected override void Leave() => _view?.SubmitButtons.Remove(this);

    private void CheckSetting()
    {
        if (_view?.Setting.Submit is null)
        {
            throw new InvalidOperationException("A FormSubmit with Intent, SkipValidation or RedrawOnly needs a <ValidatedForm> around it.");
        }

        if (_view.Setting is { IsStatic: true, Posts: null })
        {
            throw FormMistakes.NeedsPosts("a FormSubmit's Intent, SkipValidation or RedrawOnly");
        }
    }

    private IReadOnlyDictionary<string, object>? OwnAttributes()
    {
        if (!SubmitsByClick)
        {
            return AdditionalAttributes;
        }

        Dictionary<string, object> attributes = AdditionalAttributes is null ? [] : new(AdditionalAttributes);
        attributes["onclick"] = (Func<MouseEventArgs, Task>)ClickAsync;
        return attributes;
    }

    private Task ClickAsync(MouseEventArgs args)
    {
        if (Disabled)
        {
            return Task.CompletedTask;
        }

        if (RedrawOnly)
        {
            using var change = _view!.Form.Changes.Begin();
            _view.Form.Changes.MarkContent();
        }

        return Task.WhenAll(Forward("onclick", args), Busy || RedrawOnly ? Task.CompletedTask : _view!.Setting.Submit!(Choice));
    }
}
