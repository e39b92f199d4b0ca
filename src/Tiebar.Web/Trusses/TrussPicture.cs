using Tiebar.Files.Jobs;
using Tiebar.Geometry;
using Tiebar.Quantities;
using Tiebar.Sheets.Drawings;
using Tiebar.Sheets.Html;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar.Web.Trusses;

/// <summary>Draws a truss that can be picked at and dragged. It needs only nodes and members, so a truss that is refused is drawn too.</summary>
internal sealed class TrussPicture
{
    /// <summary>In pixels.</summary>
    private const double Tallest = 380, Margin = 38, Sway = 22;

    private const int MostLabelled = 120;

    private readonly TrussPreview preview;
    private readonly TrussEditor editor;
    private readonly Dictionary<string, int> places = [];
    private readonly Point[] points;
    private readonly Markup svg = new();
    private readonly LabelRoom labels = new();
    private readonly double wide, tall, scale;
    private readonly Point origin;

    /// <summary><paramref name="wide"/> is in pixels.</summary>
    public TrussPicture(TrussPreview preview, TrussEditor editor, double wide)
    {
        (this.preview, this.editor, this.wide) = (preview, editor, wide);
        foreach (var (place, node) in Nodes.Index())
            places.TryAdd(node.Name, place);
        Point[] seen = [.. Nodes.Select(node => Project(node.Point)).DefaultIfEmpty()];
        var (across, up) = (new Interval(seen.Min(at => at.X), seen.Max(at => at.X)), new Interval(seen.Min(at => at.Y), seen.Max(at => at.Y)));
        scale = Math.Min((wide - 2 * Margin) / Math.Max(across.Width, 1000), Tallest / Math.Max(up.Width, 1000));
        (tall, origin) = (up.Width * scale + 2 * Margin, new(wide / 2 - across.Centre * scale, Margin + up.High * scale));
        points = Array.ConvertAll(seen, at => origin + scale * new Point(at.X, -at.Y));
    }

    private IReadOnlyList<TrussNode> Nodes => preview.Truss.Nodes;

    private bool IsPlane => Nodes is not [{ Z: not null }, ..];

    private IEnumerable<(int Index, Bar Bar, int From, int To)> Bars => preview.Truss.Bars.Index()
        .Where(bar => places.ContainsKey(bar.Item.From) && places.ContainsKey(bar.Item.To)).Select(bar => (bar.Index, bar.Item, places[bar.Item.From], places[bar.Item.To]));

    /// <summary><paramref name="cases"/> give the forces, and <paramref name="moved"/> the deflected shape.</summary>
    public string Draw(IReadOnlyList<TrussCase> cases, TrussCase? moved)
    {
        svg.Add($"<svg class=\"truss\" role=\"img\" aria-label=\"The truss. The tables list its members and nodes\" viewBox=\"0 0 {wide} {tall}\" ")
            .Add($"data-scale=\"{Numbers.Show(scale, 8)}\" data-x=\"{origin.X}\" data-y=\"{origin.Y}\" data-plane=\"{(IsPlane ? "true" : "false")}\">");
        if (preview.Result?.Mechanism is { } mechanism)
        {
            var (one, other) = (Outline(mechanism.Motion, Sway), Outline(mechanism.Motion, -Sway));
            svg.Add($"<path class=\"moving\" d=\"{one}\"><animate attributeName=\"d\" dur=\"2s\" repeatCount=\"indefinite\" values=\"{one};{other};{one}\"/></path>");
        }
        else if (moved is not null)
        {
            svg.Add($"<path class=\"deflected\" d=\"{Outline(Mechanism.Normalise(moved.Displacements), Sway)}\"/>");
        }

        foreach (var (index, bar, from, to) in Bars)
            DrawBar(index, bar.Name, points[from], points[to], cases);
        foreach (var (place, node) in Nodes.Index())
            DrawNode(node, points[place]);
        return svg.Add($"</svg>").ToString();
    }

    private Point Project(Vector vector) => IsPlane ? new(vector.X, vector.Y) : TrussView.Project(vector, editor.Bearing);

