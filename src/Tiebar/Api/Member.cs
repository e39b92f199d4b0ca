using Tiebar.Checks;
using Tiebar.Results;
using Tiebar.Sizing;

namespace Tiebar;

public sealed partial record Member
{
    /// <summary>Gives one section to all the members, which share the choices. The designs are in the members' order.</summary>
    /// <param name="members">Each keeps its own length, forces and joints.</param>
    /// <param name="choices">What the search may pick from.</param>
    /// <param name="explain">True to record the working of the members chosen.</param>
    public static IReadOnlyList<Design> DesignGroup(IEnumerable<Member> members, Choices choices, bool explain = false)
    {
        ArgumentNullException.ThrowIfNull(choices);
        var group = new List<(Member, Choices)>();
        foreach (var member in members)
            group.Add((member, choices));
        return group.Count > 0 ? Designer.Run(group, explain ? Detail.Working : Detail.Checks) : [];
    }

    /// <summary>The same member under these combinations, each of which is checked with its own moments.</summary>
    /// <exception cref="ArgumentException">There are none, or a value is not a finite number.</exception>
    public Member WithCases(params IEnumerable<ForceCase> cases)
    {
        var loads = cases.Select(one => one.ToLoadCase()).ToList();
        return loads.Count > 0 && loads.TrueForAll(load => double.IsFinite(load.Axial + load.MomentMajor + load.MomentMinor))
            ? this with { Cases = loads }
            : throw new ArgumentException("Give one case at least, with finite forces.", nameof(cases));
    }

    /// <summary>Makes every check that applies. Bad input gives <see cref="Status.Error"/> with its faults, and does not throw.</summary>
    /// <param name="explain">True to record each check's <see cref="Tiebar.Check.Working"/>.</param>
    public Result Check(bool explain = false) => MemberCheck.Run(this, explain ? Detail.Working : Detail.Checks);

    /// <summary>Finds the lightest member that passes among the choices.</summary>
    /// <param name="choices">What the search may pick from.</param>
    /// <param name="explain">True to record the working of the member chosen.</param>
    public Design Design(Choices choices, bool explain = false) =>
        Designer.Run(this, choices ?? throw new ArgumentNullException(nameof(choices)), explain ? Detail.Working : Detail.Checks);
}
