using System.Text.RegularExpressions;
using Vuecs.Blazor;

namespace Vuecs.Project.Tests;

public sealed partial class DocsTests
{
    public static TheoryData<string> Pages =>
        ["README.md", "CHANGELOG.md", "CONTRIBUTING.md", .. Repository.Files("docs", ".md"), .. Repository.Files("src", ".md"), .. Repository.Files("themes", ".md")];

    /// <summary>A browser test builds an app from the tutorial's own text.</summary>
    public static TheoryData<string> PagesWithCopiedCode => [.. ((IEnumerable<string>)Pages).Where(page => page != "docs/tutorial.md")];

    private static string[] CompiledSources { get; } =
        [.. new[] { "tests", "samples", "e2e" }.SelectMany(folder => Repository.Files(folder, ".cs", ".razor")).Select(file => Unindented(Repository.Read(file)))];

    [Theory]
    [MemberData(nameof(PagesWithCopiedCode))]
    public void Every_code_block_is_part_of_a_file_that_compiles(string page)
    {
        var blocks = CodeBlock().Matches(Repository.Read(page)).Select(block => Unindented(block.Groups[1].Value));
        Assert.Empty(blocks.Where(block => !CompiledSources.Any(source => source.Contains(block))).ToList());
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Every_link_leads_to_a_page_and_heading(string page)
    {
        foreach (Match link in Link().Matches(Repository.Read(page)))
        {
            var target = link.Groups[1].Value == "" ? page : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value);
            Assert.True(Path.Exists(Path.Combine(Repository.Root, target)), $"{link.Value} leads nowhere.");
            if (link.Groups[2].Success)
            {
                var anchors = Heading().Matches(Repository.Read(target))
                    .Select(heading => string.Concat(heading.Groups[1].Value.ToLowerInvariant().Replace(' ', '-').Where(letter => char.IsLetterOrDigit(letter) || letter == '-')));
                Assert.Contains(link.Groups[2].Value, anchors);
            }
        }
    }

    [Fact]
    public void The_readme_lists_every_page()
    {
        var readme = Repository.Read("README.md");
        Assert.All(Repository.Files("docs", ".md"), page => Assert.Contains($"({page})", readme));
    }

    [Fact]
    public void The_theming_page_lists_every_key_slot_and_axis()
    {
        var rows = ThemeAudit.BuiltIn.OrderBy(definition => definition.Key, StringComparer.Ordinal)
            .Select(definition => $"| `{definition.Key}` | {string.Join(", ", definition.Slots)} | {string.Join(", ", definition.Defaults.Axes)} |\n");
        var table = $"| Key | Slots | Axes |\n|---|---|---|\n{string.Concat(rows)}";

        Assert.True(Repository.Read("docs/theming.md").EndsWith(table, StringComparison.Ordinal), $"docs/theming.md must end with:\n{table}");
    }

    [Fact]
    public void The_localisation_page_lists_every_built_in_text()
    {
        var keys = Repository.Files("src/Vuecs.Blazor", ".cs", ".razor").SelectMany(file => TextKey().Matches(Repository.Read(file))).Select(match => match.Groups[1].Value).ToList();
        var page = Repository.Read("docs/localisation.md");

        Assert.Contains("toast.close", keys);
        Assert.Empty(keys.Where(key => !page.Contains($"`{key}`")).ToList());
    }

    private static string Unindented(string code) => string.Join('\n', code.Trim().Split('\n').Select(line => line.Trim()));

    [GeneratedRegex(@"```(?:csharp|razor)\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\]\((?!https?:)([\w./-]*)(?:#([\w-]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex("^#+ (.*)$", RegexOptions.Multiline)]
    private static partial Regex Heading();

    [GeneratedRegex(@"BuiltInText \w+ =\s*new\(\s*""([\w.]+)""")]
    private static partial Regex TextKey();
}
