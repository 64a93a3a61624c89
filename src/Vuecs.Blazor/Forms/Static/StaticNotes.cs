using Microsoft.AspNetCore.Components.Rendering;

namespace Vuecs.Blazor;

/// <summary>Draws the hidden inputs of a static form. There are two at most, since a server counts the values of a post.</summary>
internal static class StaticNotes
{
    // The token, the form's name, the two hidden inputs, a button, and what the script adds.
    private const int OwnValues = 8;

    public static void Draw(RenderTreeBuilder builder, FormHost host)
    {
        var view = host.View;
        var posts = view.Setting.Posts!;
        var controls = view.Controls();
        var formName = host.Parameters.Name;
        var mayBeTooLarge = controls.Count + view.StockInputs.Count + OwnValues > posts.MostValues;
        if (mayBeTooLarge)
        {
            host.Scope.Warnings.Once($"The form '{formName}' has more inputs than the {posts.MostValues} values that a post may have. "
                + "Put [RequestFormLimits(ValueCountLimit = …)] on its page, or show fewer rows at a time.");
        }

        OpenHiddenInput(builder, PostNames.Notes, NotesOn(host, controls).Write(posts, PostNames.Notes, formName));
        builder.AddAttribute(5, "data-vc-most-values", mayBeTooLarge ? posts.MostValues : null);
        builder.AddAttribute(6, "data-vc-too-large", mayBeTooLarge ? host.Scope.Text(FormTexts.TooLarge) : null);
        builder.CloseElement();

        if (view.ChecksInBackground || view.HasSideButtons)
        {
            builder.OpenRegion(7);
            OpenHiddenInput(builder, PostNames.Display, DisplayNotes.Write(view.Form).Write(posts, PostNames.Display, formName));
            builder.AddAttribute(5, "data-vc-checks", view.ChecksInBackground ? BackgroundCheck.Plan(view) : null);
            builder.CloseElement();
            builder.CloseRegion();
        }
    }

    private static void OpenHiddenInput(RenderTreeBuilder builder, string name, string value)
    {
        builder.OpenElement(0, "input");
        builder.AddAttribute(1, "type", "hidden");
        builder.AddAttribute(2, "name", name);
        builder.AddAttribute(3, "value", value);

        // On Back, Safari would otherwise put the notes of the page that was left into the one that it has loaded anew.
        builder.AddAttribute(4, "autocomplete", "off");
    }

    private static PageNotes NotesOn(FormHost host, List<FormControl> controls)
    {
        var view = host.View;
        var notes = new PageNotes();
        foreach (var control in controls)
        {
            if (control.TakesInput)
            {
                control.WriteNotes(notes);
            }

            if (control.Field.Input.WasEdited && !view.Setting.IsSupplied && control.Kind != "password")
            {
                notes.Add(NoteKind.Edited, control.ElementName);
            }

            // A supplied model begins as the post, so whatever the post does not say in full would be lost.
            if (view.Setting.IsSupplied && NeedsKeeping(control) && control.KeepValue() is { } value)
            {
                notes.Add(NoteKind.Value, control.ElementName, value);
            }
        }

        view.RowSources.ForEach(source => PostedRows.WriteNotes(notes, source, host));
        return notes;
    }

    private static bool NeedsKeeping(FormControl control) =>
        !control.TakesInput || control.View.ControlsOf(control.Field).Count > 1 || !control.SurvivesPost();
}
