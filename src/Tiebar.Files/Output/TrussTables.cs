using Tiebar.Files.Jobs;
using Tiebar.Materials;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar.Files.Output;

/// <summary>The tables of a truss's analysis and its members.</summary>
internal sealed class TrussTables(TrussOutcome truss)
{
    private readonly Frame frame = truss.Frame;
    private readonly IReadOnlyList<TrussCase> cases = truss.Solution.Cases;

    private IEnumerable<int> Axes => Enumerable.Range(0, frame.Dimensions);

    private IEnumerable<int> Bars => Enumerable.Range(0, frame.BarCount);

    private string Force => Measure.Force.UnitIn(truss.Units).Symbol;

    private string Length => Measure.Length.UnitIn(truss.Units).Symbol;

    public PlainTable Nodes => new(
        $"Nodes, {Length}",
        ["Node", .. Axes.Select(axis => ">" + "xyz"[axis]), "Restraint"],
        frame.Stated.Nodes.Select(node => Row(node.Name, Parts(node.Point, Measure.Length), DescribeRestraint(node))));

    /// <summary>The sums of the loads and of the reactions, which must cancel, and what is left over at the worst node.</summary>
    public PlainTable Equilibrium => new(
        $"Equilibrium, {Force}",
        ["Case", "Kind", .. Axes.Select(axis => ">Loads " + "xyz"[axis]), .. Axes.Select(axis => ">Reactions " + "xyz"[axis]), ">Worst node"],
        cases.Select(load => Row(
            load.Name, KindOf(load), Parts(Sum(load.Loading.OnNodes), Measure.Force), Parts(Sum(load.Balance.Reactions.Values), Measure.Force),
            Math.Round(Bare(load.Balance.Imbalance, Measure.Force), 6))));

    public PlainTable Alternatives => new(
        "Trusses tried, best first",
        ["Type", ">Depth", ">Panels", ">Members", ">With gussets", "Status", ""],
        truss.Alternatives.Select(one => Row(
            one.Type, one.Depth, one.Panels, one.Result?.Mass?.ToString(), one.Result is { } result ? Measures.Weigh(result.Steel, truss.Units).ToString() : null,
            one.Result?.Status ?? Status.Error, one.Refusal)));

    /// <summary>Each member's lengths, design forces, ends and verdict.</summary>
    public PlainTable Schedule => new(
        $"Members, {Length} and {Force}",
        ["Member", "Nodes", "Section", ">Length", ">Out of plane", ">Tension", ">Compression", "Ends", ">Utilisation", "Status", ""],
        truss.Members.Select((member, bar) => Row(
            member.Name, NodesOf(bar), member.WholeSection, Bare(frame.Lengths[bar], Measure.Length), Bare(member.Lengths?.OutOfPlane ?? 0, Measure.Length),
            Figure(member, Results.Figure.DesignTension), Figure(member, Results.Figure.DesignCompression), DescribeEnds(bar),
            Used.Of(member.Result?.Utilisation), member.Status, member.Caution is null ? null : "*")));

    public PlainTable Groups => new(
        "Groups",
        ["Group", "Section", "Worst member", "Governing check", ">Utilisation", "Status"],
        truss.Groups.Select(group => truss.Members[group.Bars[0]] is var worst
            ? Row(group.Name, worst.WholeSection, worst.Name, worst.Why, Used.Of(worst.Result?.Utilisation), worst.Status)
            : []));

    public static string KindOf(TrussCase load) => load.Kind.ToString().ToLowerInvariant();

    /// <summary>The load cases; or every case, for a file that has room for them.</summary>
    public IReadOnlyList<TrussCase> Shown(bool all) => all ? cases : [.. cases.Where(load => load.Kind == CaseKind.Load)];

    /// <summary>With the greatest of each sense, where there are combinations.</summary>
    public PlainTable Forces(IReadOnlyList<TrussCase> shown)
    {
        var strength = cases.Any(load => load.Kind == CaseKind.Strength) ? truss.Solution.Strength : [];
        string[] extremes = strength.Count > 0 ? [">Greatest", ">Least"] : [];
        return new(
            $"Forces, {Force}, tension positive",
            ["Member", "From", "To", $">Length, {Length}", .. shown.Select(load => ">" + load.Name), .. extremes],
            Bars.Select(bar => Row(
                frame.BarName(bar), frame.NodeName(frame.Ends[bar].From), frame.NodeName(frame.Ends[bar].To), Bare(frame.Lengths[bar], Measure.Length),
                shown.Select(load => load.Forces[bar]).Concat(strength.Count > 0 ? [strength.Max(load => load.Forces[bar]), strength.Min(load => load.Forces[bar])] : [])
                    .Select(force => Bare(force, Measure.Force)))));
    }

    public PlainTable Reactions(IReadOnlyList<TrussCase> shown) => new(
        $"Reactions, {Force}",
        ["Case", "Node", .. Axes.Select(axis => ">" + "xyz"[axis])],
        from load in shown from node in frame.Supports select Row(load.Name, frame.NodeName(node), Parts(load.Balance.Reactions[node], Measure.Force)));

    /// <summary>It has no rows where they are not known.</summary>
    public PlainTable Displacements(IReadOnlyList<TrussCase> shown) => new(
        $"Displacements, {Length}",
        ["Node", .. from load in shown from axis in Axes select $">{load.Name} {"xyz"[axis]}"],
        Enumerable.Range(0, truss.Solution.IsSized ? frame.NodeCount : 0)
            .Select(node => Row(frame.NodeName(node), shown.SelectMany(load => Parts(load.Displacements[node], Measure.Length)))));

    /// <summary>A list of numbers among the cells is spread over as many columns.</summary>
    private static object?[] Row(params object?[] cells) => [.. cells.SelectMany(cell => cell is IEnumerable<double> numbers ? numbers.Cast<object?>() : [cell])];

    private static Vector Sum(IEnumerable<Vector> vectors) => vectors.Aggregate(default(Vector), (sum, vector) => sum + vector);

    /// <summary>A chord that runs through both its nodes has no ends of its own.</summary>
    private string DescribeEnds(int bar) => truss.Members[bar].Result?.Model?.Connection switch
    {
        _ when truss.Result.Gussets?.CountCutEnds(bar) == 0 => "runs through",
        { Bolts: { Diameter: > 0, Count: > 0 } bolts } => $"{Numbers.Whole(bolts.Count * bolts.Ply.Count)} × {Threads.SizeName(bolts.Diameter)}",
        { Weld.Given.Size: { } size } => Measure.Length.Show(size.Millimetres, truss.Units) + " fillets",
        _ => "",
    };

    private string DescribeRestraint(TrussNode node) =>
        node.Normal is not null ? "inclined roller"
        : node.IsSupport ? "held in " + string.Concat(Axes.Where(axis => node.Held.HasFlag((Held)(1 << axis))).Select(axis => "xyz"[axis]))
        : node.Braced ? "braced"
        : "";

    private string NodesOf(int bar) => $"{frame.NodeName(frame.Ends[bar].From)}–{frame.NodeName(frame.Ends[bar].To)}";

    private double? Figure(Outcome member, Figure figure) => member.Result?.Read(figure) is { } force ? Bare(force, Measure.Force) : null;

    private double Bare(double value, Measure measure) => Math.Round(measure.Express(value, truss.Units).Value, 9) + 0.0;

    private IEnumerable<double> Parts(Vector vector, Measure measure) => Axes.Select(axis => Bare(vector[axis], measure));
}
