using System.Text.Json.Nodes;
using static Tiebar.Tests.Support.TrussJobs;

namespace Tiebar.Tests.Trusses;

/// <summary>The figures are model-worked by statics.</summary>
public class TrussCheckTests
{
    private const string Angles = "code: is800\nsteel: E250\nsection: ISA 90x90x8\nbuilt-up: {arrangement: back-to-back, connectors: {count: 6}}\n"
        + "connection: {gusset: {thickness: 12}, weld: {size: 5, length: 150}}\n";

    private static string Triangle(string load, string more = "braced: [C]", double rise = 1.5, string support = "roller") =>
        $"{Angles}truss: {{unit: m, nodes: {{A: [0, 0], B: [4, 0], C: [2, {FormattableString.Invariant($"{rise}")}]}}, supports: {{A: pin, B: {support}}}, {more}, loads: [{load}]}}"
        + (support == "roller" ? Bars("AC", "CB", "AB") : Bars("AC", "CB"));

    private static string Howe(string braced) =>
        $"{Angles}truss: {{type: howe, span: 12 m, depth: 3 m, end-depth: 0, panels: 6, spacing: 8 m, braced: {braced}, "
        + "loads: [{name: D, kind: dead, roof: {slope: 0.2 kPa}}, {name: W, kind: wind, roof: {normal: [-1.5 kPa, -1.5 kPa]}}]}";

    private static IEnumerable<string?> Skipped(JsonNode truss) => truss.Items("not-checked").Select(skipped => (string?)skipped["id"]);

    [Theory]
    [InlineData("[top]", 12000, "fail")]
    [InlineData("[top, L2, L4]", 4000, "pass")]
    public void Under_uplift_a_bottom_chord_buckles_between_its_braces(string braced, double length, string status)
    {
        var chord = Result("check", Howe(braced)).Named("members", "BC3");

        Near(length, chord["figures"]!["length-out-of-plane"]);
        Near(2000, chord["figures"]!["length-in-plane"]);
        Assert.Equal(status, (string?)chord["status"]);
    }

    [Fact]
    public void Dead_load_that_relieves_takes_its_lower_factor()
    {
        var truss = Truss("check", Triangle("{name: D, kind: dead, nodes: {C: [0, -30]}}, {name: W, kind: wind, nodes: {C: [0, 60]}}"));

        Near((0.9 * 30 - 1.5 * 60) * 2 / 3, truss.Case("0.9D + 1.5W")["forces"]!["AB"]);
    }

    [Fact]
    public void Two_winds_never_act_together()
    {
        var truss = Truss("check", Triangle("{name: A, kind: wind, nodes: {C: [9, 0]}}, {name: B, kind: wind, nodes: {C: [-9, 0]}}"));

        Assert.All(truss.Items("cases").Where(load => load["factors"] is not null), load => Assert.Single(load["factors"]!.AsObject()));
    }

    [Fact]
    public void A_load_between_nodes_bends_its_member()
    {
        var tie = Result("check", Triangle("{name: U, kind: factored, members: {AB: [0, -20]}}")).Named("members", "AB");

        // 20 × 4²/8 = 40 kN·m, on two angles that carry about 8.
        Assert.Equal("fail", (string?)tie["status"]);
    }

    [Theory]
    [InlineData("0.3 mm", "fail")]
    [InlineData("span/250", "pass")]
    public void The_deflection_is_held_to_its_limit(string limit, string status)
    {
        var truss = Truss("check", Triangle("{name: D, kind: dead, nodes: {C: [0, -60]}}", $"braced: [C], deflection: {limit}"));

        // ΣN·n·L/EA, with 2 × 1380 mm².
        Near((2 * 50 * (5 / 6.0) * 2500 + 40 * (2 / 3.0) * 4000) * 1000 / (2e5 * 2760), truss.Named("checks", "truss.deflection")["demand"], 0.015);
        Assert.Equal(status, (string?)truss["status"]);
    }

    [Theory]
    [InlineData("braced: []", 1.5, "roller", "truss.bracing")]
    [InlineData("braced: [C]", 0.08, "pin", "truss.stability")]
    public void What_the_model_leaves_out_makes_it_incomplete(string braced, double rise, string support, string id)
    {
        var truss = Truss("check", Triangle("{name: U, kind: factored, nodes: {C: [0, -4]}}", braced, rise, support));

        Assert.Contains(id, Skipped(truss));
        Assert.NotEqual("pass", (string?)truss["status"]);
    }

    /// <summary>With Pe1 = 81.9 kips, B1 is 1.89, and H1-1a gives 38.6/63.7 + (8/9) × 1.89 × 2.96/8.43 = 1.19.</summary>
    [Fact]
    public void Under_aisc_the_moment_of_a_load_along_a_strut_is_amplified()
    {
        var rafter = Result("check", Shipped.Text("Trusses/loaded-rafter.yaml")).Items("members").First();

        Near(1.19, rafter["utilisation"], 0.01);
    }

    /// <summary>The Euler load of one ISA 90x90x8 on 2.5 m is 135 kN, and the rafter carries 125 kN.</summary>
    [Theory]
    [InlineData("ec3")]
    [InlineData("is800")]
    [InlineData("bs5950")]
    public void A_chord_of_one_angle_is_not_given_the_rule_for_a_web(string code)
    {
        var job = Triangle("{name: U, kind: factored, nodes: {C: [0, -150]}}").Replace("is800", code, StringComparison.Ordinal)
            .Replace("built-up: {arrangement: back-to-back, connectors: {count: 6}}", "", StringComparison.Ordinal);
        var rafter = Result("check", job).Named("members", "AC");

        Assert.Contains("This is a chord", rafter["assumptions"]!.ToJsonString(), StringComparison.Ordinal);
        Assert.Equal("fail", (string?)rafter["status"]);
    }

