using CSparse.Double;

namespace Tiebar.Trusses.Analysis;

/// <summary>
/// Where the stiffness matrix has entries. Nodes are numbered in the order that keeps its factor sparse, and each keeps its whole block.
/// Only the upper triangle is held.
/// </summary>
internal sealed class Sparsity
{
    private readonly Frame frame;
    private readonly int[] rank;

    /// <summary>For each bar, where the block of its earlier node starts in the columns of its later one.</summary>
    private readonly int[] blockOfBar;

    /// <summary>For each node, where its own block starts in its columns.</summary>
    private readonly int[] ownBlock;
    private readonly int[] columnStarts;
    private readonly int[] rows;

    private Sparsity(Frame frame, int[] order, int[] rank)
    {
        (this.frame, this.rank) = (frame, rank);
        (First, ownBlock, blockOfBar) = (new int[order.Length], new int[order.Length], new int[frame.BarCount]);
        var (starts, allRows, above) = (new List<int> { 0 }, new List<int>(), new List<int>());
        foreach (var node in order)
        {
            First[node] = starts.Count - 1;
            above.Clear();
            var previous = -1;
            foreach (var bar in frame.BarsAt(node).Where(bar => rank[frame.FarEnd(bar, node)] < rank[node]).OrderBy(bar => rank[frame.FarEnd(bar, node)]))
            {
                var other = frame.FarEnd(bar, node);
                for (var way = 0; way < frame.Free[other].Length && other != previous; way++)
                    above.Add(First[other] + way);

                // Two bars between the same nodes share a block.
                (blockOfBar[bar], previous) = (above.Count - frame.Free[other].Length, other);
            }

            ownBlock[node] = above.Count;
            for (var way = 0; way < frame.Free[node].Length; way++)
            {
                above.Add(First[node] + way);
                allRows.AddRange(above);
                starts.Add(allRows.Count);
            }
        }

        (columnStarts, rows) = ([.. starts], [.. allRows]);
    }

    /// <summary>For each node, the number of its first freedom.</summary>
    public int[] First { get; }

    public int Freedoms => columnStarts.Length - 1;

    /// <summary>Null if the factor would be too large to hold.</summary>
    public static Sparsity? Of(Frame frame) => NodeOrder.Find(frame) is { } order ? new(frame, order, NodeOrder.Rank(order)) : null;

    /// <summary>The matrix for these axial stiffnesses, with a spring to the ground at each node.</summary>
    public SparseMatrix Assemble(double[] stiffness, Func<int, double> spring)
    {
        var values = new double[rows.Length];
        for (var bar = 0; bar < stiffness.Length; bar++)
        {
            var (from, to) = frame.Ends[bar];
            var (earlier, later) = rank[from] < rank[to] ? (from, to) : (to, from);
            AddBlock(earlier, earlier, ownBlock[earlier], bar, stiffness[bar]);
            AddBlock(later, later, ownBlock[later], bar, stiffness[bar]);
            AddBlock(earlier, later, blockOfBar[bar], bar, -stiffness[bar]);
        }

        for (var node = 0; node < frame.NodeCount; node++)
        {
            for (var way = 0; way < frame.Free[node].Length; way++)
                values[columnStarts[First[node] + way + 1] - 1] += spring(node);
        }

        return new(Freedoms, Freedoms, values, rows, columnStarts);

        void AddBlock(int rowNode, int columnNode, int block, int bar, double factor)
        {
            var (along, ofRows, ofColumns) = (frame.Directions[bar], frame.Free[rowNode], frame.Free[columnNode]);
            for (var column = 0; column < ofColumns.Length; column++)
            {
                var start = columnStarts[First[columnNode] + column] + block;
                for (var row = 0; row < (rowNode == columnNode ? column + 1 : ofRows.Length); row++)
                    values[start + row] += factor * along.Dot(ofRows[row]) * along.Dot(ofColumns[column]);
            }
        }
    }
}
