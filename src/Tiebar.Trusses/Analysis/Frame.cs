using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>A valid truss's geometry, with its nodes and bars known by their places in its lists.</summary>
internal sealed class Frame
{
    private readonly int[][] barsAt;

    public Frame(Truss truss, Dictionary<string, int> nodeIndex, (int From, int To)[] ends)
    {
        (Stated, NodeIndex, Ends) = (truss, nodeIndex, ends);
        Dimensions = truss.Nodes[0].Z is null ? 2 : 3;
        Points = [.. truss.Nodes.Select(node => node.Point)];
        Lengths = Array.ConvertAll(ends, bar => (Points[bar.To] - Points[bar.From]).Size);
        Directions = Array.ConvertAll(ends, bar => (Points[bar.To] - Points[bar.From]).Unit);
        var axes = Enumerable.Range(0, Dimensions).Select(Vector.Axis).ToArray();
        Free = [.. truss.Nodes.Select(node => node.IsSupport ? FindFree(node, axes) : axes)];
        Redundancy = ends.Length - Free.Sum(directions => directions.Length);

        var counts = new int[Points.Length];
        foreach (var (from, to) in ends)
            (counts[from], counts[to]) = (counts[from] + 1, counts[to] + 1);
        barsAt = Array.ConvertAll(counts, count => new int[count]);
        for (var bar = ends.Length - 1; bar >= 0; bar--)
            barsAt[ends[bar].From][--counts[ends[bar].From]] = barsAt[ends[bar].To][--counts[ends[bar].To]] = bar;
    }

    public Truss Stated { get; }

    public int Dimensions { get; }

    public bool IsPlane => Dimensions == 2;

    public Vector Up => Vector.Axis(Dimensions - 1);

    public Dictionary<string, int> NodeIndex { get; }

    public Dictionary<string, int> BarIndex => field ??= Stated.Bars.Index().ToDictionary(bar => bar.Item.Name, bar => bar.Index, StringComparer.Ordinal);

    public Vector[] Points { get; }

    public (int From, int To)[] Ends { get; }

    public double[] Lengths { get; }

    /// <summary>Unit vectors, from each bar's first node to its second.</summary>
    public Vector[] Directions { get; }

    /// <summary>For each node, unit vectors at right angles along which no support holds it.</summary>
    public Vector[][] Free { get; }

    /// <summary>How many more bars it has than statics can find the forces of.</summary>
    public int Redundancy { get; }

    public int NodeCount => Points.Length;

    public int BarCount => Ends.Length;

    public IEnumerable<int> Supports => Enumerable.Range(0, NodeCount).Where(node => Stated.Nodes[node].IsSupport);

    /// <summary>The greatest extent along any axis.</summary>
    public double Size => Enumerable.Range(0, Dimensions).Max(axis => Points.Max(point => point[axis]) - Points.Min(point => point[axis]));

    public int[] BarsAt(int node) => barsAt[node];

    public string NodeName(int node) => Stated.Nodes[node].Name;

    public string BarName(int bar) => Stated.Bars[bar].Name;

    public string ListNodes(IEnumerable<int> nodes) => NameList.Shorten(nodes.Select(NodeName));

    public string ListBars(IEnumerable<int> bars) => NameList.Shorten(bars.Select(BarName));

    public int FarEnd(int bar, int node) => Ends[bar].From == node ? Ends[bar].To : Ends[bar].From;

    /// <summary>The direction of a bar as it leaves a node.</summary>
    public Vector Away(int bar, int node) => Ends[bar].From == node ? Directions[bar] : -Directions[bar];

    /// <summary>How much longer a bar grows when the nodes move so.</summary>
    public double Stretch(int bar, Vector[] movements) => Directions[bar].Dot(movements[Ends[bar].To] - movements[Ends[bar].From]);

    /// <summary>The part of a vector that no support at the node resists.</summary>
    public Vector FreePart(int node, Vector vector)
    {
        if (Free[node].Length == Dimensions)
            return vector;
        var part = default(Vector);
        foreach (var direction in Free[node])
            part += vector.Dot(direction) * direction;
        return part;
    }

    private static Vector[] FindFree(TrussNode node, Vector[] axes)
    {
        if (node.Normal?.Unit is not { } normal)
            return [.. axes.Where((_, axis) => !node.Held.HasFlag((Held)(1 << axis)))];
        var first = axes.Select(axis => axis.Across(normal)).MaxBy(across => across.Size).Unit;
        return axes.Length == 2 ? [first] : [first, normal.Cross(first)];
    }
}
