using Tiebar.Geometry;

namespace Tiebar.Trusses.Nodes;

/// <summary>A force on a plate at one point.</summary>
internal readonly record struct PointForce(Point At, Point Force);

/// <summary>The forces that act together on one gusset under a combination, fastener by fastener.</summary>
internal sealed class NodeForces(IReadOnlyList<BarEnd> ends, TrussCase load)
{
    /// <summary>A weld is taken as so many short lengths.</summary>
    private const int WeldParts = 8;

    public TrussCase Under => load;

    /// <summary>What the members that end here put on the plate. A chord that runs through, or else the node's load and support, takes it off.</summary>
    public Point FromEnds => ends.Where(end => !end.RunsThrough).Aggregate(default(Point), (sum, end) => sum + load.Forces[end.Bar] * end.Axis);

    /// <summary>The places of a member's fasteners, each with its part of them all.</summary>
    public static List<(Point At, double Share)> ListFasteners(BarEnd end)
    {
        List<(Point At, double Size)> parts =
        [
            .. end.Holes.Select(hole => (hole, 1.0)),
            .. from weld in end.Welds
               from part in Enumerable.Range(0, WeldParts)
               select (weld.From + (part + 0.5) / WeldParts * (weld.To - weld.From), (weld.To - weld.From).Length),
        ];
        var whole = parts.Sum(part => part.Size);
        return parts.ConvertAll(part => (part.At, part.Size / whole));
    }

    /// <summary>By the elastic method: for a force through the node, what each point of a group would carry if all the fasteners were loaded as it is.</summary>
    public static Func<Point, Point> Distribute(List<(Point At, double Share)> group, Point force)
    {
        var centre = group.Aggregate(default(Point), (sum, part) => sum + part.Share * part.At);
        var polar = group.Sum(part => part.Share * Math.Pow((part.At - centre).Length, 2));
        var moment = (-1 * centre).Left.Dot(force);
        return point => force + moment / polar * (point - centre).Left;
    }

    /// <summary>They are in equilibrium. A member's force acts along its axis, so its fasteners are taken onto that line.</summary>
    public List<PointForce> List()
    {
        var forces = new List<PointForce>();
        foreach (var end in ends.Where(end => !end.RunsThrough))
            forces.AddRange(ListFasteners(end).Select(part => new PointForce(part.At.Dot(end.Axis) * end.Axis, part.Share * load.Forces[end.Bar] * end.Axis)));
        if (ends.FirstOrDefault(end => end.RunsThrough) is not { } chord)
            return [.. forces, new(default, -1 * FromEnds)];
        var group = ListFasteners(chord);
        var onPoint = Distribute(group, -1 * FromEnds);
        return [.. forces, .. group.Select(part => new PointForce(part.At, part.Share * onPoint(part.At)))];
    }
}
