using System.Globalization;
using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Quantities;
using Tiebar.Sheets;
using Tiebar.Sheets.Pages;

namespace Tiebar.Tests.Sheets;

public partial class SheetTests
{
    private const string Hostile = "</style><script>alert(1)</script> \"x\" & *y* | [z](w)";

    public static TheoryData<string> CaseFiles => [.. WorkedCase.All.Keys.Select(name => name.Split(':')[0]).Distinct()];

    [Theory]
    [MemberData(nameof(CaseFiles))]
    public void EveryWorkedCaseShowsEveryCheck(string file)
    {
        var cases = WorkedCase.All.Values.Where(one => one.Name.StartsWith(file + ":", StringComparison.Ordinal));
        Assert.All(cases, one => ShowsEveryCheck(new(one.Name, [one.Member]), one.Run(explain: true)));
    }

    [Theory]
    [MemberData(nameof(Shipped.Examples), MemberType = typeof(Shipped))]
    public void EveryExampleShowsEveryCheck(string example)
    {
        var job = Job.Open(Shipped.PathOf(example));
        Assert.All(new JobRunner(job, RunMode.Design, explain: true).Run().ToList(), outcome => ShowsEveryCheck(job, outcome));
    }

    [Fact]
    public void OddMembersAreDrawnWithRealNumbers() => WildMembers.Jobs.Seeded(300, text =>
    {
        var job = Job.Parse(text, "job.yaml");
        ShowsEveryCheck(job, new JobRunner(job, RunMode.Check, explain: true).Run().Single());
    });

    [Fact]
    public void UsersTextStaysText()
    {
        var job = $"{{project: '{Hostile}', by: '{Hostile}', name: '{Hostile}', code: ec3, steel: S355, section: PL 100x10, tension: 50}}";
        var html = Html(job);
        Assert.DoesNotContain("<script", html, StringComparison.Ordinal);
        Assert.Contains($"<h2>{WebUtility.HtmlEncode(Hostile)}</h2>", html, StringComparison.Ordinal);
        Assert.Contains(
            """## \</style\>\<script\>alert(1)\</script\> "x" \& \*y\* \| \[z\](w)""",
            Set(job, writer => new MarkdownPage(writer)),
            StringComparison.Ordinal);
    }

    [Fact]
    public void ItFetchesNothing() =>
        Assert.DoesNotMatch("""<script|<link|<img|src=|url\(|href="[^#]""", Html(Shipped.Text("examples/sheet.yaml")));

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    public void ItIsTheSameInEveryLocale(string name)
    {
        var (job, before) = (Shipped.Text("examples/sheet.yaml"), CultureInfo.CurrentCulture);
        try
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var plain = Html(job);
            CultureInfo.CurrentCulture = new(name);
            Assert.Equal(plain, Html(job));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    // Two straight holes lose 2 × 22 × 12 = 528; the zigzag loses (3 × 22 − 2 × 45²/(4 × 60)) × 12 = 589.5. Model-worked.
    [Fact]
    public void CompetingPathsAreListedWithTheirAreas()
    {
        var html = Html(Shipped.Text("examples/sheet.yaml"));
        Assert.Matches("zigzag A.C.[EF].*589.5 mm².*governs.*straight.*528 mm²", WebUtility.HtmlDecode(html));
    }

    [Fact]
    public void TheTitleBlockIsFilledFromTheJob()
    {
        var html = Html("{job-number: 0142, revision: B, code: ec3, steel: S355, section: PL 100x10}");
        Assert.Contains("<dt>Job number</dt><dd>0142</dd>", html, StringComparison.Ordinal);
        Assert.Contains("<dt>Checked</dt><dd></dd>", html, StringComparison.Ordinal);
        Assert.Contains("<dt>Date</dt><dd>2030-01-31</dd>", html, StringComparison.Ordinal);
    }

    [Fact]
    public void ARefusedMemberIsOnTheSheetWithItsFault() =>
        Assert.Matches("The input is refused.*is not in the catalogue", Html("{code: ec3, steel: S355, section: XYZ 1}"));

    private static void ShowsEveryCheck(Job job, Outcome outcome)
    {
        var html = Set(job, [outcome], writer => new HtmlPage(writer));
        Assert.DoesNotMatch("NaN|Infinity|∞\"", html);
        foreach (var part in Xml().Matches(html).Select(match => match.Value))
            Assert.NotNull(XElement.Parse(part));

        var rows = Row().Matches(html).Select(match => WebUtility.HtmlDecode(match.Value)).ToList();
        foreach (var check in outcome.Result?.Checks ?? [])
            Assert.Contains(rows, row => Holds(row, check.Title, check.Clause, check.Resistance.ToString(), check.Demand?.ToString() ?? ""));
        string[] notes = [.. outcome.Warnings, .. outcome.Result?.Assumptions ?? [], .. outcome.Result?.NotChecked.Select(skipped => skipped.ToString()) ?? []];
        Assert.True(Holds(WebUtility.HtmlDecode(html), outcome.Result is null ? [] : [.. notes.Select(Labels.InWords)]));
        Assert.True(Holds(html, [.. outcome.Design?.NearMisses.Select(miss => WebUtility.HtmlEncode(Labels.InWords(miss.Reason))) ?? []]));
        if (outcome.Result?.Utilisation is { } used)
            Assert.Contains(Numbers.Utilisation(used), Set(job, [outcome], writer => new MarkdownPage(writer)), StringComparison.Ordinal);
    }

    private static bool Holds(string text, params string[] parts) => parts.All(part => text.Contains(part, StringComparison.Ordinal));

    private static string Html(string job) => Set(job, writer => new HtmlPage(writer));

    private static string Set(string text, Func<TextWriter, Page> page)
    {
        var job = Job.Parse(text, "job.yaml");
        return Set(job, [.. new JobRunner(job, RunMode.Check, explain: true).Run()], page);
    }

    private static string Set(Job job, IReadOnlyList<Outcome> outcomes, Func<TextWriter, Page> page)
    {
        using var writer = new StringWriter(CultureInfo.InvariantCulture);
        new Sheet(page(writer), new(2030, 1, 31)).Write(job, outcomes, RunMode.Check);
        return writer.ToString();
    }

    [GeneratedRegex("<svg.*?</svg>|<math.*?</math>")]
    private static partial Regex Xml();

    [GeneratedRegex("<tr>.*?</tr>")]
    private static partial Regex Row();
}
