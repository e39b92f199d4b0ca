using Tiebar.Checks.Rules;
using Tiebar.Materials;
using Tiebar.Model;
using Tiebar.Sections;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Codes.Aisc360;

/// <summary>J4.</summary>
internal sealed class Plating : PlateRules
{
    public override string YieldClause => "J4.1(a)";

    public override string RuptureClause => "J4.1(b)";

    public override string BucklingClause => "J4.4";

    public override string? LugClause => null;

    public override PinRules Pins { get; } = new Pinning();

    /// <summary>F11.1.</summary>
    public override double ShapeFactor => 1.5;

    public override string? EccentricityWaiver(MemberModel member, Joint joint, bool inTension) => member.Shape is Angle ? "J1.7" : null;

    public override Term Yield(Workings work, MemberModel member, Term gross, Strengths steel) => Tension.Yield(work, member, gross, steel);

    public override Term Rupture(Workings work, MemberModel member, Term gross, Term net, Strengths steel) => Tension.Rupture(work, member, net, steel);

    public override Term Shear(Workings work, MemberModel member, Term area, Strengths steel) => work.Let(
        "V_c", Min(ShearYield(work, member, area, steel), ShearRupture(work, member, area, steel)), "The lesser of shear yielding and shear rupture", "J4.2");

    public override Term ShearYield(Workings work, MemberModel member, Term gross, Strengths steel) => work.Available(member, new(1, 1.5), 0.6 * work.Fy(steel) * gross, "V_y");

    public override Term ShearRupture(Workings work, MemberModel member, Term net, Strengths steel) => work.Available(member, Factor.Rupture, 0.6 * work.Fu(steel) * net, "V_u");

    public override Term Moment(Workings work, MemberModel member, Term modulus, Strengths steel) =>
        work.Available(member, Factor.Yielding, work.Fy(steel) * modulus, "M_c");

    public override Term BesideWelds(Workings work, WeldGroup welds, double thickness) => welds.Across > 0
        ? 1
        : work.Let(
            "U",
            Max(ShearLag.SideWelds(work, welds, work.Length("x̄", thickness / 2), work.Length("l", welds.Length)), 0),
            "Shear lag factor",
            "Table D3.1, case 4");
}
