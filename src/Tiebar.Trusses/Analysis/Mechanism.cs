using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>The way in which a truss moves most easily.</summary>
/// <param name="Motion">Of each node, with the greatest of size one.</param>
/// <param name="Resistance">The strain energy of that motion, over what it would be if every bar were stretched by its nodes' whole movement.</param>
internal sealed record Mechanism(Vector[] Motion, double Resistance)
{
    private const int MostDescribed = 12;

    /// <summary>A girder of a thousand panels is stiffer than this.</summary>
    public bool IsFree => Resistance < 1e-13;

    public bool IsNearlyFree => Resistance < 1e-9;

    /// <summary>By inverse iteration, in which a free motion soon outgrows all others.</summary>
    public static Mechanism Find(Frame frame, Stiffness stiffness)
    {
        var motion = stiffness.Shake();
        for (var step = 0; step < (stiffness.IsSingular ? 4 : 2); step++)
            motion = Normalise(stiffness.Solve([.. motion.Select((movement, node) => stiffness.AtNode(node) * movement)]));
        var energy = Enumerable.Range(0, frame.BarCount).Sum(bar => stiffness.OfBars[bar] * Math.Pow(frame.Stretch(bar, motion), 2));
        var most = motion.Select((movement, node) => stiffness.AtNode(node) * movement.Dot(movement)).Sum();
        return new(motion, stiffness.IsSingular ? 0 : most > 0 ? energy / most : 1);
    }

    public static Vector[] Normalise(Vector[] motion) =>
        motion.Max(movement => movement.Size) is > 0 and var greatest ? Array.ConvertAll(motion, movement => 1 / greatest * movement) : motion;

    /// <summary>Nodes whose members lie within so many radians of one line, or of one plane in space, each with the way that it is loose.</summary>
    public static IEnumerable<(int Node, Vector Way)> FindFlatNodes(Frame frame, double angle)
    {
        for (var node = 0; node < frame.NodeCount; node++)
        {
            var (bars, free) = (frame.BarsAt(node), frame.Free[node]);
            if (FindLoosestWay(frame, bars, free) is { } way && Array.TrueForAll(bars, bar => Math.Abs(frame.Directions[bar].Dot(way)) < angle))
                yield return (node, way);
        }
    }

    public static string DescribeWay(Vector movement, int dimensions)
    {
        var axes = Enumerable.Range(0, dimensions).ToList();
        var greatest = axes.MaxBy(axis => Math.Abs(movement[axis]));
        var way = Math.Sign(movement[greatest]) * movement.Unit;
        return way[greatest] > 0.9995 ? "along " + "xyz"[greatest] : $"along [{string.Join(", ", axes.Select(axis => Numbers.Show(Math.Round(way[axis], 2))))}]";
    }

    /// <summary>The nodes that move, those that move most first, as in "C and D along x; E along [0.6, 0.8]".</summary>
    public string Describe(Frame frame, double least = 1e-4)
    {
        var moving = Enumerable.Range(0, frame.NodeCount).Where(node => Motion[node].Size > least).OrderByDescending(node => Math.Round(Motion[node].Size, 3)).ToList();
        var ways = moving.Take(MostDescribed).GroupBy(node => DescribeWay(Motion[node], frame.Dimensions))
            .Select(alike => $"{NameList.Shorten(alike.Select(frame.NodeName), MostDescribed)} {alike.Key}");
        return string.Join("; ", ways) + (moving.Count > MostDescribed ? $"; and {Numbers.Whole(moving.Count - MostDescribed)} more nodes" : "");
    }

    public TrussFault ToFault(Frame frame)
    {
        if (CountRigidMotions(frame) > 0)
        {
            var mend = frame.IsPlane
                ? "A plane truss needs at least a pin and a roller, whose three directions neither meet in a point nor are all parallel."
                : "A space truss needs at least six held directions, at three nodes that are not in line.";
            return TrussFault.OfTruss("supports", $"there are too few, so the truss is a mechanism. These nodes can move: {Describe(frame)}", mend);
        }

        var first = Enumerable.Range(0, frame.NodeCount).MaxBy(node => Math.Round(Motion[node].Size, 3));
        return TrussFault.OfNode(
            frame.NodeName(first), $"the truss is a mechanism. These nodes can move: {Describe(frame)}", "Add a member or a support that stops that movement.");
    }

    /// <summary>Square to the bar that lies furthest along the free directions, and in space to the one that lies furthest from that.</summary>
    private static Vector? FindLoosestWay(Frame frame, int[] bars, Vector[] free)
    {
        if (free.Length < 2)
            return free.Length == 0 ? null : free[0];
        var first = frame.Directions[bars[0]];
        var other = free.Length == 2 ? free[0].Cross(free[1]) : default;
        foreach (var bar in bars)
        {
            if (free.Length == 2 && frame.Directions[bar].Cross(other).Size > first.Cross(other).Size)
                first = frame.Directions[bar];
            else if (free.Length == 3 && frame.Directions[bar].Cross(first).Size > other.Cross(first).Size)
                other = frame.Directions[bar];
        }

        return first.Cross(other) is { Size: > 0 } way ? way.Unit : null;
    }

    /// <summary>The ways in which the whole truss can slide or turn on its supports.</summary>
    private static int CountRigidMotions(Frame frame)
    {
        var (centre, size) = (frame.Points[0], frame.Size);
        var found = new List<(Vector Force, Vector Moment)>();
        foreach (var node in frame.Supports)
        {
            for (var axis = 0; axis < frame.Dimensions; axis++)
            {
                var force = Vector.Axis(axis) - frame.FreePart(node, Vector.Axis(axis));
                var moment = 1 / size * (frame.Points[node] - centre).Cross(force);
                foreach (var known in found)
                {
                    var shared = force.Dot(known.Force) + moment.Dot(known.Moment);
                    (force, moment) = (force - shared * known.Force, moment - shared * known.Moment);
                }

                if (double.Hypot(force.Size, moment.Size) is > 1e-6 and var left)
                    found.Add((1 / left * force, 1 / left * moment));
            }
        }

        return (frame.IsPlane ? 3 : 6) - found.Count;
    }
}
