using System.Text.Json.Nodes;

namespace Vuecs.Blazor;

/// <summary>
/// Validation while the user types on a static page. The script posts the form with a list of what the user has done, and
/// this plays those events to the same code that an interactive form uses.
/// </summary>
/// <param name="form">The form.</param>
/// <param name="unchanged">The fields that hold the value that the last answer judged.</param>
internal sealed class BackgroundCheck(FormState form, HashSet<FieldState> unchanged)
{
    /// <summary>
    /// Tells the script how long an input's edits wait, and whether leaving it with no edit would change its messages, as JSON:
    /// <c>{"name": [debounce, throttle, blur]}</c>. It leaves out those for which all is zero.
    /// </summary>
    public static string Plan(List<DrawnControl> controls)
    {
        JsonObject plan = [];
        foreach (var (name, field) in controls.Where(static each => each.Field is not null).Select(static each => (each.Name, each.Field!)))
        {
            var throttle = field.Throttle?.TotalMilliseconds ?? 0;
            var debounce = throttle > 0 ? 0 : RuleTimers.DebounceOf(field).TotalMilliseconds;
            var countsBlur = ModeRules.RunsOnBlur(field);
            if (countsBlur || debounce + throttle > 0)
            {
                plan[name] = new JsonArray(debounce, throttle, countsBlur ? 1 : 0);
            }
        }

        return plan.ToJsonString();
    }

    public async Task RunAsync(PostedPage page, IEnumerable<Binding> bindings, CancellationToken aborted)
    {
        var byName = bindings.Where(static each => each is { Entry: not null, First.Field: not null }).ToLookup(static each => each.Entry!.Name);
        using (form.Changes.Begin())
        {
            form.Timers.Skip();
            foreach (var events in page.Events)
            {
                // A blur from before an edit was about a value that is gone.
                var types = page.HasEditEvent(events.Key) ? events.SkipWhile(static type => type == "blur") : events;
                foreach (var (binding, type) in byName[events.Key].SelectMany(_ => types, static (binding, type) => (binding, type)))
                {
                    Play(type, binding.First);
                }
            }
        }

        using var stop = aborted.Register(() => form.Changes.Dispatch(StopRules));
        await form.Validator.WhenCheckedAsync();
    }

    private void StopRules()
    {
        using var change = form.Changes.Begin();
        form.Validator.Stop(form.Root);
    }

    private void Play(string type, DrawnControl control)
    {
        var field = control.Field!;
        if (control.Type == "file")
        {
            // A check sends no file, so what was said of the last one goes, and the submit judges the new one.
            if (type == "change")
            {
                field.Clear();
            }
        }
        else if (type == "blur")
        {
            form.Editor.Blur(field);
        }
        else if (type == "change" && unchanged.Contains(field) && field.Display.IsOutdated)
        {
            form.Editor.Commit(field);
        }
        else if (type == "change" && unchanged.Contains(field))
        {
            field.Display.Update();
        }
        else if (type is "input" or "change")
        {
            form.Editor.EnterWritten(field, type == "input" ? ValidationTriggers.Input : ValidationTriggers.Change);
        }
    }
}
