namespace Vuecs.Blazor;

/// <summary>Knows whether leaving the page would lose anything, for <c>ConfirmLeave</c>.</summary>
internal sealed class UnsavedEdits
{
    private readonly FormState _form;
    private bool _hasSaved;
    private bool _hasEditsSinceSave;

    public UnsavedEdits(FormState form)
    {
        _form = form;
        form.Changes.ValueChanged += NoteChange;
    }

    /// <summary>Whether a static page is the answer to a post that saved nothing. Its model cannot tell, as it may be the post itself.</summary>
    public bool HoldsUnsavedPost { get; private set; }

    /// <summary>An app need not call <c>AcceptValues</c> after saving, so from then on any edit counts.</summary>
    public bool Exist => _form.Root.Has(FieldFlags.HasParseIssue) || (_hasSaved ? _hasEditsSinceSave : _form.Values.IsDirty(_form.Root));

    public void NoteSave()
    {
        _hasSaved = true;
        _hasEditsSinceSave = false;
        HoldsUnsavedPost = false;
    }

    public void NoteFailure() => HoldsUnsavedPost = true;

    private void NoteChange(FieldState changed)
    {
        // A reset reports the form itself, and leaves nothing to lose.
        if (changed == _form.Root)
        {
            _hasSaved = false;
        }

        _hasEditsSinceSave |= changed.Input.WasEdited || _form.Lists.Find(changed) is not null;
    }
}
