using Tiebar.Geometry;
using Tiebar.Results;

namespace Tiebar.Trusses.Nodes;

/// <summary>The gusset at one node, with the members on it and its checks. Points are in the truss's axes, from the node.</summary>
internal sealed record NodeJoint(int Node, Convex Plate, BarEnd[] Ends, Calculation Calculation)
{
    /// <summary>Like plates share one, even where they are turned over.</summary>
    public string Mark { get; init; } = "";

    /// <summary>A unit vector along the plate's two parallel edges.</summary>
    public Point Axis { get; init; }

    public double Thickness => Ends[0].Flat.GussetThickness;

    public string Steel => Ends[0].Flat.PlateSteel;

    /// <summary>In kg, with nothing off for its holes.</summary>
    public double Mass => Section.MassOf(Plate.Area) * Thickness / 1000;

    public IReadOnlyList<Check> Checks => Calculation.Findings?.Checks ?? [];

    public IReadOnlyList<NotChecked> NotChecked => Calculation.Findings?.NotChecked ?? [];

    public Check? Governing => Checks.Where(check => check.Kind == CheckKind.Strength || check.Fails).MaxBy(check => check.Utilisation ?? 0);

    public Status Status => Checks.Any(check => check.Fails) ? Status.Fail : Calculation.Incomplete ? Status.Incomplete : Status.Pass;

    /// <summary>The plate's extent along its axis, and across it.</summary>
    public (double Length, double Width) Size => (Extent(Axis), Extent(Axis.Left));

    /// <summary>The same for plates that are alike, however they lie.</summary>
    public string Likeness
    {
        get
        {
            var edges = Plate.Edges.Select(edge => (edge.To - edge.From).Length);
            var holes = Ends.SelectMany(end => end.Holes.Select(hole => (end.Element.Bolts?.Hole ?? 0) * 1e5 + Plate.Corners.Sum(corner => (corner - hole).Length)));
            return Steel + string.Join(' ', edges.Order().Concat(holes.Order()).Append(Thickness).Append(Math.Sqrt(Plate.Area)).Select(value => (long)Math.Round(2 * value + 0.123)));
        }
    }

    public BarEnd EndOf(int bar) => Array.Find(Ends, end => end.Bar == bar || end.Onward == bar) ?? throw new ArgumentException("The bar is not at this node.", nameof(bar));

    private double Extent(Point way) => Plate.Corners.Max(way.Dot) - Plate.Corners.Min(way.Dot);
}
