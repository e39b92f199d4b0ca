using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Files.Tables;
using Tiebar.Geometry;
using Tiebar.Quantities;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar.Sheets.Drawings;

/// <summary>The drawings of a whole truss: its loads, its forces, its deflected shape and its sections.</summary>
internal sealed class TrussDrawings(TrussOutcome truss)
{
    /// <summary>In pixels.</summary>
    private const double Wide = 620, Narrow = 250, LongestArrow = 34;
    private const int MostArrows = 400;

    private readonly Frame frame = truss.Frame;

    private string ForceUnit => Measure.Force.UnitIn(truss.Units).Symbol;

    public Drawing OfLoads(TrussCase load, bool isSmall)
    {
        var view = new TrussView(frame, isSmall ? Narrow : Wide);
        view.DrawBars(_ => Style.Bar);
        view.DrawNodes(named: false);

        // Beside other loads, the small ones of self-weight would only crowd the drawing.
        var greatest = load.Loading.OnNodes.Max(force => force.Size);
        var loaded = load.Loading.OnNodes.Index().Where(node => node.Item.Size > 0.15 * greatest).Take(MostArrows).ToList();
        foreach (var (node, force) in loaded)
            DrawForce(view, node, force, Style.Curve, LongestArrow * Math.Max(force.Size / greatest, 0.5), 3, isNamed: loaded.Count <= (isSmall ? 10 : 30));
        foreach (var (node, reaction) in load.Balance.Reactions.Take(MostArrows))
        {
            foreach (var part in Enumerable.Range(0, frame.Dimensions).Select(axis => reaction[axis] * Vector.Axis(axis)).Where(part => part.Size > 0))
                DrawReaction(view, node, part, isNamed: load.Balance.Reactions.Count <= 8);
        }

        var hidden = load.Loading.OnNodes.Count(force => force.Size > 0) > loaded.Count ? "; the smallest are not drawn" : "";
        return view.Canvas.Finish($"{load.Name}: loads and reactions, {ForceUnit}{hidden}");
    }

    /// <summary>Under one case; or, if none is given, the greatest of each sense under all those for strength.</summary>
    public Drawing OfForces(TrussCase? under = null)
    {
        IReadOnlyList<TrussCase> cases = under is not null ? [under] : truss.Solution.Strength is [_, ..] strength ? strength : [truss.Solution.Cases[0]];
        var view = new TrussView(frame, Wide);
        view.DrawBars(bar => Greater(bar) switch { > 0 => Style.Tie, < 0 => Style.Strut, _ => Style.Hidden });
        view.DrawNodes(named: true);
        view.LabelBars(bar => Pull(bar) > 0 && Push(bar) < 0
            ? [$"{Signed(Greater(bar))} / {Signed(Pull(bar) + Push(bar) - Greater(bar))}", Signed(Greater(bar))]
            : [Signed(Greater(bar))]);
        view.Canvas.Key(new(view.Across.Low, view.Up.Low - view.Canvas.Px(42)), (Style.Tie, "tension +"), (Style.Strut, "compression −"), (Style.Hidden, "no force"));
        return view.Canvas.Finish(cases is [var one] ? $"Forces under {one.Name}, {ForceUnit}" : $"Greatest forces under the combinations for strength, {ForceUnit}, with any reversal second");

        double Greater(int bar) => Pull(bar) > -Push(bar) ? Pull(bar) : Push(bar);

        string Signed(double force) => (force > 0 ? "+" : force < 0 ? "−" : "") + Show(Math.Abs(force));

        double Pull(int bar) => cases.Max(load => load.Forces[bar]);

        double Push(int bar) => cases.Min(load => load.Forces[bar]);
    }

    /// <summary>Under one case, or under the one that moves it most in service. Null where the displacements are not known.</summary>
    public Drawing? OfDeflection(TrussCase? under = null)
    {
        var cases = truss.Solution.Service is [_, ..] service ? service : truss.Solution.Cases;
        var load = under ?? cases.MaxBy(one => one.Displacements.Max(movement => movement.Size)) ?? cases[0];
        var (node, greatest) = load.Displacements.Index().MaxBy(one => Numbers.Round(Math.Abs(one.Item.Dot(frame.Up)) + one.Item.Size, 9));
        if (!truss.Solution.IsSized || greatest.Size == 0)
            return null;
        var view = new TrussView(frame, Wide);
        var times = RoundScale(view.Canvas.Px(24) / load.Displacements.Max(movement => movement.Size));
        view.DrawBars(_ => Style.Hidden);
        view.DrawNodes(named: false);
        view.DrawBars(_ => Style.Curve, [.. view.Points.Zip(load.Displacements, (point, movement) => point + times * view.Project(movement))]);
        var parts = Enumerable.Range(0, frame.Dimensions).Select(axis => $"{"xyz"[axis]} {Measure.Length.Express(Math.Round(greatest[axis], 6), truss.Units).ToString(3)}");
        return view.Canvas.Finish($"Deflected shape under {load.Name}, drawn {Numbers.Show(times)} times as large. {frame.NodeName(node)} moves {string.Join(", ", parts)}");
    }

