using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Checks;

/// <summary>The greatest movement of any node in service, up or down or sideways.</summary>
internal sealed record Deflection(TrussCase Under, int Node, Vector Way, double Movement)
{
    private static readonly CheckType Type = new("truss.deflection", "Deflection", Measure.Length);

    /// <summary>In mm. Null where all the loads are factored and the truss sets no limit.</summary>
    public static double? FindLimit(Solution solution)
    {
        var truss = solution.Frame.Stated;
        var usual = solution.Service is [{ Kind: CaseKind.Service }, ..] ? truss.Code?.Trusses.SpanOverDeflection : null;
        return truss.Deflection?.Millimetres ?? FindSpan(solution.Frame) / (truss.SpanOverDeflection ?? usual);
    }

    /// <summary>Each node's movement upward, and its movement sideways.</summary>
    public static IEnumerable<(int Node, Vector Way)> ListWays(Frame frame, TrussCase load)
    {
        foreach (var (node, movement) in load.Displacements.Index())
        {
            yield return (node, frame.Up);
            if (movement.Across(frame.Up) is { Size: > 0 } sideways)
                yield return (node, sideways.Unit);
        }
    }

    public static Deflection? Find(Solution solution) => solution.Service
        .SelectMany(load => ListWays(solution.Frame, load).Select(way => new Deflection(load, way.Node, way.Way, Math.Abs(load.Displacements[way.Node].Dot(way.Way)))))
        .MaxBy(deflection => Numbers.Round(deflection.Movement, 10));

    /// <summary><paramref name="slack"/> is how far the two ends of each bar can slip on their bolts.</summary>
    public static void Check(Calculation calc, Solution solution, double[] slack)
    {
        var (frame, truss) = (solution.Frame, solution.Frame.Stated);
        if (FindLimit(solution) is not { } limit || Find(solution) is not { } worst)
        {
            calc.Needs(Type, "truss.deflection, or load cases that are not factored", couldGovern: false);
            return;
        }

        var usual = truss is { Deflection: null, SpanOverDeflection: null } ? truss.Code?.Trusses : null;
        if (usual is not null)
            calc.Assume($"The deflection is held to span/{usual.SpanOverDeflection} under every service combination ({usual.DeflectionBasis}). Give truss.deflection to change that.");
        var most = truss.Deflection is not null
            ? calc.Length("δ_max", limit, "The limit given")
            : calc.Let("δ_max", calc.Length("L", FindSpan(frame), "Span") / Math.Round(FindSpan(frame) / limit, 6), "Limit");
        var moved = calc.Length("δ", worst.Movement, $"Movement of {frame.NodeName(worst.Node)} {Mechanism.DescribeWay(worst.Way, frame.Dimensions)}");
        var fails = calc.AtMost(Type, usual is null ? "the job" : "practice", moved, most, worst.Under.Name);
        if (worst.FindSlip(frame, slack) is > 0 and var slip)
        {
            calc.Assume($"The deflection leaves out the slip of bolts in their holes, which could add {slip:Length} at {frame.NodeName(worst.Node)}.");
            if (!fails && worst.Movement + slip > limit)
                calc.Warn($"If every bolt slips, the deflection is {worst.Movement + slip:Length}, which is over the limit. Camber the truss, or give the bolts slip.");
        }
    }

    /// <summary>The shortest distance between supports along a horizontal axis. For a cantilever it is its reach, and for a tower its height.</summary>
    private static double FindSpan(Frame frame)
    {
        var gaps = Enumerable.Range(0, frame.Dimensions - 1).SelectMany(axis =>
        {
            var stations = frame.Supports.Select(node => frame.Points[node][axis]).Order().ToList();
            return frame.IsPlane ? stations.Zip(stations.Skip(1), (one, next) => next - one) : [stations[^1] - stations[0]];
        });
        var span = gaps.Where(gap => gap > frame.Size / 100).DefaultIfEmpty(frame.Size).Min();
        var height = frame.Points.Max(point => point.Dot(frame.Up)) - frame.Points.Min(point => point.Dot(frame.Up));
        return height == frame.Size ? height : span;
    }

    /// <summary>By virtual work, with each end of a member taking up the clearance of its holes in the sense of its force.</summary>
    private double FindSlip(Frame frame, double[] slack)
    {
        var stiffness = Under.Balance.Stiffness;
        var unit = stiffness.SolveUnit(Node, Math.Sign(Under.Displacements[Node].Dot(Way)) * Way);
        return slack.Select((slip, bar) => slip * Math.Sign(Under.Forces[bar]) * stiffness.OfBars[bar] * frame.Stretch(bar, unit)).Sum();
    }
}
