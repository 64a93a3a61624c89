namespace Vuecs.Blazor;

/// <summary>One post to a static form, from top to bottom. It is a search, a background check, a row button or a submit.</summary>
internal sealed class StaticRequest(FormHost host, Action redraw)
{
    private const int MostBindingRounds = 16;

    private readonly IPostedForm? _posted = host.View.Setting.Posts;

    private FormView View => host.View;

    private FormState Form => host.Form;

    /// <param name="submit">Runs the rules and the app's handler.</param>
    /// <returns>Whether this was a submit, and valid.</returns>
    public async Task<bool> ReceiveAsync(Func<SubmitChoice, Task<bool>> submit)
    {
        Form.Reads.EndRender();
        if (_posted is null)
        {
            WarnIfNothingBinds();
            ReportBinderErrors(post: null);
            return await submit(default);
        }

        // 1. The values go into the model. The pressed button may be on the page only before that, or only after.
        var pressedBefore = PressedButton(_posted);
        var notes = PageNotes.Read(_posted, PostNames.Notes, host.Parameters.Name);
        await BindAsync(new(View, _posted, notes ?? new()));

        // 2. A search, a check or a row button goes on from what the page showed, and no handler runs.
        if (await TrySearchAsync(_posted))
        {
            return false;
        }

        if (_posted.Texts(PostNames.Check) is [var events, ..])
        {
            await new BackgroundCheck(View, RestoreDisplay(_posted)).RunAsync(events);
            return false;
        }

        if (_posted.Texts(PostNames.Row) is [var button, ..])
        {
            var display = RestoreDisplay(_posted);
            if (_posted.Texts(PostNames.Events) is [var unanswered, ..])
            {
                await new BackgroundCheck(View, display).RunAsync(unanswered);
            }

            View.RowButtons.Find(each => each.Key == button)?.Press();
            host.NoteUnfinished();
            return false;
        }

        // 3. What the button asks for is read from the page, never from the post.
        var choice = PressedButton(_posted) ?? pressedBefore;
        var isButtonGone = choice is null && _posted.Texts(FormSubmit.DefaultName).Length > 0;
        return notes is null || isButtonGone ? await RefuseAsync() : await submit(choice ?? default);
    }

    private async Task BindAsync(StaticPost post)
    {
        // Posted values can bring further inputs onto the page, which renders only once this handler yields.
        for (var round = 0; round < MostBindingRounds && post.BindRendered(); round++)
        {
            redraw();
            await Task.Yield();
            await post.RunDeferredAsync();
        }

        Form.Reads.EndRender();
        ReportBinderErrors(post);

        // A supplied model has no earlier state to differ from, so what our inputs have put right is no change either.
        if (View.Setting.IsSupplied)
        {
            Form.AcceptValues();
        }
    }

    private async Task<bool> TrySearchAsync(IPostedForm posted)
    {
        var isInBackground = posted.Texts(PostNames.Check).Length > 0;
        var isNamed = posted.Texts(PostNames.Search).Length > 0;
        var requests = (isInBackground && !isNamed ? [] : View.SearchTargets)
            .Select(target => (Target: target, Request: target.FindRequest(posted)))
            .Where(static each => each.Request is not null)
            .ToList();
        if (requests.Count == 0 && !isNamed)
        {
            return false;
        }

        RestoreDisplay(posted);
        foreach (var (target, request) in requests)
        {
            await target.AnswerAsync(request!, isInBackground);
        }

        host.NoteUnfinished();
        return true;
    }

    private void WarnIfNothingBinds()
    {
        if (!View.Setting.IsSupplied)
        {
            host.Scope.Warnings.Once($"The form '{host.Parameters.Name}' was posted, but nothing binds its values. "
                + "Call AddAspNetCore() inside AddVuecs(), or make the model a [SupplyParameterFromForm] property.");
        }
    }

    private void ReportBinderErrors(StaticPost? post)
    {
        if (host.Parameters.Mapping is { } mapping)
        {
            new BinderErrors(View, post).Report([.. mapping.GetAllErrors(), .. mapping.GetAllErrors(host.Parameters.Name)]);
        }
    }

    private DisplayNotes RestoreDisplay(IPostedForm posted)
    {
        var display = new DisplayNotes(PageNotes.Read(posted, PostNames.Display, host.Parameters.Name) ?? new());
        display.Restore(Form);
        return display;
    }

    private SubmitChoice? PressedButton(IPostedForm posted) => View.SubmitButtons
        .Find(button => button is { HasChoice: true, Disabled: false } && posted.Texts(button.ElementName!).Contains(button.ElementValue))
        ?.Choice;

    // The post cannot be read as the user meant it, so nothing is saved. Their values and messages come back.
    private async Task<bool> RefuseAsync()
    {
        host.NoteUnfinished();
        if (!Form.Rules.Exist || await Form.Submission.RunAsync(null, null))
        {
            Form.SetError("", host.Scope.Text(FormTexts.Failed));
        }

        Form.FocusError();
        return false;
    }
}
