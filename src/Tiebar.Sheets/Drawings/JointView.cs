using Tiebar.Model;
using Tiebar.Results;

namespace Tiebar.Sheets.Drawings;

/// <summary>What the drawings of a bolted and a welded element share: the plates, the Whitmore section, the key and the caption.</summary>
internal sealed class JointView
{
    /// <summary>In pixels: how much of a gusset is shown beyond what it must span, and beyond the member's end.</summary>
    private const double GussetMargin = 10, GussetShown = 26;

    private readonly ElementGeometry element;

    /// <summary><paramref name="lugs"/> is the width that lugs take beside the element.</summary>
    public JointView(ElementGeometry element, MemberModel member, double lugs = 0)
    {
        this.element = element;
        var beside = Math.Max(lugs, element.Whitmore?.Width - element.Ply.Width ?? 0);
        Ply = new(element.Ply, element.Length, IsSplice, beside, member.Given.ResultUnits) { Pushes = !member.Forces.Pulls };
    }

    public PlyView Ply { get; }

    public Canvas Canvas => Ply.Canvas;

    public bool IsSplice => element.Joint.Given is Splice;

    /// <summary>The line styles that need explaining.</summary>
    public List<(Style Style, string Meaning)> Key { get; } = [];

    private double Left => IsSplice ? -Ply.Length : element.Gusset is null ? 0 : -Canvas.Px(GussetShown);

    /// <summary>The gusset or the other member, then the element, then any cover. The gusset is drawn so many pixels past its reach.</summary>
    public void DrawPlates(double overrun = 0)
    {
        if (IsSplice)
            Ply.Member(side: -1);
        var liesOnMember = element.Gusset?.Edges.Low > element.Ply.Extent.Low;
        if (liesOnMember)
            Ply.Member();
        if (element.Gusset is { } gusset)
        {
            var shown = gusset.Spanned.Widened(Canvas.Px(GussetMargin));
            var low = double.IsFinite(gusset.Edges.Low) ? gusset.Edges.Low : shown.Low;
            var high = double.IsFinite(gusset.Edges.High) ? gusset.Edges.High : shown.High;
            Ply.Plate(liesOnMember ? Style.Over : Style.Behind, Left, gusset.Reach + Canvas.Px(overrun), (low + high) / 2, high - low);
            Canvas.Text(PlyView.At(Left, low - Canvas.Px(8)), "gusset " + Canvas.Show(element.Joint.GussetThickness), Anchor.Start);
            Ply.Reach(low - Canvas.Px(8), high);
        }

        if (!liesOnMember)
            Ply.Member();
        if (element.Joint.By == ConnectedBy.Slot)
            DrawTube();
        if (element.Cover is not { } cover)
            return;
        Ply.Plate(Style.Over, cover.From, cover.To, cover.Centre, cover.Width);
        var above = Math.Min(cover.Centre - cover.Width / 2, Ply.Low) - Canvas.Px(9);
        Canvas.Text(PlyView.At(cover.From, above), $"cover {Canvas.Show(cover.To - cover.From)} × {Canvas.Show(cover.Width)}", Anchor.Start);
        Ply.Reach(above, Ply.High);
    }

    public void DrawWhitmore()
    {
        if (element.Whitmore is not { } whitmore)
            return;
        Canvas.Line(Style.Hidden, whitmore.Outline.Select(PlyView.At));
        Key.Add((Style.Hidden, $"Whitmore width {Canvas.Show(whitmore.Width)}"));
    }

    public Drawing Finish(string shows) => Ply.Finish($"{(IsSplice ? "Splice" : "End connection")}: {shows}", Key, Left);

    /// <summary>Its walls and the end of the gusset are hidden inside it.</summary>
    private void DrawTube()
    {
        var (wall, middle, slot) = (element.Ply.Thickness, (Ply.Low + Ply.High) / 2, element.Gusset?.Reach ?? element.Length);
        foreach (var inside in (double[])[Ply.Low + wall, Ply.High - wall])
            Canvas.Line(Style.Hidden, PlyView.At(0, inside), PlyView.At(Ply.Length, inside));
        Canvas.Line(Style.Hidden, PlyView.At(slot, Ply.Low), PlyView.At(slot, Ply.High));
        Canvas.Line(Style.Axis, PlyView.At(Left, middle), PlyView.At(Ply.Length, middle));
        Canvas.Text(PlyView.At(slot / 2, middle - Canvas.Px(9)), $"tube, slotted for {Canvas.Show(slot)}");
    }
}
