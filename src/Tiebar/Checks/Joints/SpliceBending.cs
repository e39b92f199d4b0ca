using Tiebar.Checks.Rules;
using Tiebar.Geometry;
using Tiebar.Materials;
using Tiebar.Mechanics;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Checks.Joints;

/// <summary>
/// The covers of a splice and their fasteners under the axial force with its moments: that of covers which lie off the line of the force,
/// and in a strut that of the bow. The worst cover under the worst case is recorded.
/// </summary>
internal sealed class SpliceBending(Calculation calc, MemberModel member, Joint joint, CoverGroup covers, JointExtent extent)
{
    private static readonly CheckType InCovers = new("splice.cover-bending", "Covers: force with moment", Measure.Number);
    private static readonly CheckType InFasteners = new("splice.fastener-moment", "Fasteners of the splice: force with moment", Measure.Number);

    public static void Check(Calculation calc, MemberModel member, Joint joint, JointLoading loading, JointFasteners fasteners, PlateStrengths[] plates)
    {
        // Whatever is missing here has already been listed as not checked, and a cover with no strength has already failed.
        if (CoverGroup.Of(joint, FindOwnLines(calc, member, joint)) is not { } covers || Array.Exists(plates, plate => !(Math.Min(plate.Tension, plate.Compression) > 0)))
            return;
        var check = new SpliceBending(calc, member, joint, covers, loading.Extent);
        var cases = check.FindCases(loading.OnPlates);
        if (cases.Count == 0)
            return;
        if (cases.Exists(one => one.Action is not null) && joint.SlipFactor is null && Array.Exists(joint.Elements, element => element.Bolts is { TravelAcross: > 0 }))
            calc.NotChecked(InFasteners, "bolts that are free to slide in slots cannot carry the shear of a strut's splice. Give slip, or round holes");
        check.RecordWorst(InCovers, cases, (work, cover, load) => check.SumInCover(work, cover, load, plates[check.IndexOf(cover)]));
        if (CoverFasteners.Of(calc, member, joint, fasteners, loading.Extent) is { } strengths)
        {
            // Working stress can leave the fasteners a greater part of the force than the plates.
            var scale = Math.Max(loading.OnFasteners.Greater?.Axial / loading.OnPlates.Greater?.Axial ?? 1, 1);
            check.RecordWorst(InFasteners, cases, (work, cover, load) => Times(scale, strengths.Sum(work, cover, check.IndexOf(cover), load)));
        }
    }

    /// <summary>The line of force in each component of a built-up member; none where plates or tacks make the components bend as one.</summary>
    public static Point[] FindOwnLines(Calculation calc, MemberModel member, Joint joint)
    {
        var whole = member.Whole;
        if (whole.Count == 1 || whole.Plates is not null)
            return [];
        if (member.Links.Kind == LinkKind.Tacks && whole.Arrangement != Arrangement.Star && whole.Gap <= CrossSection.WidestPack)
        {
            calc.Assume("The components have a connector at each end of the splice, so that they bend as one there.");
            return [];
        }

        var lines = whole.Placements.Select(at => new Point(at.CentroidX, at.CentroidY)).ToArray();
        foreach (var element in Eccentricity.IsCarried(calc, member, joint, inTension: true) ? [] : joint.Elements)
        {
            foreach (var (index, face) in element.Faces.Index())
                lines[index / element.Ply.Count] -= element.Share / element.Ply.Count * element.Offset * face.Across;
        }

        return lines;
    }

    private List<Case> FindCases(JointForces forces)
    {
        var cases = new List<Case>();
        var line = FindLineOfForce(inTension: true);
        var arm = line - covers.Resultant;
        var isEccentric = double.Hypot(arm.X, arm.Y) + covers.OwnOffset > ConnectedElement.NegligibleOffset;
        if (isEccentric && forces.Tension is { } tension)
            cases.Add(new(tension, new(tension.Axial, tension.Axial * line, default), null));
        else if (isEccentric && !member.Forces.AnyGiven)
            calc.Needs(InCovers, "tension or compression: the covers lie off the line of the force, and carry less than is shown");
        if (member.Forces.Compression is { } compression && SplicedStrut.Of(calc, member, joint, covers, compression) is { } strut)
            AddBows(cases, strut.FindActions(extent), compression, forces.Compression?.Axial ?? 0);
        return cases;
    }

    /// <summary><paramref name="axial"/> is what the covers carry of the compression, which is less where the ends bear.</summary>
    private void AddBows(List<Case> cases, List<SpliceAction> actions, LoadCase compression, double axial)
    {
        var arm = joint.Given is Splice { FacedForBearing: true } ? default : FindLineOfForce(inTension: false) - covers.Resultant;
        var amplified = covers.Resultant;
        foreach (var action in actions)
            amplified += action.Amplifier * arm.Dot(action.Direction) * action.Direction;
        foreach (var action in actions)
        {
            foreach (var (moment, shear) in (ReadOnlySpan<(int, int)>)[(1, 1), (1, -1), (-1, 1), (-1, -1)])
            {
                var load = new SpliceLoad(
                    axial, axial * amplified + moment * action.Moment.Value * action.Direction, shear * action.Shear.Value * action.Direction);
                cases.Add(new(compression, load, action));
            }
        }
    }

