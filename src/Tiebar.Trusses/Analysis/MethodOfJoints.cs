using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>One free body of a hand solution: what it is, its equations of equilibrium, and what they give.</summary>
internal sealed record FreeBody(string Title, IReadOnlyList<string> Equations, string Outcome);

/// <summary>Works a determinate plane truss joint by joint, from its equations of equilibrium alone.</summary>
internal sealed class MethodOfJoints
{
    public const int MostBars = 200;

    private readonly Frame frame;
    private readonly TrussCase load;
    private readonly UnitSystem units;

    /// <summary>The bars in their order, and then the reactions.</summary>
    private readonly List<Unknown> unknowns = [];
    private readonly List<FreeBody> steps = [];

    private MethodOfJoints(Frame frame, TrussCase load)
    {
        (this.frame, this.load, units) = (frame, load, frame.Stated.Units);
        for (var bar = 0; bar < frame.BarCount; bar++)
        {
            var ((from, to), along) = (frame.Ends[bar], frame.Directions[bar]);
            unknowns.Add(new($"N({frame.BarName(bar)})", [(from, along), (to, -along)], load.Forces[bar]));
        }

        foreach (var node in frame.Supports)
        {
            var (stated, reaction) = (frame.Stated.Nodes[node], load.Balance.Reactions[node]);
            (string Symbol, Vector Way)[] held = stated.Normal is { } normal ? [("R", normal.Unit)] : [("H", Vector.Axis(0)), ("V", Vector.Axis(1))];
            foreach (var (symbol, way) in held.Where(one => frame.FreePart(node, one.Way).Size < 0.5))
                unknowns.Add(new($"{symbol}({stated.Name})", [(node, way)], reaction.Dot(way)));
        }
    }

    private Unit Force => Measure.Force.UnitIn(units);

    /// <summary>Metres or feet, in which lever arms are given.</summary>
    private double Arm => units == UnitSystem.SI ? 1000 : Unit.Foot;

    public static bool Suits(Frame frame) => frame is { IsPlane: true, Redundancy: 0, BarCount: <= MostBars };

    public static IReadOnlyList<FreeBody> Work(Frame frame, TrussCase load) => new MethodOfJoints(frame, load).Work();

    private static double Cross(Vector one, Vector other) => one.Cross(other).Z;

    private List<FreeBody> Work()
    {
        FindReactions();
        while (unknowns.Exists(unknown => unknown.Value is null))
        {
            if (!Enumerable.Range(0, frame.NodeCount).Any(TryJoint) && !TrySection())
                TakeFromAnalysis();
        }

        return steps;
    }

    /// <summary>Three reactions follow from the whole truss. Moments about a pin leave one of them alone in its equation.</summary>
    private void FindReactions()
    {
        var reactions = unknowns[frame.BarCount..];
        if (reactions.Count != 3 || reactions.GroupBy(reaction => reaction.Acts[0].Node).FirstOrDefault(at => at.Count() == 2) is not { Key: var pin })
            return;
        var all = Enumerable.Range(0, frame.NodeCount).ToHashSet();
        TryMoments($"The whole truss, about {frame.NodeName(pin)}", all, pin);
        TryForces("The whole truss", all);
    }

    private bool TryJoint(int node) => TryForces("Joint " + frame.NodeName(node), [node]);

    /// <summary>Where no joint has only two unknowns: a cut through one node and one member, with moments about that node.</summary>
    private bool TrySection()
    {
        foreach (var bar in Enumerable.Range(0, frame.BarCount).Where(bar => unknowns[bar].Value is null))
        {
            var (from, to) = frame.Ends[bar];
            foreach (var hinge in Enumerable.Range(0, frame.NodeCount).Where(node => node != from && node != to))
            {
                var part = Reach(from, bar, hinge);
                if (!part.Contains(to) && TryMoments($"A section through {frame.BarName(bar)} and {frame.NodeName(hinge)}", part, hinge))
                    return true;
            }
        }

        return false;
    }

    private HashSet<int> Reach(int start, int cutBar, int cutNode)
    {
        var (reached, waiting) = (new HashSet<int> { start }, new Stack<int>([start]));
        while (waiting.TryPop(out var node))
        {
            foreach (var next in frame.BarsAt(node).Where(bar => bar != cutBar).Select(bar => frame.FarEnd(bar, node)).Where(next => next != cutNode && reached.Add(next)))
                waiting.Push(next);
        }

        return reached;
    }

