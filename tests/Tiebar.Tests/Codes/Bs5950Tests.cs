namespace Tiebar.Tests.Codes;

public class Bs5950Tests
{
    private const string Pair = "section: L100x100x10, length: 3 m, compression: 400, built-up: {arrangement: back-to-back, gap: 10, connectors: ";
    private const string Channels = "section: UPN 200, length: 6 m, compression: 500, built-up: {arrangement: back-to-back, gap: 120, ";
    private const string Bolts = "bolts: {size: M20, grade: '8.8', rows: 3, pitch: 60, end: 40";
    private const string Brace = "section: L100x100x10, length: 2 m, connection: {gusset: {thickness: 10, buckling-length: 80}, " + Bolts;
    private const string Beam = "section: IPE 300, length: 4 m, tension: 10, moment-major: 30";

    [Theory]
    [InlineData("compression", "section: {shape: chs, diameter: 800, thickness: 3}, length: 5 m, compression: 10")]
    [InlineData("compression.one-leg", "section: UPN 100, length: 1 m, compression: 10, connection: {bolts: {size: M16, rows: 1}}")]
    [InlineData("interaction", "section: {shape: i, depth: 300, width: 400, web: 10, flange: 10}, length: 3 m, compression: 10, moment-major: 5")]
    [InlineData("loads", "section: HEB 200, length: 3 m, loads: {dead: -10, seismic: 5}")]
    [InlineData("tension.rupture", "section: {shape: cable, diameter: 20, breaking-force: 300}, tension: 10")]
    [InlineData("steel", "section: PL 100x10, tension: 10, connection: {gusset: {thickness: 10, steel: {fy: 690, fu: 770}}, " + Bolts + "}}")]
    [InlineData("bolts.reversal", Brace + "}}, loads: {dead: 20, live: -40}")]
    [InlineData("bolts.reversal", Brace + "}}, tension: 30, reversal: gravity")]
    [InlineData("compression.torsional", "section: HEB 200, length: 12 m, length-major: 2 m, length-minor: 1 m, length-torsion: 12 m, compression: 1900")]
    [InlineData("weld.angle", "section: {shape: chs, diameter: 48, thickness: 4}, tension: 9, "
        + "connection: {gusset: {thickness: 25}, weld: {size: 4, length: 90}}")]
    public void What_the_code_does_not_cover_is_listed(string id, string member)
    {
        var result = Checked(member);
        Assert.Equal(Status.Incomplete, result.Status);
        Assert.Contains(result.NotChecked, skipped => skipped.Id == id);
    }

    [Theory]
    [InlineData("connectors.component", Pair + "{count: 2}}")]
    [InlineData("connectors.bays", Pair + "{count: 1}}")]
    [InlineData("lacing.least-angle", Channels + "lacing: {angle: 35}}")]
    [InlineData("lacing.slenderness", Channels + "lacing: {angle: 45, width: 50, thickness: 5}}")]
    [InlineData("battens.depth", Channels + "battens: {spacing: 800, depth: 140, thickness: 10}}")]
    [InlineData("detailing.least-pitch", "section: PL 100x10, tension: 10, connection: {bolts: {size: M20, rows: 2, pitch: 45, end: 40}}")]
    [InlineData("detailing.weld-length", "section: PL 100x10, tension: 10, connection: {weld: {size: 6, length: 90}}")]
    [InlineData("pin.thickness", "section: PL 200x10, built-up: {arrangement: back-to-back}, tension: 9, connection: {pin: {diameter: 40, hole: 42, end: 90}}")]
    public void A_required_limit_fails_the_member(string id, string member)
    {
        var result = Checked(member);
        Assert.Equal(Status.Fail, result.Status);
        Assert.True(result.Checks.Single(check => check.Id == id).Fails);
    }

    [Theory]
    [InlineData(Brace + "}}, loads: {dead: 20, wind: -40}")]
    [InlineData(Brace + "}}, loads: {dead: -20, wind: 40}")]
    [InlineData(Brace + "}}, tension: 30, compression: 30")]
    [InlineData(Brace + ", slip: {factor: 0.5}}}, loads: {dead: 20, live: -40}")]
    [InlineData(Brace + ", hole: 20.3}}, loads: {dead: 20, live: -40}")]
    public void A_force_may_reverse_under_wind_or_on_bolts_that_cannot_slip(string member) => Assert.Equal(Status.Pass, Checked(member).Status);

    [Theory]
    [InlineData("S460", Status.Pass)]
    [InlineData("{fy: 500, fu: 620}", Status.Incomplete)]
    public void The_grades_stop_at_S460(string steel, Status status) =>
        Assert.Equal(status, Run.Member($"{{code: bs5950, steel: {steel}, section: HEB 200, length: 3 m, compression: 100}}").Status);

    [Fact]
    public void An_angle_gains_nothing_from_the_factor_of_a_moment_that_it_does_not_have()
    {
        const string angle = "section: L100x100x10, length: 3 m, strut: concentric, compression: 50, moment-major: 2";
        Assert.Equal(Demand(Checked(angle), "interaction"), Demand(Checked($"{angle}, cm-minor: 0.4"), "interaction"));
    }

    [Fact]
    public void The_slenderness_limits_of_1990_only_warn()
    {
        var result = Checked("section: {shape: rod, diameter: 40}, length: 2 m, compression: 10");
        Assert.Equal(Status.Pass, result.Status);
        Assert.Contains(result.Warnings, warning => warning.Contains("1990", StringComparison.Ordinal));
    }

    // 0.25 × 10 kN × 750/19.5.
    [Fact]
    public void The_shear_on_a_connector_is_listed()
    {
        var result = Checked("section: {shape: angle, long: 100, short: 100, thickness: 10, r-min: 19.5}, length: 3 m, compression: 400, "
            + "strut: concentric, built-up: {arrangement: back-to-back, gap: 10, connectors: {count: 3}}");
        Assert.Equal(Status.Pass, result.Status);
        Assert.Contains("96.", result.NotChecked.Single(skipped => skipped.Id == "connectors.shear").Reason, StringComparison.Ordinal);
    }

    // Cb for a spread load, a central load, a moment at one end, and double curvature, with mLT from Table 18 for each.
    [Theory]
    [InlineData("1.14", 0.925)]
    [InlineData("1.365", 0.85)]
    [InlineData("1.88", 0.6)]
    [InlineData("2.75", 0.44)]
    public void A_moment_gradient_gives_no_more_relief_than_table_18(string cb, double least) =>
        Assert.InRange(Lateral($"{Beam}, cb: {cb}") / Lateral(Beam), least, 0.99);

    [Theory]
    [InlineData("ends: fixed-free")]
    [InlineData("ends: fixed-guided")]
    [InlineData("ends-major: fixed-free")]
    public void A_member_that_sways_has_no_relief_from_its_gradient(string ends) =>
        Assert.Equal(Lateral($"{Beam}, {ends}"), Lateral($"{Beam}, {ends}, cb: 2"));

    private static Result Checked(string member) => Run.Member($"{{code: bs5950, steel: S275, {member}}}");

    private static double? Demand(Result result, string id) => result.Checks.Single(check => check.Id == id).Demand?.Value;

    private static double Lateral(string member) => Demand(Checked(member), "interaction.lateral") ?? double.NaN;
}