    /// <summary>The member's centroid; or, where the code waives the offset of an angle's fasteners, the point that their lines make.</summary>
    private Point FindLineOfForce(bool inTension)
    {
        var line = default(Point);
        if (Eccentricity.IsCarried(calc, member, joint, inTension))
            return line;
        foreach (var element in joint.Elements)
        {
            foreach (var face in element.Faces)
                line -= element.Share / element.Faces.Length * element.Offset * face.Across;
        }

        return line;
    }

    private void RecordWorst(CheckType type, List<Case> cases, Func<Workings, Cover, CoverLoad, Term> findSum)
    {
        var (worstCase, worstCover, highest) = (cases[0], covers.Covers[0], -1.0);
        foreach (var one in cases)
        {
            foreach (var cover in covers.Covers)
            {
                var sum = findSum(Workings.Unrecorded, cover, covers.LoadOn(cover, one.Load)).Value;
                if (!(sum <= highest) && highest.IsKnown())
                    (worstCase, worstCover, highest) = (one, cover, sum);
            }
        }

        var arm = 1 / worstCase.Load.Axial * worstCase.Load.Moment - covers.Resultant;
        if (worstCase.Action is { } action)
        {
            calc.Show(calc.Let("M_s", action.Moment, calc.Label("Moment on the splice about the ", action.Name + " axis")));
            calc.Show(action.Shear);
        }
        else
        {
            calc.Show(calc.Length("e", Math.Max(double.Hypot(arm.X, arm.Y), covers.OwnOffset), "From the covers to the line of the force"));
        }

        var clause = worstCase.Action is null ? "statics" : member.Rules.Splicing.Clause;
        calc.Strength(type, clause, 1, findSum(calc, worstCover, covers.LoadOn(worstCover, worstCase.Load)), worstCase.Under);
    }

    /// <summary>A plate in tension can become plastic. The sum is scaled so that it grows in proportion to the forces.</summary>
    private Term SumInCover(Workings work, Cover cover, CoverLoad load, PlateStrengths plates)
    {
        if (cover.Element.Plate is not { } plate || PartSteel.Of(plate.Steel, plate.Thickness, member, calc, InCovers) is not { } steel)
            return double.NaN;
        var (rules, pulls) = (member.Rules.Plating, load.Axial > 0);
        var area = work.Area("A_c", cover.Area);
        var strength = FindAxialStrength(work, cover, plate, steel, pulls ? plates.Tension : plates.Compression, pulls);
        var axial = work.Force("N_c", Math.Abs(load.Axial), work.Label("Force in the worst cover, on the ", cover.Element.Ply.Name)) / strength;
        var shear = double.Hypot(load.ShearInPlane, load.ShearOutOfPlane);
        if (shear > 0)
            axial = Sqrt(Square(axial) + Square(work.Force("V_c", shear) / rules.Shear(work, member, area, steel)));

        // Shear bends the cover between the joint and its first fasteners.
        var lever = extent == JointExtent.Full ? cover.Element.Bolts?.End ?? plate.Thickness : 0;
        var inPlane = work.Moment("M_i", Math.Abs(load.MomentInPlane) + Math.Abs(load.ShearInPlane) * lever, "Its moment in its own plane");
        var outOfPlane = work.Moment("M_o", Math.Abs(load.MomentOutOfPlane) + Math.Abs(load.ShearOutOfPlane) * lever, "Its moment out of its plane");
        var bending = inPlane / Capacity("Z_i", cover.Face.Across) + outOfPlane / Capacity("Z_o", cover.Face.Outward);
        var (n, m) = (work.Let("n", axial, "Axial ratio"), work.Let("m", bending, "Bending ratio"));
        return work.Let("U", pulls && rules.ShapeFactor > 1 ? m / 2 + Sqrt(Square(m / 2) + Square(n)) : n + m, "Sum for the cover");

        Term Capacity(string symbol, Point direction) =>
            rules.Moment(work, member, Times(rules.ShapeFactor, work.Modulus(symbol, cover.Modulus(direction))), steel);
    }

    /// <summary>A moment can pull a cover of a strut, or push one of a tie, for which the plates' own checks found no strength.</summary>
    private Term FindAxialStrength(Workings work, Cover cover, BackingPlate plate, Strengths steel, double ofAllPlates, bool pulls)
    {
        var (rules, area) = (member.Rules.Plating, work.Area("A_c", cover.Area));
        var strength = work.Force("N_d", ofAllPlates * cover.Share / cover.Element.Share, "Its strength along the member");
        if (!pulls || member.Forces.Pulls || cover.Element.Bolts is not { } bolts)
            return strength;
        var holes = bolts.Lines.Length * member.Rules.HoleAcross(work, bolts) * work.Length("t", plate.Thickness);
        return Min(strength, rules.Rupture(work, member, area, area - holes, steel));
    }

    private int IndexOf(Cover cover) => ReferenceEquals(cover.Element, joint.Elements[0]) ? 0 : 1;

    private sealed record Case(LoadCase Under, SpliceLoad Load, SpliceAction? Action);
}
