using System.Text.Json.Nodes;
using static System.FormattableString;
using static Tiebar.Tests.Support.TrussJobs;

namespace Tiebar.Tests.Trusses;

public class AnalysisTests
{
    private static JsonNode Solve(string top, string truss, string load, params string[] members) =>
        Truss("analyse", $"{top}\ntruss: {{{truss}, loads: [{{name: U, kind: factored, {load}}}]}}" + Bars(members)).Case("U");

    /// <summary>Kassimali, Matrix Analysis of Structures, 2nd edition, Example 3.8.</summary>
    [Fact]
    public void An_indeterminate_plane_truss()
    {
        var load = Solve(
            "units: us\nsteel: {e: 29000}", "nodes: {A: [144, 192], B: [0, 0], C: [144, 0], D: [288, 0]}, supports: {B: pin, C: pin, D: pin}",
            "nodes: {A: [150, -300]}", "BA: area: 8", "CA: area: 6", "DA: area: 8");

        Near(0.21552, load["displacements"]!["A"]![0]);
        Near(-0.13995, load["displacements"]!["A"]![1]);
        Near(126.83, load["reactions"]!["C"]![1]);
        Near(-139.94, load["reactions"]!["D"]![0]);
    }

    /// <summary>Bedford and Fowler, Statics, 4th edition, Problem 6.64.</summary>
    [Fact]
    public void A_space_truss_with_no_sections_has_forces_but_no_displacements()
    {
        var load = Solve(
            "units: si", "nodes: {A: [1100, -400, 0], B: [1000, 0, 0], C: [0, 0, 600], D: [0, 0, -400], E: [0, 800, 0]}, supports: {C: pin, D: pin, E: pin}",
            "nodes: {A: [10, 60, 20]}", "AB", "AC", "AD", "BC", "BD", "BE");

        Near(32.7, load["forces"]!["BC"], 0.002);
        Near(-112.1, load["forces"]!["BE"], 0.002);
        Assert.Empty(load["displacements"]!.AsObject());
    }

    /// <summary>A STAAD.Pro verification example.</summary>
    [Fact]
    public void Heat_strains_an_indeterminate_truss()
    {
        var load = Solve(
            "steel: {e: 200000, expansion: 1.4e-5}\narea: 900", "nodes: {A: [-2121.32, 2121.32], B: [0, 2121.32], C: [2121.32, 2121.32], D: [0, 0]}, supports: {A: pin, B: pin, C: pin}",
            "heat: {AD: 20, BD: 70, CD: 20}", "AD", "BD", "CD");

        Near(22.1427, load["forces"]!["AD"]);
        Near(-31.3145, load["forces"]!["BD"]);
    }

    /// <summary>Model-worked: with EA = 8000 kN, the stiffness at B is [3024, 768; 768, 3242.7] kN/m.</summary>
    [Theory]
    [InlineData("lack-of-fit: {AB: -10}", 9.259, -3.704)]
    [InlineData("settlement: {C: [0, -25]}", -13.889, 5.556)]
    public void A_misfit_or_a_settlement_strains_it(string cause, double force, double sway)
    {
        var load = Solve("steel: {e: 200000}\narea: 40", "unit: m, nodes: {A: [0, 0], B: [4, 3], C: [4, 0], D: [0, 3]}, supports: {A: pin, C: pin, D: pin}", cause, "CB", "AB", "DB");

        Near(force, load["forces"]!["AB"]);
        Near(sway, load["displacements"]!["B"]![0]);
    }

    /// <summary>By statics: the roller pushes at 45°, with half the load upward.</summary>
    [Fact]
    public void An_inclined_roller_pushes_along_its_normal()
    {
        var load = Solve("area: 500", "unit: m, nodes: {A: [0, 0], B: [4, 0], C: [2, 1.5]}, supports: {A: pin, B: {normal: [-1, 1]}}", "nodes: {C: [0, -30]}", "AC", "CB", "AB");

        Assert.Equal([-15, 15], load["reactions"]!["B"].Numbers());
        Near(20 - 15, load["forces"]!["AB"]);
    }

