using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>Sorts nodes into cubes, so that those near a place are found without trying them all.</summary>
internal sealed class NodeGrid
{
    private readonly Dictionary<(long X, long Y, long Z), int> firstInCube = [];
    private readonly int[] nextInCube;
    private readonly double side;

    public NodeGrid(Vector[] points, double side)
    {
        this.side = side;
        nextInCube = new int[points.Length];
        foreach (var (node, point) in points.Index())
        {
            var cube = (Place(point.X), Place(point.Y), Place(point.Z));
            nextInCube[node] = firstInCube.GetValueOrDefault(cube, -1);
            firstInCube[cube] = node;
        }
    }

    /// <summary>Fills the list with every node within the margin of the box between two corners, and with some others.</summary>
    public void FindNear(Vector one, Vector other, double margin, List<int> near)
    {
        near.Clear();
        var (x, y, z) = (Range(0), Range(1), Range(2));
        if ((x.High - x.Low + 1.0) * (y.High - y.Low + 1) * (z.High - z.Low + 1) > nextInCube.Length)
        {
            near.AddRange(Enumerable.Range(0, nextInCube.Length));
            return;
        }

        for (var i = x.Low; i <= x.High; i++)
        {
            for (var j = y.Low; j <= y.High; j++)
            {
                for (var k = z.Low; k <= z.High; k++)
                    AddCube((i, j, k), near);
            }
        }

        (long Low, long High) Range(int axis) => (Place(Math.Min(one[axis], other[axis]) - margin), Place(Math.Max(one[axis], other[axis]) + margin));
    }

    private void AddCube((long, long, long) cube, List<int> near)
    {
        for (var node = firstInCube.GetValueOrDefault(cube, -1); node >= 0; node = nextInCube[node])
            near.Add(node);
    }

    /// <summary>The cubes are shifted, so that a plane at zero lies within one layer of them.</summary>
    private long Place(double coordinate) => (long)Math.Floor(coordinate / side + 0.37);
}
