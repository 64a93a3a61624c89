using System.Linq.Expressions;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;

namespace Vuecs.Blazor;

/// <summary>
/// The base of the parts of a form. They draw when their field changes, and skip a render of the page that changes
/// nothing for them.
/// </summary>
public abstract class FormComponent : ThemedComponent, IHandleEvent, IDisposable
{
    private ParameterValue[] _given = [];
    private FormView? _view;
    private Action? _refresh;

    private protected FormComponent()
    {
    }

    [CascadingParameter]
    internal EditContext? EditContext { get; set; }

    /// <summary>The field that it shows.</summary>
    internal FieldState? Watched { get; private set; }

    /// <summary>The form around it; null if there is none.</summary>
    internal FormView? AmbientView
    {
        get
        {
            var isCurrent = _view is { Form.IsDisposed: false } && _view.Form.EditContext == EditContext;
            if (!isCurrent)
            {
                _view = FormView.Find(EditContext, Scope, Dispatch);
            }

            return _view;
        }
    }

    internal bool IsInteractive { get; private set; }

    /// <summary>Whether it will never be interactive, unlike one that is only being prerendered.</summary>
    internal bool IsOnStaticPage => !IsInteractive && AssignedRenderMode is null;

    internal bool IsDisposed { get; private set; }

    /// <inheritdoc/>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        if (Repeats(parameters) && IsUpToDate())
        {
            return Task.CompletedTask;
        }

        Remember(parameters);
        return base.SetParametersAsync(parameters);
    }

    /// <summary>Leaves the form.</summary>
    public void Dispose()
    {
        if (!IsDisposed)
        {
            IsDisposed = true;
            Leave();
            Watch(null);
        }

        GC.SuppressFinalize(this);
    }

    // A change of state asks for a render by itself.
    Task IHandleEvent.HandleEventAsync(EventCallbackWorkItem item, object? arg) => item.InvokeAsync(arg);

    internal Task Dispatch(Action work) => InvokeAsync(work);

    internal void Redraw() => StateHasChanged();

    /// <summary>Called when the watched field has changed.</summary>
    internal virtual void Refresh() => StateHasChanged();

    /// <summary>Calls the app's own handler of an event that the component also needs.</summary>
    internal Task Forward<TArgs>(string name, TArgs args) =>
        Attribute(name) is EventCallback<TArgs> handler ? handler.InvokeAsync(args) : Task.CompletedTask;

    /// <summary>Lets the failure of work that no event waits for surface as an event handler's would.</summary>
    internal void Observe(Task work) => _ = ObserveAsync(work);

    /// <inheritdoc/>
    protected override void OnInitialized() => IsInteractive = Scope.RenderModes.IsInteractive(() => RendererInfo);

    private protected bool WasGiven(string name)
    {
        foreach (var parameter in _given)
        {
            if (parameter.Name == name)
            {
                return true;
            }
        }

        return false;
    }

    private protected void Watch(FieldState? field)
    {
        if (field != Watched)
        {
            _refresh ??= Refresh;
            Watched?.Changed -= _refresh;
            Watched = field;
            field?.Changed += _refresh;
        }
    }

    private protected virtual void Leave()
    {
    }

    /// <summary>
    /// Takes a parameter that is new on every render but need not be drawn. Null for any other; false if it must be drawn
    /// after all.
    /// </summary>
    private protected virtual bool? TakeWithoutRender(string name, object? value) => null;

    /// <summary>Called when the parameters hold nothing new. False draws the component all the same.</summary>
    private protected virtual bool IsUpToDate() => true;

    private async Task ObserveAsync(Task work)
    {
        try
        {
            await work;
        }
        catch (Exception error)
        {
            await DispatchExceptionAsync(error);
        }
    }

    // Every part of a long form holds this array, so it has no room to spare.
    private void Remember(ParameterView parameters)
    {
        var count = 0;
        foreach (var _ in parameters)
        {
            count++;
        }

        Array.Resize(ref _given, count);
        var index = 0;
        foreach (var parameter in parameters)
        {
            _given[index++] = parameter;
        }
    }

    private bool Repeats(ParameterView parameters)
    {
        if (_given.Length == 0 || Watched?.Node.IsRemoved == true)
        {
            return false;
        }

        var count = 0;
        foreach (var parameter in parameters)
        {
            if (count == _given.Length || !Repeats(_given[count], parameter))
            {
                return false;
            }

            count++;
        }

        return count == _given.Length;
    }

    private bool Repeats(ParameterValue before, ParameterValue now)
    {
        if (before.Name != now.Name)
        {
            return false;
        }

        if (now.Cascading)
        {
            return before.Value == now.Value;
        }

        if (now.Value is LambdaExpression expression)
        {
            return Watched is not null && FieldLocator.Means(expression, Watched);
        }

        var cannotChangeInside = now.Value is null or string or ValueType;
        return TakeWithoutRender(now.Name, now.Value) ?? (cannotChangeInside && Equals(before.Value, now.Value));
    }
}
