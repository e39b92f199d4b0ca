using Tiebar.Files.Jobs;
using Tiebar.Sections;

namespace Tiebar.Tests.Sizing;

public class BuildableTests
{
    private const string Indian = "code: is800, steel: E250, length: 3 m";

    [Fact]
    public void Published_problems_get_usual_details_and_no_more_steel()
    {
        var outcomes = Job.Open(Path.Combine(AppContext.BaseDirectory, "Sizing", "published-designs.yaml")).Outcomes(designing: true);
        Assert.Equal(21, outcomes.Count);
        Assert.All(outcomes, outcome =>
        {
            var joint = outcome.Result!.Member.Connection!;
            Assert.Equal(Status.Pass, outcome.Result.Status);
            Assert.DoesNotContain(outcome.Design!.Notes, note => note.Contains("gave up", StringComparison.Ordinal));
            Assert.True(joint.Gusset!.Thickness!.Value.Millimetres >= 8);
            Assert.True(joint.Bolts is { } bolts ? bolts.Size!.Value.Millimetres > 15.8 && bolts.Pitch!.Value.Millimetres <= 90 : joint.Weld!.Size!.Value.Millimetres > 4.7);
        });
        var ratios = outcomes.Select(outcome =>
            outcome.Result!.Member.Section!.Mass / SectionNames.Find(outcome.Name, outcome.Result.Member.Code.Region, UnitSystem.SI)!.Mass);
        Assert.InRange(ratios.Average(), 0.5, 1);
    }

    [Fact]
    public void A_group_has_one_size_of_bolt()
    {
        const string job = "{aim: buildable, " + Indian + ", section: {family: ISA}, connection: bolted, group: A, members: [{tension: 40}, {tension: 620}]}";
        Assert.Single(Job.Parse(job, "job.yaml").Outcomes(designing: true).Select(outcome => outcome.Result!.Member.Connection!.Bolts!.Size).Distinct());
    }

    [Fact]
    public void What_is_given_up_is_said()
    {
        var design = Design($"{Indian}, aim: buildable, section: ISA 45x45x6, tension: 40, connection: bolted");
        Assert.Equal(12, design.Result.Member.Connection!.Bolts!.Size!.Value.Millimetres);
        Assert.Contains("usual sizes of bolts", design.Notes[0], StringComparison.Ordinal);
    }

    [Fact]
    public void Only_the_users_stock_is_picked_and_its_file_is_read_only_from_disk()
    {
        const string job = "{" + Indian + ", section: {family: ISA}, tension: 100, connection: bolted, stock: yard.txt}";
        using var folder = new TempFolder();
        File.WriteAllText(folder.PathOf("yard.txt"), "# In the yard\r\nISA 150x150x12\r\nISA 90x90x8\r\nISMC 100\r\n");
        File.WriteAllText(folder.PathOf("job.yaml"), job);
        Assert.Equal("ISA 90x90x8", Assert.Single(Job.Open(folder.PathOf("job.yaml")).Outcomes(designing: true)).Section);
        Assert.Equal("stock", Assert.Single(Job.Parse(job, folder.PathOf("job.yaml")).Outcomes(designing: true)[0].Problems).Key);
    }

    // In yield, 100 kN needs 100 000/355 = 282 mm²: a rod of 20 has 314, and one of 18 has 254. At a thread, 0.9 × 470/1.25 needs 296: M24 has 353, and M20 245.
    [Theory]
    [InlineData("rod", "Rod 20")]
    [InlineData("threaded-rod", "Threaded rod 24")]
    [InlineData("flat", "PL 50x6")]
    public void Bars_are_sized_from_stock(string family, string section)
    {
        var run = Run.OnJob("design", $"{{code: ec3, steel: {{fy: 355, fu: 470}}, aim: buildable, tension: 100, section: {{family: {family}}}}}", "--format", "json");
        Assert.Equal(section, (string?)run.Members[0]!["section"]);
        Assert.Equal(section, Run.Member(run.Members[0]!["job"]!.ToJsonString()).Member.Section!.Name);
    }

    [Fact]
    public void Given_rows_get_a_pitch_and_an_end()
    {
        var result = Design($"{Indian}, section: {{family: ISA}}, tension: 200, connection: {{bolts: {{size: M20, rows: 4}}}}").Result;
        Assert.Equal((Status.Pass, 4), (result.Status, result.Member.Connection!.Bolts!.Rows));
        Assert.Contains(result.Checks, check => check.Id == "tension.rupture");
    }

