using Tiebar.Trusses.Analysis;

namespace Tiebar.Trusses.Checks;

/// <summary>Finds which bars run on through a node, and so how far each is free to bow out of the plane of a plane truss.</summary>
internal sealed class Chords
{
    /// <summary>In degrees. Two bars that meet at a slighter kink are in line.</summary>
    private const double InLine = 5;

    private readonly Frame frame;

    /// <summary>By bar and node, the bar that carries it on beyond that node.</summary>
    private readonly Dictionary<(int Bar, int Node), int> next = [];

    public Chords(Frame frame)
    {
        this.frame = frame;
        for (var node = 0; node < frame.NodeCount; node++)
            Pair(node);
    }

    /// <summary>True if something outside the truss holds the node out of its plane.</summary>
    public bool IsHeld(int node) => !frame.IsPlane || frame.Stated.Nodes[node] is { Braced: true } or { IsSupport: true };

    public int? Next(int bar, int node) => next.TryGetValue((bar, node), out var other) ? other : null;

    /// <summary>In degrees; zero for bars that are in line.</summary>
    public double Kink(int one, int other, int node) =>
        double.RadiansToDegrees(Math.Acos(Math.Clamp(-frame.Away(one, node).Dot(frame.Away(other, node)), -1, 1)));

    public bool RunsThrough(int bar, int node) => Next(bar, node) is { } other && Kink(bar, other, node) <= InLine;

    public bool IsChord(int bar) => RunsThrough(bar, frame.Ends[bar].From) || RunsThrough(bar, frame.Ends[bar].To);

    /// <summary>True if it stops at both ends against other members, or runs on only where it crosses another.</summary>
    public bool IsWeb(int bar) => new[] { frame.Ends[bar].From, frame.Ends[bar].To }.All(
        node => Next(bar, node) is null || (frame.BarsAt(node).Length == 4 && frame.BarsAt(node).All(one => RunsThrough(one, node))));

    public bool HasChord(int node) => Array.Exists(frame.BarsAt(node), bar => RunsThrough(bar, node));

    /// <summary>The bars that bow out of the plane together with this one, and the nodes between them. A web stops at the chord that it meets.</summary>
    public (List<int> Bars, List<int> Nodes) FindRun(int bar)
    {
        var (bars, nodes) = (new List<int> { bar }, new List<int>());
        foreach (var end in (int[])[frame.Ends[bar].From, frame.Ends[bar].To])
        {
            for (var (at, node) = (bar, end); !IsHeld(node) && Next(at, node) is { } other && !bars.Contains(other); (at, node) = (other, frame.FarEnd(other, node)))
            {
                bars.Add(other);
                nodes.Add(node);
            }
        }

        return (bars, nodes);
    }

    /// <summary>Bars in line pair off. At a node that has none, the straightest two are the chord going round a corner.</summary>
    private void Pair(int node)
    {
        var bars = frame.BarsAt(node);
        var pairs = from one in bars from other in bars where one < other let kink = Kink(one, other, node) orderby Math.Round(kink, 6) select (one, other, kink);
        foreach (var (index, (one, other, kink)) in pairs.Index())
        {
            if ((index > 0 || !frame.IsPlane) && kink > InLine)
                break;
            if (!next.ContainsKey((one, node)) && !next.ContainsKey((other, node)))
                (next[(one, node)], next[(other, node)]) = (other, one);
        }
    }
}
