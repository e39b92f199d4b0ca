using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Checks;

namespace Tiebar.Trusses.Nodes;

/// <summary>The gussets of a truss, and the lengths of steel between them.</summary>
internal sealed class Gussets
{
    private static readonly CheckType Nodes = new("truss.nodes", "Gussets");
    private static readonly CheckType Bearings = new("truss.bearings", "Bearing at the supports");
    private static readonly CheckType Crossing = new("truss.crossings", "Members that cross");
    private static readonly CheckType Splices = new("truss.splices", "Chord cut between braces");

    private readonly Solution solution;
    private readonly Frame frame;
    private readonly Chords chords;
    private readonly Crossings crossings;
    private readonly NodeJoint?[] byNode;

    /// <summary>For each node that has no gusset, why not.</summary>
    private readonly string?[] obstacles;

    public Gussets(Solution solution, Chords chords, IReadOnlyList<Result> members, Detail detail)
    {
        (this.solution, frame, this.chords) = (solution, solution.Frame, chords);
        (byNode, obstacles) = (new NodeJoint?[frame.NodeCount], new string?[frame.NodeCount]);
        Bars = [.. members.Select(member => frame.IsPlane ? FlatBar.Of(member) : null)];
        Pieces = Piece.FindAll(frame, chords, Bars);
        crossings = new(frame, Bars, Pieces);
        var pieceOf = Pieces.SelectMany(piece => piece.Bars.Select(bar => (bar, piece))).ToDictionary();
        if (frame.IsPlane && solution.Strength.Count > 0)
            Parallel.For(0, frame.NodeCount, node => LayOut(node, members, pieceOf, detail));
        RefuseCrowded();

        var marks = new Dictionary<string, string>();
        foreach (var joint in byNode.OfType<NodeJoint>().ToList())
        {
            marks.TryAdd(joint.Likeness, "G" + Numbers.Whole(marks.Count + 1));
            byNode[joint.Node] = joint with { Mark = marks[joint.Likeness] };
        }
    }

    /// <summary>Each member as it lies on a gusset, or null if it cannot.</summary>
    public FlatBar?[] Bars { get; }

    public List<Piece> Pieces { get; }

    /// <summary>In the order of their nodes.</summary>
    public IReadOnlyList<NodeJoint> Joints => field ??= [.. byNode.OfType<NodeJoint>()];

    /// <summary>In kg.</summary>
    public double Mass => Joints.Sum(joint => joint.Mass);

    /// <summary>Null where the node has no gusset.</summary>
    public NodeJoint? At(int node) => byNode[node];

    public bool HoldsBothEnds(int bar) => byNode[frame.Ends[bar].From] is not null && byNode[frame.Ends[bar].To] is not null;

    /// <summary>How many of a bar's two ends are cut, and so can slip on their bolts.</summary>
    public int CountCutEnds(int bar) => new[] { frame.Ends[bar].From, frame.Ends[bar].To }.Count(node => byNode[node]?.EndOf(bar).RunsThrough != true);

    /// <summary>Lists what is not checked of the nodes, and what their checks rest on.</summary>
    public void Report(Calculation calc, Restraints restraints, IReadOnlyList<BarLengths> lengths)
    {
        if (!frame.IsPlane)
            calc.NotChecked(Nodes, "the nodes of a space truss are not covered. Each member's end is checked on a plate that is taken to be large enough");
        foreach (var alike in Enumerable.Range(0, frame.NodeCount).Where(node => obstacles[node] is not null).GroupBy(node => obstacles[node]))
            calc.NotChecked(Nodes, $"none is laid out at {frame.ListNodes(alike)}, since {alike.Key}");
        calc.NotChecked(Bearings, "the seat, the anchors and the stiffening of a gusset over its support are not covered", couldGovern: false);

        if (crossings.Clashing.Count > 0)
            calc.NotChecked(Crossing, $"these would run through each other: {frame.ListBars([.. crossings.Clashing])}. Join them at a node, or make them single angles or flats");
        var hinges = Joints.Where(joint => !chords.IsHeld(joint.Node) && Array.Exists(joint.Ends, end => IsHinge(end, joint.Node))).Select(joint => joint.Node).ToList();
        if (hinges.Count > 0)
            calc.NotChecked(Splices, $"a strut is cut at {frame.ListNodes(hinges)}, where a gusset is a hinge out of the plane. Brace it there, or give it one section");
        if (Joints.Count == 0)
            return;
        calc.Assume($"Behind a strut, a gusset buckles over {GussetCheck.HeldFactor} of its free length along the strut's axis; "
            + $"or over {GussetCheck.SwayFactor} of it at a node with no brace and no chord running through.");
        if (frame.Stated.Loads.Sum(load => load.SelfWeight) is > 0 and var factor && Mass > (factor - 1) * solution.Mass)
        {
            var enough = Math.Ceiling(100 * (1 + Mass / solution.Mass)) / 100;
            calc.Assume($"The gussets weigh {Measures.Weigh(Mass, calc.Units).ToString()}. A self-weight of {enough} would put all of that into the forces shown.");
        }

        bool IsHinge(BarEnd end, int node) =>
            !end.RunsThrough && chords.Next(end.Bar, node) is not null && restraints.IsPushed(end.Bar) && lengths[end.Bar].OutOfPlane > lengths[end.Bar].System + 1e-6;
    }

    private void LayOut(int node, IReadOnlyList<Result> members, Dictionary<int, Piece> pieceOf, Detail detail)
    {
        var ends = new List<BarEnd>();
        foreach (var bar in frame.BarsAt(node))
        {
            if (Bars[bar] is not { } flat)
            {
                obstacles[node] = "for one of its members " + FlatBar.FindObstacle(members[bar].Model);
                return;
            }

            // A chord that runs through takes the fasteners of the member that has the larger.
            var onward = frame.BarsAt(node).Where(other => other != bar && pieceOf.GetValueOrDefault(other) == pieceOf[bar]).Cast<int?>().FirstOrDefault();
            if (onward is not { } next || Rank(bar).CompareTo(Rank(next)) > 0)
                ends.Add(new(bar, flat, Piece.Flat(frame.Away(bar, node)), pieceOf[bar].ToToe) { Onward = onward, IsOnBack = crossings.OnBack.Contains(bar) });
        }

        var layout = new NodeLayout(solution, chords, node, detail);
        byNode[node] = layout.Run(ends);
        obstacles[node] = byNode[node] is null ? layout.Obstacle : null;

        (double Size, int Order) Rank(int bar) => (Bars[bar]?.Joint.Bolts is { } bolts ? bolts.Diameter * bolts.Lines.Length : Bars[bar]?.Leg ?? 0, -bar);
    }

    /// <summary>The plates at a member's two ends must not meet.</summary>
    private void RefuseCrowded()
    {
        var crowded = Enumerable.Range(0, frame.BarCount).Where(bar =>
        {
            var (from, to) = frame.Ends[bar];
            if (byNode[from] is not { } one || byNode[to] is not { } other)
                return false;
            var shift = Piece.Flat(frame.Points[to] - frame.Points[from]);
            return one.Plate.GapTo(new([.. other.Plate.Corners.Select(corner => corner + shift)])) < 0;
        }).ToList();
        foreach (var bar in crowded)
        {
            foreach (var node in (int[])[frame.Ends[bar].From, frame.Ends[bar].To])
                (byNode[node], obstacles[node]) = (null, $"{frame.BarName(bar)} is so short that the plates at its two ends would meet");
        }
    }
}
