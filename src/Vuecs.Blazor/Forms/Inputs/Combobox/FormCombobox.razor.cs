using Microsoft.AspNetCore.Components;

namespace Vuecs.Blazor;

/// <summary>
/// A box that finds options as the user types. Bound to a list, an array or a <c>[Flags]</c> enum, it takes several. It is a
/// <c>select</c> until the script has come. Theme key <c>formSelectSearch</c>.
/// </summary>
/// <typeparam name="TValue">The type of the value.</typeparam>
public sealed partial class FormCombobox<TValue> : ISearchTarget
{
    /// <summary>So many options are drawn whole, and the script filters them with no round trip. The world's countries fit.</summary>
    private const int MostDrawnWhole = 300;

    private readonly ChosenHistory _history = new();
    private List<KeyedOption> _matches = [];
    private FormView? _searchedIn;
    private bool _isBackgroundAnswer;

    /// <summary>
    /// The choices, found by any part of their label whatever its case and accents. The default is the members of an enum.
    /// Beside <see cref="Search"/> they are the options known beforehand, such as the present choice with its label.
    /// </summary>
    [Parameter]
    public IEnumerable<FormOption>? Options { get; set; }

    /// <summary>
    /// Finds the options for a text, which is empty when the list opens. It never runs beside another search of the form, an
    /// async rule or the submit handler, so pass the token on. An option for an object needs a <see cref="FormOption.Key"/>.
    /// </summary>
    [Parameter]
    public Func<string, CancellationToken, Task<IEnumerable<FormOption>>>? Search { get; set; }

    /// <summary>How long the user must rest before <see cref="Search"/> runs. The default is 200 milliseconds.</summary>
    [Parameter]
    public TimeSpan SearchDelay { get; set; } = TimeSpan.FromMilliseconds(200);

    /// <summary>Whether any text is accepted beside the options. The value must be text, or a list of texts.</summary>
    [Parameter]
    public bool FreeText { get; set; }

    /// <summary>What the empty box says.</summary>
    [Parameter]
    public string? Placeholder { get; set; }

    /// <summary>The size of the box and its text. The default is medium.</summary>
    [Parameter]
    public ThemeSize? Size { get; set; }

    /// <summary>Draws an option in the list, in place of its label and description.</summary>
    [Parameter]
    public RenderFragment<FormOption>? OptionTemplate { get; set; }

    /// <summary>Takes the place of "Nothing found".</summary>
    [Parameter]
    public RenderFragment? EmptyContent { get; set; }

    /// <summary>Takes the place of the text that says that the search has failed.</summary>
    [Parameter]
    public RenderFragment? ErrorContent { get; set; }

    bool ISearchTarget.HasButton => Search is not null;

    private ComboboxOffer Offer => field ??= new(this, Editor);

    private SelectBinding Binding => field ??= new(this, Editor);

    private OptionSearch Searches => field ??= new(this);

    private ComboboxPosts PostReader => field ??= new(this, Editor, Offer);

    /// <summary>Null unless the page stays static, and its form reads the posts.</summary>
    private ComboboxPosts? Posts => View.Setting.IsStatic && View.ReadsPosts ? PostReader : null;

    private OptionAnswer? Answer { get; set; }

    private bool IsMultiple => Editor.Shape.IsMultiple;

    private bool AsksForOptions => Search is not null || Offer.Given.Count > MostDrawnWhole;

    private bool CanBeEnhanced => !AsksForOptions || IsInteractive || Posts is not null;

    /// <summary>
    /// Whether the <c>select</c> holds only the choices, and the script adds what the user picks. Options that go by position
    /// must all be there, since a choice made in the prerendered page can only be found again by its label.
    /// </summary>
    private bool IsPartial => _isBackgroundAnswer || (IsInteractive && AsksForOptions && Editor.Options.Fingerprint is null);

    private string? Outcome => Answer switch
    {
        { HasFailed: true } => "failed",
        { HasMore: true } => "more",
        _ => null,
    };

    private Dictionary<string, object> AskHandler => field ??= new()
    {
        ["onchange"] = (Func<ChangeEventArgs, Task>)(args => AnswerAsync(OptionRequest.Parse(args.Value?.ToString() ?? ""))),
    };

    OptionRequest? ISearchTarget.FindRequest(IPostedForm posted, string name) => ComboboxPosts.FindRequest(posted, name, FreeText);

