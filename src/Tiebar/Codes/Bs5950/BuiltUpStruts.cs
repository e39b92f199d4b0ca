using Tiebar.Checks.BuiltUpMembers;
using Tiebar.Checks.Rules;
using Tiebar.Mechanics;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Codes.Bs5950;

/// <summary>4.7.8, 4.7.9 and 4.7.13 for struts, and 4.6.4 for ties.</summary>
internal static class BuiltUpStruts
{
    private static readonly Scope InTension = Scope.ForElement("tension"), InCompression = Scope.ForElement("compression");

    public static Term Slenderness(Calculation calc, MemberModel member, Axis axis, Term whole)
    {
        if (!axis.IsOpen || !member.Links.Spacing.IsKnown())
            return whole;
        var component = LinkChecks.ComponentSlenderness(calc, member);
        return member.Links.Kind == LinkKind.Lacing
            ? calc.Let("λ_b", Max(whole, 1.4 * component), "Slenderness of the laced member", "4.7.8")
            : calc.Let("λ_b", Max(Sqrt(Square(whole) + Square(component)), 1.4 * component), "Slenderness of the battened member", "4.7.9");
    }

    public static void Check(Calculation calc, MemberModel member, Strut? strut)
    {
        var links = member.Links;
        if (links.Kind == LinkKind.Solid || (strut is null && !links.IsOpenWork) || LinkChecks.LackSpacing(calc, member))
            return;
        var clause = strut is null ? "4.6.4" : links.Kind switch { LinkKind.Lacing => "4.7.8", LinkKind.Battens => "4.7.9", _ => "4.7.13" };
        if (strut is not null)
        {
            calc.AtMost(LinkChecks.Component(links), clause, LinkChecks.ComponentSlenderness(calc, member), 50);
            if (links.Kind != LinkKind.Lacing)
                LinkChecks.CheckBays(calc, member, links.Kind == LinkKind.Tacks ? LinkChecks.TackBays : BattenPlates.Bays, clause);
            if (links.Kind == LinkKind.Tacks)
            {
                calc.AtMost(LinkChecks.TackGap, "practice", member.Whole.Gap, CrossSection.WidestPack, CheckKind.Advice);
                TackBolts.Check(calc, member);
            }

            if (member.Whole.Arrangement == Arrangement.Star)
                calc.Assume("The star's battens or packs lie in both planes, and the spacing given is between those of one plane.");
        }

        var (under, shear) = Shear(calc, member.Forces, strut is not null);
        var thinnest = calc.Let("t_min", calc.Length("g", links.Gauge) / 50, "Least thickness");
        if (LacingBars.Of(calc, member) is { } bars)
        {
            var force = bars.Force(shear);
            bars.CheckAngle(clause, 40, 70);
            bars.CheckTiePlates(clause, calc.Length("h_0", member.Whole.CentroidSpacing), thinnest);
            bars.CheckTiePlateStrength(clause, shear, under);
            if (bars.LacksSize())
                return;
            var slenderness = bars.SlendernessOn(Times(bars.Given.Crossed || bars.Given.Welded ? 0.7 : 1, bars.Length));
            calc.AtMost(LacingBars.Slenderness, clause, slenderness, 180);
            bars.CheckStrength(clause, force, slenderness, under);
        }
        else if (member.Given.BuiltUp?.Battens is { } battens && !BattenPlates.LackSize(calc, member, battens))
        {
            calc.AtLeast(BattenPlates.Thickness, clause, battens.Thickness?.Millimetres ?? double.NaN, thinnest);
            if (strut is not null)
                CheckDepths(calc, member, battens, clause);

            // The battens pass shear between the components' centroids, however far outside them they are fixed.
            var across = links.Gauge < member.Whole.CentroidSpacing ? calc.Length("g", links.Gauge) : calc.Length("h_0", member.Whole.CentroidSpacing);
            BattenPlates.CheckStrength(calc, member, battens, clause, shear, across, under);
            if (under is not null)
                BattenPlates.CheckChord(calc, member, clause, strut?.Area ?? member.Whole.Area, shear, under);
            if (member.Forces is not { Tension: { } tension, Compression: { } compression })
                return;

            // The force with the lesser shear may still be the worse for the chord.
            var (other, share, scope) = under == tension ? (compression, 0.025, InCompression) : (tension, 0.01, InTension);
            using (calc.Within(scope))
                BattenPlates.CheckChord(calc, member, clause, strut?.Area ?? member.Whole.Area, calc.Let("Q", share * calc.Force("F", Math.Abs(other.Axial)), "Transverse shear"), other);
        }
    }

    private static void CheckDepths(Calculation calc, MemberModel member, Battens battens, string clause)
    {
        var (apart, twice) = (calc.Length("h_0", member.Whole.CentroidSpacing), 2 * calc.Length("b_c", member.Whole.WidestFace.Component));
        var depth = battens.Depth?.Millimetres ?? double.NaN;
        calc.AtLeast(BattenPlates.Depth, clause, depth, calc.Let("d_min", Max(apart / 2, twice), "Least depth"));
        calc.AtLeast(BattenPlates.EndDepth, clause, battens.EndDepth?.Millimetres ?? depth, calc.Let("d_min", Max(apart, twice), "Least depth"));
    }

    /// <summary>2.5% of a strut's force, or 1% of a tie's if that is more.</summary>
    private static (LoadCase? Under, Term Shear) Shear(Calculation calc, Actions forces, bool isStrut)
    {
        var asTie = !isStrut || 0.01 * forces.Tension?.Axial > -0.025 * forces.Compression?.Axial;
        var under = asTie ? forces.Tension : forces.Compression;
        return (under, calc.Let("Q", (asTie ? 0.01 : 0.025) * calc.Force("F", Math.Abs(under?.Axial ?? double.NaN)), "Transverse shear"));
    }
}
