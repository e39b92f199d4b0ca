using System.Globalization;
using System.Text;
using Tiebar.Geometry;
using Tiebar.Quantities;

namespace Tiebar.Sheets.Drawings;

/// <summary>Writes drawings at full size, in rows, as one DXF file of release 12, which every CAD and cutting program reads.</summary>
internal sealed class DxfWriter(TextWriter writer, UnitSystem units)
{
    /// <summary>In pixels, at each drawing's own scale.</summary>
    private const double LetterHeight = 7, Gap = 50;

    private static readonly Layer Members = new("MEMBERS", 7), Plates = new("PLATES", 4), Holes = new("HOLES", 2), Welds = new("WELDS", 6);
    private static readonly Layer Axes = new("AXES", 1, "CENTER"), Checks = new("CHECKS", 8, "DASHED"), Dimensions = new("DIMENSIONS", 3), Words = new("TEXT", 7);
    private static readonly Layer CutOutlines = new("CUT-OUTLINES", 5), CutHoles = new("CUT-HOLES", 30);

    private readonly double unit = Measure.Length.UnitIn(units).Size;

    /// <summary>In mm: where the origin of the drawing in hand lies.</summary>
    private Point origin;

    /// <summary>The first drawing keeps its own origin. Each later row lies below the last.</summary>
    public void Write(IEnumerable<IReadOnlyList<Drawing>> rows)
    {
        WriteHeader();
        Put((0, "SECTION"), (2, "ENTITIES"));
        var corner = default(Point?);
        foreach (var row in rows.Where(row => row.Count > 0))
        {
            var boxes = row.Select(FindBox).ToList();
            var (left, top) = corner ?? new(boxes[0].X.Low, boxes[0].Y.High);
            var x = left;
            foreach (var (drawing, box) in row.Zip(boxes))
            {
                origin = new(x - box.X.Low, top - box.Y.High);
                foreach (var shape in drawing.Shapes.Append(Title(drawing, box)))
                    Write(shape, drawing.Scale);
                x += box.X.Width + Gap / drawing.Scale;
            }

            corner = new(left, top - row.Zip(boxes).Max(pair => pair.Second.Y.Width + 2 * Gap / pair.First.Scale));
        }

        Put((0, "ENDSEC"), (0, "EOF"));
    }

    private static Label Title(Drawing drawing, Rectangle box) => new(new(box.X.Low, box.Y.Low - 20 / drawing.Scale), drawing.Caption, Anchor.Start, IsUpright: false);

    private static Rectangle FindBox(Drawing drawing)
    {
        var points = drawing.Shapes.SelectMany(shape => shape switch
        {
            Polyline line => line.Runs.SelectMany(run => run),
            Circle circle => [circle.Centre],
            Label label when new Point(label.Text.Length * Label.LetterWidth / drawing.Scale, 0) is var reach => [label.At - reach, label.At + reach],
            _ => [],
        }).ToList();
        var left = points.Min(point => point.X);
        var right = Math.Max(points.Max(point => point.X), left + drawing.Caption.Length * Label.LetterWidth / drawing.Scale);
        return new(new(left, right), new(points.Min(point => point.Y), points.Max(point => point.Y)));
    }

    private static Layer LayerOf(Style style) => style switch
    {
        Style.Steel or Style.Cut => Members,
        Style.Behind or Style.Over => Plates,
        Style.Hole => Holes,
        Style.Weld => Welds,
        Style.Axis => Axes,
        Style.Hidden or Style.Path or Style.Block => Checks,
        Style.Template => CutOutlines,
        Style.Drilled => CutHoles,
        _ => Dimensions,
    };

    /// <summary>Nothing in a user's text may end the line or start one of the format's own codes.</summary>
    private static string Escape(string text)
    {
        var plain = new StringBuilder();
        foreach (var letter in text.Take(240))
        {
            if (letter is '%' or '\\' or '^' or > '~')
                plain.Append(CultureInfo.InvariantCulture, $"\\U+{(int)(char.IsSurrogate(letter) ? '?' : letter):X4}");
            else
                plain.Append(char.IsControl(letter) ? ' ' : letter);
        }

        return plain.Replace("\\U+00D7", "x").ToString();
    }

    private void WriteHeader()
    {
        var isMetric = units == UnitSystem.SI;
        Put((0, "SECTION"), (2, "HEADER"), (9, "$ACADVER"), (1, "AC1009"), (9, "$INSUNITS"), (70, isMetric ? 4 : 1), (9, "$MEASUREMENT"), (70, isMetric ? 1 : 0), (0, "ENDSEC"));
        Put((0, "SECTION"), (2, "TABLES"), (0, "TABLE"), (2, "LTYPE"), (70, 3));
        foreach (var (name, dashes) in new (string, double[])[] { ("CONTINUOUS", []), ("CENTER", [30, -6, 6, -6]), ("DASHED", [8, -4]) })
        {
            Put((0, "LTYPE"), (2, name), (70, 0), (3, name), (72, 65), (73, dashes.Length), (40, dashes.Sum(Math.Abs) / unit));
            Array.ForEach(dashes, dash => Put((49, dash / unit)));
        }

        Layer[] layers = [new("0", 7), Members, Plates, Holes, Welds, Axes, Checks, Dimensions, Words, CutOutlines, CutHoles];
        Put((0, "ENDTAB"), (0, "TABLE"), (2, "LAYER"), (70, layers.Length));
        foreach (var layer in layers)
            Put((0, "LAYER"), (2, layer.Name), (70, 0), (62, layer.Colour), (6, layer.LineType));
        Put((0, "ENDTAB"), (0, "ENDSEC"));
    }

    private void Write(DrawnShape shape, double scale)
    {
        switch (shape)
        {
            case Polyline line:
                foreach (var run in line.Runs.Where(run => run.Count > 1))
                    WriteRun(LayerOf(line.Style), run, line.IsClosed);
                break;
            case Circle circle:
                Start("CIRCLE", LayerOf(circle.Style), circle.Centre);
                Put((40, circle.Radius / unit));
                break;
            case Label label:
                Start("TEXT", Words, label.At);
                Put((40, LetterHeight / scale / unit), (1, Escape(label.Text)), (50, label.IsUpright ? 90 : label.Slope), (72, (int)label.Anchor));
                PutPoint(11, label.At);
                Put((73, 2));
                break;
        }
    }

    private void WriteRun(Layer layer, IReadOnlyList<Point> run, bool isClosed)
    {
        if (run.Count == 2)
        {
            Start("LINE", layer, run[0]);
            PutPoint(11, run[1]);
            return;
        }

        Put((0, "POLYLINE"), (8, layer.Name), (66, 1), (10, 0.0), (20, 0.0), (30, 0.0), (70, isClosed ? 1 : 0));
        foreach (var point in run)
            Start("VERTEX", layer, point);
        Put((0, "SEQEND"), (8, layer.Name));
    }

    private void Start(string entity, Layer layer, Point at)
    {
        Put((0, entity), (8, layer.Name));
        PutPoint(10, at);
    }

    private void PutPoint(int code, Point point) => Put((code, (origin.X + point.X) / unit), (code + 10, (origin.Y + point.Y) / unit), (code + 20, 0.0));

    private void Put(params ReadOnlySpan<(int Code, object Value)> pairs)
    {
        foreach (var (code, value) in pairs)
            writer.Write(string.Create(CultureInfo.InvariantCulture, $"{code,3}\r\n{(value is double number ? (number + 0.0).ToString("0.0#####", CultureInfo.InvariantCulture) : value)}\r\n"));
    }

    private sealed record Layer(string Name, int Colour, string LineType = "CONTINUOUS");
}
