using Tiebar.Checks.Joints;
using Tiebar.Checks.Rules;
using Tiebar.Geometry;
using Tiebar.Materials;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Trusses.Analysis;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Trusses.Nodes;

/// <summary>Checks a gusset as it is drawn: behind each member, along its free edges, and on whole sections.</summary>
internal sealed class GussetCheck(Calculation calc, Frame frame, Convex plate, BarEnd[] ends)
{
    /// <summary>On the free length behind a strut: where one edge of the plate is held, and where the node can sway.</summary>
    public const double HeldFactor = 0.75, SwayFactor = 1.2;

    /// <summary>In mm. An edge of the plate that lies no further from a member is held by it.</summary>
    private const double HeldWithin = 40;

    private static readonly CheckType Edge = new("gusset.edge", "Gusset: least edge distance", Measure.Length);
    private static readonly CheckType FreeEdge = new("gusset.free-edge", "Gusset: free edge over thickness", Measure.Number);
    private static readonly CheckType Along = new("gusset.section-along", "Gusset: section along the chord", Measure.Number);
    private static readonly CheckType Across = new("gusset.section-across", "Gusset: section across the chord", Measure.Number);

    private readonly MemberModel any = ends.MaxBy(end => end.Flat.Model.Given.Corrosion?.Millimetres)?.Flat.Model ?? ends[0].Flat.Model;

    private double Loss => any.Given.Corrosion?.Millimetres ?? 0;

    private double Thickness => ends[0].Flat.GussetThickness - 2 * Loss;

    /// <summary>The ends, with their Whitmore lines and buckling lengths.</summary>
    public BarEnd[] Run(Point axis, bool isHeld, IReadOnlyList<NodeForces> cases)
    {
        var factor = isHeld || Array.Exists(ends, end => end.RunsThrough) ? HeldFactor : SwayFactor;
        var checkedEnds = Array.ConvertAll(ends, end => CheckEnd(end, factor, cases));
        CheckEdgeDistances();
        if (PartSteel.Of(any.Connection?.Given.Gusset?.Steel, ends[0].Flat.GussetThickness, any, calc, Along) is not { } steel)
            return checkedEnds;
        if (Array.Exists(ends, end => end.Flat.Model.Forces.Compression is not null && !end.RunsThrough))
            CheckFreeEdges(steel);

        var forces = cases.Select(load => (load.Under, Forces: load.List())).ToList();
        CheckSections(Along, axis, steel, forces);
        CheckSections(Across, axis.Left, steel, forces);
        return checkedEnds;
    }

    private BarEnd CheckEnd(BarEnd end, double factor, IReadOnlyList<NodeForces> cases)
    {
        using var scope = calc.Within(new("", frame.BarName(end.Bar)));
        if (end.RunsThrough)
        {
            ThroughChord.Check(calc, end, cases);
            return end;
        }

        if (end.Flat.Model.Worn is not { Connection: { } joint } member || end.Element.Plate is not { } backing)
            return end;

        // The force has spread fully at the fasteners that are nearest the node. A block tears across the same line.
        var (heel, loss) = (end.At(end.Grip.Low, 0), member.Given.Corroded);
        var edges = plate.Cut(heel, end.ToToe).Within(backing.Room);
        var reach = end.Element.Bolts?.Lines.Min(line => plate.Cut(end.At(0, line.Across), end.Axis).High) ?? backing.Reach;
        var length = Math.Max(factor * FindFreeLength(end), joint.Given.Gusset?.BucklingLength?.Millimetres ?? 0);
        var drawn = joint.OnDrawnGusset(new(edges.Low, edges.High - 2 * loss), reach - 2 * loss, length);
        BackingPlates.Check(calc, member, drawn, FindForces(end.Flat));

        var spread = WhitmoreSpread.Of(end.Element, backing).Section(backing with { Edges = edges });
        return end with
        {
            Whitmore = [heel + spread.Low * end.ToToe, heel + spread.High * end.ToToe],
            BucklingLength = member.Forces.Compression is null ? null : length,
        };
    }

    /// <summary>The member's greatest forces, raised to any least force that its code sets for a joint.</summary>
    private static JointForces FindForces(FlatBar bar)
    {
        var strengths = new Calculation(bar.Model.Given.ResultUnits, Detail.Figures);
        (strengths[Figure.Tension], strengths[Figure.Compression]) = (bar.Result.Read(Figure.Tension) ?? double.NaN, bar.Result.Read(Figure.Compression) ?? double.NaN);
        return JointLoading.Of(strengths, bar.Model, bar.Joint, JointExtent.Full).OnPlates;
    }

    /// <summary>
    /// Along the member's axis, from its first fastener to where that axis meets the line of another member's fasteners.
    /// Where it meets none, it runs on through the node to the nearest fastener.
    /// </summary>
    private double FindFreeLength(BarEnd end)
    {
        var (start, others) = (end.SetBack + end.Grip.Low, Array.FindAll(ends, other => !ReferenceEquals(other, end)));
        var stations = others.Select(other => FindCrossing(end, other)).Where(station => station < start).ToList();
        var nearest = others.Select(other => other.RunsThrough ? 0 : other.SetBack + other.Grip.Low).DefaultIfEmpty().Min();
        return Math.Max(start - stations.Append(-nearest).Max(), ends[0].Flat.GussetThickness);
    }

