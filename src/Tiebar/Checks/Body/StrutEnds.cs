using Tiebar.Checks.Rules;
using Tiebar.Geometry;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Sections;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Checks.Body;

/// <summary>How the force enters a strut, and how its ends are held.</summary>
internal static class StrutEnds
{
    /// <summary>True if each component is loaded through one leg, a channel's web or a tee's flange.</summary>
    public static bool AreThroughOneElement(MemberModel member) => member.Shape is Angle or Channel or Tee && member.Given.Strut switch
    {
        StrutLoading.Concentric => false,
        null => (member.Shape, member.Connection?.By)
            is (Angle, ConnectedBy.LongLeg or ConnectedBy.ShortLeg) or (Channel, ConnectedBy.Web) or (Tee, ConnectedBy.Flange),
        _ => true,
    };

    /// <summary>True if nothing balances that: one component, or a pair on one side of the gusset. A lap under compression counts too.</summary>
    public static bool AreEccentric(MemberModel member) => (AreThroughOneElement(member) && LiesOnOneSide(member)) || AreBentByLap(member);

    /// <summary>True for one flat, one I by its web or one tee by its stem, against the face of a gusset.</summary>
    public static bool AreLapped(MemberModel member) => LappedPly(member) is not null;

    /// <summary>With no force such a member is most often a tie, which the lap should not leave incomplete.</summary>
    public static bool AreBentByLap(MemberModel member) => member.Forces.Compression is not null && AreLapped(member);

    public static bool ByShortLeg(MemberModel member) => member.Connection is { } joint
        ? joint.By == ConnectedBy.ShortLeg
        : member.Whole.IsBuiltUp && member.Whole.ShortLegsTogether != (member.Whole.Arrangement == Arrangement.SameSide);

    /// <summary>One angle's radii about the axes parallel and square to its connected leg.</summary>
    public static (double Parallel, double Square) Radii(MemberModel member) => ByShortLeg(member)
        ? (member.Section.Properties.RMajor, member.Section.Properties.RMinor)
        : (member.Section.Properties.RMinor, member.Section.Properties.RMajor);

    /// <summary>True with one bolt in line at each end. Where the job does not say, the member is left incomplete.</summary>
    public static bool HaveOneBolt(Calculation calc, MemberModel member)
    {
        if (member.Connection is { Weld: not null })
            return false;
        if (member.Connection?.Bolts is { } bolts && !bolts.Missing.HasFlag(BoltInput.Rows))
            return bolts.Length == 0;
        calc.Needs(MemberCheckTypes.EndRestraint, "connection.bolts.rows or connection.weld: the strength shown is for two bolts or more, or welds");
        return false;
    }

    /// <summary>The rules for one leg count on ends that the chords hold in position. False, which is then stated, for a chord or where the member sways.</summary>
    public static bool AreHeldInPosition(Calculation calc, MemberModel member)
    {
        if (member.Spans.Sways)
            calc.Assume("The rule for a strut loaded through one element is not for one whose K is over 1, so any moment of its ends is checked instead.");
        else if (member.Given.IsChord)
            calc.Assume("The rule for a strut loaded through one element is for a web. This is a chord, so the moment of its gussets is checked instead.");
        return !member.Spans.Sways && !member.Given.IsChord;
    }

    /// <summary>The rules for one leg hold their own allowance for end fixity, so a K below 1 is not added to it.</summary>
    public static AngleLengths Lengths(Calculation calc, MemberModel member)
    {
        var spans = member.Spans;
        if (spans.Major.K < 1 || spans.Minor.K < 1 || spans.Parallel.K < 1)
            calc.Assume("The rule for a strut loaded through one element works on the lengths between restraints, so K is not taken below 1.");
        var (major, minor, parallel) = (Pinned(spans.Major), Pinned(spans.Minor), Pinned(spans.Parallel));
        var longest = Math.Max(Math.Max(major, minor), parallel);

        // Each angle of a pair is taken by itself, with no credit for a restraint in one direction.
        return member.Whole.Count > 1 ? new(longest, longest, longest)
            : ByShortLeg(member) ? new(minor, major, parallel)
            : new(minor, parallel, major);

        static double Pinned(Span span) => Math.Max(span.K, 1) * span.Length;
    }

    /// <summary>One angle's greatest slenderness, with each axis on its own length.</summary>
    public static Term GreatestSlenderness(Workings work, MemberModel member, AngleLengths lengths)
    {
        var weak = AboutWeakAxis(work, member, lengths.Weak);
        return lengths.Weak == lengths.Longest ? weak : work.Let("λ", Max(weak, AboutLegs(work, member, lengths)), "The greatest");
    }

    /// <summary>
    /// The slenderness for a rule that is written for the weak axis alone, and takes <paramref name="fixity"/> off it. The other axes get no such
    /// credit, and a restraint never makes the strut weaker.
    /// </summary>
    public static Term AsWeakAxis(Workings work, MemberModel member, AngleLengths lengths, Term fixity)
    {
        var unbraced = AboutWeakAxis(work, member, lengths.Longest);
        if (lengths.Weak == lengths.Longest)
            return unbraced;
        var braced = Max(AboutWeakAxis(work, member, lengths.Weak), AboutLegs(work, member, lengths) / fixity);
        return braced.Value < unbraced.Value ? work.Let("(l/r)_e", braced, "With each axis on its own length") : unbraced;
    }

    public static Term AboutWeakAxis(Workings work, MemberModel member, double length) =>
        work.Let("l/r_v", work.Length("L_v", length) / work.Length("r_v", member.Section.Properties.RMin), "Slenderness about the weak axis");