    [Fact]
    public void An_earthquake_in_a_combination_of_your_own_acts_both_ways()
    {
        var truss = Truss("check", Triangle("{name: E, kind: seismic, nodes: {C: [40, 0]}}", "braced: [C], combinations: {U: {E: 1.5}}"));

        Near(-37.5, truss.Case("U reversed")["forces"]!["AC"]);
    }

    /// <summary>IS 800 Table 3 allows 250 only where the compression comes of wind alone.</summary>
    [Fact]
    public void A_trace_of_wind_does_not_relax_the_slenderness_of_a_strut()
    {
        var job = Triangle("{name: D, kind: dead, nodes: {C: [0, -10]}}, {name: W, kind: wind, nodes: {C: [0, -0.1]}}", "braced: [C], combinations: {U: {D: 1.5, W: 1.5}}");

        Assert.Contains(Result("check", job).Named("members", "AC").Items("checks"), check => (double?)check["resistance"] == 180);
    }

    /// <summary>5wL⁴/384EI, with 2 × 1.05×10⁶ mm⁴.</summary>
    [Fact]
    public void The_sag_between_nodes_is_checked()
    {
        var sag = Truss("check", Triangle("{name: L, kind: live, members: {AB: [0, -2]}}", "braced: [C], deflection: span/500")).Named("checks", "truss.sag");

        Near(5 * 2 * Math.Pow(4000, 4) / (384 * 2e5 * 2.1e6), sag["demand"], 0.03);
        Assert.True((double)sag["utilisation"]! > 1);
    }

    [Fact]
    public void A_design_stiffens_a_member_that_sags() => Assert.Equal("pass", (string?)Truss(
        "design",
        Triangle("{name: L, kind: live, members: {AB: [0, -1]}}", "braced: [C], deflection: span/500").Replace("ISA 90x90x8", "{family: ISA}", StringComparison.Ordinal))["status"]);

    /// <summary>The post leans by 75 kN over 2 m on a chord of 8 m, which adds 2 × 37.5 × 8/π² = 60.8 kN to its 152 kN.</summary>
    [Fact]
    public void A_post_leans_on_the_unbraced_chord_that_it_ends_on()
    {
        var truss = Truss("check", Angles + "truss: {unit: m, nodes: {A: [0, 0], B: [8, 0], C: [16, 0], D: [4, 2], E: [8, 2], F: [12, 2]}, supports: {A: pin, C: roller}, "
            + "braced: [B, D, F], loads: [{kind: factored, nodes: {D: [0, -1], E: [0, -75], F: [0, -1]}}]}" + Bars("DE", "EF", "AD", "FC", "AB", "BC", "DB", "FB", "EB"));

        Near(212.8, truss.Named("checks", "truss.restraint")["demand"]);
    }

    [Theory]
    [InlineData("incomplete", "AD: tension-only: true")]
    [InlineData("pass", "AD: tension-only: true", "BC: tension-only: true")]
    public void Slack_bracing_must_hold_a_frame_both_ways(string status, params string[] braces)
    {
        var truss = Truss("design", "code: is800\nsteel: E250\nconnection: bolted\nsection: {family: ISA}\n"
            + "truss: {unit: m, nodes: {A: [0, 0], B: [4, 0], C: [0, 3], D: [4, 3]}, supports: {A: pin, B: pin}, braced: all, loads: [{kind: dead, nodes: {C: [0, -20], D: [0, -20]}}]}"
            + Bars(["AC", "BD", "CD", .. braces]));

        Assert.Equal(status, (string?)truss["status"]);
    }

    [Fact]
    public void A_truss_of_tubes_is_incomplete_at_its_nodes()
    {
        var truss = Truss("design", Roof(DesignCode.Eurocode3, "pratt", "welded") + "\nsection: {family: SHS}");

        Assert.Contains("truss.nodes", Skipped(truss));
        Assert.Equal("incomplete", (string?)truss["status"]);
    }

    [Fact]
    public void A_design_is_the_same_on_every_run_and_its_saved_job_passes_a_check()
    {
        using var folder = new TempFolder();
        var job = Roof(DesignCode.Is800, "howe", "bolted", panels: 6);
        var designed = Result("design", job, "--output", folder.PathOf("done.yaml"));
        var rechecked = Truss("check", File.ReadAllText(folder.PathOf("done.yaml")));

        Assert.Equal(designed.ToJsonString(), Result("design", job).ToJsonString());
        Assert.Equal("pass", (string?)rechecked["status"]);
        Near((double)designed["truss"]!["mass"]!, rechecked["mass"]);
    }

    [Fact]
    public void A_design_stiffens_the_truss_for_its_deflection()
    {
        var check = Truss("design", Roof(DesignCode.Eurocode3, "pratt", "welded", 18, 1.2, 1.2, 10, "deflection: span/900,")).Named("checks", "truss.deflection");

        Assert.InRange((double)check["demand"]!, 16, 20);
    }

    [Fact]
    public void A_list_of_trusses_is_ranked_by_its_steel()
    {
        var tried = Truss("design", Roof(DesignCode.Is800, "[howe, pratt, fink]", "bolted")).Items("alternatives").Select(one => (double)one["mass-with-gussets"]!).ToList();

        Assert.Equal(3, tried.Count);
        Assert.Equal(tried.Order(), tried);
    }
}
