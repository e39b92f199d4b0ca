using Tiebar.Files.Output;
using Tiebar.Geometry;
using Tiebar.Materials;
using Tiebar.Quantities;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Nodes;

namespace Tiebar.Sheets.Drawings;

/// <summary>The shop's drawings of a truss: its elevation, each node, and each plate by itself.</summary>
internal sealed class NodeDrawings(Frame frame)
{
    /// <summary>In pixels: how far a member is drawn beyond its plate.</summary>
    private const double Overrun = 34;

    private UnitSystem Units => frame.Stated.Units;

    public Drawing OfNode(NodeJoint joint)
    {
        var canvas = Fit(joint, 420, 250);
        canvas.Polygon(Style.Behind, joint.Plate.Corners);
        foreach (var end in joint.Ends)
            DrawMember(canvas, end, joint);
        foreach (var end in joint.Ends)
        {
            DrawFasteners(canvas, end, default);
            if (!end.RunsThrough)
                canvas.Line(Style.Hidden, end.Whitmore);
            Annotate(canvas, end, joint);
        }

        canvas.Circle(Style.Dot, default, canvas.Px(2));
        return canvas.Finish($"Node {frame.NodeName(joint.Node)}, with plate {joint.Mark} of {DescribeSize(canvas, joint)} behind. Dashed lines are Whitmore widths, {canvas.Unit}");
    }

    /// <summary>It is turned so that its parallel edges lie level.</summary>
    public Drawing OfPlate(NodeJoint joint, int number)
    {
        var (canvas, axis) = (Fit(joint, 520, 360), joint.Axis.X < 0 ? -1 * joint.Axis : joint.Axis);
        var corners = Array.ConvertAll(joint.Plate.Corners, Turn);
        var holes = joint.Ends.SelectMany(end => end.Holes.Select(hole => (At: Turn(hole), Size: end.Element.Bolts?.Hole ?? 0))).ToList();
        canvas.Polygon(Style.Template, corners);
        holes.ForEach(hole => canvas.Circle(Style.Drilled, hole.At, hole.Size / 2));

        var (left, right, bottom, top) = (corners.Min(at => at.X), corners.Max(at => at.X), corners.Min(at => at.Y), corners.Max(at => at.Y));
        canvas.DimensionX(corners.Select(at => at.X), top, top + canvas.Px(14));
        canvas.DimensionY(corners.Select(at => at.Y), right, right + canvas.Px(14));
        canvas.DimensionX([left, right, .. holes.Select(hole => hole.At.X)], bottom, bottom - canvas.Px(14));
        canvas.DimensionY([bottom, top, .. holes.Select(hole => hole.At.Y)], left, left - canvas.Px(14));
        var drilling = holes.Count == 0 ? "" : $", holes {string.Join(" and ", holes.Select(hole => canvas.Show(hole.Size)).Distinct())}";
        return canvas.Finish($"Plate {joint.Mark}, {Numbers.Whole(number)} off, {DescribeSize(canvas, joint)}, {joint.Steel}{drilling}, {canvas.Unit}");

        Point Turn(Point point) => new(point.Dot(axis), point.Dot(axis.Left));
    }

    /// <summary><paramref name="markOf"/> gives the words on each bar.</summary>
    public Drawing OfElevation(Gussets gussets, Func<int, string[]> markOf)
    {
        var view = new TrussView(frame, Math.Clamp(frame.Size / 6, 1200, 12_000));
        var canvas = view.Canvas;
        foreach (var joint in gussets.Joints)
            canvas.Polygon(Style.Behind, joint.Plate.Corners.Select(corner => view.Points[joint.Node] + corner));
        foreach (var piece in gussets.Pieces)
            DrawPiece(view, gussets, piece);
        view.DrawBars(_ => Style.Axis);
        foreach (var joint in gussets.Joints)
            Array.ForEach(joint.Ends, end => DrawFasteners(canvas, end, view.Points[joint.Node]));

        var middle = new Point(view.Across.Centre, view.Up.Centre);
        foreach (var (bar, (from, to)) in frame.Ends.Index())
            canvas.TextAlong(view.Points[from], view.Points[to], middle, canvas.Scale * (gussets.Bars[bar]?.Width ?? 0), markOf(bar));
        foreach (var (node, point) in view.Points.Index())
            canvas.Text(point + canvas.Px(34) * view.FindClearWay(node), $"{frame.NodeName(node)} {gussets.At(node)?.Mark}".TrimEnd());
        if (frame.IsPlane)
            Dimension(view);
        return canvas.Finish($"Elevation, {canvas.Unit}");
    }

    private static void Dimension(TrussView view)
    {
        var canvas = view.Canvas;
        var lowest = view.Points.Where(point => point.Y < view.Up.Low + 1e-3).Select(point => point.X).Concat([view.Across.Low, view.Across.High]);
        var below = canvas.DimensionX(lowest, view.Up.Low - canvas.Px(50), view.Up.Low - canvas.Px(66));
        canvas.DimensionX([view.Across.Low, view.Across.High], below + canvas.Px(10), below - canvas.Px(4));
        canvas.DimensionY(view.Points.Select(point => point.Y), view.Across.High + canvas.Px(60), view.Across.High + canvas.Px(80));
    }

