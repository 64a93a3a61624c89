namespace Vuecs.Blazor;

/// <summary>A form's merges with fresh copies of its model, and what they leave for the next one.</summary>
internal sealed class FormMerger(FormState form)
{
    private Save? _lastSave;
    private ulong _mergedVersion;

    public bool Merge(object? current)
    {
        using var change = form.Changes.Begin();
        if (current is null)
        {
            return Stop([(form.Root, form.Text(MergeTexts.RecordDeleted))]);
        }

        if (current == form.Model)
        {
            return form.Host?.IsForOneRequest == true ? true : throw new ArgumentException(
                "Merge was given the form's own model, which cannot tell what others have saved. "
                + "Load a fresh copy, with a new DbContext or AsNoTracking().", nameof(current));
        }

        var theirs = new ModelSnapshot(current);
        var before = ChooseBase(theirs, out var hasChanged);
        var merge = new ModelMerge(form, before, theirs);
        merge.Run();
        form.Values.Rebase(theirs);
        _mergedVersion = VersionOf(theirs);
        if (hasChanged)
        {
            merge.Conflicts.Add((form.Root, form.Text(MergeTexts.RecordChanged)));
        }

        return merge.Conflicts.Count > 0 ? Stop(merge.Conflicts) : !merge.HasTaken || form.Submission.JudgeAgain();
    }

    /// <summary>A valid submit has ended. The app need not call <c>AcceptValues</c>, nor its own save look like another's.</summary>
    public void NoteSave(bool hadIntent) => _lastSave = new(form.Values.Initial, form.Values.TakeSnapshot(), _mergedVersion, hadIntent);

    /// <summary>The merged model could not be judged within this submit.</summary>
    public void ReportChange() => Stop([(form.Root, form.Text(MergeTexts.RecordChanged))]);

    private static ulong VersionOf(ModelSnapshot snapshot) => snapshot.Digest.OfVersions(snapshot.Model);

    private static ulong DigestOf(ModelSnapshot snapshot) => snapshot.Digest.OfWhole(snapshot.Model);

    private ModelSnapshot ChooseBase(ModelSnapshot theirs, out bool hasChanged)
    {
        var initial = form.Values.Initial;
        hasChanged = VersionOf(theirs) != VersionOf(initial);
        if (_lastSave is not { } save || save.Over != initial)
        {
            return initial;
        }

        if (DigestOf(theirs) == DigestOf(initial))
        {
            // The save did not arrive, or somebody has undone it. A version would have told which.
            hasChanged = !save.HadIntent && VersionOf(initial) == ValueDigest.Blank && DigestOf(save.Saved) != DigestOf(initial);
            return initial;
        }

        var knowsNewVersion = VersionOf(save.Saved) != save.OldVersion;
        hasChanged = knowsNewVersion && VersionOf(theirs) != VersionOf(save.Saved);
        return save.Saved;
    }

    private bool Stop(List<(FieldState Field, string Message)> reasons)
    {
        MergeMessages.Show(form, reasons);
        return false;
    }

    private sealed record Save(ModelSnapshot Over, ModelSnapshot Saved, ulong OldVersion, bool HadIntent);
}
