namespace Vuecs.Validation.Tests;

/// <summary>An edit runs a part of the rules and builds no data; a submit runs all and does. They must agree.</summary>
public class FocusedRunTests
{
    private static readonly string[] Words = ["", " ", " ab ", "abcd", "x@y.de"];

    private static readonly string[] Paths =
    [
        "", "Name", "Email", "Age", "Address", "Address.City", "Tags", "Tags[0]", "Tags[2]", "Tags[9]",
        "Lines", "Lines[0]", "Lines[0].Sku", "Lines[1].Sku", "Lines[1].Quantity", "Lines[9].Sku", "Stock.a",
    ];

    private static readonly Action<Container<Customer>>[] Parts =
    [
        rules => rules.Mount(x => x.Name, "required|min:3"),
        rules => rules.Mount(x => x.Name, name => name.Trim()),
        rules => rules.Mount(x => x.Email, "email", new() { Optional = true }),
        rules => rules.Mount(x => x.Age, age => age.Must((Customer customer, int value) => value > customer.Tags.Length)),
        rules => rules.Mount(x => x.Address, new Container<Address>().Mount(x => x.City, "required")),
        rules => rules.Mount("Tags[*]", "required|max:3"),
        rules => rules.Mount("Tags[0]", "email"),
        rules => rules.Mount("Stock.*", "min_value:1"),
        rules => rules.Mount("Lines[*].Sku", "max:3"),
        rules => rules.Mount("**.Sku", "alpha"),
        rules => rules.MountEach(x => x.Lines, new Container<Line>().Mount(x => x.Sku, sku => sku.Trim()).Mount(x => x.Sku, "min:3")),
        rules => rules.MountEach(x => x.Lines, new Container<Line>().Mount(x => x.Quantity, "min_value:1"), new() { Optional = true }),
    ];

    [Fact]
    public void A_focused_run_finds_what_the_whole_run_finds_at_its_path()
    {
        var random = new Random(1);
        HashSet<string> pathsWithIssues = [];
        for (var round = 0; round < 300; round++)
        {
            var rules = new Container<Customer>();
            Array.ForEach(random.GetItems(Parts, 5), add => add(rules));
            var customer = NextCustomer(random);
            var all = rules.SafeRun(customer).Issues.FlattenItems();
            foreach (var path in Paths.Select(IssuePath.Parse))
            {
                var found = rules.Validate(customer, new() { Focus = new() { Path = path } }).FlattenItems();
                Assert.Equal(all.Where(issue => issue.Path.StartsWith(path)).Select(Describe), found.Select(Describe));
                if (found.Count > 0)
                {
                    pathsWithIssues.Add(path.ToString());
                }
            }
        }

        Assert.Equal(["Tags[9]", "Lines[9].Sku"], Paths.Except(pathsWithIssues));
    }

    private static string Describe(IssueItem issue) => $"{issue.Path} {issue.Code} {issue.Message}";

    private static Customer NextCustomer(Random random) => new()
    {
        Name = Words[random.Next(Words.Length)],
        Email = random.Next(3) == 0 ? null : Words[random.Next(Words.Length)],
        Age = random.Next(4),
        Address = random.Next(3) == 0 ? null : new() { City = Words[random.Next(Words.Length)] },
        Tags = random.GetItems(Words, random.Next(4)),
        Lines = [.. random.GetItems(Words, random.Next(3)).Select(word => random.Next(5) == 0 ? null! : new Line(word, random.Next(2)))],
        Stock = new() { ["a"] = random.Next(2), ["b"] = random.Next(2) },
    };
}