    /// <summary>A length whose end has no gusset is left as its axis.</summary>
    private static void DrawPiece(TrussView view, Gussets gussets, Piece piece)
    {
        if (gussets.At(piece.Nodes[0])?.EndOf(piece.Bars[0]) is not { } start || gussets.At(piece.Nodes[^1])?.EndOf(piece.Bars[^1]) is not { } end)
            return;
        var (from, to, width) = (view.Points[piece.Nodes[0]], view.Points[piece.Nodes[^1]], start.Flat.Width);
        view.Canvas.Polygon(Style.Steel, from + start.At(0, 0), from + start.At(0, width), to + end.At(0, width), to + end.At(0, 0));
    }

    private static string DescribeSize(Canvas canvas, NodeJoint joint) =>
        $"{canvas.Show(joint.Size.Length)} × {canvas.Show(joint.Size.Width)} × {canvas.Show(joint.Thickness)}";

    /// <summary>From the member's end, how far it is drawn each way.</summary>
    private static Interval FindShown(Canvas canvas, BarEnd end, NodeJoint joint)
    {
        var stations = end.Over(joint.Plate).Corners.Select(corner => corner.Dot(end.Axis) - end.SetBack).ToList();
        return new(end.RunsThrough ? stations.Min() - canvas.Px(Overrun) : 0, stations.Max() + canvas.Px(Overrun));
    }

    private static void DrawMember(Canvas canvas, BarEnd end, NodeJoint joint)
    {
        var (shown, ply) = (FindShown(canvas, end, joint), end.Element.Ply);
        canvas.Polygon(Style.Steel, end.Strip(shown, 0).Corners);
        foreach (var face in new[] { ply.LowFree ? double.NaN : ply.Low, ply.HighFree ? double.NaN : ply.High }.Where(face => face.IsKnown()))
            canvas.Line(Style.Dim, end.At(shown.Low, face), end.At(shown.High, face));
        canvas.Line(Style.Axis, end.RunsThrough ? end.At(shown.Low, end.Element.ForceLine) : default, end.At(shown.High, end.Element.ForceLine));
    }

    private static void DrawFasteners(Canvas canvas, BarEnd end, Point node)
    {
        foreach (var hole in end.Holes)
            canvas.Circle(Style.Hole, node + hole, (end.Element.Bolts?.Hole ?? 0) / 2);
        foreach (var (from, to) in end.Welds)
            canvas.Line(Style.Weld, node + from, node + to);
    }

    private Canvas Fit(NodeJoint joint, double wide, double tall)
    {
        var corners = joint.Plate.Corners;
        return Canvas.Fitting(corners.Max(at => at.X) - corners.Min(at => at.X), corners.Max(at => at.Y) - corners.Min(at => at.Y), wide, tall, Units);
    }

    /// <summary>Bolts are dimensioned beside the heel. The member's name, set-back and fasteners are written beyond its end.</summary>
    private void Annotate(Canvas canvas, BarEnd end, NodeJoint joint)
    {
        var (shown, model) = (FindShown(canvas, end, joint), end.Flat.Model);
        List<string> lines = [frame.BarName(end.Bar) + (end.Onward is { } onward ? ", " + frame.BarName(onward) : ""), Descriptions.Section(model)];
        if (!end.RunsThrough)
            lines.Add("set back " + canvas.Show(end.SetBack));
        if (end.IsOnBack)
            lines.Add("on the far face");
        if (end.Element.Packing > 0)
            lines.Add($"a pack of {canvas.Show(end.Element.Packing)} on each side");
        if (end.Element.Bolts is { } bolts)
        {
            var start = end.RunsThrough ? -end.SetBack : 0;
            lines.Add($"{Numbers.Whole(bolts.Count)} {Threads.SizeName(bolts.Diameter)}, gauge {string.Join(", ", bolts.Lines.Select(line => canvas.Show(line.Across)))}");
            var stations = bolts.Lines[0].Along;
            canvas.DimensionAlong(end.At(0, 0), end.Axis, end.RunsThrough ? stations : [start, .. stations], -1 * end.ToToe, end.RunsThrough ? 16 : 7);
            if (end.RunsThrough)
                canvas.DimensionAlong(end.At(0, 0), end.Axis, [start, stations[0]], -1 * end.ToToe, 40);
        }
        else if (end.Element.Welds is { } welds)
        {
            var (weld, lengths) = (end.At(welds.Heel * 0.8, welds.Sides.Low), new[] { welds.Heel, welds.Toe }.Distinct().Select(canvas.Show));
            var knee = weld - canvas.Px(end.RunsThrough ? 34 : 24) * end.ToToe + canvas.Px(end.RunsThrough ? -20 : 22) * end.Axis;
            canvas.WeldSymbol(weld, knee, canvas.Show(end.Flat.Leg), string.Join(" / ", lengths), end.Flat.IsPair);
            lines.Add(welds.Heel == welds.Toe ? "welds on both edges" : "welds at heel / toe");
        }

        var way = end.Axis;
        var tip = end.At(shown.High + canvas.Px(6), end.Flat.Width / 2) + new Point(0, canvas.Px(6.5 * lines.Count * (Math.Abs(way.X) > 0.3 ? way.Y : Math.Sign(way.Y))));
        foreach (var (index, words) in lines.Index())
            canvas.Text(tip + new Point(0, canvas.Px(12.5 * ((lines.Count - 1) / 2.0 - index))), words, way.X > 0.3 ? Anchor.Start : way.X < -0.3 ? Anchor.End : Anchor.Middle);
    }
}
