using Tiebar.Geometry;
using Tiebar.Sizing;

namespace Tiebar.Trusses.Nodes;

/// <summary>Fits a convex plate with few straight cuts round the members at a node: a rectangle, less the corners that are worth cutting off.</summary>
internal static class PlateOutline
{
    /// <summary>The least part of the plate that one more cut must save.</summary>
    private const double WorthCutting = 0.04;
    private const int MostSides = 7;

    /// <summary>A unit vector along the chord, to which two of the plate's edges are parallel.</summary>
    public static Point FindAxis(IReadOnlyList<BarEnd> ends, int[] main) =>
        main is [var one, var other] && ends[one].Axis.Dot(ends[other].Axis) < -0.2 ? (ends[one].Axis - ends[other].Axis).Unit : ends[main[0]].Axis;

    /// <summary>The flange of a tee stops the whole plate if every other member lies on the side of its stem.</summary>
    public static HalfPlane? LimitOf(BarEnd tee, IEnumerable<BarEnd> ends) =>
        tee.PlateLimit is { } limit && ends.All(end => end.Axis.Dot(limit.Outward) < 1e-6) ? limit : null;

    /// <summary>The rectangle that holds every member, made larger by <paramref name="growth"/> wherever it can grow.</summary>
    public static Convex FitRectangle(IReadOnlyList<BarEnd> ends, int[] main, double growth)
    {
        var (axis, points, step) = (FindAxis(ends, main), ListNeeds(ends), ends[0].Flat.Stock.Step);
        var outline = Convex.Rectangle(axis, Extent(axis), Extent(axis.Left));
        return ends.Select(end => LimitOf(end, ends)).OfType<HalfPlane>().Aggregate(outline, (plate, limit) => plate.Within(limit));

        Interval Extent(Point way)
        {
            var (low, high) = (-Reach(-1 * way), Reach(way));

            // The size is rounded up on the side that is not the back of the chord.
            var spare = StockSizes.Up(high - low, step) - (high - low);
            return IsBack(ends, main, way) ? new(low - spare, high) : IsBack(ends, main, -1 * way) ? new(low, high + spare) : new(low - spare / 2, high + spare / 2);
        }

        double Reach(Point way) => HalfPlane.Around(points, way).Reach + (ends[main[0]].RunsThrough && IsBack(ends, main, way) ? 0 : growth);
    }

    /// <summary>Cuts along the back of each main member, and square to any member where that saves enough.</summary>
    public static Convex Trim(Convex rectangle, IReadOnlyList<BarEnd> ends, int[] main, double growth)
    {
        var (points, plate) = (ListNeeds(ends), rectangle);
        var backs = main.SelectMany(place => new[] { ends[place].ToToe, -1 * ends[place].ToToe }).Where(way => ends.All(end => end.Axis.Dot(way) < 1e-6));
        foreach (var way in backs.Concat(ends.Where(end => !end.RunsThrough).Select(end => end.Axis)).ToList())
        {
            var side = HalfPlane.Around(points, way);
            var cut = plate.Within(side with { Reach = side.Reach + growth });
            if (cut.Corners.Length <= MostSides && cut.Area < plate.Area - WorthCutting * rectangle.Area)
                plate = cut;
        }

        return plate;
    }

    private static bool IsBack(IReadOnlyList<BarEnd> ends, int[] main, Point way) =>
        Math.Abs(ends[main[0]].Axis.Dot(way)) < 1e-6 && ends.All(end => end.Axis.Dot(way) < 1e-6);

    /// <summary>The node itself is on the plate too, since a load or a support may act there.</summary>
    private static List<Point> ListNeeds(IReadOnlyList<BarEnd> ends) => [default, .. ends.SelectMany(end => end.Needs)];
}
