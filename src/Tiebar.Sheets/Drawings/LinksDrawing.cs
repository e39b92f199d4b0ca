using Tiebar.Geometry;
using Tiebar.Model;
using Tiebar.Quantities;

namespace Tiebar.Sheets.Drawings;

/// <summary>An elevation of a built-up member from one end, for a few bays of its lacing, battens or tacks.</summary>
internal static class LinksDrawing
{
    /// <summary>Null where the member has none, or their spacing is not known.</summary>
    public static Drawing? Of(MemberModel member)
    {
        var (links, given) = (member.Links, member.Given.BuiltUp);
        if (!links.IsOpenWork || !links.Spacing.IsKnown() || given is null)
            return null;

        var (outside, component) = member.Whole.WidestFace;
        var first = (given.Lacing?.TiePlates?.Depth ?? given.Battens?.EndDepth ?? given.Battens?.Depth)?.Millimetres ?? 0;
        var bays = Math.Clamp((int)Math.Round(4.5 * outside / links.Spacing), 2, 6);
        var (start, half) = (given.Battens is null ? first + outside / 8 : first / 2, links.Gauge / 2);
        var length = start + (bays + 0.3) * links.Spacing;
        var canvas = Canvas.Fitting(length, outside, 470, 150, member.Given.ResultUnits);
        foreach (var side in (ReadOnlySpan<int>)[1, -1])
            canvas.Rectangle(Style.Steel, 0, side * outside / 2, length, side * (outside / 2 - component));

        var lap = Math.Min(outside / 2, half + component / 3);
        if (first > 0)
            canvas.Rectangle(Style.Over, 0, -lap, first, lap);
        if (given.Lacing is { } lacing)
            Bars(canvas, lacing, links, start, bays);
        for (var bay = 0; bay <= bays && given.Battens is { } battens; bay++)
            Batten(canvas, battens, start + bay * links.Spacing, bay == 0 ? first : battens.Depth?.Millimetres ?? 0, half, lap);

        canvas.Line(Style.Axis, new(-canvas.Px(8), 0), new(length + canvas.Px(8), 0));
        canvas.DimensionX(Enumerable.Range(0, bays + 1).Select(bay => start + bay * links.Spacing), -outside / 2, -outside / 2 - canvas.Px(14));
        canvas.DimensionX([0, first], outside / 2, outside / 2 + canvas.Px(12));
        var beyond = canvas.DimensionY([-half, half], length, length + canvas.Px(18));
        canvas.DimensionY([-outside / 2, outside / 2], beyond - canvas.Px(10), beyond + canvas.Px(2));
        return canvas.Finish($"{(given.Lacing is { Angle: { } angle } ? $"Lacing at {Numbers.Show(angle)}°" : "Battens")}, from one end, {canvas.Unit}");
    }

    private static void Bars(Canvas canvas, Lacing lacing, Links links, double start, int bays)
    {
        var (half, advance) = (links.Gauge / 2, lacing.Crossed ? links.Spacing : links.Spacing / 2);
        var width = lacing.BarWidth ?? canvas.Px(3);
        var ends = new List<Point>();
        for (var bar = 0; bar * advance < bays * links.Spacing - 1e-6; bar++)
        {
            foreach (var side in lacing.Crossed ? [1, -1] : (int[])[bar % 2 == 0 ? 1 : -1])
            {
                var (from, to) = (new Point(start + bar * advance, side * half), new Point(start + (bar + 1) * advance, -side * half));
                var scale = width / 2 / double.Hypot(advance, links.Gauge);
                var (x, y) = (advance * scale, -side * links.Gauge * scale);
                canvas.Polygon(Style.Over,
                [
                    new(from.X - x - y, from.Y - y + x),
                    new(to.X + x - y, to.Y + y + x),
                    new(to.X + x + y, to.Y + y - x),
                    new(from.X - x + y, from.Y - y - x),
                ]);
                ends.AddRange([from, to]);
            }
        }

        foreach (var end in lacing.Bolt is null ? [] : ends.Distinct())
            canvas.Circle(Style.Dot, end, lacing.Bolt.GetValueOrDefault().Millimetres / 2);
    }

    private static void Batten(Canvas canvas, Battens battens, double centre, double depth, double half, double lap)
    {
        canvas.Rectangle(Style.Over, centre - depth / 2, -lap, centre + depth / 2, lap);
        foreach (var side in (ReadOnlySpan<int>)[1, -1])
        {
            if (battens.Welded)
                canvas.Line(Style.Weld, new(centre - depth / 2, side * lap), new(centre + depth / 2, side * lap));
            for (var bolt = 0; bolt < battens.BoltCount && battens.Bolt is { } size; bolt++)
                canvas.Circle(Style.Dot, new(centre - depth / 2 + bolt * depth / (battens.BoltCount.Value - 1), side * half), size.Millimetres / 2);
        }
    }
}
