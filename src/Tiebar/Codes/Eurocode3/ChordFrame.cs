using Tiebar.Checks.BuiltUpMembers;
using Tiebar.Mechanics;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Codes.Eurocode3;

/// <summary>The member as a column with shear flexibility, about one open axis.</summary>
internal sealed record ChordFrame(bool IsMajor, Term Length, Term Lever, Term ChordArea, Term Inertia, Term Bow, Term Critical)
{
    public static ChordFrame? Of(Calculation calc, MemberModel member, Axis axis)
    {
        if (!axis.IsOpen || !member.Links.IsOpenWork || ClosePairs.Includes(member))
            return null;
        var (whole, e) = (member.Whole, calc.Stress("E", member.Steel.E));
        var length = calc.Let("L_cr", axis.EffectiveLength(calc), "Buckling length");
        var lever = calc.Length("h_0", 2 * Math.Abs(axis.IsMajor ? whole.Placements[0].CentroidY : whole.Placements[0].CentroidX));
        var (area, a) = (calc.Area("A_ch", whole.Area / 2), calc.Length("a", member.Links.Spacing));
        var inertia = 0.5 * Square(lever) * area;
        Term stiffness;
        if (LacingBars.Of(calc, member) is { } bars)
        {
            // Figure 6.9, with the bars' own span in place of h0 so that the formula keeps their true slope.
            var diagonal = member.Whole.LinkPlanes * e * bars.Area * Square(Sin(bars.Angle)) * Cos(bars.Angle);
            stiffness = calc.Let("S_v", Times(bars.Given.Crossed ? 2 : 1, diagonal), "Shear stiffness of the lacing", "Figure 6.9");
        }
        else
        {
            var given = member.Given.BuiltUp?.Battens;
            var own = calc.Inertia("I_ch", ((axis.IsMajor ? whole.Properties.IMajor : whole.Properties.IMinor) - inertia.Value) / 2);
            var (t, depth) = (calc.Length("t", given?.Thickness?.Millimetres ?? double.NaN), calc.Length("d", given?.Depth?.Millimetres ?? double.NaN));
            var batten = calc.Let("I_b", t * Cube(depth) / 12, "Second moment of a batten");
            inertia += 2 * calc.Let("μ", Clamp(2 - length / calc.Length("i_0", axis.Radius) / 75, 0, 1), "Efficiency factor", "Table 6.8") * own;
            var flexible = 24 * e * own / (Square(a) * (1 + 2 * own * lever / (member.Whole.LinkPlanes * batten * a)));
            stiffness = calc.Let("S_v", Min(flexible, 2 * Square(calc.Pi) * e * own / Square(a)), "Shear stiffness of the battened panels", "6.4.3.1");
        }

        inertia = calc.Let("I_eff", inertia, "Effective second moment");
        var euler = calc.Let("N_cr", Square(calc.Pi) * e * inertia / Square(length), "Elastic critical force");
        var critical = calc.Let("N_e", 1 / (1 / euler + 1 / stiffness), "Critical force with shear flexibility");
        return critical.Value.IsKnown() ? new(axis.IsMajor, length, lever, area, inertia, calc.Let("e_0", length / 500, "Bow"), critical) : null;
    }

    public static Term ComponentMoment(Workings work, MemberModel member)
    {
        var modulus = work.Modulus("W_el", EffectiveSection.ChordModulus(member));
        return work.Let("M_c,Rd", modulus * work.Fy(member.Steel) / work.GammaM1(member), "Elastic moment resistance of one component");
    }

    /// <summary>N/2 + k·N/(1 − N/Ne) is set equal to the chord's resistance, and solved for N.</summary>
    public Term Capacity(Calculation calc, MemberModel member, Term chord)
    {
        var k = calc.Let("k", Couple(Bow), "Chord force for each unit of force, from the bow");
        if (member.Links.Kind == LinkKind.Battens)
        {
            var arm = calc.Pi * Bow / Length * calc.Length("a", member.Links.Spacing) / (2 * member.Whole.Count);
            k = calc.Let("k_b", k + arm * chord / ComponentMoment(calc, member), "With the chord's moment at a batten, as a force");
        }

        var middle = calc.Let("N_m", chord + (0.5 + k) * Critical, "Auxiliary force");
        return calc.Let("N_Rd", middle - Sqrt(Square(middle) - 2 * chord * Critical), "Force at which the chord's resistance is reached");
    }

    public double Applied(LoadCase load) => IsMajor ? load.MomentMajor : load.MomentMinor;

    /// <summary>At or past the critical force the member has failed; the floor keeps the moment finite and very large.</summary>
    public Term Moment(Workings work, LoadCase load, bool bowed)
    {
        var (force, applied) = (work.Force("N_Ed", -load.Axial), work.Moment("M_I", Applied(load)));
        var moment = (bowed ? Plus(force * Bow, applied) : applied) / Max(1 - force / Critical, 0.001);
        return work.Let(IsMajor ? "M_y,Ed" : "M_z,Ed", moment, "Second-order moment at mid-length", "6.4.1");
    }

    public Term Couple(Term moment) => moment * Lever * ChordArea / (2 * Inertia);

    public Term Shear(Workings work, Term moment) => work.Let(IsMajor ? "V_z,Ed" : "V_y,Ed", work.Pi * moment / Length, "Transverse shear", "(6.70)");
}
