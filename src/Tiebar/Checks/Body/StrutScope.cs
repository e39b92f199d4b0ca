using Tiebar.Checks.Rules;
using Tiebar.Materials;
using Tiebar.Model;
using Tiebar.Results;
using Tiebar.Sections;

namespace Tiebar.Checks.Body;

/// <summary>What every code needs of a strut beside its buckling: ends that are as the job says, and a cross-section that does not yield.</summary>
internal static class StrutScope
{
    private static readonly CheckType Ends = new("compression.ends", "Ends of the strut");
    private static readonly CheckType Thread = new("compression.thread", "Yield at the thread", resists: Figure.Compression);

    public static void Check(Calculation calc, MemberModel member, Strut strut)
    {
        var under = member.Forces.Compression;
        NoteRestraint(calc, member);
        CheckLoading(calc, member, under is not null);
        if (strut.IsEccentric && under is null)
        {
            calc.NotChecked(
                MemberCheckTypes.Interaction, "the eccentric ends bend the strut, so it carries less than the resistance shown; give its force to check that");
        }
        else if (under is null && StrutEnds.AreLapped(member))
        {
            calc.Assume("The resistance as a strut is for a force through the centroid. The lap on the gusset bends it too; give a compression to check that.");
        }

        if (member.Shape is Rod { Threaded: true } rod)
        {
            var plating = member.Rules.Plating;
            var area = Threads.StressArea(calc, "A_s", rod.Diameter, rod.ThreadSize);
            calc.Strength(Thread, plating.YieldClause, plating.Yield(calc, member, area, member.Steel), under);
        }
    }

    private static void NoteRestraint(Calculation calc, MemberModel member)
    {
        var changes = member.Spans.Changes;
        if (!member.Restraint.HasFactors)
            calc.Assume("As a strut, the member is pinned at both ends.");
        if (changes.HasFlag(SpanChanges.SaferFactor))
            calc.Warn("The effective length factor and the end conditions disagree, so the greater factor is taken. Keep one of them.");
        if (changes.HasFlag(SpanChanges.Braced))
            calc.Assume("A brace does not fix the member, so K is 1 between braces. Give that axis or plane its own k if you count on less.");
        if (changes.HasFlag(SpanChanges.Overhang))
            calc.Assume("A brace does not fix the part that sways beyond it, so K is up to 2.7 on the bay. Give that axis or plane its own k if the end is held too.");
        if (changes.HasFlag(SpanChanges.FlexibleGusset))
            calc.Assume("One gusset does not fix an end out of its plane, so K is 1 there. Give k-out-of-plane if something else does.");
        if (changes.HasFlag(SpanChanges.PairOnGusset))
            calc.Assume($"A pair of angles on a gusset has a K of at least 0.7 in its plane, and at least 1 out of it ({member.Code.PairOnGussetClause}).");
        if (changes.HasFlag(SpanChanges.Hinged))
            calc.Assume("One row of bolts, or a pin, is a hinge in the plane of the gusset, so K is not taken below 1 there.");
        if (changes.HasFlag(SpanChanges.Mechanism))
            calc.NotChecked(Ends, "a strut that sways needs a fixed end. One row of bolts or a pin is a hinge, and so is one gusset out of its plane; "
                + "give a k-out-of-plane below 2 if something else holds it that way");
    }

    /// <summary>How the force enters an angle, a channel or a tee decides its strength, as a tie's connection does.</summary>
    private static void CheckLoading(Calculation calc, MemberModel member, bool isCompressed)
    {
        var hasRule = member.Shape is Angle or Channel or Tee || StrutEnds.AreLapped(member);
        var canBeEccentric = (hasRule || member.Shape is Flat or IShape) && StrutEnds.LiesOnOneSide(member);
        if (canBeEccentric || !isCompressed || member.Spans.Changes.HasFlag(SpanChanges.PairOnGusset))
            calc.Uses("strut");
        if (member.Given.Strut is StrutLoading.OneLeg or StrutLoading.OneLegSpaceTruss && !hasRule && member is { Connection: null, Whole.Count: 1 })
            calc.Needs(Ends, "connection, to say which element of this shape the force enters by");
        if (member is { Given.Strut: StrutLoading.Concentric, Whole.Count: 1, Shape: Angle or Channel or Tee, Connection.HoldsEveryElement: false } && isCompressed)
            calc.Warn("The connection holds one element, yet strut: concentric sets its eccentricity aside. That suits only a chord that runs on through its joints.");
        if (member is not { Shape: Angle or Channel or Tee, Connection: null, Given.Strut: null } || !StrutEnds.LiesOnOneSide(member))
            return;
        if (isCompressed)
            calc.Needs(Ends, "connection or strut. The strength shown is for a force through the centroid, and is less through one leg, web or flange");
        else
            calc.Warn("As a strut it is taken as loaded through its centroid. If it is held by one leg, web or flange, give its connection or strut: one-leg.");
    }
}