    /// <summary>The greater slenderness about the two axes that are parallel to the legs.</summary>
    public static Term AboutLegs(Workings work, MemberModel member, AngleLengths lengths)
    {
        var (parallel, square) = Radii(member);
        return lengths.Parallel / parallel >= lengths.Square / square
            ? work.Let("l/r_a", work.Length("L_a", lengths.Parallel) / work.Length("r_a", parallel), "Slenderness out of the plane of the gusset")
            : work.Let("l/r_b", work.Length("L_b", lengths.Square) / work.Length("r_b", square), "Slenderness in the plane of the gusset");
    }

    /// <summary>Says so where a K below 1 has been kept off the torsional length.</summary>
    public static void NoteTwist(Calculation calc, MemberModel member)
    {
        if (member.Spans.Torsion.K > member.Spans.Minor.K && member.Given.LengthTorsion is null && member.Whole.Properties.WarpingConstant > 0)
            calc.Assume("A K below 1 does not shorten the length for twisting. If the restraints also stop twist, give length-torsion.");
    }

    /// <summary>From the centroid to the line of the force, as arms for the major and the minor moment.</summary>
    public static (double Major, double Minor) Arms(MemberModel member)
    {
        var own = member.Section.Properties;
        var halfGusset = member.Connection?.GussetThickness.Or(0) / 2 ?? 0;
        if (LappedPly(member) is { } ply)
        {
            var alongStem = member is { Shape: Tee, Whole.Count: 1 } ? Math.Abs(LineOfForce(member, ply.Low, ply.High) - own.CentroidY) : 0;
            return (alongStem, IsInSingleShear(member) ? ply.Thickness / 2 + halfGusset : 0);
        }

        if (member.Shape is not Angle angle)
            return member.Shape is Tee ? (own.CentroidY + halfGusset, 0) : (0, own.CentroidX + halfGusset);

        var shortLeg = ByShortLeg(member);
        var (outOfPlane, centroid) = shortLeg ? (own.CentroidY, own.CentroidX) : (own.CentroidX, own.CentroidY);
        var inPlane = Math.Abs(LineOfForce(member, 0, shortLeg ? angle.Short : angle.Long) - centroid);
        return shortLeg != member.Whole.ShortLegsTogether ? (outOfPlane + halfGusset, inPlane) : (inPlane, outOfPlane + halfGusset);
    }

    /// <summary>Across a leg or stem that runs from heel to toe: the centre of the bolts or welds; failing those, its middle.</summary>
    public static double LineOfForce(MemberModel member, double heel, double toe) => (member.Connection switch
    {
        { Bolts.Lines: var lines } => (lines[0].Across + lines[^1].Across) / 2,
        { Weld: { } welds } => heel + (toe - heel) * (welds.Toe + welds.Across / 2) / (welds.Heel + welds.Toe + welds.Across),
        _ => double.NaN,
    }).Or((heel + toe) / 2);

    /// <summary>From the member's centroid to where the force enters: on the line of the fasteners, in the middle of the gusset.</summary>
    public static Point PointOfLoad(MemberModel member)
    {
        var by = member.Connection?.By ?? (ByShortLeg(member) ? ConnectedBy.ShortLeg : Ply.Usual(member.Shape, new()));
        if (Ply.Of(member.Shape, by) is not { } ply)
            return default;
        var faces = Face.FindAll(member.Whole, ply);
        var outward = IsInSingleShear(member) ? member.Connection?.GussetThickness.Or(0) / 2 ?? 0 : -ply.Thickness / 2;
        var across = LineOfForce(member, 0, ply.Width);
        return 1.0 / faces.Length * faces.Aggregate(default(Point), (sum, face) => sum + face.At(across, outward));
    }

    /// <summary>Angles that stand back to back but are held by their outstanding legs lie on one side of the gusset.</summary>
    public static bool LiesOnOneSide(MemberModel member) =>
        member.Whole is { Count: 1 } or { Arrangement: Arrangement.SameSide }
        || member is { Shape: Angle, Whole.Arrangement: Arrangement.BackToBack, Connection.Elements: [{ Mounting: Mounting.Abreast }] };

    /// <summary>The flat, web or stem that lies against a gusset, off the centroid's line; otherwise null.</summary>
    private static Ply? LappedPly(MemberModel member)
    {
        if (member.Given.Strut == StrutLoading.Concentric)
            return null;
        if (member.Connection is not { } joint)
            return member is { Given.Strut: not null, Shape: Flat, Whole.Count: 1 } ? Ply.Of(member.Shape, ConnectedBy.All) : null;
        var liesOnGusset = joint.Given is { Pin: null, Weld: not { Butt: true } } && (member.Shape, joint.By) is (Flat, _) or (IShape or Tee, ConnectedBy.Web);
        var isOffCentre = member is { Shape: Tee, Whole.Count: 1 } || ((member.Whole.Count == 1 || member.Shape is Tee) && IsInSingleShear(member));
        return liesOnGusset && isOffCentre ? joint.Ply : null;
    }

    private static bool IsInSingleShear(MemberModel member) => member.Connection?.Bolts?.Given.ShearPlanes is null or 1;
}

/// <summary>An angle's lengths between restraints: about its weak axis, and about the axes parallel and square to its connected leg.</summary>
internal readonly record struct AngleLengths(double Weak, double Parallel, double Square)
{
    public double Longest => Math.Max(Weak, Math.Max(Parallel, Square));
}
