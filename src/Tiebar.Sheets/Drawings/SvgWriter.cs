using Tiebar.Geometry;
using Tiebar.Quantities;
using Tiebar.Sheets.Html;

namespace Tiebar.Sheets.Drawings;

/// <summary>Writes a drawing as standalone SVG, in a frame that fits round its shapes.</summary>
internal sealed class SvgWriter
{
    private const double Margin = 4, HalfLine = 7, Baseline = 4, LeastRadius = 0.6;

    // Line styles differ in weight and dash as well as colour, so that they survive a black and white printer.
    private const string Stylesheet = """
        svg.tb{font:11px system-ui,"Segoe UI",Helvetica,Arial,sans-serif;fill:none;stroke-linejoin:round}
        svg.tb text{fill:#1c2430;stroke:#fff;stroke-width:3;paint-order:stroke}
        svg.tb .steel{fill:#dfe5ec;stroke:#1c2430;stroke-width:1.1}svg.tb .cut{fill:#9aa7b6;stroke:#1c2430;stroke-width:1}
        svg.tb .behind{fill:#f6f7f9;stroke:#7b8796;stroke-width:.8}svg.tb .over{fill:#fff;fill-opacity:.55;stroke:#1c2430;stroke-width:1.1}
        svg.tb .hole,svg.tb .template,svg.tb .drilled{fill:#fff;stroke:#1c2430;stroke-width:1}svg.tb .dim{stroke:#566273;stroke-width:.6}svg.tb .grid{stroke:#dde2e8;stroke-width:.6}
        svg.tb .axis{stroke:#566273;stroke-width:.7;stroke-dasharray:12 3 2 3}svg.tb .hidden{stroke:#566273;stroke-width:.8;stroke-dasharray:4 3}
        svg.tb .path{stroke:#b3261e;stroke-width:2.4}svg.tb .block{fill:#1d5fa8;fill-opacity:.24;stroke:#1d5fa8;stroke-width:1.6;stroke-dasharray:6 3}
        svg.tb .weld{stroke:#1c2430;stroke-width:5;stroke-dasharray:1.6 1.6}svg.tb .curve{stroke:#1d5fa8;stroke-width:2}svg.tb .dot{fill:#1c2430}
        svg.tb .tie{stroke:#1d5fa8;stroke-width:1.4}svg.tb .strut{stroke:#b3261e;stroke-width:4.5}
        svg.tb .doubtful{stroke:#8a5a00;stroke-width:3.5;stroke-dasharray:9 3}svg.tb .bar{stroke:#1c2430;stroke-width:1.3}
        """;

    private readonly Markup body = new();
    private readonly double scale;
    private double left = double.MaxValue, top = double.MaxValue, right = double.MinValue, bottom = double.MinValue;

    private SvgWriter(double scale) => this.scale = scale;

    public static Markup Write(Drawing drawing) => Draw(drawing).Frame(drawing.Caption);

    /// <summary>In pixels: side by side if they fit that width, and otherwise one above another.</summary>
    public static double HeightInRows(IEnumerable<Drawing> drawings, double width)
    {
        var sizes = drawings.Select(Draw).Select(writer => (Wide: writer.right - writer.left, Tall: writer.bottom - writer.top)).ToList();
        return sizes.Sum(size => size.Wide) < width ? sizes.Max(size => size.Tall) : sizes.Sum(size => size.Tall);
    }

    private static SvgWriter Draw(Drawing drawing)
    {
        var writer = new SvgWriter(drawing.Scale);
        foreach (var shape in drawing.Shapes)
            writer.Add(shape);
        return writer;
    }

    private static string NameOf<T>(T value) where T : struct, Enum => value.ToString().ToLowerInvariant();

    private Markup Frame(string caption)
    {
        var (width, height) = (right - left + 2 * Margin, bottom - top + 2 * Margin);
        return new Markup()
            .Add($"<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"tb\" role=\"img\" aria-label=\"{caption}\" ")
            .Add($"width=\"{width}\" height=\"{height}\" ")
            .Add($"viewBox=\"{left - Margin} {top - Margin} {width} {height}\" data-scale=\"{Numbers.Show(scale, 8)}\">")
            .Add($"<style>{Markup.Trusted(Stylesheet.ReplaceLineEndings(""))}</style>{body}</svg>");
    }

    private void Add(DrawnShape shape)
    {
        switch (shape)
        {
            case Polyline line:
                Add(line);
                break;
            case Circle circle:
                Add(circle);
                break;
            case Label label:
                Add(label);
                break;
        }
    }

    private void Add(Polyline line)
    {
        body.Add($"<path class=\"{NameOf(line.Style)}\" fill-rule=\"evenodd\" d=\"");
        foreach (var run in line.Runs)
        {
            foreach (var (index, point) in run.Index())
            {
                var (x, y) = ToPixels(point);
                GrowFrame(x, y, x, y);
                body.Add($"{(index == 0 ? "M" : "L")}{x} {y}");
            }

            if (line.IsClosed)
                body.Add($"Z");
        }

        body.Add($"\"/>");
    }

    private void Add(Circle circle)
    {
        var (x, y) = ToPixels(circle.Centre);
        var radius = Math.Max(circle.Radius * scale, LeastRadius);
        GrowFrame(x - radius, y - radius, x + radius, y + radius);
        body.Add($"<circle class=\"{NameOf(circle.Style)}\" cx=\"{x}\" cy=\"{y}\" r=\"{radius}\"");
        if (circle.HoleIndex is { } index)
            body.Add($" data-hole=\"{index}\"");
        body.Add($"/>");
    }

    private void Add(Label label)
    {
        var (x, y) = ToPixels(label.At);
        var length = label.Text.Length * Label.LetterWidth;
        var before = label.Anchor switch { Anchor.Start => 0, Anchor.End => length, _ => length / 2 };
        if (label.IsUpright)
        {
            GrowFrame(x - HalfLine, y - (length - before), x + HalfLine, y + before);
            body.Add($"<text transform=\"translate({x + Baseline} {y}) rotate(-90)\"");
        }
        else if (label.Slope != 0)
        {
            var (sin, cos) = double.SinCosPi(label.Slope / 180);
            var (wide, tall) = (before * Math.Abs(cos) + HalfLine, before * Math.Abs(sin) + HalfLine);
            GrowFrame(x - wide, y - tall, x + wide, y + tall);
            body.Add($"<text transform=\"translate({x} {y}) rotate({-label.Slope})\" y=\"{Baseline}\"");
        }
        else
        {
            GrowFrame(x - before, y - HalfLine, x + length - before, y + HalfLine);
            body.Add($"<text x=\"{x}\" y=\"{y + Baseline}\"");
        }

        body.Add($" text-anchor=\"{NameOf(label.Anchor)}\">{label.Text}</text>");
    }

    private Point ToPixels(Point point) => new(point.X * scale, -point.Y * scale);

    private void GrowFrame(double x1, double y1, double x2, double y2)
    {
        left = Math.Min(left, x1);
        top = Math.Min(top, y1);
        right = Math.Max(right, x2);
        bottom = Math.Max(bottom, y2);
    }
}