    /// <summary>The station on one member's axis of the other's nearest line of fasteners; NaN if that line does not reach the axis.</summary>
    private static double FindCrossing(BarEnd end, BarEnd other)
    {
        var slope = end.Axis.Dot(other.ToToe);
        var lines = other.Element.Bolts?.Lines.Select(line => line.Across) ?? [other.Element.Welds?.Sides.Low ?? 0, other.Element.Welds?.Sides.High ?? 0];
        var station = Math.Abs(slope) < 0.05 ? double.NaN : lines.Max(across => (across - other.Element.ForceLine) / slope);
        return other.RunsThrough || station * end.Axis.Dot(other.Axis) >= other.SetBack ? station : double.NaN;
    }

    private void CheckEdgeDistances()
    {
        var holes = from end in ends from hole in end.Holes select (end.Flat, Distance: plate.Inside(hole));
        if (holes.OrderBy(hole => hole.Distance / hole.Flat.LeastEdge).FirstOrDefault() is not ({ Joint.Bolts: { } bolts } bar, var distance))
            return;
        var (clause, least) = bar.Model.Rules.Bolting.LeastEdge(calc, bar.Model, bolts, bar.Joint.Given.Sheared);
        calc.AtLeast(Edge, clause, distance, calc.Let("e_min", least, "Least edge distance"));
    }

    private void CheckFreeEdges(Strengths steel)
    {
        var held = Array.ConvertAll(ends, end => end.Strip(new(end.RunsThrough ? -1e5 : 0, 1e5), end.RunsThrough ? HeldWithin : 0));
        var longest = 0.0;
        foreach (var (from, to) in plate.Edges)
        {
            var (whole, reached) = (new Interval(0, (to - from).Length), 0.0);
            foreach (var covered in held.Select(strip => strip.Cut(from, (to - from).Unit).Within(whole)).Where(cut => cut.Width > 0).OrderBy(cut => cut.Low))
                (longest, reached) = (Math.Max(longest, covered.Low - reached), Math.Max(reached, covered.High));
            longest = Math.Max(longest, whole.High - reached);
        }

        var ratio = calc.Let("l/t", calc.Length("l_f", longest, "Longest free edge") / calc.Length("t", Thickness), "Its slenderness");
        calc.AtMost(FreeEdge, "AASHTO 6.14.2.8", ratio, calc.Let("λ_max", 2.06 * Sqrt(calc.Stress("E", steel.E) / calc.Stress("f_y", steel.Fy)), "Limit"));
    }

    /// <summary>Tries each cut under every combination, and records the worst.</summary>
    private void CheckSections(CheckType type, Point way, Strengths steel, List<(TrussCase Under, List<PointForce> Forces)> cases)
    {
        var (worst, highest) = (default((PlateSection Section, TrussCase Under, Point Force, double Moment)?), -1.0);
        foreach (var offset in ListCuts(way.Left, cases[0].Forces))
        {
            var inside = plate.Cut(offset * way.Left, way);
            if (inside.Width <= 2 * Loss)
                continue;
            var (section, centre) = (new PlateSection(inside.Width - 2 * Loss, FindLost(way, offset), Thickness, steel, any), offset * way.Left + inside.Centre * way);
            foreach (var (under, forces) in cases)
            {
                var (force, moment) = SumBeyond(forces, way.Left, centre);
                if (section.Sum(Workings.Unrecorded, force.Dot(way.Left), force.Dot(way), moment).Value is var sum && sum > highest * (1 + 1e-9))
                    (worst, highest) = ((section, under, force, moment), sum);
            }
        }

        if (worst is var (cut, load, resultant, turning))
            calc.Strength(type, any.Rules.Plating.YieldClause, 1, cut.Sum(calc, resultant.Dot(way.Left), resultant.Dot(way), turning), new(load.Name, 0));
    }

    /// <summary>On each side of every force and corner. Where the plate tapers, the worst may lie anywhere between them.</summary>
    private IEnumerable<double> ListCuts(Point normal, List<PointForce> forces)
    {
        var stations = forces.Select(force => force.At).Concat(plate.Corners).Select(at => Math.Round(at.Dot(normal), 3)).Distinct().Order().ToList();
        foreach (var (from, to) in stations.Zip(stations.Skip(1)))
        {
            var (start, end) = (plate.Cut((from + 0.01) * normal, normal.Left).Width, plate.Cut((to - 0.01) * normal, normal.Left).Width);
            var steps = (int)Math.Clamp(12 * Math.Log(Math.Max(start, end) / Math.Max(Math.Min(start, end), 1)), 1, 60);
            for (var step = 0; step <= steps; step++)
                yield return double.Lerp(from + 0.01, to - 0.01, (double)step / steps);
        }
    }

    private static (Point Force, double Moment) SumBeyond(List<PointForce> forces, Point normal, Point centre)
    {
        var (sum, moment) = (default(Point), 0.0);
        foreach (var (at, force) in forces)
        {
            if ((at - centre).Dot(normal) > 0)
                (sum, moment) = (sum + force, moment + (at - centre).Left.Dot(force));
        }

        return (sum, moment);
    }

    /// <summary>A hole that the cut touches counts in full.</summary>
    private double FindLost(Point way, double offset) => ends.Sum(end => end.Element.Bolts is { } bolts
        ? end.Holes.Count(hole => Math.Abs(hole.Dot(way.Left) - offset) < bolts.Hole / 2) * end.Flat.Model.Rules.HoleAcross(Workings.Unrecorded, bolts).Value
        : 0);
}
