using Tiebar.Geometry;
using Tiebar.Model;
using Tiebar.Results;
using static Tiebar.Sheets.Drawings.PlyView;

namespace Tiebar.Sheets.Drawings;

/// <summary>A bolted element with its plates, its holes and the paths that govern it.</summary>
internal static class BoltedDrawing
{
    private const int MostMovable = 200;

    public static Drawing Of(BoltedGeometry element, MemberModel member)
    {
        var (bolts, ply) = (element.Bolts, element.Ply);
        var view = new JointView(element, member, element.Lugs.Sum(lug => lug.Angle.ToGusset.Ply.Width));
        view.DrawPlates();
        foreach (var lug in element.Lugs)
            DrawLug(view, ply, lug);
        if (element.Lugs is [var first, ..])
            view.Ply.DimensionAbove([0, .. first.Angle.ToGusset.Lines[0].Along]);
        view.DrawWhitmore();
        if (member.Forces.Pulls)
            DrawPaths(view, element.Paths);
        DrawHoles(view, bolts, canMove: !view.IsSplice && bolts == element.Joint.Bolts && bolts.Count <= MostMovable);

        double[] heel = ply.IsUnfolded ? [0] : [];
        view.Ply.DimensionAlong([0, .. bolts.Centres.Select(hole => hole.X)]);
        view.Ply.DimensionAcross([view.Ply.Low, .. heel, .. bolts.Lines.Select(line => line.Across), view.Ply.High]);
        var name = ply.IsUnfolded ? "both legs, unfolded" : ply.Count > 1 ? $"each {ply.Name}" : $"the {ply.Name}";
        return view.Finish($"{name}, holes {view.Canvas.Show(bolts.Hole)}");
    }

    /// <summary>The bolts between the lug and the member are seen from the side.</summary>
    private static void DrawLug(JointView view, Ply ply, LugGeometry lug)
    {
        var (toGusset, toMember) = (lug.Angle.ToGusset, lug.Angle.InMember);
        view.Ply.Plate(Style.Steel, 0, lug.Angle.Length, lug.Back + lug.Side * toGusset.Ply.Width / 2, toGusset.Ply.Width);
        view.Canvas.Rectangle(Style.Cut, 0, -lug.Back, lug.Angle.Length, -(lug.Back + lug.Side * toGusset.Ply.Thickness));
        foreach (var hole in toGusset.Centres)
            view.Canvas.Circle(Style.Hole, At(hole.X, lug.Back + lug.Side * hole.Y), toGusset.Hole / 2);

        view.Canvas.Text(At(lug.Angle.Length + view.Canvas.Px(4), lug.Back + lug.Side * toGusset.Ply.Width / 2), "lug", Anchor.Start);

        var (radius, halfShank) = (toMember.Diameter / 2, 1.5 * ply.Thickness);
        foreach (var bolt in toMember.Centres)
            view.Canvas.Rectangle(Style.Dot, bolt.X - radius, -lug.Back - halfShank, bolt.X + radius, -lug.Back + halfShank);
    }

    private static void DrawPaths(JointView view, FailurePaths paths)
    {
        foreach (var piece in paths.WeakestBlock)
            view.Canvas.Polygon(Style.Block, piece.Select(At));
        if (paths.WeakestBlock.Count > 0)
            view.Key.Add((Style.Block, "tear-out block"));

        var holes = paths.Cuts[0].Path.Holes;
        var beyond = view.Canvas.Px(5);
        var (start, end) = (At(holes[0].Along, view.Ply.Low - beyond), At(holes[^1].Along, view.Ply.High + beyond));
        view.Canvas.Line(Style.Path, [start, .. holes.Select(hole => At(hole.Along, hole.Across)), end]);
        view.Key.Insert(0, (Style.Path, "net path"));
    }

    private static void DrawHoles(JointView view, BoltGroup bolts, bool canMove)
    {
        var (canvas, radius) = (view.Canvas, bolts.Hole / 2);
        var letters = HoleNames.Letters(bolts);
        var letterFitsInside = bolts.Hole * canvas.Scale >= 14;
        foreach (var hole in bolts.Centres)
        {
            if (bolts.Travel > 0)
                DrawSlots(view, bolts, hole);
            canvas.Circle(Style.Hole, At(hole), radius, canMove ? HoleNames.FindListed(bolts, hole) : null);
            if (view.IsSplice)
                canvas.Circle(Style.Hole, At(-hole.X, hole.Y), radius);
            if (letters.TryGetValue(hole, out var letter))
                canvas.Text(letterFitsInside ? At(hole) : At(hole.X + radius + canvas.Px(6), hole.Y), letter);
        }
    }

    private static void DrawSlots(JointView view, BoltGroup bolts, Point hole)
    {
        var half = new Point(bolts.TravelAlong / 2, bolts.TravelAcross / 2);
        view.Canvas.Polygon(Style.Hole, Ring.Slot(At(hole - half), At(hole + half), bolts.Hole / 2));
        if (view.IsSplice)
            view.Canvas.Polygon(Style.Hole, Ring.Slot(At(hole with { X = -hole.X } - half), At(hole with { X = -hole.X } + half), bolts.Hole / 2));
    }
}
