using Tiebar.Checks.Rules;
using Tiebar.Materials;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using static Tiebar.Working.Maths;

namespace Tiebar.Checks.Joints;

/// <summary>A flat between two cheek plates, or a pair of flats astride one gusset, on a pin.</summary>
internal static class Pinned
{
    private static readonly CheckType All = new("pin", "Pin and its plates");
    private static readonly CheckType BesideHole = new("pin.beside-hole", "Steel beside the hole", Measure.Length);
    private static readonly CheckType BeyondHole = new("pin.beyond-hole", "Steel beyond the hole", Measure.Length);
    private static readonly Scope InGusset = new("gusset.", "Gusset");

    public static void Check(Calculation calc, MemberModel member, Joint joint, Pin pin, JointForces forces)
    {
        if (member.Rules.Plating.Pins is not { } rules)
        {
            calc.NotChecked(All, $"{member.Code.Title} has no rule for pins and pin plates");
            return;
        }

        if (calc.Lacks(All, joint.PinHole, "connection.pin.hole"))
            return;
        calc.Uses("pin", joint.Key);
        calc.Assume("The pin does not turn under load, and is not meant to be replaced.");
        var (diameter, head) = (pin.Diameter?.Millimetres ?? double.NaN, pin.Head?.Millimetres ?? double.NaN);
        if (joint.PinHole > diameter + Math.Max(diameter / 10, 3))
            calc.NotChecked(JointCheckTypes.PinBearing, "the hole is so much larger than the pin that they bear on a line");
        var own = new PinPlate(
            head.Or(joint.Ply.Width), joint.Ply.Thickness, member.Whole.Count, pin.End?.Millimetres ?? head / 2, member.Steel, diameter, joint.PinHole)
        {
            IsEyebar = head.IsKnown(),
        };
        var steel = PartSteel.Of(pin.Steel, diameter, member, calc, All);
        CheckPlate(calc, member, rules, own, pin.Steel is null ? null : steel, forces);

        if (Backing.Of(calc, member, joint.Elements[0]) is not { } backing)
        {
            calc.Needs(JointCheckTypes.PinBending, "connection.gusset.thickness");
            calc.Needs(JointCheckTypes.Gusset.All, "connection.gusset with thickness, width and end");
            return;
        }

        calc.Assume(own.Count == 1 ? "The flat lies between two cheek plates, each of the gusset's thickness." : "The gusset lies between the two flats.");
        calc.Uses("plates", joint.Key);
        var cheeks = own with
        {
            Width = backing.Plate.GivenWidth,
            Thickness = backing.Plate.Thickness,
            Count = 3 - own.Count,
            End = joint.Given.Gusset?.End?.Millimetres ?? double.NaN,
            Steel = backing.Steel,
            IsEyebar = false,
        };
        if (!calc.Lacks(JointCheckTypes.Gusset.All, cheeks.Width + cheeks.End, "connection.gusset.width and end"))
        {
            CheckBuckling(calc, member, joint, cheeks, forces.Compression);
            using var scope = calc.Within(InGusset);
            CheckPlate(calc, member, rules, cheeks, pin.Steel is null ? null : steel, forces);
        }

        if (pin.Steel is null)
            calc.Needs(JointCheckTypes.PinShear, "connection.pin.steel");
        else if (steel is not null)
            CheckPin(calc, member, rules, FindGap(calc, pin, joint.Elements[0]), own.Count == 1 ? (own, cheeks) : (cheeks, own), steel, forces.Greater);
    }

    private static double FindGap(Calculation calc, Pin pin, ConnectedElement flat)
    {
        calc.Uses("pin.gap", "connection");
        var gap = PinGap.Of(pin, flat);
        if (gap != pin.Gap?.Millimetres)
            calc.Assume($"There is a gap of {gap:Length} between the plates on the pin.");
        return gap;
    }

