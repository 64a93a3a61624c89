using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>Makes anybody's input part of the form, with rules, modes and ARIA attributes. It draws nothing itself.</summary>
/// <typeparam name="TValue">The type of the value.</typeparam>
public sealed class FormField<TValue> : FormControl<TValue>
{
    /// <summary>The input.</summary>
    [Parameter]
    public RenderFragment<FormFieldContext<TValue>>? ChildContent { get; set; }

    internal override bool KnowsItsElement => false;

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        var attributes = new ControlAttributes(this, cssClass: null, SeverityName).Values;
        Field.Form.Reads.Ignoring(Field, () => builder.AddContent(0, ChildContent, new FormFieldContext<TValue>(this, attributes)));
    }
}
