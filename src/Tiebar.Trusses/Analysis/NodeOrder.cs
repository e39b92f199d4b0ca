using CSparse;
using CSparse.Double;
using CSparse.Ordering;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>Numbers the nodes so that the factor of the stiffness matrix stays sparse.</summary>
internal static class NodeOrder
{
    /// <summary>With fewer nodes than this, any fair order is quick.</summary>
    private const int Many = 2000;

    private const int SmallestPart = 8;

    /// <summary>The order that takes the least work. Null if the factor would be too large to hold.</summary>
    public static int[]? Find(Frame frame)
    {
        int[][] orders = frame.NodeCount < Many ? [ByLeastDegree(frame)] : [ByLeastDegree(frame), ByDissection(frame)];
        var (order, work) = orders.Select(one => (one, Work: CountWork(frame, one))).MinBy(one => one.Work);
        return double.IsFinite(work) ? order : null;
    }

    /// <summary>For each node, its place in the order.</summary>
    public static int[] Rank(int[] order)
    {
        var rank = new int[order.Length];
        foreach (var (place, node) in order.Index())
            rank[node] = place;
        return rank;
    }

    private static int[] ByLeastDegree(Frame frame)
    {
        var (starts, neighbours) = (new int[frame.NodeCount + 1], new List<int>(frame.NodeCount + 2 * frame.BarCount));
        for (var node = 0; node < frame.NodeCount; node++)
        {
            neighbours.Add(node);
            foreach (var bar in frame.BarsAt(node))
                neighbours.Add(frame.FarEnd(bar, node));
            starts[node + 1] = neighbours.Count;
        }

        var graph = new SparseMatrix(frame.NodeCount, frame.NodeCount, new double[neighbours.Count], [.. neighbours], starts);
        return AMD.Generate(graph, ColumnOrdering.MinimumDegreeAtPlusA)[..frame.NodeCount];
    }

    /// <summary>Each part is halved across its length, and the nodes that join the halves come after both. That suits a wide grid.</summary>
    private static int[] ByDissection(Frame frame)
    {
        var (order, farHalfOf, cuts) = (new List<int>(frame.NodeCount), new int[frame.NodeCount], 0);
        Halve([.. Enumerable.Range(0, frame.NodeCount)]);
        return [.. order];

        void Halve(int[] nodes)
        {
            if (nodes.Length <= SmallestPart)
            {
                order.AddRange(nodes);
                return;
            }

            var axis = Enumerable.Range(0, frame.Dimensions).MaxBy(way => nodes.Max(node => frame.Points[node][way]) - nodes.Min(node => frame.Points[node][way]));
            Array.Sort(Array.ConvertAll(nodes, node => frame.Points[node][axis]), nodes);
            var (cut, near, far) = (++cuts, nodes[..(nodes.Length / 2)], nodes[(nodes.Length / 2)..]);
            Array.ForEach(far, node => farHalfOf[node] = cut);
            var byJoining = near.ToLookup(node => Array.Exists(frame.BarsAt(node), bar => farHalfOf[frame.FarEnd(bar, node)] == cut));
            Halve([.. byJoining[false]]);
            Halve(far);
            order.AddRange(byJoining[true]);
        }
    }

    /// <summary>The sum of the squares of the factor's columns, by walking its elimination tree. It is infinite past the limit on its size.</summary>
    private static double CountWork(Frame frame, int[] order)
    {
        var (rank, parent, reachedBy, heights, count) = (Rank(order), new int[order.Length], new int[order.Length], new double[order.Length], 0L);
        for (var row = 0; row < order.Length && count <= TrussLimits.Couplings; row++)
        {
            (parent[row], reachedBy[row]) = (-1, row);
            foreach (var bar in frame.BarsAt(order[row]))
            {
                for (var at = rank[frame.FarEnd(bar, order[row])]; at < row && reachedBy[at] != row; at = parent[at])
                {
                    (reachedBy[at], heights[at], count) = (row, heights[at] + 1, count + 1);
                    if (parent[at] < 0)
                        parent[at] = row;
                }
            }
        }

        return count <= TrussLimits.Couplings ? heights.Sum(height => height * height) : double.PositiveInfinity;
    }
}