    [Fact]
    public void More_rows_than_the_limit_are_refused()
    {
        var job = Job.Parse($"{{{Indian}, section: {{family: ISA}}, tension: 200, max-rows: 3, connection: {{bolts: {{rows: 5}}}}}}", "job.yaml");
        Assert.Equal("max-rows", Assert.Single(job.Outcomes(designing: true)[0].Problems).Key);
    }

    [Theory]
    [InlineData("section: ISA 75x75x6, stock: [ISA 90x90x8]", "stock is not used")]
    [InlineData("section: {family: ISA}, rates: {bolt: 50}", "rates have no say")]
    public void A_key_that_steers_nothing_is_named(string keys, string words) =>
        Assert.Contains(Design($"{Indian}, tension: 100, connection: bolted, {keys}").Notes, note => note.Contains(words, StringComparison.Ordinal));

    // The standard 90 mm is 3.54 in.
    [Fact]
    public void Inch_bolts_in_a_metric_flange_are_set_out_in_inches()
    {
        var design = Design("code: aisc-lrfd, steel: A992, section: UBT 165x152x20, tension: 20, connection: bolted");
        Assert.Equal(3.5 * 25.4, design.Result.Member.Connection!.Bolts!.Spacing!.Value.Millimetres, 6);
    }

    // The force spreads over 2 × 180 × tan 30° = 208, and the lap is 40 + 180 + 40.
    [Fact]
    public void The_size_of_the_gusset_is_said() => Assert.Contains(
        "The gusset must be at least 210 mm wide, and lap the member by 260 mm.",
        Design($"{Indian}, section: ISA 90x90x8, tension: 150, connection: {{bolts: {{size: M20, grade: '8.8', rows: 4, pitch: 60, end: 40}}}}").Notes);

    [Fact]
    public void A_gusset_is_not_thickened_to_widen_a_pair()
    {
        var design = Design("code: is800-1984, steel: E250, section: {family: ISA}, built-up: {arrangement: back-to-back}, length: 2.8 m, compression: 120, connection: bolted");
        Assert.InRange(design.Result.Member.Connection!.Gusset!.Thickness!.Value.Millimetres, 6, 10);
    }

    [Fact]
    public void A_longer_list_of_plates_never_gives_a_heavier_member()
    {
        double Mass(string thickness) => Design(
            "code: is800, steel: E250, section: {family: ISMB}, length: 5 m, compression: 1500, "
            + $"built-up: {{arrangement: plated, plates: {{width: 250, thickness: {thickness}}}}}").Result.Figures["mass"].Value;
        Assert.True(Mass("[10, 40]") <= Mass("10"));
    }

    [Theory]
    [InlineData("steel: E250, connection: {bolts: {}, gusset: {fixity: X}}", "hinged", "fixed")]
    [InlineData("steel: {fy: 250, fu: 410, e: X}, strut: concentric", "150000", "210000")]
    public void A_list_of_conditions_is_met_in_full(string keys, string one, string other)
    {
        double Mass(string value) =>
            Design("code: is800, section: {family: ISA}, length: 3 m, compression: 150, " + keys.Replace("X", value, StringComparison.Ordinal)).Result.Member.Section!.Mass;
        Assert.NotEqual(Mass(one), Mass(other));
        Assert.True(Mass($"[{one}, {other}]") >= Math.Max(Mass(one), Mass(other)));
    }

    [Fact]
    public void Corrosion_that_leaves_nothing_fails_the_member() =>
        Assert.Equal(Status.Fail, Run.Member($"{{{Indian}, section: ISA 50x50x3, corrosion: 2, tension: 1}}").Status);

    [Fact]
    public void A_hole_that_is_given_takes_the_largest_bolt_that_suits_it() => Assert.Equal(
        20, Design($"{Indian}, section: {{family: ISA}}, tension: 150, connection: {{bolts: {{hole: 24, slip: {{factor: 0.5}}}}}}").Result.Member.Connection!.Bolts!.Size!.Value.Millimetres);

    private static Design Design(string member) => Assert.Single(Job.Parse($"{{{member}}}", "job.yaml").Outcomes(designing: true)).Design!;
}
