using Tiebar.Model;
using Tiebar.Results;
using static Tiebar.Sheets.Drawings.PlyView;

namespace Tiebar.Sheets.Drawings;

/// <summary>A welded element with its plates and its fillets.</summary>
internal static class WeldedDrawing
{
    /// <summary>In pixels, from an edge to the middle of the line that stands for its weld.</summary>
    private const double WeldOffset = 2.5;

    public static Drawing Of(WeldedGeometry element, MemberModel member)
    {
        var (welds, ply) = (element.Welds, element.Ply);
        var view = new JointView(element, member);
        view.DrawPlates(overrun: welds.Given.Butt ? 0 : 6);
        DrawWelds(view, element);
        view.DrawWhitmore();
        view.Ply.DimensionAlong([0, welds.Toe]);
        if (welds.Heel != welds.Toe)
            view.Ply.DimensionAbove([0, welds.Heel]);
        view.Ply.DimensionAcross([view.Ply.Low, view.Ply.High]);

        var shows = element.Joint.By == ConnectedBy.Slot
            ? "tube slotted over the gusset, welded on both faces"
            : $"welds on {(ply.Count > 1 ? "each" : "the")} {ply.Name}";
        return view.Finish(shows + DescribeSize(welds.Given, view.Canvas));
    }

    private static void DrawWelds(JointView view, WeldedGeometry element)
    {
        var (canvas, welds) = (view.Canvas, element.Welds);
        var offset = canvas.Px(WeldOffset);
        var (heel, toe) = element.Sides.Widened(offset);
        int[] sides = view.IsSplice ? [1, -1] : [1];
        foreach (var side in sides)
        {
            canvas.Line(Style.Weld, At(0, heel), At(side * welds.Heel, heel));
            canvas.Line(Style.Weld, At(0, toe), At(side * welds.Toe, toe));

            // A cover is welded across its own end, and a lapped member across the member's.
            var end = welds.Given.Butt ? 0 : view.IsSplice ? side * (element.Length + offset) : -offset;
            if (welds.Across > 0)
                canvas.Line(Style.Weld, At(end, heel), At(end, toe));
        }

        if (welds.Given is { Butt: false } and ({ Size: not null } or { Throat: not null }) && welds.Heel > 0)
        {
            var size = welds.Given.Size is { } leg ? canvas.Show(leg.Millimetres) : "a" + canvas.Show(welds.Given.Throat?.Millimetres ?? 0);
            var (length, onToe) = (welds.Toe > 0 ? welds.Toe : welds.Heel, welds.Toe > 0 ? toe : heel);
            var knee = At(element.Length + canvas.Px(18), view.Ply.High + canvas.Px(20));
            canvas.WeldSymbol(At(0.85 * length, onToe), knee, size, string.Join(" / ", new[] { welds.Heel, length }.Distinct().Select(canvas.Show)), element.Joint.By == ConnectedBy.Slot);
            view.Ply.Reach(heel, view.Ply.High + canvas.Px(26));
        }

        view.Ply.Reach(heel - canvas.Px(3), toe + canvas.Px(3));
        view.Key.Add((Style.Weld, welds.Given.Butt ? "butt weld" : "fillet weld"));
    }

    private static string DescribeSize(Weld weld, Canvas canvas) => weld switch
    {
        { Size: { } leg } => $", leg {canvas.Show(leg.Millimetres)}",
        { Throat: { } throat } => $", throat {canvas.Show(throat.Millimetres)}",
        _ => "",
    };
}
