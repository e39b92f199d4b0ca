using static Tiebar.Tests.Support.TrussJobs;

namespace Tiebar.Tests.Trusses;

public class BadTrussTests
{
    private const string Job = """
        code: is800
        steel: E250
        section: ISA 75x75x6
        truss:
          unit: m
          nodes:
            A: [0, 0]
            B: [4, 0]
            C: [4, 3]
            D: [0, 3]
          supports: {A: pin, B: roller}
          loads: [{name: U, kind: factored, nodes: {D: [5, 0]}}]
        members:
          - {name: AB, from: A, to: B}
          - {name: BC, from: B, to: C}
          - {name: CD, from: C, to: D}
          - {name: DA, from: D, to: A}
          - {name: AC, from: A, to: C}
        """;

    [Theory]
    [InlineData("\n  - {name: AC, from: A, to: C}", "", "mechanism")]
    [InlineData("C: [4, 3]", "C: [4, 0]", "job.yaml:9:")]
    [InlineData("from: A, to: C", "from: A, to: A", "job.yaml:18:")]
    [InlineData("from: A, to: C", "from: A, to: Q", "job.yaml:18:")]
    [InlineData("from: A, to: C}", "from: A, to: C}\n  - {name: X, from: C, to: A}", "job.yaml:19:")]
    [InlineData("D: [0, 3]", "D: [0, 3]\n    E: [9, 9]", "job.yaml:11:")]
    [InlineData("D: [0, 3]", "D: [0, 3, 1]", "job.yaml:10:")]
    [InlineData("{A: pin, B: roller}", "{A: roller, B: roller}", "job.yaml:11:")]
    [InlineData("{D: [5, 0]}", "{Q: [5, 0]}", "job.yaml:12:")]
    [InlineData("kind: factored", "kind: gale", "job.yaml:12:")]
    [InlineData("nodes: {D: [5, 0]}", "roof: {plan: 1 kPa}", "job.yaml:12:")]
    [InlineData("nodes: {D: [5, 0]}", "settlement: {D: [0, 5]}", "job.yaml:12:")]
    [InlineData("from: A, to: C", "from: A, to: C, tension: 50", "job.yaml:18:")]
    [InlineData("from: A, to: C", "from: A, to: C, length: 5 m", "job.yaml:18:")]
    [InlineData("unit: m", "unit: m\n  braced: [Q]", "job.yaml:6:")]
    [InlineData("unit: m", "unit: m\n  combinations: {X: {Q: 1}}", "job.yaml:6:")]
    public void It_is_refused_at_its_place(string right, string wrong, string told)
    {
        var run = Run.OnJob("check", Job.Replace(right, wrong, StringComparison.Ordinal));

        Assert.Equal(2, run.Exit);
        Assert.Contains(told, run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_mechanism_names_only_the_nodes_that_move() =>
        Assert.Matches("move: C, D along x[.]", Run.OnJob("analyse", Job.Replace("\n  - {name: AC, from: A, to: C}", "", StringComparison.Ordinal)).Error);

    [Fact]
    public void A_node_on_a_member_that_does_not_stop_there_is_refused()
    {
        var job = Job.Replace("D: [0, 3]", "D: [0, 3]\n    E: [2, 0]", StringComparison.Ordinal) + "\n  - {from: E, to: C}\n  - {from: E, to: D}";

        Assert.Matches("E.*AB|AB.*E", Run.OnJob("check", job).Error);
    }

    [Fact]
    public void A_nearly_flat_arch_warns() => Assert.Contains(
        "nearly a mechanism",
        Truss("analyse", "area: 500\ntruss: {nodes: {A: [0, 0], B: [4000, 0], C: [2000, 10]}, supports: {A: pin, B: pin}, loads: [{kind: factored, nodes: {C: [0, -1]}}]}"
            + Bars("AC", "CB"))["warnings"]!.ToJsonString(),
        StringComparison.Ordinal);
}
