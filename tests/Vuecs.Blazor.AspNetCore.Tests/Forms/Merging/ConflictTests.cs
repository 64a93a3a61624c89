namespace Vuecs.Blazor.AspNetCore.Tests.Forms.Merging;

public sealed class ConflictTests : StaticFormTest
{
    private const string Changed = "This has been changed meanwhile, so nothing was saved. Please check the values and save again.";

    public ConflictTests() => Boards.Change(board => board.Lines = [new() { Sku = "A" }, new() { Sku = "B" }, new() { Sku = "C" }]);

    private BoardStore Boards => Store.Boards;

    private string Stored => Boards.Stored.ToString();

    [Theory]
    [InlineData("/board")]
    [InlineData("/board?loops=true")]
    public async Task A_save_changes_only_what_its_user_changed(string path)
    {
        var visit = await OpenAsync(path);
        Boards.Change(board =>
        {
            (board.Seats, board.IsOpen, board.Stamp) = (44, false, "second token");
            board.Lines.RemoveAt(0);
        });

        await visit.Type("Name", "Globe").Type("[2].Sku", "Z").PressAsync();

        Assert.Equal(("Globe|44|2=B 3=Z", false, "second token"), (Stored, Boards.Stored.IsOpen, Boards.Stored.Stamp));
        Assert.Equal(["Name: Atlas > Globe", "Lines[1].Sku: C > Z"], Boards.Changes);
    }

    [Fact]
    public async Task A_conflict_gives_the_other_value_as_its_field_shows_it_and_a_second_save_is_the_users_choice()
    {
        var visit = await OpenAsync("/board");
        Boards.Change(board => (board.Name, board.Seats, board.Day) = ("<b>Theirs</b>", 44, DayOfWeek.Friday));

        await visit.Type("Name", "Mine").Type("Seats", "44").Choose("Day", "Sunday").PressAsync();
        Assert.Equal(["The saved value is now “<b>Theirs</b>”. Save again to replace it.", "The saved value is now “Friday”. Save again to replace it."], visit.Messages);
        Assert.Equal(("", "Mine", "true"), (visit.Saved, visit["Name"].GetAttribute("value"), visit["Name"].GetAttribute("aria-invalid")));

        Boards.Change(board => board.Name = "");
        await visit.PressAsync();
        Assert.Equal(["The saved value is now empty. Save again to replace it."], visit.Messages);

        await visit.PressAsync();
        Assert.Equal(("Mine|44|1=A 2=B 3=C", DayOfWeek.Sunday), (Stored, Boards.Stored.Day));
    }

    [Fact]
    public async Task A_conflict_never_reveals_a_password_or_a_hidden_value()
    {
        var visit = await OpenAsync("/board");
        Boards.Change(board => (board.Password, board.Stamp) = ("second secret", "second token"));

        await visit.Type("Password", "my secret").Type("Stamp", "my token").PressAsync();

        Assert.Equal(["Stamp: The saved value has changed. Save again to replace it.", "The saved value has changed. Save again to replace it."], visit.Messages);
        Assert.DoesNotContain("second", visit.Html);
    }

    [Fact]
    public async Task A_check_neither_shows_nor_settles_a_conflict_and_brings_the_others_edits()
    {
        var visit = await OpenAsync("/board");
        Boards.Change(board => (board.Name, board.Seats) = ("Theirs", 44));

        await visit.Type("Name", "Mine").CheckAsync("change _board.Name");
        await visit.CheckAsync();
        Assert.Equal((0, "44"), (visit.Messages.Length, visit["Seats"].GetAttribute("value")));

        await visit.Type("Seats", "17").PressAsync();
        Assert.Contains("Theirs", Assert.Single(visit.Messages));
        await visit.PressAsync();
        Assert.StartsWith("Mine|17|", Stored);
    }

    [Fact]
    public async Task An_edit_that_is_taken_back_is_none_even_in_a_box_that_the_script_has_spared()
    {
        var visit = await OpenAsync("/board");
        await visit.Type("Seats", "18").Type("Name", "Mine").CheckAsync("input _board.Seats");
        Boards.Change(board => (board.Name, board.Seats) = ("Theirs", 44));

        await visit.Type("Seats", "17").Type("Name", "Atlas").CheckAsync("input _board.Seats", "typing _board.Seats");
        await visit.Type("Seats", "17").PressAsync();

        Assert.Equal(("Saved", "Theirs|44|1=A 2=B 3=C"), (visit.Saved, Stored));
    }

    [Fact]
    public async Task A_changed_version_stops_the_first_save_and_shows_the_merged_values()
    {
        Boards.KeepsVersions = true;
        var visit = await OpenAsync("/board");
        Boards.Change(board => board.Seats = 44);

        await visit.Type("Name", "Mine").CheckAsync();
        await visit.PressAsync();
        Assert.Equal(["", "44", Changed], [visit.Saved, visit["Seats"].GetAttribute("value")!, .. visit.Messages]);

        await visit.PressAsync();
        await visit.Type("Name", "Again").PressAsync();
        Assert.Equal(("Saved", "Again|44|1=A 2=B 3=C"), (visit.Saved, Stored));
    }

    [Fact]
    public async Task An_edited_row_that_was_deleted_is_a_conflict_and_comes_back_only_on_a_second_save()
    {
        var visit = await OpenAsync("/board");
        Boards.Change(board => board.Lines.RemoveAt(1));

        await visit.Type("[1].Note", "Mine").CheckAsync();
        await visit.PressAsync();
        Assert.Equal(["Somebody else has removed this row. Save again to bring it back."], visit.Messages);
        Assert.Equal("true", visit["[1].Sku"].GetAttribute("aria-invalid"));

        await visit.PressAsync();
        Assert.Equal(("Atlas|17|1=A 4=B 3=C", "Mine"), (Stored, Boards.Stored.Lines[1].Note));
    }

