using Tiebar.Checks.Rules;
using Tiebar.Model;
using Tiebar.Results;

namespace Tiebar.Checks.Joints;

/// <summary>Follows the force from the member through its fasteners into the plates behind them.</summary>
internal static class JointCheck
{
    public static void Run(Calculation calc, MemberModel member, Joint joint, JointExtent extent)
    {
        var loading = JointLoading.Of(calc, member, joint, extent);
        NoteMoments(calc, member, joint);
        if (extent == JointExtent.Full)
            JointFit.Check(calc, member, joint);

        if (joint.Weld is { } welds)
            NoteWeldKeys(calc, member.Rules.Welding, welds);
        if (joint.Weld is { Given.Butt: true } butt)
        {
            ButtWelded.Check(calc, member, joint, butt.Given, loading.OnFasteners);
            if (joint.Given is not Splice)
                BackingPlates.Check(calc, member, joint, loading.OnPlates);
        }
        else if (joint.Bolts is not null || joint.Weld is not null)
        {
            var fasteners = CheckFasteners(calc, member, joint, loading);
            var plates = BackingPlates.Check(calc, member, joint, loading.OnPlates);
            if (joint.Given is Splice)
                SpliceBending.Check(calc, member, joint, loading, fasteners, plates);
        }
        else if (joint.Given.Pin is { } pin)
        {
            Pinned.Check(calc, member, joint, pin, loading.OnPlates);
        }
        else
        {
            calc.Needs(JointCheckTypes.Fasteners, $"{joint.Key}.bolts, {joint.Key}.weld or {joint.Key}.pin");
        }

        if (joint.Given.Lug is not null)
            Lugs.Check(calc, member, joint, loading);
    }

    /// <summary>The far side of a splice shares the covers, but its fasteners may lie otherwise on them.</summary>
    public static void RunFarSide(Calculation calc, MemberModel other, Joint splice, JointExtent extent)
    {
        if (splice.Weld is { Given.Butt: true })
            return;
        if (extent == JointExtent.Full)
            JointFit.Check(calc, other, splice);
        var loading = JointLoading.Of(calc, other, splice, extent);
        var fasteners = CheckFasteners(calc, other, splice, loading);
        SpliceBending.Check(calc, other, splice, loading, fasteners, BackingPlates.Check(calc, other, splice, loading.OnPlates));
    }

    private static JointFasteners CheckFasteners(Calculation calc, MemberModel member, Joint joint, JointLoading loading)
    {
        ElementTearing.Check(calc, member, joint, loading.OnPlates);
        if (joint.Weld is { } welds)
            return new([], Welded.Check(calc, member, joint, welds, loading));
        if (joint.Bolts is null)
            return new([], null);
        var laps = Laps.Of(calc, member, joint, loading.Extent);
        Bolted.Check(calc, member, joint, laps, loading.OnFasteners);
        return new(laps, null);
    }

    private static void NoteWeldKeys(Calculation calc, WeldRules rules, WeldGroup welds)
    {
        if (welds.Given.Site && rules.ButtFactor(welds.Given) < 1)
            calc.Uses("site", welds.Key);
        if (welds.Given.Butt || rules.FilletsFollowElectrode)
            calc.Use(welds.Given.Electrode, "electrode", welds.Key);
    }

    private static void NoteMoments(Calculation calc, MemberModel member, Joint joint)
    {
        if (!member.Forces.Bends)
            return;
        if (joint.Given is Splice { Weld: { Butt: true } butt } && member.Rules.Welding.ButtFactor(butt) == 1)
            calc.Assume("The butt weld is as strong in bending as the section.");
        else if (joint.Given is Splice { Position: null } && calc.Use(joint.Given.Simple, "simple", joint.Key))
            calc.Needs(JointCheckTypes.Moment, "splice.position, at a point where the member has no moment. Elsewhere a splice must carry it, which is not covered");
        else if (calc.Use(joint.Given.Simple, "simple", joint.Key) || joint.Given.Pin is not null)
            calc.Assume(joint.Given is Splice ? "The splice lies where the member has no moment." : $"The {joint.Key} carries none of the moment.");
        else
            calc.Needs(JointCheckTypes.Moment, $"{joint.Key}.simple: true, if the joint carries none of the moment. A joint in bending is not covered");
    }
}

/// <summary>A joint's laps, one for each element, or else its fillets. It has neither if they could not be checked.</summary>
internal readonly record struct JointFasteners(Lap[] Laps, Fillets? Fillets);
