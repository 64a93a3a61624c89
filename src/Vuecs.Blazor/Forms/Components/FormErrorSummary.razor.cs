using Microsoft.AspNetCore.Components;

namespace Vuecs.Blazor;

/// <summary>Lists the errors after a submit, each as a link to its input. Theme key <c>formErrorSummary</c>.</summary>
public sealed partial class FormErrorSummary
{
    private readonly string _titleId = ElementIds.Next();
    private FormView _view = null!;
    private bool _isDrawn;

    /// <summary>The heading. The default is the text <c>form.summary</c>.</summary>
    [Parameter]
    public string? Title { get; set; }

    // Before a submit it would push the page about while the user types.
    private bool HasEntries => _view.Form.Root.Has(FieldFlags.ShowsError)
        && (_view.Form.Submission.Count > 0 || _view.Form.Root.Has(FieldFlags.HasAppError));

    /// <inheritdoc/>
    protected override void OnParametersSet()
    {
        var view = AmbientView ?? throw FormMistakes.NeedsForm(this);
        if (view != _view)
        {
            Leave();
            _view = view;
            Watch(view.Form.Root);
            view.AddMessageList(view.Form.Root, TitleId);
        }
    }

    // The entries are read in the render, so that many changes in one event cost one look at the form.
    internal override void Refresh()
    {
        if (_isDrawn || HasEntries)
        {
            StateHasChanged();
        }
    }

    private protected override void Leave() => _view?.RemoveMessageList(_view.Form.Root, TitleId);

    private string TitleId() => _titleId;

    private List<Entry> ReadEntries()
    {
        List<Entry> entries = [];
        _isDrawn = HasEntries;
        if (!_isDrawn)
        {
            return entries;
        }

        var root = _view.Form.Root;
        AddEntries(entries, root, MessageList.OfForm(_view.Form));
        foreach (var failed in root.Node.With(FieldFlags.ShowsError).FindAll(each => each != root))
        {
            AddEntries(entries, failed, FieldMessages.ShownAt(failed));
        }

        return entries;
    }

    private void AddEntries(List<Entry> entries, FieldState failed, List<Validation.IssueItem> issues)
    {
        // An item of a list that one input edits as a whole leads to that input.
        var target = !failed.Input.IsBound && failed.Node.Parent is { Input.IsBound: true } parent ? parent : failed;
        var control = _view.ControlsOf(target) is [var first, ..] ? first : null;
        var id = control?.Id ?? _view.MessagesIdOf(target);
        var isOnPage = id is not null || (target.Display.Label is not null && target.HasListeners);
        var name = isOnPage ? control?.ElementName ?? _view.Form.Locator.NameOf(target) : null;
        var errors = issues.FindAll(static issue => issue.IsError);
        entries.AddRange(errors.ConvertAll(issue => new Entry(MergeMessages.ApartFrom(failed, issue), name, id)));
    }

    // A bare fragment would resolve against the base address, and so leave the page.
    private string Href(string? id) => $"{Scope.Require<NavigationManager>(nameof(FormErrorSummary)).Uri.Split('#')[0]}#{id ?? _titleId}";

    private sealed class Entry(string message, string? name, string? id)
    {
        public string Message => message;

        public string? Name => name;

        public string? Id => id;
    }
}
