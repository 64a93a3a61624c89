namespace Vuecs.Blazor;

/// <summary>The id that tells a repeated submit from a new one. Only a form that is asked for it has one, so other apps trim it.</summary>
internal sealed class SubmitIdentity(FormState form)
{
    private Guid? _id;
    private ulong _values;

    /// <summary>It stands through a submit, whatever its handler does to the model.</summary>
    public Guid Read()
    {
        if (!form.Submission.IsRunning)
        {
            NoteStart(hasOtherIntent: false);
        }

        if (_id is null)
        {
            _id = Guid.NewGuid();
            _values = DigestOfValues();
        }

        return _id.Value;
    }

    public void NoteStart(bool hasOtherIntent)
    {
        if (hasOtherIntent || _values != DigestOfValues())
        {
            _id = null;
        }
    }

    public void NoteEnd(bool isSaved)
    {
        _id = isSaved ? null : _id;
        _values = DigestOfValues();
    }

    private ulong DigestOfValues() => ValueDigest.Live.OfWhole(form.Model);
}
