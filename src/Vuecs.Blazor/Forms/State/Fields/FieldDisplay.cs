using Vuecs.Validation;

namespace Vuecs.Blazor;

/// <summary>What the user sees of a field's verdict, and what they have done to be shown it.</summary>
internal sealed class FieldDisplay(FieldState owner)
{
    /// <summary>The verdict as it was when it was last shown.</summary>
    public IssueItem[] Issues { get; private set; } = [];

    public bool IsTouched { get; private set; }

    /// <summary>Whether the field shows its verdict.</summary>
    public bool IsValidated { get; private set; }

    /// <summary>Whether the last edit has yet to get the run that the mode gives it.</summary>
    public bool IsOutdated { get; private set; }

    /// <summary>Whether a debounce or a throttle is holding that run back.</summary>
    public bool AwaitsTimer { get; private set; }

    /// <summary>The text of the field's label, which messages use where the rules give no name.</summary>
    public string? Label { get; private set; }

    /// <summary>The name that messages use, whatever the rules say.</summary>
    public string? Name { get; private set; }

    public void UseLabel(string? label) => Label = string.IsNullOrEmpty(label) ? null : label;

    public void UseName(string? name) => Name = name;

    public void SetTouched(bool touched)
    {
        if (IsTouched != touched)
        {
            IsTouched = touched;
            owner.NoteChange();
        }
    }

    public void SetAwaitsTimer(bool awaits)
    {
        if (AwaitsTimer != awaits)
        {
            AwaitsTimer = awaits;
            owner.NoteChange();
        }
    }

    public void MarkOutdated() => IsOutdated = true;

    public void MarkUpToDate() => IsOutdated = false;

    /// <summary>Shows the verdict, now and from now on.</summary>
    public void Reveal()
    {
        if (!IsValidated)
        {
            IsValidated = true;
            owner.NoteChange();
        }

        Update();
    }

    /// <summary>Brings the messages up to date, if the field shows any verdict.</summary>
    public void Update()
    {
        if (IsValidated)
        {
            Show(owner.Verdict.Issues);
        }
    }

    public void Conceal()
    {
        IsValidated = false;
        Issues = [];
        owner.NoteChange();
    }

    public void Forget()
    {
        IsTouched = false;
        IsOutdated = false;
        Conceal();
    }

    public void Show(IssueItem[] issues)
    {
        var isNews = !FieldMessages.AreAlike(Issues, issues);
        Issues = issues;
        if (isNews)
        {
            owner.NoteChange();
        }
    }
}
