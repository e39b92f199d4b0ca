using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>Refuses nodes and members that do not make a truss.</summary>
internal sealed class FrameRules(Truss truss, List<TrussFault> faults)
{
    /// <summary>One slip can put every member at fault.</summary>
    private const int MostFaults = 100;

    /// <summary>As a part of a member's length: nearer than this, a node is on the member.</summary>
    private const double OnMember = 1e-4;

    /// <summary>As a part of the mean length of the members: nearer than this, two nodes are one.</summary>
    private const double Coincident = 1e-4;

    private readonly Dictionary<string, int> nodeIndex = new(StringComparer.Ordinal);

    /// <summary>Null if it has faults, which are added.</summary>
    public static Frame? Resolve(Truss truss, List<TrussFault> faults)
    {
        var rules = new FrameRules(truss, faults);
        if (!rules.HasSaneCounts() || !rules.IndexNodes() || rules.JoinBars() is not { } ends)
            return null;
        var frame = new Frame(truss, rules.nodeIndex, ends);
        rules.RefuseOverlaps(frame);
        rules.RefuseLooseNodes(frame);
        return faults.AreSolvable() ? frame : null;
    }

    public static string Suggest(string name, IEnumerable<string> known, string otherwise) =>
        Spelling.Nearest(name, known.Take(2000)) is { } nearest ? $"Did you mean {nearest}?" : otherwise;

    private void Add(TrussFault fault)
    {
        if (faults.Count < MostFaults || (!fault.IsSolvable && faults.AreSolvable()))
            faults.Add(fault);
    }

    private void Doubt(TrussFault fault) => Add(fault with { IsSolvable = true });

    private bool HasSaneCounts()
    {
        if (truss.Nodes.Count is < 2 or > TrussLimits.Nodes)
            Add(TrussFault.OfTruss("nodes", $"there are {Numbers.Whole(truss.Nodes.Count)}", $"A truss has from 2 to {Numbers.Whole(TrussLimits.Nodes)} nodes."));
        if (truss.Bars.Count is < 1 or > TrussLimits.Bars)
            Add(new(["members"], $"there are {Numbers.Whole(truss.Bars.Count)}", $"A truss has from 1 to {Numbers.Whole(TrussLimits.Bars)} members."));
        return faults.Count == 0;
    }

    private bool IndexNodes()
    {
        var first = truss.Nodes[0];
        foreach (var (index, node) in truss.Nodes.Index())
        {
            if (!nodeIndex.TryAdd(node.Name, index))
                Add(TrussFault.OfNode(node.Name, "it is given twice", "Keep one, or rename the other."));
            if (node.Z is null != first.Z is null)
                Add(TrussFault.OfNode(node.Name, $"it has not as many coordinates as {first.Name}", "Give two for every node of a plane truss, or three for all."));
            if (!(node.Point.Size < TrussLimits.Coordinate))
                Add(TrussFault.OfNode(node.Name, "a coordinate is out of range", "Check its unit."));
            if (node.Normal is { } normal && !(normal.Size > 0))
                Add(new(["truss", "supports", node.Name], "its normal has no direction", "Give the direction in which the roller holds, as in [1, 1]."));
            if (node is { Z: null, Held: not Held.Pin } && node.Held.HasFlag(Held.Z))
                Add(new(["truss", "supports", node.Name], "a plane truss has no z", "Its axes are x along the span and y upward."));
            if (node is { Z: not null, Braced: true })
                Add(TrussFault.OfTruss("braced", "a space truss has no plane to be held out of", "Leave it out, and give the bracing as members."));
        }

        return faults.Count == 0;
    }

    private (int From, int To)[]? JoinBars()
    {
        var ends = new (int From, int To)[truss.Bars.Count];
        var names = new HashSet<string>(ends.Length, StringComparer.Ordinal);
        var joined = new Dictionary<(int, int), int>(ends.Length);
        foreach (var (index, bar) in truss.Bars.Index())
        {
            var (from, to) = ends[index] = (Find(index, "from", bar.From), Find(index, "to", bar.To));
            if (!names.Add(bar.Name))
                Add(TrussFault.OfBar(index, "name", "another member has this name", "Give each its own."));
            if (from < 0 || to < 0)
                continue;
            var pair = (Math.Min(from, to), Math.Max(from, to));
            if (from == to)
                Add(TrussFault.OfBar(index, "to", $"it starts and ends at {bar.From}, and so has no length", "Name the node at its other end."));
            else if (!joined.TryAdd(pair, index))
                Doubt(TrussFault.OfBar(index, "to", $"{truss.Bars[joined[pair]].Name} already joins {bar.From} and {bar.To}", "Remove one. For a pair of sections, give built-up."));
        }

        return faults.AreSolvable() ? ends : null;
    }

    private int Find(int bar, string key, string node)
    {
        if (nodeIndex.TryGetValue(node, out var index))
            return index;
        if (faults.Count < MostFaults)
            Add(TrussFault.OfBar(bar, key, $"there is no node {node}", Suggest(node, nodeIndex.Keys, "Add it under truss.nodes.")));
        return -1;
    }

    private void RefuseOverlaps(Frame frame)
    {
        var usual = Math.Max(frame.Lengths.Average(), 1e-3);
        var (grid, least) = (new NodeGrid(frame.Points, usual), Coincident * usual);
        var near = new List<int>();
        for (var node = 0; node < frame.NodeCount && (faults.Count < MostFaults || faults.AreSolvable()); node++)
        {
            grid.FindNear(frame.Points[node], frame.Points[node], least, near);
            foreach (var other in near)
            {
                if (other < node && (frame.Points[other] - frame.Points[node]).Size < least)
                    Add(TrussFault.OfNode(frame.NodeName(node), $"it coincides with {frame.NodeName(other)}", "Keep one of them, and end the members of both on it."));
            }
        }

        var hasCoincidentNodes = !faults.AreSolvable();
        for (var bar = 0; bar < frame.BarCount && !hasCoincidentNodes && faults.Count < MostFaults; bar++)
        {
            var ((from, to), length) = (frame.Ends[bar], frame.Lengths[bar]);
            grid.FindNear(frame.Points[from], frame.Points[to], OnMember * length, near);
            foreach (var node in near)
            {
                var offset = frame.Points[node] - frame.Points[from];
                var along = offset.Dot(frame.Directions[bar]);
                if (node != from && node != to && along > 0 && along < length && offset.Across(frame.Directions[bar]).Size < OnMember * length)
                    Doubt(TrussFault.OfBar(bar, "to", $"it passes through {frame.NodeName(node)} without stopping there", $"Split it in two at {frame.NodeName(node)}."));
            }
        }
    }

    private void RefuseLooseNodes(Frame frame)
    {
        for (var node = 0; node < frame.NodeCount; node++)
        {
            if (frame.BarsAt(node).Length == 0)
                Add(TrussFault.OfNode(frame.NodeName(node), "no member ends at it", "Join it to the truss, or remove it."));
        }
    }
}