    /// <summary>The force spreads at 30° from the pin. The plates are taken at the width that it has halfway along their buckling length.</summary>
    private static void CheckBuckling(Calculation calc, MemberModel member, Joint joint, PinPlate cheeks, LoadCase? under)
    {
        var length = joint.Given.Gusset?.BucklingLength?.Millimetres ?? double.NaN;
        var isWanted = under is not null || (length.IsKnown() && !member.Forces.AnyGiven);
        if (!isWanted || calc.Lacks(JointCheckTypes.Gusset.Buckling, length, "connection.gusset.buckling-length"))
            return;
        calc.Assume($"The gusset must be detailed so that its effective length, with any K in it, is no more than {length:Length}.");
        calc.Uses("gusset.buckling-length", joint.Key);
        var spread = calc.Length("d", cheeks.Pin) + calc.Length("L_g", length) * Tan(calc.Stated(30, Measure.Angle));
        var width = calc.Let("b_w", Min(spread, calc.Length("b_p", cheeks.Width)), "Width that carries the force");
        var area = calc.Let("A_g", width * cheeks.Total(calc), "Gross area");
        var strength = PlateStrut.Strength(calc, member, area, length, cheeks.Thickness, cheeks.Steel);
        calc.Strength(JointCheckTypes.Gusset.Buckling, member.Rules.Plating.BucklingClause, strength, under);
    }

    private static void CheckPlate(Calculation calc, MemberModel member, PinRules rules, PinPlate plate, Strengths? pin, JointForces forces)
    {
        if (forces.Pulls && !calc.Lacks(JointCheckTypes.PinShearOut, plate.End, "connection.pin.end"))
            rules.CheckPlate(calc, member, plate, forces.Tension);
        else if (!forces.Pulls)
            CheckRoundHole(calc, plate);
        var area = calc.Let("A_pb", calc.Length("d", plate.Pin) * plate.Total(calc), "Projected bearing area");
        calc.Strength(
            JointCheckTypes.PinBearing,
            rules.BearingClause,
            rules.Bearing(calc, member, area, calc.Stress("f_y", Math.Min(plate.Steel.Fy, pin?.Fy ?? plate.Steel.Fy))),
            forces.Greater);
    }

    /// <summary>A strut does not tear its hole, but must still hold its pin. These are the least sizes of a tie with no force.</summary>
    private static void CheckRoundHole(Calculation calc, PinPlate plate)
    {
        const string clause = "EN 1993-1-8 Table 3.9";
        var hole = calc.Length("d_0", plate.Hole);
        calc.AtLeast(BesideHole, clause, plate.Beside(calc), calc.Let("c_min", hole / 3, "Least width"));
        if (!calc.Lacks(BeyondHole, plate.End, "connection.pin.end"))
            calc.AtLeast(BeyondHole, clause, plate.Beyond(calc), calc.Let("a_min", 2 * hole / 3, "Least length"));
    }

    private static void CheckPin(
        Calculation calc, MemberModel member, PinRules rules, double gap, (PinPlate Inner, PinPlate Outer) plates, Strengths steel, LoadCase? under)
    {
        var (d, force) = (calc.Length("d", plates.Inner.Pin), calc.Force("F", Math.Abs(under?.Axial ?? double.NaN)));
        var shear = calc.Let("R_v", 2 * rules.Shear(calc, member, calc.Let("A", calc.Pi * Square(d) / 4, "Area of the pin"), steel), "On two planes");
        calc.Strength(JointCheckTypes.PinShear, rules.PinClause, shear, under);

        var arm = calc.Length("b", plates.Inner.Thickness) + 4 * calc.Length("c", gap)
            + 2 * calc.Length("a", plates.Outer.Thickness);
        var (moment, strength) = (
            calc.Let("M", force * arm / 8, "Moment in the pin"),
            rules.Moment(calc, member, calc.Let("W", calc.Pi * Cube(d) / 32, "Elastic modulus of the pin"), steel));
        calc.Strength(JointCheckTypes.PinBending, rules.PinClause, strength, moment, under);
        if (rules.Combines && under is not null)
            calc.Strength(
                JointCheckTypes.PinCombined, rules.PinClause, 1, calc.Let("U", Square(moment / strength) + Square(force / shear), "Sum of squares"), under);
    }
}
