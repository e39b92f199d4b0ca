using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>Measures how much the forces of a case would add to its displacements as the bars turn, which a linear analysis leaves out.</summary>
internal readonly struct SecondOrder(Frame frame, Stiffness stiffness, TrussCase load)
{
    private const int Iterations = 12;

    /// <summary>In radians.</summary>
    public double GreatestTurn
    {
        get
        {
            var greatest = 0.0;
            for (var bar = 0; bar < frame.BarCount; bar++)
                greatest = Math.Max(greatest, Turn(bar, load.Displacements).Size);
            return greatest;
        }
    }

    /// <summary>The first correction to the displacements, as a part of them. A shallow arch snaps through at about 0.19.</summary>
    public double Growth =>
        load.Displacements.Max(movement => movement.Size) is > 1e-9 and var greatest ? Respond(load.Displacements).Max(movement => movement.Size) / greatest : 0;

    /// <summary>The load over that at which the truss would buckle as a whole, by power iteration. Below <paramref name="matters"/> it is only a bound.</summary>
    public double FindBucklingRatio(double matters)
    {
        var dominant = Iterate(0);
        return dominant < -matters ? Iterate(-dominant) : Math.Abs(dominant);
    }

    private double Iterate(double shift)
    {
        var (motion, ratio) = (stiffness.Shake(), 0.0);
        for (var step = 0; step < Iterations; step++)
        {
            motion = Mechanism.Normalise([.. Respond(motion).Zip(motion, (response, before) => response + shift * before)]);
            var (lost, stored) = (0.0, 0.0);
            for (var bar = 0; bar < frame.BarCount; bar++)
            {
                lost -= load.Forces[bar] * frame.Lengths[bar] * Math.Pow(Turn(bar, motion).Size, 2);
                stored += stiffness.OfBars[bar] * Math.Pow(frame.Stretch(bar, motion), 2);
            }

            ratio = stored > 0 ? lost / stored : 0;
        }

        return ratio;
    }

    private Vector Turn(int bar, Vector[] motion) =>
        1 / frame.Lengths[bar] * (motion[frame.Ends[bar].To] - motion[frame.Ends[bar].From]).Across(frame.Directions[bar]);

    /// <summary>How the nodes move under the sideways forces of bars that this motion has turned.</summary>
    private Vector[] Respond(Vector[] motion)
    {
        var forces = new Vector[frame.NodeCount];
        for (var bar = 0; bar < frame.BarCount; bar++)
        {
            var sideways = load.Forces[bar] * Turn(bar, motion);
            forces[frame.Ends[bar].From] += sideways;
            forces[frame.Ends[bar].To] -= sideways;
        }

        return stiffness.Solve(forces);
    }
}
