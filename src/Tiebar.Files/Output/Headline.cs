using Tiebar.Files.Keys;
using Tiebar.Quantities;
using Tiebar.Results;

namespace Tiebar.Files.Output;

/// <summary>The answer for a member that is given no force: what it can carry, and what governs that.</summary>
internal static class Headline
{
    private const int Halvings = 16;

    private static readonly string[] JointParts = ["bolts", "weld", "gusset", "pin", "lug", "splice"];

    /// <summary>Such as "179.5 kN, block shear". Null if a force is given, or no strength was found.</summary>
    public static string? Of(Result? result)
    {
        if (result is not { Model.Forces.AnyGiven: false })
            return null;
        var (tie, strut) = (FindWeakest(result, Figure.Tension), FindWeakest(result, Figure.Compression));
        return (tie, strut) switch
        {
            ({ }, { }) => $"{Describe(result, tie, 1)} (tension); {Describe(result, strut, -1)} (compression)",
            ({ }, null) => Describe(result, tie, 1),
            (null, { }) => Describe(result, strut, -1),
            _ => null,
        };
    }

    /// <summary>The greatest utilisation of the member itself, and that of its joints.</summary>
    public static (double? Section, double? Joints) Split(Result result)
    {
        var ofJoints = result.Checks.Where(check => check.Kind == CheckKind.Strength).ToLookup(check => JointParts.Contains(check.Id.Split('.')[0]), check => check.Utilisation);
        return (ofJoints[false].Max(), ofJoints[true].Max());
    }

    /// <summary>The check that it names first.</summary>
    public static Check? FindGoverning(Result result) => FindWeakest(result, Figure.Tension) ?? FindWeakest(result, Figure.Compression);

    /// <summary>Some checks need a force, as those of eccentric ends and of battens do. So the strength is tried, and lowered until none of them fails.</summary>
    private static string Describe(Result result, Check weakest, int sense)
    {
        var (carried, failed) = (weakest.RawResistance, weakest.RawResistance);
        if (FindFailure(result.Member, sense * carried) is { } failure)
        {
            (carried, weakest) = (0, failure);
            for (var halving = 0; halving < Halvings; halving++)
            {
                var force = (carried + failed) / 2;
                (carried, failed, weakest) = FindFailure(result.Member, sense * force) is { } other ? (carried, force, other) : (force, failed, weakest);
            }
        }

        return $"{Measure.Force.Express(carried, result.Member.ResultUnits).ToString()}, {Labels.Lower(weakest.Title)}";
    }

    /// <summary>A check under a least force that a code sets for a joint names that as its combination. It does not go with the member's force.</summary>
    private static Check? FindFailure(Member member, double force) => (force > 0 ? member with { Tension = new(force) } : member with { Compression = new(-force) })
        .Check().Checks.Where(check => check is { Kind: CheckKind.Strength, Fails: true, Combination: null }).MaxBy(check => check.Utilisation);

    /// <summary>Of the member's own strengths in one sense, and those of its joints.</summary>
    private static Check? FindWeakest(Result result, Figure sense) => result.Checks.Any(check => check.Type.Resists == sense)
        ? result.Checks.Where(check => check is { Kind: CheckKind.Strength, Type.Measure: Measure.Force })
            .Where(check => check.Type.Resists == sense || (check.Type.Resists is null && LimitsJoint(check, sense))).MinBy(check => check.RawResistance)
        : null;

    private static bool LimitsJoint(Check check, Figure sense)
    {
        string[] otherSense = sense == Figure.Tension ? ["buckling"] : ["rupture", "block"];
        return JointParts.Contains(check.Id.Split('.')[0]) && !otherSense.Any(word => check.Id.Contains(word, StringComparison.Ordinal));
    }
}
