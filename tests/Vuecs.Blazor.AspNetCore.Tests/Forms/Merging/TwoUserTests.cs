using AngleSharp.Dom;

namespace Vuecs.Blazor.AspNetCore.Tests.Forms.Merging;

/// <summary>Two users work on one record at random. Each typed text is unique, so the stored record tells where it has gone.</summary>
public sealed class TwoUserTests : StaticFormTest
{
    private const int Steps = 120;

    public static TheoryData<int, bool, int> Cases
    {
        get
        {
            var start = int.TryParse(Environment.GetEnvironmentVariable("VUECS_SEED"), out var seed) ? seed * 100 : 0;
            TheoryData<int, bool, int> cases = [];
            for (var i = 0; i < 12; i++)
            {
                cases.Add(i % 3, i % 4 == 3, start + i);
            }

            return cases;
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task Nothing_untouched_is_written_no_value_changes_its_row_and_no_edit_is_lost(int keyedLevels, bool keepsVersions, int seed)
    {
        var boards = Store.Boards;
        (boards.KeyedLevels, boards.KeepsVersions) = (keyedLevels, keepsVersions);
        boards.Change(board => board.Lines = [.. "ABC".Select(sku => new Line { Sku = $"{sku}", Parts = [new() { Sku = $"{sku}1" }, new() { Sku = $"{sku}2" }] })]);
        var random = new Random(seed);
        User[] users = [new(await OpenAsync("/board"), boards, random, "a"), new(await OpenAsync("/board"), boards, random, "b")];

        for (var step = 0; step < Steps; step++)
        {
            await users[random.Next(2)].ActAsync();
        }

        Assert.All(users, user => Assert.True(user.Saves > 0));
        Assert.True(users.Sum(user => user.Stops) > 0, "The two never met, so this seed proves little.");
        Assert.Empty(Logs.Messages);
    }

    /// <summary>A value of the record: a member of the row with a serial, or of the board with none.</summary>
    private readonly record struct Place(int Serial, string Member);

    /// <param name="Place">Where it was typed. The serial is 0 in a new row.</param>
    /// <param name="Text">What was typed.</param>
    /// <param name="Saw">What the box showed before.</param>
    private sealed record Edit(Place Place, string Text, string Saw);

    private sealed class User(Visit visit, BoardStore boards, Random random, string name)
    {
        private const int NoRow = -1;

        private readonly Dictionary<string, Edit> _edits = [];
        private readonly HashSet<int> _removed = [];
        private readonly List<string> _told = [];
        private Board? _storedAtLastStop;
        private int _typed;

        public int Saves { get; private set; }

        public int Stops { get; private set; }

        private List<IElement> Boxes => [.. visit.Page.QuerySelectorAll("[name$='.Name'], [name$='.Sku'], [name$='.Note']")];

        // Only then may a save replace a list whole.
        private bool WasToldOfList => boards.KeyedLevels < 2 && _told.Exists(message => message.StartsWith("Lines: ", StringComparison.Ordinal) || message.StartsWith("Parts: ", StringComparison.Ordinal));

        public Task ActAsync() => random.Next(20) switch
        {
            < 7 => TypeAsync(),
            < 9 => PressAsync("Add"),
            < 10 => PressAsync("Remove"),
            < 12 => PressAsync("MoveUp"),
            < 14 => PostWithoutSavingAsync(() => visit.CheckAsync()),
            < 15 => FailAsync(),
            < 16 => ReloadAsync(),
            _ => SaveAsync(),
        };

        private static Dictionary<Place, string> ValuesOf(Board board) => new(
            board.Lines.Concat(board.Lines.SelectMany(line => line.Parts))
                .SelectMany(line => new KeyValuePair<Place, string>[] { new(new(line.Serial, "Sku"), line.Sku), new(new(line.Serial, "Note"), line.Note) })
                .Append(new(new(NoRow, "Name"), board.Name)));

        private static string TextOf(IElement box) => box.GetAttribute("value") ?? box.TextContent;

        private static int SerialOf(IElement element) => element.Closest("section") is { } row ? int.Parse(row.GetAttribute("data-serial")!, null) : NoRow;

        private static Place PlaceOf(IElement box) => new(SerialOf(box), box.GetAttribute("name")!.Split('.')[^1]);

        private Task TypeAsync()
        {
            var box = Boxes[random.Next(Boxes.Count)];
            var text = $"{name}{++_typed}.";
            _edits[box.Id!] = _edits.TryGetValue(box.Id!, out var earlier) ? earlier with { Text = text } : new(PlaceOf(box), text, TextOf(box));
            box.SetAttribute("value", text);
            return Task.CompletedTask;
        }

        private async Task PressAsync(string action)
        {
            var buttons = visit.Page.QuerySelectorAll($"[name=vc-row][value^={action}]");
            if (buttons.Length == 0)
            {
                return;
            }

            var button = buttons[random.Next(buttons.Length)];
            foreach (var box in action == "Remove" ? Boxes.FindAll(button.Closest("section")!.Contains) : [])
            {
                _removed.Add(SerialOf(box));
                _edits.Remove(box.Id!);
            }

            await PostWithoutSavingAsync(() => visit.PostAsync(("vc-row", button.GetAttribute("value")!)));

            // A row with no key that the other has changed is another row, and stays in sight.
            _removed.ExceptWith(boards.KeyedLevels < 2 ? Boxes.Select(SerialOf) : []);
        }

        private async Task FailAsync()
        {
            var seats = visit["Seats"].GetAttribute("value")!;
            await PostWithoutSavingAsync(() => visit.Type("Seats", "many").PressAsync());
            Assert.Equal("many", visit["Seats"].GetAttribute("value"));
            visit.Type("Seats", seats);
            _told.AddRange(visit.Messages);
        }

        private async Task ReloadAsync()
        {
            await visit.OpenAsync();
            Forget();
        }

        private void Forget()
        {
            _edits.Clear();
            _removed.Clear();
            _told.Clear();
            _storedAtLastStop = null;
        }

        private async Task PostWithoutSavingAsync(Func<Task> post)
        {
            var before = boards.Stored;
            await post();
            Assert.Same(before, boards.Stored);
            AssertEditsShow();
        }

        private void AssertEditsShow() => Assert.All(_edits, edit => Assert.Equal(edit.Value.Text, TextOf(visit.Page.GetElementById(edit.Key)!)));

        private async Task SaveAsync()
        {
            var before = boards.Stored;
            await visit.PressAsync();
            AssertEditsShow();
            if (visit.Saved == "")
            {
                Assert.Same(before, boards.Stored);
                Assert.NotEmpty(visit.Messages);
                Assert.False(_storedAtLastStop == before, $"A second save was stopped with no news: {string.Join(' ', visit.Messages)}");
                _told.AddRange(visit.Messages);
                _storedAtLastStop = before;
                Stops++;
                return;
            }

            var old = ValuesOf(before);
            var stored = ValuesOf(boards.Stored);
            Assert.Equal(Boxes.Select(box => (PlaceOf(box), TextOf(box))).ToHashSet(), stored.Select(value => (value.Key, value.Value)).ToHashSet());

            // A removed row takes along the parts that the other has given it meanwhile.
            _removed.UnionWith(before.Lines.FindAll(line => _removed.Contains(line.Serial)).SelectMany(line => line.Parts).Select(part => part.Serial));
            if (!WasToldOfList)
            {
                AssertOnlyEditsWereWritten(old, stored);
            }

            Saves++;
            Forget();
        }

        private void AssertOnlyEditsWereWritten(Dictionary<Place, string> old, Dictionary<Place, string> stored)
        {
            var wasToldOfRow = _told.Exists(message => message.Contains("removed this row", StringComparison.Ordinal));
            foreach (var (id, edit) in _edits.Where(edit => edit.Value.Place.Serial != 0))
            {
                if (!old.TryGetValue(edit.Place, out var replaced))
                {
                    Assert.True(wasToldOfRow, $"The deleted row of {edit} came back unasked.");
                    continue;
                }

                Assert.Equal(edit.Place, PlaceOf(visit.Page.GetElementById(id)!));
                Assert.True(replaced == edit.Saw || _told.Exists(message => message.Contains(replaced, StringComparison.Ordinal)), $"{edit} replaced {replaced} unseen.");
            }

            var edited = _edits.Values.Select(edit => edit.Place).ToHashSet();
            Assert.All(old.Where(value => !edited.Contains(value.Key) && stored.ContainsKey(value.Key)), value => Assert.Equal(value.Value, stored[value.Key]));
            Assert.DoesNotContain(stored.Keys, place => _removed.Contains(place.Serial));
            Assert.All(old.Keys.Except(stored.Keys), place => Assert.Contains(place.Serial, _removed));

            // A new row holds only what its user has typed, unless it has come back.
            var typed = _edits.Values.Select(edit => edit.Text).Append("").ToHashSet();
            Assert.All(stored.Where(value => !old.ContainsKey(value.Key) && !wasToldOfRow), value => Assert.Contains(value.Value, typed));
        }
    }
}
