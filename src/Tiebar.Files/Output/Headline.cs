using Tiebar.Quantities;
using Tiebar.Results;

namespace Tiebar.Files.Output;

/// <summary>The answer for a member that is given no force: what it can carry, and what governs that.</summary>
internal static class Headline
{
    private static readonly string[] JointParts = ["bolts", "weld", "gusset", "pin", "lug", "splice"];

    /// <summary>Such as "179.5 kN, block shear". Null if a force is given, or no strength was found.</summary>
    public static string? Of(Result? result)
    {
        if (result is not { Model.Forces.AnyGiven: false })
            return null;
        var (tie, strut) = (FindWeakest(result, Figure.Tension), FindWeakest(result, Figure.Compression));
        return (tie, strut) switch
        {
            ({ }, { }) => $"{Describe(tie)} (tension); {Describe(strut)} (compression)",
            _ => (tie ?? strut) is { } only ? Describe(only) : null,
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

    private static string Describe(Check check) => $"{check.Resistance}, {char.ToLowerInvariant(check.Title[0])}{check.Title[1..]}";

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