    /// <summary>By statics: the one taut diagonal carries all the shear of 1.5 × 20 − 0.9 × 10.</summary>
    [Fact]
    public void Each_combination_has_its_own_slack_members()
    {
        var truss = Truss("analyse", """
            area: 500
            truss: {unit: m, nodes: {A: [0, 0], B: [4, 0], C: [4, 3], D: [0, 3]}, supports: {A: pin, B: pin}, combinations: {U: {G: 0.9, W: 1.5}},
              loads: [{name: G, kind: dead, nodes: {D: [-10, 0]}}, {name: W, kind: wind, nodes: {D: [20, 0]}}]}
            """ + Bars("AD", "DC", "CB", "AC: tension-only: true", "BD: tension-only: true"));

        Near(21 * 5 / 4.0, truss.Case("U")["forces"]!["AC"]);
        Near(0, truss.Case("U")["forces"]!["BD"]);
    }

    /// <summary>By statics: 1 kPa on 12 m by 4 m gives reactions of 24 kN, of which 4 or 6 kN stands on the support itself. The slope is 1 in 2.</summary>
    [Theory]
    [InlineData("howe", 6, 40)]
    [InlineData("pratt", 6, 40)]
    [InlineData("fink", 4, 36)]
    [InlineData("fink", 8, 42)]
    [InlineData("warren", 3, 40)]
    public void A_standard_truss_takes_its_roof_to_its_supports(string type, int panels, double tie)
    {
        var load = Truss("analyse", $"truss: {{type: {type}, span: 12 m, depth: 3 m, end-depth: 0, panels: {panels}, spacing: 4 m, loads: [{{name: U, kind: factored, roof: {{plan: 1 kPa}}}}]}}").Case("U");

        Near(24, load["reactions"]!["L0"]![1]);
        Near(tie, load["forces"]!["BC1"]);
    }

    [Theory]
    [InlineData("pratt", 1)]
    [InlineData("howe", -1)]
    public void Under_gravity_a_pratt_girder_pulls_its_diagonals(string type, int sign)
    {
        var load = Truss("analyse", $"truss: {{type: {type}, span: 12 m, depth: 2 m, panels: 6, spacing: 4 m, loads: [{{name: U, kind: factored, roof: {{plan: 1 kPa}}}}]}}").Case("U");

        Near(sign * 20 * Math.Sqrt(2), load["forces"]!["D1"]);
    }

    /// <summary>By statics, the first panel of the bottom chord carries the moment of the reaction about the node above it.</summary>
    [Fact]
    public void A_truss_of_thousands_of_nodes_is_solved_too()
    {
        var panels = Enumerable.Range(0, 200).ToList();
        var trusses = Enumerable.Range(0, 6).Select(copy => (Name: (char)('A' + copy), Level: 10 * copy)).ToList();
        var nodes = from one in trusses from panel in panels select Invariant($"{one.Name}{panel}: [{2 * panel}, {one.Level}], {one.Name}T{panel}: [{2 * panel + 1}, {one.Level + 4}]");
        var bars = from one in trusses
                   from panel in panels
                   from ends in new[] { ($"{panel}", $"T{panel}"), ($"{panel}", $"{panel + 1}"), ($"T{panel}", $"{panel + 1}"), ($"T{panel}", $"T{panel + 1}") }.Take(panel < 199 ? 4 : 1)
                   select $"{{from: {one.Name}{ends.Item1}, to: {one.Name}{ends.Item2}}}";
        var supports = trusses.Select(one => $"{one.Name}0: pin, {one.Name}199: roller");

        var load = Truss("analyse", $"truss: {{unit: m, nodes: {{{string.Join(", ", nodes)}}}, supports: {{{string.Join(", ", supports)}}}, "
            + $"loads: [{{name: U, kind: factored, nodes: {{A100: [0, -199]}}}}]}}\nmembers: [{string.Join(", ", bars)}]").Case("U");

        Near(99 / 4.0, load["forces"]!["M2"]);
    }

    [Fact]
    public void A_determinate_truss_is_worked_joint_by_joint()
    {
        var run = Run.OnJob("analyse", "truss: {unit: m, nodes: {A: [0, 0], B: [4, 0], C: [2, 1.5]}, supports: {A: pin, B: roller}, loads: [{name: U, kind: factored, nodes: {C: [0, -30]}}]}" + Bars("AC", "CB", "AB"), "--explain");

        Assert.Contains("Joint A", run.Out, StringComparison.Ordinal);
        Assert.Contains("25 kN", run.Out, StringComparison.Ordinal);
    }
}
