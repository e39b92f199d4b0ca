using Tiebar.Members;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Checks;

namespace Tiebar.Trusses.Sizing;

/// <summary>The forces that the members are designed for in one round: those of the truss with the sections that it has so far.</summary>
/// <param name="solution">Under the loads as they are given.</param>
/// <param name="chords">How its bars run on.</param>
/// <param name="withGussets">The same with the weight of its gussets, once that has been found to matter.</param>
internal sealed class DesignRound(Solution solution, Chords chords, Solution? withGussets = null)
{
    private readonly BarLoader loader = new(solution, chords);
    private readonly BarLoader? heavier = withGussets is null ? null : new(withGussets, chords);
    private readonly Restraints restraints = new(solution, chords);

    public Solution Solution => solution;

    public Restraints Restraints => restraints;

    public Member Load(int bar, Member member, Section? like, bool holdsChord)
    {
        var pushes = holdsChord ? restraints.FindPushes(bar) : [];
        var holding = pushes.Select(one => new LoadCase(one.Under.Name, -one.Push) { Cause = loader.CauseOf(one.Under) });
        return loader.Load(bar, member, like, holding.Concat(heavier?.Load(bar, member, like).Cases ?? []));
    }
}
