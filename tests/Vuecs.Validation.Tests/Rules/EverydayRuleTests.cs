using static Vuecs.Validation.Tests.TestHelpers;

namespace Vuecs.Validation.Tests;

public class EverydayRuleTests
{
    private static readonly RuleRegistry Registry = new();

    [Theory]
    [InlineData("greater_than:1.5", "[2, '1.51', null, '']", "[1.5, 0, 'x', true]")]
    [InlineData("less_than:2030-01-02", "['2030-01-01']", "['2030-01-02', 5]")]
    [InlineData("greater_than:9:30", "['14:00']", "['9:30', 'noon']")]
    [InlineData("on_or_before:2030-01-02", "['2030-01-02', '2030-01-02T23:59']", "['2030-01-03', 'x']")]
    [InlineData("on_or_before:2030-01-02T00:00", "['2030-01-02']", "['2030-01-02T00:01']")]
    [InlineData("on_or_after:2030-01-02", "['2030-01-02']", "['2030-01-01T23:59']")]
    [InlineData("precision:4,2", "[99.99, -0.5, '1.500', 0]", "[100, 1.234, 'x']")]
    [InlineData("multiple_of:0.1", "[0.3, -2, 0]", "[0.35, 1e300]")]
    [InlineData("not_default", "[1, 'a', true, [0]]", "[0, null, '', false, []]")]
    [InlineData("distinct", "[[1, '1', 2], [null, null], [{'a':1}, {'a':2}], null]", "[[1, 1.0], [{'a':1,'b':2}, {'b':2,'a':1}], 'aa']")]
    [InlineData("distinct:id", "[[{'id':1,'n':0}, {'id':2,'n':0}]]", "[[{'id':1,'n':0}, {'id':1,'n':1}]]")]
    [InlineData("starts_with:A-|ends_with:z|contains:7", "['A-7z']", "['a-7z', 'A-7', 'A-z']")]
    [InlineData("uuid", "['0198C5e2-7f3a-7b10-8c4d-5e6f708192a3']", "['0198c5e27f3a7b108c4d5e6f708192a3', 'g']")]
    [InlineData("phone", "['+49 (0)30 123-456', '(555) 010.9999', '030/1234567']",
        "['12345', '555 0109 (999', '1+2345678', 'call 5550109']")]
    [InlineData("credit_card", "['4111 1111 1111 1111', '378282246310005']", "['4111111111111112', '0000000000000000', '18']")]
    [InlineData("iban", "['DE89 3704 0044 0532 0130 00', 'gb82west12345698765432']",
        "['DE89370400440532013001', 'DE5137040044053201300']")]
    [InlineData("ip", "['192.0.2.255', '::', '2001:db8::1', '::ffff:192.0.2.1']",
        "['1', '1.2.3.256', '01.2.3.4', '1::2::3', ':::', '1:2']")]
    [InlineData("ip:4", "['0.0.0.0']", "['::1']")]
    [InlineData("ip:6", "['1:2:3:4:5:6:7:8']", "['192.0.2.1', '1:2:3:4::5:6:7:8']")]
    [InlineData("hostname", "['localhost', 'a-1.example.com.']", "['-a.com', 'a..com', 'a_b.com', '192.0.2.1', '.']")]
    [InlineData("hex_color", "['#abc', '#A1b2C3', '#11223344']", "['abc', '#abcde', '#ggg']")]
    [InlineData("slug", "['a', 'my-page-2']", "['-a', 'a-', 'a--b', 'A']")]
    [InlineData("email", "['r&d@example.com', 'a=b#c/d@example.com']", "['a(b@example.com', 'a.@example.com']")]
    [InlineData("email:international", "['josé@müller.de', '用户@例子.中国', 'a@b.de']", "['josé@müller', 'a b@müller.de', '😀@b.de', 'ａ@b.de']")]
    [InlineData("url", "['https://example.com//a']", "['https://https://example.com', 'http://www.https://example.com']")]
    [InlineData("alpha:de", "['Mu\\u0308ller']", "['Mu\\u0301ller']")]
    [InlineData("alpha", "['علی\\u200cرضا', 'ශ්\\u200dරී']", "['ad\\u200cmin', '\\u200cعلی', 'علی\\u200c\\u200cرضا', 'علی۱']")]
    [InlineData("alpha_num", "['علی\\u200cرضا۱۲۳', 'घर१२']", "['a²']")]
    [InlineData("alpha_num:fa", "['علی\\u200cرضا۱۲۳', 'علی١٢']", "['علی१']")]
    [InlineData("alpha_dash:en", "['a-1']", "['a-۱']")]
    [InlineData("alpha:sr", "['Ђорђе', 'Đorđe']", "['Ёж']")]
    [InlineData("required", "['\\u200ba']", "['\\u200b', '\\ufeff \\u202a']")]
    public void A_rule_by_name_passes_and_fails(string rules, string valid, string invalid)
    {
        Assert.All(Json(valid).AsArray(), value => Assert.Empty(Registry.Verify(value, rules).Errors));
        Assert.All(Json(invalid).AsArray(), value =>
        {
            var issue = Assert.Single(Registry.Verify(value, rules, new() { Name = "X", Run = In("en") }).Issues);
            Assert.DoesNotMatch("is not valid|[{}]", issue.Message);
        });
    }

