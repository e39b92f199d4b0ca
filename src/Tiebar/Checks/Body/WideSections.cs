using Tiebar.Checks.Rules;
using Tiebar.Model;
using Tiebar.Results;
using Tiebar.Sections;

namespace Tiebar.Checks.Body;

/// <summary>A section that is wider than it is deep can tip under its minor moment, for which the codes have no rule.</summary>
internal static class WideSections
{
    /// <summary>Below this part of the critical moment, tipping costs nothing (EN 1993-1-1 6.3.2.2(4)).</summary>
    private const double Harmless = 0.16;

    private static readonly CheckType Tipping = new("interaction.lateral-minor", "Lateral-torsional buckling under the minor moment");

    /// <summary><paramref name="isOnePiece"/> is true for a pair of angles that bends as one section.</summary>
    public static void Screen(Calculation calc, MemberModel member, double minorMoment, bool isOnePiece)
    {
        var own = isOnePiece ? member.Whole.Properties : member.Section.Properties;
        var isCovered = member.Shape is Angle && (!isOnePiece || member.Rules.Compression.TipsPairsBothWays);
        if (minorMoment == 0 || isCovered || own.IMajor >= 0.99 * own.IMinor)
            return;
        var length = Math.Max(member.Spans.Lateral, member.Spans.Major.Effective);
        var critical = Math.PI / length * Math.Sqrt(member.Steel.E * own.IMajor * member.Steel.G * own.TorsionConstant);
        if (!(minorMoment / (isOnePiece ? 1 : member.Whole.Count) <= Harmless * critical))
            calc.NotChecked(Tipping, "the section is stiffer about its minor axis, and that moment is not small beside the elastic critical one");
    }
}
