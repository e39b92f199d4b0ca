using Tiebar.Checks.Rules;
using Tiebar.Mechanics;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Sections;
using Tiebar.Working;
using static Tiebar.Checks.Body.BeamColumn;
using static Tiebar.Working.Maths;

namespace Tiebar.Codes.Aisc360;

/// <summary>H1 and H2.</summary>
internal static class Bending
{
    public static void Check(Calculation calc, MemberModel member, LoadCase load, Beam beam, Strut? strut)
    {
        if (Flexure.OutOfScope(member, beam) is { } reason)
        {
            calc.NotChecked(MemberCheckTypes.Interaction, reason);
            return;
        }

        var bentByEndsAlone = load is { Axial: < 0, Bends: false } && strut is { IsEccentric: true };
        if (bentByEndsAlone && member is { Shape: Angle angle, Whole.Count: 1 })
        {
            EccentricAngle.Check(calc, member, angle, load, beam, strut!);
            return;
        }

        var force = calc.Force("P_r", Math.Abs(load.Axial));
        if (load is { Axial: < 0, IsFirstOrder: false, Bends: true })
            calc.Assume("The moments given already include second-order effects (C1).");
        var flexure = FlexureOf(calc, member, load, beam, throughFlange: bentByEndsAlone && member.Connection?.By != ConnectedBy.Web);
        var (aboutMajor, aboutMinor) = flexure is AngleFlexure ? ("M_cw", "M_cz") : ("M_cx", "M_cy");
        var major = beam.Major.Value == 0 ? 0 : beam.Major / calc.Available(member, Factor.Yielding, flexure.Major(), aboutMajor);
        var minor = beam.Minor.Value == 0 ? 0 : beam.Minor / calc.Available(member, Factor.Yielding, flexure.Minor(), aboutMinor);
        var available = load.Axial >= 0 ? calc.Force("P_c", member.TensionResistance)
            : strut is null ? Tension.Yield(calc, member, calc.Area("A_g", member.Whole.Area), member.Steel) : calc.Force("P_c", strut.Least);
        var (axial, bending) = (Over(force, available), Sum(major, minor));

        // H2 sums signed stresses at each corner. The senses of the moments are not known, so all are added.
        var (clause, sum) = flexure is AngleFlexure ? ("H2", Sum(axial, bending))
            : axial.Value >= 0.2 ? ("H1-1a", axial + calc.Stated(8) / 9 * bending)
            : ("H1-1b", Sum(axial.Value == 0 ? 0 : axial / 2, bending));
        Report(calc, clause, calc.Let("U", sum, "Interaction sum"), load);
        FlangeHoles.Check(calc, member, load, beam);
    }

    /// <summary>B1 for a uniform moment. Past the Euler load the strut has already failed; the floor keeps the moment finite.</summary>
    public static Term Multiplier(Workings work, MemberModel member, LoadCase load, double inertia, double length)
    {
        var stiffness = Square(work.Pi) * work.Stress("E", member.Steel.E) * work.Inertia("I", inertia);
        var euler = work.Let("P_e1", stiffness / Square(work.Length("L_c1", length)), "Euler load");
        var force = Times(work.Number("α", member.Aisc().Alpha), work.Force("P_r", -load.Axial));
        return work.Let("B_1", 1 / Max(1 - force / euler, 0.001), "Second-order multiplier", "Appendix 8");
    }

    private static Flexure FlexureOf(Calculation calc, MemberModel member, LoadCase load, Beam beam, bool throughFlange)
    {
        var tips = beam.CanTip && !LacksLateralLength(calc, member);
        return beam.Shape switch
        {
            Angle when beam.IsPair => new PairFlexure(calc, member, beam),
            Tee => new TeeFlexure(calc, member, beam) { StemInTension = throughFlange },
            Angle => new AngleFlexure(calc, member, beam) { Tips = tips, Cb = Gradient(calc, member, load, beam) },
            FlangedShape => new FlangedFlexure(calc, member, beam) { Tips = tips, Cb = Gradient(calc, member, load, beam) },
            Hollow or Box => new TubeFlexure(calc, member, beam) { Cb = Gradient(calc, member, load, beam) },
            _ => new BarFlexure(calc, member, beam) { Tips = tips, Cb = Gradient(calc, member, load, beam) },
        };
    }

    /// <summary>Cb, which H1.2 lets tension raise in a doubly symmetric member.</summary>
    private static Term Gradient(Calculation calc, MemberModel member, LoadCase load, Beam beam)
    {
        var given = (beam.CanTip ? calc.Use(member.Given.Cb, "cb") : null) ?? 1;
        if (given > 1 && member.Spans.Minor.K >= 2 && member.Given.LengthLateral is null)
        {
            calc.Assume("With a K of 2 or more the member is taken as a cantilever whose tip is not braced, so Cb is 1 (F1).");
            given = 1;
        }

        var cb = calc.Number("C_b", given);
        if (load.Axial <= 0 || beam.Shape is not IShape || beam.IsElasticOnly || member.Whole.IsBuiltUp || !member.Spans.Lateral.IsKnown())
            return cb;
        var stiffness = Square(calc.Pi) * calc.Stress("E", member.Steel.E) * calc.Inertia("I_y", beam.IMinor);
        var euler = calc.Let("P_ey", stiffness / Square(calc.Length("L_b", member.Spans.Lateral)), "Euler load on the unbraced length");
        var force = Times(calc.Number("α", member.Aisc().Alpha), calc.Force("P_r", load.Axial));
        return calc.Let("C_b'", cb * Sqrt(1 + force / euler), "With the help of the tension", "H1.2");
    }
}