    [Theory]
    [InlineData("email", "ann@example.com ", "X must not start or end with a space.")]
    [InlineData("url", " https://example.com", "X must not start or end with a space.")]
    [InlineData("regex:^[A-Z]+$", "AB\u00a0", "X must not start or end with a space.")]
    [InlineData("length:2", "AB ", "X must not start or end with a space.")]
    [InlineData("one_of:a", "a\u200b", "X contains an invisible character. Delete the text and type it again.")]
    [InlineData("digits:6", "１２３４５６", "X contains full-width characters. Type it in half-width ones.")]
    [InlineData("max_value:50", "４２", "X contains full-width characters. Type it in half-width ones.")]
    [InlineData("integer", "१२", "X must be written with the digits 0 to 9.")]
    [InlineData("integer", "1,234", "X must be a whole number with no separators, such as 1234.")]
    [InlineData("email", "info@müller.de", "X may contain only the letters a to z, with no accents.")]
    [InlineData("email", "josé@example.com", "X may contain only the letters a to z, with no accents.")]
    [InlineData("email", "nobody ", "X must be an email address.")]
    [InlineData("max:1", "ab", "X must be at most 1 character long.")]
    [InlineData("precision:3,1", "1.25", "X may have at most 1 decimal place.")]
    [InlineData("precision:3,1", "125", "X may have at most 2 digits before the decimal point.")]
    public void A_message_names_the_cause(string rules, string text, string expected)
    {
        var issue = Assert.Single(Registry.Verify(text, rules, new() { Name = "X", Run = In("en") }).Issues);
        Assert.Equal((rules.Split(':')[0], expected), (issue.Code, issue.Message));
        Assert.Equal(issue.GetMessage(new("de")), IssueJson.Deserialize(IssueJson.Serialize([issue]))[0].GetMessage(new("de")));
    }

    [Fact]
    public void An_address_has_at_most_254_characters()
    {
        Assert.True(Registry.Verify(new string('a', 249) + "@b.de", "email").IsValid);
        var result = Registry.Verify(new string('a', 1_000_000) + "@b.de", "email", new() { Name = "X", Run = In("en") });
        Assert.Equal(["X must be at most 254 characters long."], result.Errors);
    }

    [Fact]
    public void The_message_of_an_app_for_a_code_wins_over_a_cause()
    {
        var registry = new RuleRegistry { Messages = new MessageCatalog().Add("", "email", "Bad address").Add("", "phone", "Bad phone") };
        Assert.Equal(["Bad address", "Bad phone"], registry.Verify("a@b.de ", "email|phone", new() { Bails = false }).Errors);
    }

    [Fact]
    public void A_name_that_the_app_defined_keeps_its_rule_and_its_message()
    {
        var registry = new RuleRegistry().Define("starts_with", (_, _) => false, new() { Parameters = ["prefix"] });
        Assert.Equal(["X is not valid."], registry.Verify("A-1", "starts_with:A", new() { Name = "X", Run = In("en") }).Errors);
    }

    [Fact]
    public void Typed_rules_judge_typed_values()
    {
        var rules = new Container<Customer>()
            .Mount(x => x.Age, age => age.GreaterThan(17).LessThan(120).MultipleOf(2))
            .Mount(x => x.Budget, budget => budget.GreaterThanField("Age").PrecisionScale(5, 2))
            .Mount(x => x.Tier, tier => tier.EnumMember())
            .Mount(x => x.Start, start => start.NotDefault().OnOrAfter(new DateOnly(2030, 1, 1)))
            .Mount(x => x.End, end => end.OnOrAfterField("Start"))
            .Mount(x => x.Lines, lines => lines.DistinctItems(nameof(Line.Sku)));
        DateOnly day = new(2030, 1, 1);
        Assert.Empty(rules.Validate(new() { Budget = 36.01m, Tier = Tier.Paid, Start = day, End = day, Lines = [new("a"), new("b")] }));

        var issues = rules.Validate(
            new() { Age = 17, Budget = 17, Tier = (Tier)7, Start = DateOnly.MinValue, Lines = [new("a"), new("a", 2)] }, In("en"));
        Assert.Equal("Age:greater_than Budget:greater_than Tier:enum Start:not_default Lines:distinct", issues.Summary());
        Assert.Equal("Budget must be greater than Age.", issues[1].Message);
    }

    [Theory]
    [InlineData(typeof(Tier), "Paid", true)]
    [InlineData(typeof(Tier), 1, true)]
    [InlineData(typeof(Tier), 2, false)]
    [InlineData(typeof(Tier), "Free, Paid", false)]
    [InlineData(typeof(FileShare), 5, true)]
    [InlineData(typeof(FileShare), 64, false)]
    public void An_enum_is_known_by_name_or_number(Type type, object value, bool isValid) =>
        Assert.Equal(isValid, Registry.Verify(value, new RuleSet { ["enum"] = type }).IsValid);

    [Theory]
    [InlineData("trim|lowercase", "\ufeff TITLE\u200b", "title")]
    [InlineData("uppercase", "title", "TITLE")]
    [InlineData("normalize", "Mu\u0308l\u00adler １２\u200c", "Müller 12\u200c")]
    public void Transforms_change_the_data_alike_in_every_culture(string rules, string text, string expected) => Under("tr-TR", () =>
        Assert.Equal(expected, new Container<Customer>().Mount(x => x.Name, rules).Run(new() { Name = text }).Name));

    [Fact]
    public void A_message_function_sees_the_other_values()
    {
        var messages = new MessageCatalog { Generator = message => $"{message.GetValue("Age")} {((Customer)message.Data!).Name}" };
        var issues = new Container<Customer>().Mount(x => x.Password, "required").Validate(new(), new() { Messages = messages });
        Assert.Equal("36 Ada", Assert.Single(issues).Message);
    }
}
