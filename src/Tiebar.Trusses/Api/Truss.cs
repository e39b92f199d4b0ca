using Tiebar.Results;
using Tiebar.Trusses.Runs;
using Tiebar.Trusses.Sizing;

namespace Tiebar;

public sealed partial record Truss
{
    /// <summary>Finds the forces, reactions and displacements. Bad input gives <see cref="Status.Error"/> with its faults, and does not throw.</summary>
    public TrussResult Analyse() => TrussCheck.Analyse(this);

    /// <summary>Analyses the truss, and checks every member under every combination.</summary>
    /// <param name="explain">True to record each check's working.</param>
    public TrussResult Check(bool explain = false) => TrussCheck.Run(this, explain ? Detail.Working : Detail.Checks);

    /// <summary>Fills in whatever its members leave open, from each bar's <see cref="Bar.Choices"/>, and checks the truss that results.</summary>
    /// <param name="explain">True to record each check's working.</param>
    public TrussResult Design(bool explain = false) => TrussDesigner.Run(this, explain ? Detail.Working : Detail.Checks);
}