    private Markup Outline(Vector[] motion, double pixels)
    {
        var (path, at) = (new Markup(), points.Zip(motion, (point, movement) => Project(movement) is var seen ? point + pixels * new Point(seen.X, -seen.Y) : point).ToArray());
        foreach (var (_, _, from, to) in Bars)
            path.Add($"M{at[from].X} {at[from].Y}L{at[to].X} {at[to].Y}");
        return path;
    }

    private void DrawBar(int index, string name, Point from, Point to, IReadOnlyList<TrussCase> cases)
    {
        var (pull, push) = (0.0, 0.0);
        foreach (var load in cases)
            (pull, push) = (Math.Max(pull, load.Forces[index]), Math.Min(push, load.Forces[index]));
        var (force, known) = (pull > -push ? pull : push, editor.Answer?.Members.ElementAtOrDefault(index));
        var used = known?.Utilisation ?? (editor.Answer is null ? preview.Utilisations.ElementAtOrDefault(index) : null);
        var mark = known?.Status is Status.Fail or Status.Incomplete ? Outcome.Mark(known.Status) : used > Check.Limit ? Outcome.Mark(Status.Fail) : "";
        var style = (force > 0 ? "tie" : force < 0 ? "strut" : "idle") + (editor.Chosen.Member == name ? " chosen" : "") + (mark == "" ? "" : " doubtful");
        svg.Add($"<g class=\"{style}\" data-bar=\"{name}\"><title>{name}</title><path class=\"grip\" d=\"M{from.X} {from.Y}L{to.X} {to.Y}\"/><path d=\"M{from.X} {from.Y}L{to.X} {to.Y}\"/>");
        var isLabelled = cases.Count > 0 && preview.Truss.Bars.Count <= MostLabelled && (to - from).Length > 44;

        // The mark of a member that does not pass is shown even where there is no room for it.
        if (isLabelled && (labels.Take(from, to) ?? (mark == "" ? null : 0.5 * (from + to))) is { } middle)
        {
            var slope = double.RadiansToDegrees(Math.Atan((to.Y - from.Y) / (to.X - from.X - 1e-9)));
            var words = (force > 0 ? "+" : force < 0 ? "−" : "") + Numbers.Show(Measure.Force.Express(Math.Abs(force), preview.Truss.Units).Value, 3);
            svg.Add($"<text transform=\"translate({middle.X} {middle.Y}) rotate({slope})\" y=\"-6\">{words}")
                .Add($"<tspan class=\"used\" x=\"0\" y=\"14\">{(used is { } ratio ? Numbers.Utilisation(ratio) : "")}{mark}</tspan></text>");
        }

        svg.Add($"</g>");
    }

    /// <summary>A braced node is solid, and any other is open.</summary>
    private void DrawNode(TrussNode node, Point at)
    {
        var status = Array.Find(editor.Answer?.Nodes ?? [], part => part.Name == node.Name)?.Status ?? Status.Pass;
        var style = (node.Braced || node.IsSupport ? "node braced" : "node") + (editor.Chosen.Node == node.Name ? " chosen" : "") + (status == Status.Pass ? "" : " doubtful");
        svg.Add($"<g class=\"{style}\" data-node=\"{node.Name}\" transform=\"translate({at.X} {at.Y})\"><title>{node.Name}</title>");
        if (node.IsSupport)
            svg.Add($"<path class=\"support\" d=\"M0 0l8 14h-16zM-12 {(node.Held.HasFlag(Held.X | Held.Y) ? 14 : 18)}h24\"/>");
        svg.Add($"<circle class=\"grip\" r=\"13\"/><circle r=\"4.5\"/>");
        if (preview.Truss.Bars.Count <= MostLabelled)
            svg.Add($"<text y=\"{(at.Y < tall - Margin - 1 ? -11 : node.IsSupport ? 32 : 20)}\">{node.Name}{(status == Status.Pass ? "" : " " + Outcome.Mark(status))}</text>");
        svg.Add($"</g>");
    }
}
