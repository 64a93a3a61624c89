namespace Vuecs.Blazor;

/// <summary>Whose value a merge keeps.</summary>
internal enum MergeChoice
{
    /// <summary>The user has not changed it, so the stored one stays.</summary>
    Theirs,

    /// <summary>Only the user has changed it, or both have changed it alike.</summary>
    Mine,

    /// <summary>Both have changed it, differently. The user's stays on the page, and nothing is saved.</summary>
    Conflict,
}

/// <summary>Merges one value. Each side is a <see cref="ValueDigest"/>.</summary>
internal static class ValueMerge
{
    /// <param name="before">What the user began with.</param>
    /// <param name="mine">What they have now.</param>
    /// <param name="theirs">What is stored now.</param>
    public static MergeChoice Choose(ulong before, ulong mine, ulong theirs)
    {
        if (theirs == before || theirs == mine)
        {
            return MergeChoice.Mine;
        }

        return mine == before ? MergeChoice.Theirs : MergeChoice.Conflict;
    }
}
