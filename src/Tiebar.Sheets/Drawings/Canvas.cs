using Tiebar.Geometry;
using Tiebar.Quantities;

namespace Tiebar.Sheets.Drawings;

/// <summary>Gathers the shapes of a drawing. Text and dimensions keep their size on the page, so it is told the scale.</summary>
internal sealed class Canvas(double scale, UnitSystem units)
{
    private const double Tick = 3;

    private readonly List<DrawnShape> shapes = [];

    public double Scale => scale;

    public string Unit => Measure.Length.UnitIn(units).Symbol;

    /// <summary>The scale at which an extent fits a box of pixels.</summary>
    public static Canvas Fitting(double width, double height, double wide, double tall, UnitSystem units) => new(Math.Min(wide / width, tall / height), units);

    /// <summary>So many pixels, in mm.</summary>
    public double Px(double pixels) => pixels / scale;

    public string Show(double millimetres) =>
        units == UnitSystem.US
            ? Numbers.InchFraction(millimetres) ?? Numbers.Show(millimetres / Quantities.Unit.Inch, 3)
            : Numbers.Show(Math.Round(millimetres, 1), 5);

    /// <summary>An outline, then any voids in it.</summary>
    public void Shape(Style style, IReadOnlyList<IReadOnlyList<Point>> rings) => shapes.Add(new Polyline(style, rings, IsClosed: true));

    public void Polygon(Style style, params IEnumerable<Point> corners) => Shape(style, [[.. corners]]);

    public void Line(Style style, params IEnumerable<Point> points) => shapes.Add(new Polyline(style, [[.. points]], IsClosed: false));

    public void Lines(Style style, IReadOnlyList<IReadOnlyList<Point>> runs) => shapes.Add(new Polyline(style, runs, IsClosed: false));

    public void Rectangle(Style style, double x1, double y1, double x2, double y2) =>
        Polygon(style, new(x1, y1), new(x2, y1), new(x2, y2), new(x1, y2));

    public void Circle(Style style, Point centre, double radius, int? holeIndex = null) => shapes.Add(new Circle(style, centre, radius, holeIndex));

    public void Text(Point at, string words, Anchor anchor = Anchor.Middle, bool upright = false) => shapes.Add(new Label(at, words, anchor, upright));

    /// <summary>Sets the first of the wordings that fits along a line, on its side away from a point, and so many pixels further off.</summary>
    public void TextAlong(Point from, Point to, Point awayFrom, double clear, params string[] wordings)
    {
        var run = to.X > from.X + 1e-9 || (to.X > from.X - 1e-9 && to.Y > from.Y) ? to - from : from - to;
        if (Array.Find(wordings, words => Px(words.Length * Label.LetterWidth) < 0.85 * run.Length) is not { } fitting)
            return;
        var side = (from - awayFrom).Dot(run.Unit.Left) < -1e-6 ? -1 : 1;
        var at = 0.5 * (from + to) + Px((9 + clear) * side) * run.Unit.Left;
        shapes.Add(new Label(at, fitting, Anchor.Middle, IsUpright: false) { Slope = double.RadiansToDegrees(Math.Atan2(run.Y, run.X)) });
    }

    /// <summary>A chain of dimensions along any line, set off from it by so many pixels towards a unit vector. Equal steps are named once.</summary>
    public void DimensionAlong(Point origin, Point axis, IEnumerable<double> stations, Point outward, double offset)
    {
        var marks = stations.Select(station => Math.Round(station, 3)).Distinct().Order().ToList();
        var line = origin + Px(offset) * outward;
        Line(Style.Dim, line + marks[0] * axis, line + marks[^1] * axis);
        foreach (var at in marks.Select(mark => line + mark * axis))
        {
            Line(Style.Dim, at - Px(Math.Min(offset - 2, 8)) * outward, at + Px(Tick) * outward);
            Line(Style.Dim, at - Px(Tick / 1.4) * (axis + outward), at + Px(Tick / 1.4) * (axis + outward));
        }

        var (reached, slope) = (double.NegativeInfinity, double.RadiansToDegrees(Math.Atan(axis.Y / axis.X)));
        foreach (var (start, end, count) in Spans(marks))
        {
            var words = count == 1 ? Show(end - start) : $"{Numbers.Show(count)} × {Show((end - start) / count)}";
            var (middle, half) = ((start + end) / 2, Px(words.Length * Label.LetterWidth / 2 + 1));
            var isClear = middle - half >= reached;
            reached = isClear ? middle + half : reached;
            shapes.Add(new Label(line + middle * axis + Px(isClear ? 8 : 19) * outward, words, Anchor.Middle, IsUpright: false) { Slope = slope < -89.9 ? 90 : slope });
        }
    }

