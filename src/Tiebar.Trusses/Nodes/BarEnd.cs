using Tiebar.Geometry;
using Tiebar.Model;

namespace Tiebar.Trusses.Nodes;

/// <summary>A member where it lies on a gusset. Points are in the truss's axes, from the node.</summary>
/// <param name="Bar">Its place in the truss. A chord that runs through is one end, under either of its bars.</param>
/// <param name="Flat">The member.</param>
/// <param name="Axis">A unit vector along it, away from the node.</param>
/// <param name="ToToe">A unit vector across it.</param>
internal sealed record BarEnd(int Bar, FlatBar Flat, Point Axis, Point ToToe)
{
    /// <summary>In mm: further than any plate reaches.</summary>
    private const double Far = 1e5;

    /// <summary>The bar beyond the node, if the member runs through; otherwise null.</summary>
    public int? Onward { get; init; }

    /// <summary>True for a single section on the far face of the plate.</summary>
    public bool IsOnBack { get; init; }

    public bool RunsThrough => Onward is not null;

    /// <summary>From the node to the member's end. For a chord that runs through, it is to where its fasteners are measured from.</summary>
    public double SetBack { get; init; }

    /// <summary>The member with the fasteners that it has here.</summary>
    public MemberModel Fastened { get => field ?? Flat.Model; init; }

    public ConnectedElement Element => Fastened.Connection?.Elements[0] ?? Flat.Element;

    /// <summary>The two ends of the line across which its force has spread; empty for a chord that runs through.</summary>
    public Point[] Whitmore { get; init; } = [];

    /// <summary>The effective length of the plate behind it, if it is ever a strut.</summary>
    public double? BucklingLength { get; init; }

    public IEnumerable<Point> Holes => Element.Bolts?.Centres.Select(hole => At(hole.X, hole.Y)) ?? [];

    public IEnumerable<(Point From, Point To)> Welds => Element.Welds is not { Sides: var (heel, toe) } lines ? [] : new (Point From, Point To)[]
    {
        (At(0, heel), At(lines.Heel, heel)), (At(0, toe), At(lines.Toe, toe)), (At(0, heel), At(0, lines.HasEndWeld ? toe : heel)),
    }.Where(weld => weld.From != weld.To);

    /// <summary>Along the member from its end, the first of its fasteners and the last.</summary>
    public Interval Grip => Element.Bolts is { } bolts ? new(bolts.End, bolts.End + bolts.Length) : new(0, Math.Max(Element.Welds?.Heel ?? 0, Element.Welds?.Toe ?? 0));

    /// <summary>Its steel, as far along the member as matters.</summary>
    public Convex Steel => Strip(new(RunsThrough ? -Far : 0, Far), 0);

    /// <summary>The side of a tee's flange that the plate must keep to; null for any other shape.</summary>
    public HalfPlane? PlateLimit => double.IsFinite(Flat.PlateStop) ? new(-1 * ToToe, Flat.Element.ForceLine - Flat.PlateStop) : null;

    /// <summary>What the plate must cover: its fasteners with their margin, and its own width beside them.</summary>
    public IEnumerable<Point> Needs
    {
        get
        {
            var (margin, lines) = (Flat.Margin, Element.Bolts?.Lines);
            var fasteners = (lines is null ? Element.Welds?.Sides ?? default : new Interval(lines[0].Across, lines[^1].Across)).Widened(margin);
            var across = fasteners.Spanning(new(0, Flat.Width)).Within(new(Flat.PlateStop, double.PositiveInfinity));
            return from along in (double[])[Grip.Low - margin, Grip.High + margin] from side in (double[])[across.Low, across.High] select At(along, side);
        }
    }

    public Point At(double along, double across) => (SetBack + along) * Axis + (across - Flat.Element.ForceLine) * ToToe;

    /// <summary>Its steel between two stations from its end, made wider on each side.</summary>
    public Convex Strip(Interval along, double wider) => Convex.Rectangle(
        Axis, new(SetBack + along.Low, SetBack + along.High), Interval.Between(At(0, -wider).Dot(Axis.Left), At(0, Flat.Width + wider).Dot(Axis.Left)));

    /// <summary>Its steel as far as the plate reaches beside it.</summary>
    public Convex Over(Convex plate)
    {
        var cuts = new[] { 0, Flat.Element.ForceLine, Flat.Width }.Select(across => plate.Cut(At(0, across), Axis)).Where(cut => cut.Width > 0).ToList();
        return Strip(new(RunsThrough ? cuts.Min(cut => cut.Low) : 0, cuts.Max(cut => cut.High)), 0);
    }
}
