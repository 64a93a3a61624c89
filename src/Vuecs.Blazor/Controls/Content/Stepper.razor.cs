using Microsoft.AspNetCore.Components;

namespace Vuecs.Blazor.Controls;

/// <summary>Shows where the user is in a series of steps. The page draws the step itself. Theme key <c>stepper</c>.</summary>
public sealed partial class Stepper
{
    /// <summary>The steps, in order.</summary>
    [Parameter, EditorRequired]
    public IReadOnlyList<StepperItem> Steps { get; set; } = [];

    /// <summary>The current step, counted from 1. A number past the last step shows all as completed.</summary>
    [Parameter]
    public int Value { get; set; } = 1;

    /// <summary>Makes the steps buttons on an interactive page, and is called with the number of the one that was pressed.</summary>
    [Parameter]
    public EventCallback<int> ValueChanged { get; set; }

    /// <summary>Bars skipping ahead: a later step can be reached only if all before it are completed. The default is true.</summary>
    [Parameter]
    public bool Linear { get; set; } = true;

    /// <summary>Whether the steps stand side by side, which is the default, or are stacked. A phone always stacks them.</summary>
    [Parameter]
    public ControlOrientation Orientation { get; set; } = ControlOrientation.Horizontal;

    /// <summary>The size of the steps' markers and text. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    /// <summary>The list's name for screen readers. The default is "Steps".</summary>
    [Parameter]
    public string? Label { get; set; }

    private bool HasButtons => ValueChanged.HasDelegate && Scope.RenderModes.IsInteractive(() => RendererInfo);

    private bool IsCompleted(StepperItem step, int number) => step.Completed ?? number < Value;

    private string StateOf(StepperItem step, int number)
    {
        if (number == Value)
        {
            return "active";
        }

        return IsCompleted(step, number) ? "completed" : "inactive";
    }

    private bool CanReach(StepperItem step, int number)
    {
        var skipsAhead = number > Value && Steps.Take(number - 1).Index().Any(earlier => !IsCompleted(earlier.Item, earlier.Index + 1));
        return !step.Disabled && number != Value && !(Linear && skipsAhead);
    }

    private Task GoToAsync(StepperItem step, int number) => CanReach(step, number) ? ValueChanged.InvokeAsync(number) : Task.CompletedTask;
}