    /// <summary>Null after an analysis alone. Each section has a letter, which the caption explains.</summary>
    public Drawing? OfSections()
    {
        if (!truss.IsChecked)
            return null;
        var view = new TrussView(frame, Wide);
        var sections = truss.Members.Select(member => member.WholeSection).Distinct().ToList();
        view.DrawBars(bar => truss.Members[bar].Status switch { Status.Fail => Style.Strut, Status.Pass => Style.Bar, _ => Style.Doubtful });
        view.DrawNodes(named: false);
        view.LabelBars(bar =>
        {
            var member = truss.Members[bar];
            var words = $"{LetterOf(member.WholeSection)} {Numbers.Utilisation(member.Result?.Utilisation ?? 0)}{Mark(member.Status)}";
            return [$"{member.Name} {words}", words, LetterOf(member.WholeSection)];
        });
        var key = view.HasRoomForLabels ? ": " + string.Join(", ", sections.Select(section => $"{LetterOf(section)} {section}")) : "";
        return view.Canvas.Finish($"Sections and utilisation{key}. A heavy member fails, and a dashed one is not fully checked");

        string LetterOf(string section) => $"({Grid.Letter(sections.IndexOf(section)).ToLowerInvariant()})";

        static string Mark(Status status) => status == Status.Pass ? "" : " " + Outcome.Mark(status);
    }

    /// <summary>To one figure.</summary>
    private static double RoundScale(double scale) => Math.Pow(10, Math.Floor(Math.Log10(scale))) is var power ? Math.Round(scale / power) * power : scale;

    private string Show(double force) => Numbers.Show(Measure.Force.Express(force, truss.Units).Value, 3);

    /// <summary>The arrow lies outside the truss: it ends on the node if it presses, and starts there if it pulls.</summary>
    private void DrawForce(TrussView view, int node, Vector force, Style style, double length, double gap, bool isNamed)
    {
        if (view.Project(force) is not { Length: > 0 } seen)
            return;
        var (canvas, at) = (view.Canvas, view.Points[node]);
        var inward = frame.BarsAt(node).Aggregate(default(Point), (sum, bar) => sum + view.Project(frame.Away(bar, node)));
        var isBelow = frame.Stated.Nodes[node].IsSupport && Math.Abs(seen.Unit.Y) > 0.5;
        var outward = (isBelow ? seen.Y < 0 : seen.Dot(inward) > 0) ? -1 * seen.Unit : seen.Unit;
        Draw(canvas, style, at + canvas.Px(gap) * outward, outward, seen, length, isNamed ? Show(force.Size) : null);
    }

    /// <summary>It lies below the support, or beside it.</summary>
    private void DrawReaction(TrussView view, int node, Vector part, bool isNamed)
    {
        var (seen, at) = (view.Project(part).Unit, view.Points[node]);
        var isAway = Math.Abs(seen.Y) > 0.9 ? seen.Y < 0 : seen.X * (at.X - view.Across.Centre) > 0;
        var outward = isAway ? seen : -1 * seen;
        Draw(view.Canvas, Style.Path, at + view.Canvas.Px(Math.Abs(seen.Y) > 0.9 ? 18 : 6) * outward, outward, seen, 20, isNamed ? Show(part.Size) : null);
    }

    private static void Draw(Canvas canvas, Style style, Point near, Point outward, Point sense, double length, string? words)
    {
        var far = near + canvas.Px(length) * outward;
        canvas.Arrow(style, sense.Dot(outward) > 0 ? near : far, sense.Dot(outward) > 0 ? far : near);
        if (words is not null)
            canvas.Text(far + canvas.Px(8 + Math.Abs(outward.X) * words.Length * 2.2) * outward, words);
    }
}
