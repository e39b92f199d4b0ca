using Tiebar.Geometry;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar.Sheets.Drawings;

/// <summary>Sets a truss on a canvas: a plane one as it is, and a space one in parallel projection.</summary>
internal sealed class TrussView
{
    /// <summary>With more nodes or members than this, labels would hide the drawing.</summary>
    private const int MostLabelled = 120;

    /// <summary>In degrees: how far a space truss is turned about its upright axis.</summary>
    private const double Bearing = 30;

    private readonly Frame frame;

    /// <summary><paramref name="wide"/> is in pixels.</summary>
    public TrussView(Frame frame, double wide)
    {
        this.frame = frame;
        Points = Array.ConvertAll(frame.Points, Project);
        (Across, Up) = (new(Points.Min(point => point.X), Points.Max(point => point.X)), new(Points.Min(point => point.Y), Points.Max(point => point.Y)));
        Canvas = Canvas.Fitting(Math.Max(Across.Width, 1e-6), Math.Max(Up.Width, 1e-6), wide, 0.75 * wide, frame.Stated.Units);
    }

    public Canvas Canvas { get; }

    public Point[] Points { get; }

    public Interval Across { get; }

    public Interval Up { get; }

    public bool HasRoomForLabels => frame.BarCount <= MostLabelled;

    /// <summary>Of a space truss that is turned by so many degrees.</summary>
    public static Point Project(Vector vector, double bearing)
    {
        const double tilt = 0.35;
        var (sin, cos) = double.SinCosPi(bearing / 180);
        return new(vector.X * cos - vector.Y * sin, vector.Z * Math.Cos(tilt) + (vector.X * sin + vector.Y * cos) * Math.Sin(tilt));
    }

    public Point Project(Vector vector) => frame.IsPlane ? new(vector.X, vector.Y) : Project(vector, Bearing);

    /// <summary>The bars of each style make one shape, which keeps a large truss small.</summary>
    public void DrawBars(Func<int, Style> styleOf, Point[]? at = null)
    {
        at ??= Points;
        foreach (var alike in Enumerable.Range(0, frame.BarCount).GroupBy(styleOf))
            Canvas.Lines(alike.Key, [.. alike.Select(bar => new[] { at[frame.Ends[bar].From], at[frame.Ends[bar].To] })]);
    }

    /// <summary>Each bar takes the first of its wordings that fits. A chord has it outside the truss.</summary>
    public void LabelBars(Func<int, string[]> wordings)
    {
        var middle = new Point(Points.Average(point => point.X), Points.Average(point => point.Y));
        for (var bar = 0; bar < frame.BarCount && HasRoomForLabels; bar++)
            Canvas.TextAlong(Points[frame.Ends[bar].From], Points[frame.Ends[bar].To], middle, clear: 0, wordings(bar));
    }

    /// <summary>A braced node is solid, and any other is open.</summary>
    public void DrawNodes(bool named)
    {
        foreach (var node in frame.Supports.Take(MostLabelled))
            DrawSupport(node);
        for (var node = 0; node < frame.NodeCount && HasRoomForLabels; node++)
        {
            Canvas.Circle(frame.Stated.Nodes[node] is { Braced: true } or { IsSupport: true } ? Style.Dot : Style.Hole, Points[node], Canvas.Px(2.6));
            if (named)
                Canvas.Text(Points[node] + Canvas.Px(frame.Stated.Nodes[node].IsSupport ? 17 : 13) * FindClearWay(node), frame.NodeName(node));
        }
    }

    /// <summary>The middle of the widest angle between the node's bars and its support.</summary>
    public Point FindClearWay(int node)
    {
        var angles = frame.BarsAt(node).Select(bar => Points[frame.FarEnd(bar, node)] - Points[node]).Concat(frame.Stated.Nodes[node].IsSupport ? [WayToGround(node)] : [])
            .Select(way => Math.Atan2(way.Y, way.X)).Order().ToList();
        var (from, to) = angles.Zip(angles.Skip(1).Append(angles[0] + Math.Tau)).MaxBy(gap => Math.Round(gap.Second - gap.First, 6));
        return new(Math.Cos((from + to) / 2), Math.Sin((from + to) / 2));
    }

    private Point WayToGround(int node)
    {
        var held = Enumerable.Range(0, frame.Dimensions).Reverse().Select(axis => Vector.Axis(axis) - frame.FreePart(node, Vector.Axis(axis))).First(way => way.Size > 1e-6);
        return -1 * Project(held).Unit;
    }

    /// <summary>A triangle, which for a roller stands clear of its ground.</summary>
    private void DrawSupport(int node)
    {
        var (at, down) = (Points[node], Canvas.Px(11) * WayToGround(node));
        var ground = at + (frame.Free[node].Length == 0 ? 1 : 1.35) * down;
        Canvas.Polygon(Style.Steel, at, at + down + 0.6 * down.Left, at + down - 0.6 * down.Left);
        Canvas.Line(Style.Bar, ground + down.Left, ground - down.Left);
    }
}
