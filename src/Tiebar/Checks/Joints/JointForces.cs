using Tiebar.Checks.Rules;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Results;
using Tiebar.Working;

namespace Tiebar.Checks.Joints;

/// <summary>The forces that a joint is checked for. With no force given, both are null and its resistances are reported in tension.</summary>
internal sealed record JointForces(LoadCase? Tension, LoadCase? Compression)
{
    public bool Pulls => Tension is not null || Compression is null;

    public LoadCase? Greater => -Compression?.Axial > (Tension?.Axial ?? 0) ? Compression : Tension;

    public static Term Part(Workings work, LoadCase? load, Term share, string label = "Part of the force that it carries") => load is null ? double.NaN
        : share.Value == 1 ? Math.Abs(load.Axial)
        : work.Let("F", (share.Recorded is null ? work.Number("k", share.Value, "Its share, by area") : share) * work.Force("N", Math.Abs(load.Axial)), label);
}

/// <summary>How much of a joint is checked.</summary>
internal enum JointExtent
{
    Full,

    /// <summary>Its strengths alone, without the rules by which a larger joint can do worse. If it fails these, so does every smaller one.</summary>
    UpperBound,
}

/// <summary>What a joint is checked for. Working stress can ease fasteners less than plates, so each has its own forces.</summary>
internal readonly record struct JointLoading(JointForces OnFasteners, JointForces OnPlates, JointExtent Extent)
{
    public static JointLoading Of(Calculation calc, MemberModel member, Joint joint, JointExtent extent)
    {
        var forces = member.Forces;
        return new(Design(forces.FastenerTension, forces.FastenerCompression), Design(forces.Tension, forces.Compression), extent);

        JointForces Design(LoadCase? tension, LoadCase? compression)
        {
            if (extent == JointExtent.Full)
                tension = AtLeast(calc, member, tension, calc[Figure.Tension]);
            if (compression is not null && joint.Given is Splice { Weld: not { Butt: true } } splice
                && calc.Use(splice.FacedForBearing, "faced-for-bearing", joint.Key))
                return BesideBearing(calc, member, tension, compression);
            return new(tension, extent == JointExtent.Full ? AtLeast(calc, member, compression, calc[Figure.Compression]) : compression);
        }
    }

    private static JointForces BesideBearing(Calculation calc, MemberModel member, LoadCase? tension, LoadCase compression)
    {
        var rules = member.Rules.Splicing;
        var force = rules.ForceBesideBearing(calc, -compression.Axial, calc[Figure.Compression]);
        var load = new LoadCase("the code's force beside bearing", rules.PullsBesideBearing ? force : -force);
        return rules.PullsBesideBearing ? new(tension?.Axial > force ? tension : load, null) : new(tension, load);
    }

    private static LoadCase? AtLeast(Calculation calc, MemberModel member, LoadCase? load, double strength)
    {
        if (load is null || member.Rules.Plating.LeastJointForce is not var (clause, share) || !(share * strength > Math.Abs(load.Axial)))
            return load;
        var sense = load.Axial < 0 ? "compression" : "tension";
        calc.Assume($"In {sense} the joint is checked for {share * strength:Force}, since {clause} asks for {share} of the member's {strength:Force}.");
        return new("the least force of the code", Math.CopySign(share * strength, load.Axial));
    }
}
