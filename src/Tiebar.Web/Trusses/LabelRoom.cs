using Tiebar.Geometry;

namespace Tiebar.Web.Trusses;

/// <summary>Finds each member's label a place along it that is clear of the labels before it. Sizes are in pixels.</summary>
internal sealed class LabelRoom
{
    /// <summary>A label is two lines of text, one on each side of its member.</summary>
    private const double HalfLength = 12, ToLine = 10, Clearance = 12;

    /// <summary>Nothing further than this from one corner of a label can touch it.</summary>
    private const double Reach = 2 * (HalfLength + ToLine) + Clearance;

    private static readonly double[] Fractions = [0.5, 0.62, 0.38, 0.72, 0.28];

    private readonly List<Point> taken = [];

    /// <summary>Null if there is no room.</summary>
    public Point? Take(Point from, Point to)
    {
        var along = (to - from).Unit;
        foreach (var fraction in Fractions)
        {
            var centre = from + fraction * (to - from);
            var covered = Cover(centre, along);
            if (IsClear(covered))
            {
                taken.AddRange(covered);
                return centre;
            }
        }

        return null;
    }

    private static Point[] Cover(Point centre, Point along)
    {
        var (half, aside) = (HalfLength * along, ToLine * along.Left);
        return [centre + aside - half, centre + aside, centre + aside + half, centre - aside - half, centre - aside, centre - aside + half];
    }

    private bool IsClear(Point[] covered)
    {
        foreach (var other in taken)
        {
            if (Math.Abs(other.X - covered[0].X) < Reach && Array.Exists(covered, point => (point - other).Length < Clearance))
                return false;
        }

        return true;
    }
}