    async Task ISearchTarget.AnswerAsync(OptionRequest request, bool isInBackground)
    {
        _isBackgroundAnswer = isInBackground;
        View.RequestFocus(new(part => part == this));
        await AnswerAsync(request);
    }

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        base.OnParametersSet();
        var isEnumOfItsOwn = Options is null && Search is null;
        var shape = new ChoiceShape(ValueType, combinesFlags: isEnumOfItsOwn);
        Offer.Configure(Options ?? (isEnumOfItsOwn ? shape.DefaultOptions() : []), FreeText, isEnumOfItsOwn);
        Offer.Update(ShownValue);
        if (Search is null && Answer is not null)
        {
            Answer = Filter(Answer.Request);
        }

        JoinForm();
        CheckParameters(shape);
    }

    internal override UserEdit? ReadPost(PostedValue posted) => PostReader.Read(posted, FreeText, Search is null ? null : RunSearchAsync);

    // Only a search could tell the label of a value that it has not found, so the message then names none.
    internal override string? Describe(object? value) => FreeText || Offer.Covers(value) ? base.Describe(value) : null;

    private protected override void Leave()
    {
        Searches.Dispose();
        _searchedIn?.SearchTargets.Remove(this);
        base.Leave();
    }

    private void CheckParameters(ChoiceShape shape)
    {
        if (FreeText && shape.ItemType != typeof(string))
        {
            throw new InvalidOperationException(
                $"The FormCombobox for '{Field.Path}' has FreeText, but its value is no text. Bind a string or a list of strings.");
        }

        if (!RuleTimers.IsInRange(SearchDelay))
        {
            throw new InvalidOperationException($"Give the FormCombobox for '{Field.Path}' a SearchDelay from zero to one day.");
        }

        if (Search is not null && IsOnStaticPage && Posts is null)
        {
            Scope.Warnings.Once($"The FormCombobox for '{Field.Path}' cannot search on this static page. "
                + "Put it in a ValidatedForm, and call AddAspNetCore() inside AddVuecs().");
        }
    }

    private void JoinForm()
    {
        _searchedIn?.SearchTargets.Remove(this);
        _searchedIn = Posts is not null && AsksForOptions ? View : null;
        _searchedIn?.SearchTargets.Add(this);
        _searchedIn?.NoteChange();
    }

    /// <summary>Returns the options of the <c>select</c>. Code may have set the value since the parameters came.</summary>
    private List<KeyedOption> PrepareRender()
    {
        if (!Offer.Covers(ShownValue))
        {
            Offer.Update(ShownValue);
        }

        var chosen = Editor.ChosenKeys;
        var keys = IsInteractive ? _history.With(chosen) : [.. chosen];
        if (!IsInteractive && Search is not null)
        {
            keys.AddRange(ListedOptions().Select(static listed => listed.Key));
        }

        var further = keys.Select(Editor.Options.Find).OfType<KeyedOption>();
        var all = IsPartial ? further : Offer.Given.Where(static option => !option.IsRepeat).Concat(further);
        return [.. all.Distinct()];
    }

    private IEnumerable<(string Key, FormOption Option)> ListedOptions()
    {
        if (Search is not null)
        {
            var found = Answer?.Options ?? [];
            return found.Select(static option => (ComboboxOffer.KeyOfFound(option), option)).DistinctBy(static each => each.Item1);
        }

        var matches = AsksForOptions ? _matches : Offer.Matching("");
        return matches.Select(static option => (option.Key, option.Option));
    }

    private OptionAnswer Filter(OptionRequest request)
    {
        // One more than was asked for tells that there are more.
        var matches = Offer.Matching(request.Text).Take(request.Count + 1).ToList();
        var answer = OptionAnswer.Take(request, matches.Select(static option => option.Option));
        _matches = matches[..answer.Options.Count];
        return answer;
    }

    private async Task AnswerAsync(OptionRequest request)
    {
        var answer = Search is null ? Filter(request) : await FindAsync(request);
        if (answer is not null && !IsDisposed)
        {
            Answer = answer;
            Redraw();
        }
    }

    private Task<OptionAnswer?> RunSearchAsync(OptionRequest request) => Searches.RunAsync(Search!, request);

    private async Task<OptionAnswer?> FindAsync(OptionRequest request)
    {
        var answer = await RunSearchAsync(request);
        if (answer is not null)
        {
            Offer.Remember(answer);
            Offer.Update(ShownValue);
        }

        return answer;
    }
}
