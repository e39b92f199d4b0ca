using System.Text.RegularExpressions;
using Tiebar.Cli.Saving;
using Tiebar.Files.Output;
using Tiebar.Sheets;
using Tiebar.Sheets.Pages;

namespace Tiebar.Tests.Sheets;

/// <summary>A sheet speaks the engineer's language, and can be kept short.</summary>
public partial class PlainSheetTests
{
    private const string Tie = "code: is800\nsteel: E250\nsection: ISA 100x75x8\n"
        + "connection: {gusset: {thickness: 10}, bolts: {size: M20, grade: 8.8, rows: 3, pitch: 60, end: 40, gauge: 60}}\n";

    public static TheoryData<string> Cases => WorkingTests.Cases;

    [GeneratedRegex(@"\b(connection|splice|section|steel|built-up|truss|gusset|bolts|weld|lacing|battens)\.[a-z]\S*|\b(length|k|ends|cm|moment|max)-(major|minor|in|out|torsion|lateral|rows|depth|utilisation)\S*")]
    private static partial Regex JobKey { get; }

    [Theory]
    [MemberData(nameof(Cases))]
    public void No_job_key_is_on_a_sheet_and_no_symbol_has_two_values(string name)
    {
        var outcome = WorkedCase.All[name].Run(explain: true);
        using var text = new StringWriter();
        new MemberSheet(new MarkdownPage(text), new(1, "M", [outcome])).Write(isBrief: false);

        Assert.Equal("", JobKey.Match(text.ToString()).Value);
        Assert.All(
            outcome.Result!.Checks.SelectMany(check => check.Working.GroupBy(step => step.Symbol)),
            steps => Assert.All(steps, step => Assert.Equal(steps.First().Result.Value, step.Result.Value, 1e-6 * Math.Abs(step.Result.Value))));
        Assert.Equal("", string.Join("; ", outcome.Result.Checks.SelectMany(check => check.Working).Select(step => step.Symbol + " = " + step.Formula).Where(line => Twice.IsMatch(line)).Distinct()));
    }

    [GeneratedRegex(@"= (?:(\S+) \+ \1|m(?:in|ax)\((\S+), \2\))$")]
    private static partial Regex Twice { get; }

    /// <summary>By IS 800 6.4.1 the block carries 0.9 × 840 × 410/(√3 × 1.25) + 320 × 250/1.1 = 215.9 kN.</summary>
    [Fact]
    public void With_no_force_the_answer_is_the_strength_and_what_governs_it()
    {
        Assert.Contains("215.9 kN, block shear", Run.OnJob("check", Tie).Out, StringComparison.Ordinal);
        Assert.Contains("215.9 kN, block shear", Write(Tie), StringComparison.Ordinal);
    }

    /// <summary>By IS 800 7.7.2.1, P/1293.5 + 0.025P × 0.15/5.979 reaches 1 at 714 kN, though the strut buckles at 1117 kN.</summary>
    [Fact]
    public void That_strength_allows_for_the_checks_that_need_a_force()
    {
        var result = Run.Member("{code: is800, steel: E250, section: ISMC 200, length: 3 m, "
            + "built-up: {arrangement: back-to-back, gap: 150, battens: {spacing: 600, depth: 220, end-depth: 260, thickness: 8, fixing: welded, weld: 5}}}");

        Assert.Matches(@"\b71[345](\.\d)? kN, [^;]*\(compression\)", Headline.Of(result));
    }

    [Fact]
    public void In_a_brief_sheet_a_group_shares_the_page_of_its_worst_member()
    {
        var sheet = Write(Tie + "members: [{name: A, group: g, tension: 50}, {name: B, group: g, tension: 500}, {name: C, tension: 60}, {name: D, tension: 60}]", "--detail", "brief");

        Assert.Equal(["B", "C"], Regex.Matches(sheet, "<h2>(.*?)</h2>").Select(match => match.Groups[1].Value));
        Assert.Equal(["1.1", "1.1", "2.1", "2.1"], Regex.Matches(sheet, @">(\d\.1)</a>").Select(match => match.Groups[1].Value));
    }

    [Fact]
    public void A_schedule_fills_the_title_block_and_its_logo_is_embedded()
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("mark.svg"), "<svg/>");
        File.WriteAllText(folder.PathOf("s.csv"), "Company: Acme <b>,,\nClient,Mill Co,\nApproved by:,XY,\nLogo: mark.svg,,\nname,section,tension\nT1,ISA 75x75x6,50\n");

        Run.Command("check", folder.PathOf("s.csv"), "--code", "is800", "--steel", "E250", "--output", folder.PathOf("s.html"));

        Assert.All(
            ["Acme &lt;b&gt;", "<dd>Mill Co</dd>", "<dd>XY</dd>", "base64,PHN2Zy8"],
            (string shown) => Assert.Contains(shown, File.ReadAllText(folder.PathOf("s.html")), StringComparison.Ordinal));
    }

    [Fact]
    public void A_logo_that_is_no_picture_is_left_off_and_that_is_said()
    {
        var sheet = Write(Tie + "logo: job.yaml");

        Assert.Contains("The logo is left off", sheet, StringComparison.Ordinal);
        Assert.DoesNotContain("<img", sheet, StringComparison.Ordinal);
    }

    [Fact]
    public void The_example_roof_prints_on_sixteen_pages_at_most()
    {
        Assert.SkipWhen(Browser.Find() is null, "A PDF needs Chrome, Edge or Chromium.");
        using var folder = new TempFolder();

        Run.Command("design", Shipped.PathOf("examples/roof-truss/roof.yaml"), "--output", folder.PathOf("roof.pdf"), "--paper", "letter");

        Assert.InRange(Regex.Count(File.ReadAllText(folder.PathOf("roof.pdf")), @"/Type /Page\b"), 8, 16);
    }

    private static string Write(string job, params string[] options)
    {
        using var folder = new TempFolder();
        Run.OnJob("check", job, ["--output", folder.PathOf("sheet.html"), .. options]);
        return File.ReadAllText(folder.PathOf("sheet.html"));
    }
}