    private void TakeFromAnalysis()
    {
        var unknown = unknowns.Last(one => one.Value is null);
        unknown.Value = unknown.Analysed;
        steps.Add(new("No joint or section has few enough unknowns, so the equations of all the joints are solved together", [], Describe([unknown])));
    }

    private bool TryForces(string title, HashSet<int> body)
    {
        var (x, y) = (Sum(body, (_, force) => force.X), Sum(body, (_, force) => force.Y));
        var sought = x.Sought.Keys.Union(y.Sought.Keys).ToList();
        var ways = sought.ConvertAll(unknown => new Vector(x.Sought.GetValueOrDefault(unknown), y.Sought.GetValueOrDefault(unknown)));
        var rest = new Vector(-x.Known.Sum(term => term.Factor * term.Force), -y.Known.Sum(term => term.Factor * term.Force));
        if (sought.Count == 1)
            sought[0].Value = rest.Dot(ways[0]) / ways[0].Dot(ways[0]);
        else if (sought.Count == 2 && Cross(ways[0], ways[1]) is var spread && Math.Abs(spread) > 1e-6)
            (sought[0].Value, sought[1].Value) = (Cross(rest, ways[1]) / spread, Cross(ways[0], rest) / spread);
        else
            return false;
        steps.Add(new(title, [Write("ΣFx", x), Write("ΣFy", y)], Describe(sought)));
        return true;
    }

    private bool TryMoments(string title, HashSet<int> body, int pivot)
    {
        var moments = Sum(body, (node, force) => Cross(frame.Points[node] - frame.Points[pivot], force) / Arm);
        if (moments.Sought.ToList() is not [var (unknown, arm)])
            return false;
        unknown.Value = -moments.Known.Sum(term => term.Factor * term.Force) / arm;
        steps.Add(new($"{title}, with arms in {(units == UnitSystem.SI ? "m" : "ft")}", [Write("ΣM", moments)], Describe([unknown])));
        return true;
    }

    /// <summary><paramref name="effect"/> gives what a force on a node adds to the sum.</summary>
    private Equation Sum(HashSet<int> body, Func<int, Vector, double> effect)
    {
        var equation = new Equation([], []);
        foreach (var unknown in unknowns)
        {
            var factor = unknown.Acts.Where(act => body.Contains(act.Node)).Sum(act => effect(act.Node, act.Way));
            if (Math.Abs(factor) < 1e-9)
                continue;
            if (unknown.Value is { } force)
                equation.Known.Add((factor, force));
            else
                equation.Sought[unknown] = factor;
        }

        foreach (var node in body.Order())
            equation.Known.AddRange(Enumerable.Range(0, 2).Select(axis => (effect(node, Vector.Axis(axis)), load.Loading.OnNodes[node][axis])));
        return equation;
    }

    private string Write(string sum, Equation equation)
    {
        var sought = equation.Sought.Select(term => (IsNegative: term.Value < 0, Words: Times(term.Value, " ") + term.Key.Symbol));
        var known = equation.Known.Where(term => Math.Abs(term.Factor * term.Force) > 1e-6)
            .Select(term => (IsNegative: term.Factor * term.Force < 0, Words: Times(term.Factor, " × ") + Numbers.Show(Math.Abs(term.Force) / Force.Size)));
        var terms = sought.Concat(known).Select((term, index) => (term.IsNegative ? index == 0 ? "−" : " − " : index == 0 ? "" : " + ") + term.Words);
        return $"{sum} = {string.Concat(terms.DefaultIfEmpty("0"))} = 0";

        static string Times(double factor, string sign) => Math.Abs(Math.Abs(factor) - 1) < 1e-9 ? "" : Numbers.Show(Math.Abs(factor)) + sign;
    }

    private string Describe(List<Unknown> found) => string.Join(", ", found.Select(unknown =>
    {
        var force = Math.Abs(unknown.Value ?? 0) < 1e-6 ? 0 : unknown.Value ?? 0;
        var sense = unknown.Acts.Length == 1 || force == 0 ? "" : force > 0 ? " (tension)" : " (compression)";
        return $"{unknown.Symbol} = {Measure.Force.Show(force, units)}{sense}";
    }));

    /// <summary>A force that is sought, with the nodes that it acts on and its direction at each.</summary>
    private sealed class Unknown(string symbol, (int Node, Vector Way)[] acts, double analysed)
    {
        public string Symbol => symbol;

        public (int Node, Vector Way)[] Acts => acts;

        public double Analysed => analysed;

        public double? Value { get; set; }
    }

    private sealed record Equation(Dictionary<Unknown, double> Sought, List<(double Factor, double Force)> Known);
}
