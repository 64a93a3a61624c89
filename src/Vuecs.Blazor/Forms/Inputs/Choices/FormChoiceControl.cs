namespace Vuecs.Blazor;

/// <summary>The base of the inputs that offer options.</summary>
/// <typeparam name="TValue">The type of the value.</typeparam>
public abstract class FormChoiceControl<TValue> : FormControl<TValue>
{
    private protected FormChoiceControl()
    {
    }

    internal override string? OptionsStamp => Editor.Options.Fingerprint;

    private protected ChoiceEditor Editor => field ??= new(this);

    internal override UserEdit? ReadPost(PostedValue posted) => Editor.ReadPost(posted);

    internal override string? Describe(object? value) => Editor.Describe(value);

    // A choice may be refused, and the value from before it must then be known.
    internal override bool SurvivesPost() => false;

    internal override string?[]? KeepValue() => Editor.KeepValue();

    internal override void RestoreValue(string?[] kept) => Editor.RestoreValue(kept);
}
