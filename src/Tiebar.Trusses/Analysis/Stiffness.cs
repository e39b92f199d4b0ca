using CSparse;
using CSparse.Double.Factorization;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>The factorised stiffness of a truss, which serves any number of loads. One thread may use it at a time.</summary>
internal sealed class Stiffness
{
    /// <summary>As parts of a node's own stiffness: springs that let a mechanism be factorised, so that its motion can be found.</summary>
    private static readonly double[] Springs = [0, 1e-12, 1e-9, 1e-6];

    private readonly Frame frame;
    private readonly Sparsity sparsity;
    private readonly SparseCholesky? factor;

    /// <summary><paramref name="ofBars"/> are axial stiffnesses in N/mm.</summary>
    public Stiffness(Frame frame, Sparsity sparsity, double[] ofBars)
    {
        (this.frame, this.sparsity, OfBars) = (frame, sparsity, ofBars);
        for (var attempt = 0; factor is null && sparsity.Freedoms > 0; attempt++)
        {
            var spring = Springs[attempt];
            try
            {
                factor = SparseCholesky.Create(sparsity.Assemble(ofBars, node => spring == 0 ? 0 : spring * AtNode(node)), ColumnOrdering.Natural);
            }
            catch (Exception error) when (error.GetType() == typeof(Exception) && attempt + 1 < Springs.Length)
            {
                // This bare exception is how CSparse says that a pivot is not positive.
                IsSingular = true;
            }
        }
    }

    public double[] OfBars { get; }

    public bool IsSingular { get; }

    /// <summary>The sum of the stiffnesses of the bars that meet there.</summary>
    public double AtNode(int node)
    {
        var sum = 0.0;
        foreach (var bar in frame.BarsAt(node))
            sum += OfBars[bar];
        return sum;
    }

    /// <summary>How the nodes move under these forces, with the supports still.</summary>
    public Vector[] Solve(Vector[] forces)
    {
        var (loads, solved, movements) = (new double[sparsity.Freedoms], new double[sparsity.Freedoms], new Vector[frame.NodeCount]);
        for (var node = 0; node < forces.Length; node++)
        {
            for (var way = 0; way < frame.Free[node].Length; way++)
                loads[sparsity.First[node] + way] = forces[node].Dot(frame.Free[node][way]);
        }

        factor?.Solve(loads, solved);
        for (var node = 0; node < movements.Length; node++)
        {
            for (var way = 0; way < frame.Free[node].Length; way++)
                movements[node] += solved[sparsity.First[node] + way] * frame.Free[node][way];
        }

        return movements;
    }

    /// <summary>How the nodes move under a force of one on a single node.</summary>
    public Vector[] SolveUnit(int node, Vector direction)
    {
        var forces = new Vector[frame.NodeCount];
        forces[node] = direction;
        return Solve(forces);
    }

    /// <summary>A motion with some of every mode in it, and the same on each run.</summary>
    public Vector[] Shake()
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, frame.NodeCount).Select(node => frame.FreePart(node, new(Next(), Next(), frame.IsPlane ? 0 : Next())))];

        double Next() => random.NextDouble() - 0.5;
    }
}