    [Fact]
    public async Task Where_no_row_can_be_added_a_deleted_one_stays_gone_and_the_message_keeps_the_text()
    {
        var visit = await OpenAsync("/board?loops=true");
        Boards.Change(board => board.Lines.RemoveAt(1));

        await visit.Type("[1].Sku", "Mine").PostAsync(("_board.Lines[3].Sku", "Forged"));
        Assert.Equal([Changed, "The form cannot take “Mine”, so nothing was saved."], visit.Messages);

        await visit.PostAsync(("_board.Lines[2].Sku", "Forged"));
        Assert.Equal(("Saved", "Atlas|17|1=A 3=C"), (visit.Saved, Stored));
    }

    [Fact]
    public async Task A_row_button_acts_on_the_row_that_the_user_saw()
    {
        var visit = await OpenAsync("/board");
        Boards.Change(board => board.Lines.RemoveAt(0));

        await visit.PressAsync("[value='Remove:1:_board.Lines']");
        await visit.PressAsync();

        Assert.Equal("Atlas|17|3=C", Stored);
    }

    [Theory]
    [InlineData("/board", "")]
    [InlineData("/board?bySku=true", "Saved")]
    public async Task A_list_with_no_keys_merges_as_one_value_unless_it_is_given_one(string path, string saved)
    {
        Boards.KeyedLevels = 0;
        Boards.Change(_ => { });
        var visit = await OpenAsync(path);
        Boards.Change(board => board.Lines.RemoveAt(0));

        await visit.Type("[2].Note", "Mine").PressAsync();

        Assert.Equal(saved, visit.Saved);
        Assert.Equal(saved == "" ? ["Lines: The saved value is now “B; C”. Save again to replace it."] : [], visit.Messages);
        Assert.Equal(saved == "" ? ["", ""] : ["", "Mine"], Boards.Stored.Lines.Select(line => line.Note));
    }

    [Theory]
    [InlineData("user")]
    [InlineData("record")]
    [InlineData("keys")]
    public async Task A_base_that_is_not_this_users_for_this_record_saves_nothing_and_keeps_values_on_their_rows(string stranger)
    {
        UserName = stranger == "user" ? "bob" : "ann";
        var foreign = (await OpenAsync(stranger == "record" ? "/board?id=2" : "/board"))["vc-base"].GetAttribute("value")!;
        UserName = "ann";
        var visit = await OpenAsync("/board");
        Boards.Change(board => board.Lines.RemoveAt(0));

        await visit.Type("vc-base", stranger == "keys" ? $"AAAA{foreign}" : foreign).Type("[2].Note", "Mine").CheckAsync();
        await visit.Type("Name", "Mine").PressAsync();

        Assert.Equal(["", Outdated], [visit.Saved, .. visit.Messages]);
        Assert.Equal("Mine", visit.Page.QuerySelector("[data-serial='3'] textarea")!.TextContent);
        await visit.PressAsync();
        Assert.Equal(("Mine|17|4=A 2=B 3=C", "Mine"), (Stored, Boards.Stored.Lines[2].Note));
    }

    [Fact]
    public async Task A_post_with_no_base_names_each_stored_value_that_a_second_save_would_replace()
    {
        var visit = await OpenAsync("/board");
        Boards.Change(board => board.Seats = 44);
        visit["vc-base"].Remove();

        await visit.PressAsync();

        Assert.Equal(["", Outdated, "The saved value is now “44”. Save again to replace it."], [visit.Saved, .. visit.Messages]);
    }

    [Fact]
    public async Task Values_that_a_handler_has_not_stored_are_not_lost_to_the_next_save()
    {
        Boards.IsDeaf = true;
        var visit = await OpenAsync("/board");
        await visit.Type("Name", "Mine").PressAsync("[value='Remove:0:_board.Lines']");
        await visit.PressAsync();

        Boards.IsDeaf = false;
        await visit.PressAsync();
        Assert.Equal(("Saved", "Mine|17|2=B 3=C"), (visit.Saved, Stored));
    }

    [Fact]
    public async Task The_submit_id_is_the_same_for_a_repeat_and_new_after_a_change_or_a_valid_submit()
    {
        var visit = await OpenAsync("/board");
        await visit.Type("Name", "refused").PressAsync();
        await visit.CheckAsync();
        await visit.PressAsync();
        var drawn = visit["vc-base"].GetAttribute("value")!;
        await visit.Type("Name", "Mine").PressAsync();
        await visit.Type("vc-base", drawn).PressAsync();
        await visit.PressAsync();

        var distinct = Boards.SubmitIds.Distinct().ToList();
        Assert.Equal([0, 0, 1, 1, 2], Boards.SubmitIds.Select(id => distinct.IndexOf(id)));
    }

    [Fact]
    public async Task Five_hundred_rows_of_five_inputs_fit_and_Add_stops_where_a_post_would_not()
    {
        var visit = await OpenAsync("/wide/500");
        await visit.PressAsync("[value^=Add]");
        await visit.Type("[500].Reference", "last").PressAsync();
        Assert.Equal(("501 last", 0), (visit.Saved, Logs.Messages.Count));

        visit = await OpenAsync("/wide/1626");
        await visit.PressAsync("[value^=Add]");
        Assert.Equal(["The form has too many entries to be sent."], visit.Messages);
        await visit.PressAsync("[value^=Remove]");
        await visit.PressAsync();
        Assert.Equal("1625 ", visit.Saved);
    }
}
