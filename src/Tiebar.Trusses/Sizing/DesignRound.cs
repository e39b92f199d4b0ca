using Tiebar.Members;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Checks;

namespace Tiebar.Trusses.Sizing;

/// <summary>The forces that the members are designed for in one round: those of the truss with the sections that it has so far.</summary>
internal sealed class DesignRound(Solution solution, Chords chords)
{
    private readonly BarLoader loader = new(solution, chords);
    private readonly Restraints restraints = new(solution, chords);

    public Solution Solution => solution;

    public Restraints Restraints => restraints;

    public Member Load(int bar, Member member, Section? like, bool holdsChord)
    {
        var pushes = holdsChord ? restraints.FindPushes(bar) : [];
        return loader.Load(bar, member, like, pushes.Select(one => new LoadCase(one.Under.Name, -one.Push) { Cause = loader.CauseOf(one.Under) }));
    }
}
