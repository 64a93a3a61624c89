using System.ComponentModel.DataAnnotations;
using System.Text.Json;

namespace Vuecs.Blazor.AspNetCore.Tests.Forms.Merging;

public sealed class Board
{
    public int Id { get; set; } = 1;

    public string Name { get; set; } = "Atlas";

    public int Seats { get; set; } = 17;

    public bool IsOpen { get; set; } = true;

    public DayOfWeek Day { get; set; } = DayOfWeek.Monday;

    public string Password { get; set; } = "first secret";

    public string Stamp { get; set; } = "first token";

    [Timestamp]
    public byte[] Version { get; set; } = [1];

    public List<Line> Lines { get; set; } = [];

    public override string ToString() => $"{Name}|{Seats}|{string.Join(' ', Lines.Select(line => $"{line.Serial}={line.Sku}"))}";
}

public sealed class Line
{
    public int Id { get; set; }

    /// <summary>Tells a test which stored row this is. It has no input, and the form does not take it for a key.</summary>
    public int Serial { get; set; }

    public string Sku { get; set; } = "";

    public string Note { get; set; } = "";

    public List<Line> Parts { get; set; } = [];
}

/// <summary>A record as a database holds it: each load is a copy, and a save gives new rows their ids.</summary>
public sealed class BoardStore
{
    private int _serial;

    /// <summary>How many levels of rows get keys.</summary>
    public int KeyedLevels { get; set; } = 2;

    public bool KeepsVersions { get; set; }

    /// <summary>Whether the page's handler returns without saving, and says nothing.</summary>
    public bool IsDeaf { get; set; }

    public Board Stored { get; private set; } = new();

    public List<Guid> SubmitIds { get; } = [];

    public List<string> Changes { get; set; } = [];

    public Board Load() => JsonSerializer.Deserialize<Board>(JsonSerializer.Serialize(Stored))!;

    public void Change(Action<Board> change)
    {
        var board = Load();
        change(board);
        Save(board);
    }

    public void Save(Board board)
    {
        Number(board.Lines, level: 1);
        board.Version = KeepsVersions ? [(byte)(board.Version[0] + 1)] : board.Version;
        Stored = board;
        Stored = Load();
    }

    private void Number(List<Line> lines, int level)
    {
        foreach (var line in lines)
        {
            line.Serial = line.Serial == 0 ? ++_serial : line.Serial;
            line.Id = level <= KeyedLevels ? line.Serial : 0;
            Number(line.Parts, level + 1);
        }
    }
}
