using Tiebar.Checks.Rules;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Sections;

namespace Tiebar.Checks.Joints;

/// <summary>Checks that the bolts of one element keep clear of the other element's bolts and plates, and lie within any flange plate.</summary>
internal static class BoltRoom
{
    private const string Clause = "geometry";

    /// <summary>In bolt diameters.</summary>
    private const double HeadHeight = 0.65;

    private static readonly CheckType Corner = new("bolts.corner", "Room for bolts in a corner", Measure.Length);
    private static readonly CheckType BesidePlate = new("bolts.beside-plate", "Room for a nut beside the other plate", Measure.Length);
    private static readonly CheckType Crossing = new("bolts.crossing", "Stagger of bolts that cross in the tube", Measure.Length);
    private static readonly CheckType InFlangePlate = new("bolts.plate-edge", "Edge distance in the flange plate", Measure.Length);

    public static void Check(Calculation calc, MemberModel member, Joint joint)
    {
        if (member.Whole.Plates is { } plates && joint.Elements is [{ Ply.Element: ConnectedBy.Flanges, Bolts: { IsLaidOut: true } bolts } flange, ..])
        {
            var furthest = bolts.Lines.Max(line => Math.Abs(flange.Faces[0].At(line.Across, 0).X));
            var (clause, least) = member.Rules.Bolting.LeastEdge(calc, member, bolts, joint.Given.Sheared);
            if (calc.AtLeast(InFlangePlate, clause, plates.Width / 2 - furthest - bolts.TravelAcross / 2, calc.Let("e_min", least, "Least edge distance")))
                calc.Warn("The bolts are too near the edge of the flange plate, or miss it. Widen the plate, or bring the bolts in.");
        }

        if (joint.Elements is [{ HasThroughBolts: false } first, var second])
        {
            CheckCorner(calc, first, second);
            CheckBesidePlate(calc, member.Shape, first, second);
            CheckBesidePlate(calc, member.Shape, second, first);
        }

        if (joint is { Elements: [{ HasThroughBolts: true }, _], Bolts: { IsLaidOut: true } one, WebBolts: { IsLaidOut: true } other }
            && calc.AtLeast(Crossing, Clause, LeastStagger(one, other), (one.Diameter + other.Diameter) / 2))
        {
            calc.Warn("The bolts through one pair of walls run into those through the other. Give the two groups different end distances.");
        }
    }

    /// <summary>Bolts that stand abreast in two elements meet in the corner between them, unless one clears the head of the other.</summary>
    private static void CheckCorner(Calculation calc, ConnectedElement first, ConnectedElement second)
    {
        if (first.Bolts is not { IsLaidOut: true, Diameter: > 0 } one || second.Bolts is not { IsLaidOut: true, Diameter: > 0 } other)
            return;
        if (LeastStagger(one, other) >= Detailing.NutRadius * (one.Diameter + other.Diameter))
            return;
        var clear = Math.Max(Detailing.Clearance(one) - InnerPlate(second), Detailing.Clearance(other) - InnerPlate(first));
        var needed = (Detailing.NutRadius + HeadHeight) * Math.Max(one.Diameter, other.Diameter);
        if (double.IsFinite(clear) && calc.AtLeast(Corner, Clause, Math.Max(clear, 0), needed))
            calc.Warn("The bolts of the two elements meet in the corner. Stagger them, move them outwards, or use smaller ones.");

        static double InnerPlate(ConnectedElement element) => element.Plate is { LiesInside: true } plate ? plate.Thickness : 0;
    }

    /// <summary>A plate that lies in the corner takes room from the nuts of the other element, unless it stops short of them.</summary>
    private static void CheckBesidePlate(Calculation calc, Shape shape, ConnectedElement bolted, ConnectedElement plated)
    {
        var isOnWeb = shape is IShape or Tee && !plated.Ply.LiesAlongWidth;
        if (bolted.Bolts is not { IsLaidOut: true, Diameter: > 0 } bolts || plated.Plate is not { } plate || !(plate.LiesInside || isOnWeb))
            return;
        var stopsShort = plate.Gap is not null ? plated.Ply.RootRadius : plate.Edges.Low - plated.Ply.Low;
        var nutHeight = bolts.Diameter + (bolted.Plate is { LiesInside: true } own ? own.Thickness : 0);
        var clear = Math.Max(Detailing.Clearance(bolts) - plate.Thickness, 0);
        if (stopsShort < nutHeight && clear < Detailing.NutRadius * bolts.Diameter && calc.AtLeast(BesidePlate, Clause, clear, Detailing.NutRadius * bolts.Diameter))
            calc.Warn($"The nuts in the {bolted.Ply.Name} run into the {plate.Name} on the {plated.Ply.Name}. Move those bolts outwards, or narrow that plate.");
    }

    private static double LeastStagger(BoltGroup one, BoltGroup other) =>
        one.Centres.Min(bolt => other.Centres.Min(crossing => Math.Abs(bolt.X - crossing.X)));
}
