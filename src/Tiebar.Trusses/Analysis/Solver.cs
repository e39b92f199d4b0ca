using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>A truss at rest under one loading.</summary>
/// <param name="Displacements">Of each node.</param>
/// <param name="Forces">In each bar, tension positive.</param>
/// <param name="Reactions">On the truss, by node.</param>
/// <param name="Imbalance">In N: the greatest force that is left over at any node.</param>
/// <param name="Holds">False if that is more than the rounding of the arithmetic.</param>
/// <param name="Stiffness">With any slack bars left out.</param>
internal sealed record Balance(Vector[] Displacements, double[] Forces, Dictionary<int, Vector> Reactions, double Imbalance, bool Holds, Stiffness Stiffness);

/// <summary>Solves a truss of given stiffness for any loading. One factorisation serves them all, unless bars go slack.</summary>
internal sealed class Solver
{
    /// <summary>The part of its stiffness that a slack bar keeps, so that a panel whose diagonals are both slack can still be solved.</summary>
    private const double SlackShare = 1e-9;

    /// <summary>As a part of the greatest force: less than this is the rounding of the arithmetic.</summary>
    private const double Noise = 1e-9;

    /// <summary>As a part of the greatest force: the most that a node may be out of balance.</summary>
    private const double Tolerance = 1e-5;
    private const int MostSteps = 100;

    private readonly Frame frame;
    private readonly Sparsity sparsity;
    private readonly int[] tensionOnly;

    public Solver(Frame frame, Sparsity sparsity, BarProperties[] bars)
    {
        (this.frame, this.sparsity) = (frame, sparsity);
        Taut = new(frame, sparsity, [.. bars.Select((bar, index) => bar.Rigidity / frame.Lengths[index])]);
        tensionOnly = [.. Enumerable.Range(0, bars.Length).Where(bar => frame.Stated.Bars[bar].IsTensionOnly)];
    }

    /// <summary>With every bar acting.</summary>
    public Stiffness Taut { get; }

    /// <summary>With <paramref name="slackens"/> false, tension-only bars push as others do.</summary>
    public Balance Solve(Loading loading, bool slackens = true)
    {
        var moved = new Vector[frame.NodeCount];
        foreach (var (node, movement) in loading.Settlements)
            moved[node] = movement;
        var imposed = FindForces(Taut, moved, loading).Max(Math.Abs);
        var (stiffness, slack) = (Taut, new List<int>());
        moved = Advance(moved, FindStep(Taut, moved, loading), 1);

        // The energy is convex, so Newton's method with a search along each step finds the one set of slack bars.
        for (var step = 0; slackens && step < MostSteps && FindSlack(moved, loading) is var now && !now.SequenceEqual(slack); step++)
        {
            (slack, stiffness) = (now, Without(now));
            var change = FindStep(stiffness, moved, loading);
            moved = Advance(moved, change, FindLeastEnergy(moved, change, loading));
        }

        var balance = Conclude(stiffness, moved, loading, slack, imposed);
        return balance.Holds && slack.Count == 0
            ? balance
            : Conclude(stiffness, Advance(moved, FindStep(stiffness, moved, loading), 1), loading, slack, imposed);
    }

    private static Vector[] Advance(Vector[] from, Vector[] change, double share) => [.. from.Select((movement, node) => movement + share * change[node])];

    private double Strain(int bar, Vector[] moved, Loading loading) =>
        frame.Stretch(bar, moved) - (loading.Excess.Count > 0 ? loading.Excess.GetValueOrDefault(bar) : 0);

    private double[] FindForces(Stiffness stiffness, Vector[] moved, Loading loading)
    {
        var forces = new double[frame.BarCount];
        for (var bar = 0; bar < forces.Length; bar++)
            forces[bar] = stiffness.OfBars[bar] * Strain(bar, moved, loading);
        return forces;
    }

    /// <summary>The sum at each node of its load and the pulls of its bars.</summary>
    private Vector[] FindLeftOver(double[] forces, Loading loading)
    {
        Vector[] left = [.. loading.OnNodes];
        for (var bar = 0; bar < forces.Length; bar++)
        {
            left[frame.Ends[bar].From] += forces[bar] * frame.Directions[bar];
            left[frame.Ends[bar].To] -= forces[bar] * frame.Directions[bar];
        }

        return left;
    }

    private Vector[] FindStep(Stiffness stiffness, Vector[] moved, Loading loading) => stiffness.Solve(FindLeftOver(FindForces(stiffness, moved, loading), loading));

    private List<int> FindSlack(Vector[] moved, Loading loading) => [.. tensionOnly.Where(bar => Strain(bar, moved, loading) < 0)];

    private Stiffness Without(List<int> slack)
    {
        double[] ofBars = [.. Taut.OfBars];
        foreach (var bar in slack)
            ofBars[bar] *= SlackShare;
        return new(frame, sparsity, ofBars);
    }

    /// <summary>The part of a step at which the work done by what is left over at the nodes falls to zero.</summary>
    private double FindLeastEnergy(Vector[] moved, Vector[] change, Loading loading)
    {
        var (low, high) = (0.0, 1.0);
        if (FindSlack(Advance(moved, change, 1), loading).SequenceEqual(FindSlack(moved, loading)) || Work(1) >= 0)
            return 1;
        while (high - low > 1e-6 * high && high > 1e-15)
            (low, high) = Work((low + high) / 2) > 0 ? ((low + high) / 2, high) : (low, (low + high) / 2);
        return high;

        double Work(double share)
        {
            var forces = FindForces(Taut, Advance(moved, change, share), loading);
            foreach (var bar in tensionOnly)
                forces[bar] *= forces[bar] < 0 ? SlackShare : 1;
            return FindLeftOver(forces, loading).Zip(change, (left, movement) => left.Dot(movement)).Sum();
        }
    }

    /// <summary><paramref name="imposed"/> is the greatest force that settlement, heat or misfit would give if no node could move.</summary>
    private Balance Conclude(Stiffness stiffness, Vector[] moved, Loading loading, List<int> slack, double imposed)
    {
        var forces = FindForces(stiffness, moved, loading);
        foreach (var bar in slack)
            forces[bar] = 0;
        var greatest = Math.Max(Math.Max(forces.Max(Math.Abs), imposed), loading.OnNodes.Max(load => load.Size));

        // A trace of compression would turn a tie into a strut.
        var noise = greatest * (slack.Count > 0 ? 100 * Noise : Noise);
        for (var bar = 0; bar < forces.Length; bar++)
            forces[bar] = Math.Abs(forces[bar]) < noise ? 0 : forces[bar];

        var left = FindLeftOver(forces, loading);
        var imbalance = left.Select((force, node) => frame.FreePart(node, force).Size).Max();
        var reactions = frame.Supports.ToDictionary(node => node, node => Tidy(frame.FreePart(node, left[node]) - left[node]));
        return new(moved, forces, reactions, imbalance, imbalance <= Tolerance * greatest, stiffness);

        Vector Tidy(Vector force) => new(Snap(force.X), Snap(force.Y), Snap(force.Z));

        double Snap(double force) => Math.Abs(force) < noise ? 0 : force;
    }
}