    /// <summary>A leader from a fillet to a reference line with its triangle: one for the arrow's side, or two for both faces.</summary>
    public void WeldSymbol(Point weld, Point knee, string size, string length, bool bothFaces)
    {
        var (wide, start) = (Px(26 + (size.Length + length.Length) * Label.LetterWidth), knee.X);
        var left = knee.X < weld.X ? start - wide : start;
        Arrow(Style.Dim, knee, weld);
        Line(Style.Dim, new(left, knee.Y), new(left + wide, knee.Y));
        var foot = new Point(left + Px(7 + size.Length * Label.LetterWidth), knee.Y);
        foreach (var side in bothFaces ? [-1, 1] : (int[])[-1])
            Line(Style.Bar, foot, foot + new Point(0, side * Px(10)), foot + new Point(Px(10), 0));
        Text(foot + new Point(-Px(2), -Px(8)), size, Anchor.End);
        Text(foot + new Point(Px(13), -Px(8)), length, Anchor.Start);
    }

    public void Arrow(Style style, Point tail, Point head)
    {
        var back = Px(7) * (tail - head).Unit;
        Line(style, tail, head + back);
        Polygon(Style.Dot, head, head + back + 0.4 * back.Left, head + back - 0.4 * back.Left);
    }

    /// <summary>A chain of dimensions along x, on a line at <paramref name="y"/>. Gives the y beyond its labels.</summary>
    public double DimensionX(IEnumerable<double> stations, double from, double y) => Chain(stations, from, y, (along, off) => new(along, off), upright: false);

    /// <summary>The same along y, on a line at <paramref name="x"/>.</summary>
    public double DimensionY(IEnumerable<double> stations, double from, double x) => Chain(stations, from, x, (along, off) => new(off, along), upright: true);

    /// <summary>A key to the line styles, in a row that starts at the point.</summary>
    public void Key(Point at, params IEnumerable<(Style Style, string Meaning)> entries)
    {
        var x = at.X;
        foreach (var (style, meaning) in entries)
        {
            if (style == Style.Block)
                Rectangle(style, x, at.Y - Px(5), x + Px(22), at.Y + Px(5));
            else
                Line(style, new(x, at.Y), new(x + Px(22), at.Y));
            Text(new(x + Px(27), at.Y), meaning, Anchor.Start);
            x += Px(42 + meaning.Length * Label.LetterWidth);
        }
    }

    public Drawing Finish(string caption) => new(caption, scale, shapes);

    /// <summary>Equal steps are named once. A label that would run into the last one moves out a row.</summary>
    private double Chain(IEnumerable<double> stations, double from, double line, Func<double, double, Point> at, bool upright)
    {
        var marks = stations.Select(station => Math.Round(station, 3)).Distinct().Order().ToList();
        if (marks.Count < 2)
            return line;
        var spans = Spans(marks);
        if (spans.Count > 12)
            (marks, spans) = ([marks[0], marks[^1]], Spans([marks[0], marks[^1]]));

        var outward = Math.Sign(line - from);
        Line(Style.Dim, at(marks[0], line), at(marks[^1], line));
        foreach (var mark in marks)
        {
            Line(Style.Dim, at(mark, from + outward * Px(3)), at(mark, line + outward * Px(Tick)));
            Line(Style.Dim, at(mark - Px(Tick), line - Px(Tick)), at(mark + Px(Tick), line + Px(Tick)));
        }

        var taken = new List<double>();
        foreach (var (start, end, count) in spans)
        {
            var words = count == 1 ? Show(end - start) : $"{Numbers.Show(count)} × {Show((end - start) / count)}";
            var (middle, half) = ((start + end) / 2, Px(words.Length * Label.LetterWidth / 2 + 2));
            var row = taken.FindIndex(reached => reached <= middle - half);
            if (row < 0)
                taken.Add(0);
            row = row < 0 ? taken.Count - 1 : row;
            taken[row] = middle + half;
            Text(at(middle, line + outward * Px(10 + row * 12)), words, upright: upright);
        }

        return line + outward * Px(12 + taken.Count * 12);
    }

    private static List<(double Start, double End, int Count)> Spans(List<double> marks)
    {
        var spans = new List<(double Start, double End, int Count)>();
        foreach (var (start, end) in marks.Zip(marks.Skip(1)))
        {
            if (spans.Count > 0 && spans[^1] is var last && Math.Abs((last.End - last.Start) / last.Count - (end - start)) < 0.01)
                spans[^1] = (last.Start, end, last.Count + 1);
            else
                spans.Add((start, end, 1));
        }

        return spans;
    }
}
