using System.Globalization;
using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>
/// What an input with options does with the keys that the user has chosen. It edits only the choices that it
/// offers: items of a list that are not among the options stay.
/// </summary>
internal sealed class ChoiceEditor(FormControl control)
{
    private const string DraftKind = "choice";

    private bool _takesAnyValue;
    private bool _hasBeenNull;

    public OptionList Options { get; private set; } = null!;

    public ChoiceShape Shape { get; private set; } = null!;

    /// <summary>Whether the member is declared to take null, or has been seen to hold it.</summary>
    public bool AllowsNull { get; private set; }

    /// <summary>The keys to draw as chosen. After a refused choice a static page shows what its next post will keep.</summary>
    public List<string> ChosenKeys =>
        control.IsInteractive && Field.Verdict.ParseIssue is not null && !Shape.IsMultiple ? [] : KeysOf(control.ShownValue);

    private FieldState Field => control.Field;

    /// <param name="options">The default is an enum's members.</param>
    /// <param name="takesAnyValue">Whether the app draws options of its own, which cannot be checked.</param>
    /// <param name="combinesFlags">Whether a <c>[Flags]</c> enum is several choices.</param>
    public void Configure(IEnumerable<FormOption>? options, bool takesAnyValue, bool combinesFlags)
    {
        var type = control.ValueType;
        _takesAnyValue = takesAnyValue;
        _hasBeenNull |= Field.Current is null;
        AllowsNull = type.IsValueType ? FieldText.Plain(type) != type : _hasBeenNull || MemberHints.AllowsNull(control.Member?.Info);
        Shape = new(type, combinesFlags);
        Options = new(options ?? (takesAnyValue ? [] : Shape.DefaultOptions()), Options, control.View.OptionOrigins);
    }

    public Task ChooseAsync(string[] keys) => control.EnterAsync(Read(keys, control.ShownValue, ValidationTriggers.Change));

    public UserEdit ReadPost(PostedValue posted)
    {
        var hasChoice = Array.Exists(posted.Texts, static key => key.Length > 0);
        var edit = hasChoice && posted.OptionsStamp is { } stamp && stamp != Options.Fingerprint
            ? Refusal(new() { Message = Field.Form.Text(FormTexts.OptionsChanged) }, ValidationTriggers.None)
            : Read(posted.Texts, posted.HasOriginal ? Field.Current : null, ValidationTriggers.None);

        // The platform has bound the refused choice. Left there, it would pass the next post as a value that was loaded.
        if (!edit.HasValue && !posted.HasOriginal)
        {
            var needsText = control.ValueType == typeof(string) && !AllowsNull;
            ValueWriter.Write(Field, needsText ? "" : Shape.Empty(Field.Path));
        }

        return edit;
    }

    /// <summary>The labels of a value's options. What is not on offer is not shown.</summary>
    public string Describe(object? value) => string.Join(", ", Shape.Split(value)
        .Select(item => Options.FindValue(item)?.Option.Label ?? (_takesAnyValue ? OptionList.TextOf(item) : null))
        .OfType<string>());

    /// <summary>Each item as two texts: its option's key where it is an object, else null and the value.</summary>
    public string?[]? KeepValue()
    {
        if (Field.Current is null)
        {
            return [];
        }

        List<string?> kept = [Shape.IsMultiple ? "several" : "one"];
        foreach (var item in Shape.Split(Field.Current))
        {
            if (ExactText.CanWrite(item))
            {
                kept.AddRange(null, ExactText.Write(item));
            }
            else if (Options.FindValue(item) is { } option)
            {
                kept.AddRange(option.Key, null);
            }
        }

        return Shape.IsMultiple || kept.Count > 1 ? [.. kept] : null;
    }

    public void RestoreValue(string?[] kept)
    {
        List<object?> items = [];
        for (var i = 1; i < kept.Length; i += 2)
        {
            var item = kept[i] is { } key ? Options.Find(key)?.Option.Value : ExactText.Read(kept[i + 1], Shape.ItemType);
            var isGoneFromList = Shape.IsMultiple && kept[i] is not null && item is null;
            if (!isGoneFromList)
            {
                items.Add(item);
            }
        }

        ValueWriter.Write(Field, kept.Length == 0 ? null : Shape.Join(items, Field.Path));
    }

    private static UserEdit Refusal(IssueItem issue, ValidationTriggers trigger) =>
        new(null, trigger) { Draft = new("", DraftKind) { Issue = issue } };

    private string? KeyOf(object? item) => Options.FindValue(item)?.Key ?? (_takesAnyValue ? OptionList.TextOf(item) : null);

    private List<string> KeysOf(object? value) => [.. Shape.Split(value).Select(KeyOf).OfType<string>()];

    private UserEdit Read(string[] keys, object? whole, ValidationTriggers trigger)
    {
        var present = KeysOf(whole);
        Dictionary<string, object?> chosen = [];
        var named = Shape.IsMultiple ? keys : [keys.FirstOrDefault() ?? ""];
        foreach (var key in named)
        {
            if (ReadItem(key, present, out var item) is { } failure)
            {
                return Refusal(ParseIssues.For(Field, failure, Field.Form.TextCulture), trigger);
            }

            chosen[key] = item;
        }

        // The browser names choices in the order of their options, and a list's own order may mean something.
        List<object?> items = [];
        foreach (var held in Shape.IsMultiple ? Shape.Split(whole) : [])
        {
            if (KeyOf(held) is { } key && chosen.Remove(key, out var item))
            {
                items.Add(item);
            }
            else if (IsOutOfReach(held, keys))
            {
                items.Add(held);
            }
        }

        items.AddRange(named.Distinct().Where(chosen.ContainsKey).Select(key => chosen[key]));
        return new(Shape.Join(items, Field.Path), trigger);
    }

    /// <summary>Whether the user can have had no say about an item, since it is not on offer or is disabled.</summary>
    private bool IsOutOfReach(object? item, string[] keys) => Options.FindValue(item) is { } option
        ? option.Option.Disabled && Array.IndexOf(keys, option.Key) < 0
        : !_takesAnyValue;

    private string? ReadItem(string key, List<string> present, out object? item)
    {
        item = null;
        if (Options.Find(key)?.Option is { } option)
        {
            if (option.Disabled && !present.Contains(key))
            {
                return IssueCodes.ValueInvalid;
            }

            Options.NoteChosen(option, option.Value);
            return Instances.TryConvert(option.Value, Shape.ItemType, out item) ? null : throw new InvalidOperationException(
                $"The option '{option.Label}' does not fit '{Field.Path}'. Give it a Value of type {Shape.ItemType.Name}.");
        }

        if (key.Length == 0 && AllowsNull && !Shape.IsMultiple)
        {
            return null;
        }

        var isOnOffer = key.Length == 0 || _takesAnyValue;
        return isOnOffer ? FieldText.Parse(key, Shape.ItemType, CultureInfo.InvariantCulture, null, ref item) : IssueCodes.ValueInvalid;
    }
}
