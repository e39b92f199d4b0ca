using Tiebar.Checks.Rules;
using Tiebar.Materials;
using Tiebar.Model;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Trusses.Nodes;

/// <summary>A straight cut right across a gusset, and what it can carry.</summary>
/// <param name="Length">From edge to edge.</param>
/// <param name="Lost">To the holes that it passes through.</param>
/// <param name="Thickness">Of the plate.</param>
/// <param name="Steel">The plate's.</param>
/// <param name="Member">Any member at the node, for its code and its factors.</param>
internal sealed record PlateSection(double Length, double Lost, double Thickness, Strengths Steel, MemberModel Member)
{
    private PlateRules Rules => Member.Rules.Plating;

    public Term ShearYield(Workings work) => work.Let("V_g", Rules.ShearYield(work, Member, Gross(work), Steel), "Yield in shear");

    public Term ShearRupture(Workings work) => work.Let("V_n", Rules.ShearRupture(work, Member, Net(work), Steel), "Rupture in shear");

    /// <summary>The sum of its ratios, which grows in proportion to the forces. <paramref name="normal"/> is positive in tension.</summary>
    public Term Sum(Workings work, double normal, double shear, double moment)
    {
        var yield = work.Let("N_y", Rules.Yield(work, Member, Gross(work), Steel), "Yield");
        var (pull, slide) = (yield, Rules.Shear(work, Member, Gross(work), Steel));
        if (Lost > 0)
        {
            pull = work.Let("N_d", Min(yield, Rules.Rupture(work, Member, Gross(work), Net(work), Steel)), "With its holes");
            slide = Min(slide, ShearRupture(work));
        }

        var modulus = work.Let("Z", Times(Rules.ShapeFactor, work.Length("t", Thickness) * Square(work.Length("d", Length)) / 6), "Section modulus");
        var bending = Lost > 0 ? Rules.Moment(work, Member, modulus, Steel) * pull / yield : Rules.Moment(work, Member, modulus, Steel);
        var n = work.Let("n", work.Force("N", Math.Abs(normal), "Force square to the section") / (normal > 0 ? pull : yield), "Its ratio");
        var v = work.Let("v", work.Force("V", Math.Abs(shear), "Shear along the section") / slide, "Its ratio");
        var m = work.Let("m", work.Moment("M", Math.Abs(moment), "Moment about the middle of the section") / bending, "Its ratio");
        var sum = Rules.ShapeFactor > 1 ? m / 2 + Sqrt(Square(m / 2) + Square(n) + Square(v)) : Sqrt(Square(n + m) + Square(v));
        return work.Let("U", sum, "Sum for the section");
    }

    private Term Gross(Workings work) => work.Length("d", Length, "Length of the section") * work.Length("t", Thickness);

    private Term Net(Workings work) => (work.Length("d", Length, "Length of the section") - work.Length("d_h", Lost, "Lost to holes")) * work.Length("t", Thickness);
}
