using Tiebar.Model;
using Tiebar.Quantities;

namespace Tiebar.Sizing;

/// <summary>What labour and hardware cost, each as a mass of steel in kg.</summary>
/// <param name="Bolt">An M20 with its holes, fitted. Other sizes go by the diameter.</param>
/// <param name="Tack">A tack with its pack.</param>
/// <param name="Weld">A metre of 6 mm fillet. Other legs go by the square.</param>
internal sealed record Rates(double Bolt = 3, double Tack = 3.5, double Weld = 5)
{
    /// <summary>Stands for a member's length where the job gives none.</summary>
    private const double UsualLength = 3000;

    /// <summary>A gusset is taken to stand this far beyond the member on each side, and behind its fasteners.</summary>
    private const double GussetMargin = 50;

    public static Rates Usual { get; } = new();

    public static double Metres(Restraint restraint) => restraint.System.Or(UsualLength) / 1000;

    /// <summary>The whole member with both its ends, its splice and its links.</summary>
    public double Of(MemberModel member)
    {
        var metres = Metres(member.Restraint);
        return member.Whole.Mass * metres + 2 * Of(member, member.Connection) + 2 * Of(member, member.Splice) + OfLinks(member, metres);
    }

    /// <summary>One end, or one side of a splice.</summary>
    private double Of(MemberModel member, Joint? joint)
    {
        if (joint is null)
            return 0;
        var cost = 0.0;
        foreach (var element in joint.Elements)
        {
            var sets = element.Ply.Count * (element.Mounting == Mounting.Lapped ? member.Whole.Count : 1);
            var covers = (joint.Given as Splice)?.Covers;
            var thickness = covers?.Thickness?.Millimetres * (covers?.Count ?? 1) ?? joint.GussetThickness;
            cost += sets * (element.Bolts is { } bolts ? bolts.Count * OfBolt(bolts.Diameter) : 0).Or(0);
            cost += element.Ply.Count * MassOf(element.Ply.Width + 2 * GussetMargin, thickness, joint.Reach + GussetMargin);
        }

        if (joint.Weld is { } welds)
            cost += member.Whole.Count * OfWeld(welds.Given.Size?.Millimetres ?? 6, welds.Pairs * (welds.Heel + welds.Toe) + welds.Across);
        return cost;
    }

    private double OfLinks(MemberModel member, double metres)
    {
        var faces = member.Whole.Count;
        switch (member.Given.BuiltUp)
        {
            case { Lacing: { BarWidth: { } width, BarArea: { } area } lacing }:
                var angle = (lacing.Angle ?? 45) / 180;
                var bars = faces * (lacing.Crossed ? 2 : 1) * metres * 1000 * double.TanPi(angle) / member.Links.Gauge;
                var bar = MassOf(width, area / width, member.Links.Gauge / double.SinPi(angle));
                return (bars * (bar + OfFixing(lacing.Bolt, 1, lacing.Weld, 4 * width))).Or(0);
            case { Battens: { Depth: { } depth, Thickness: { } thickness } battens }:
                var plates = faces * (metres * 1000 / member.Links.Spacing + 1);
                var plate = MassOf(depth.Millimetres, thickness.Millimetres, member.Links.Gauge);
                return (plates * (plate + OfFixing(battens.Bolt, 2 * (battens.BoltCount ?? 0), battens.Weld, 2 * depth.Millimetres))).Or(0);
            default:
                return Tack * (member.Given.BuiltUp?.Connectors?.Count ?? 0);
        }
    }

    private double OfFixing(Length? bolt, int bolts, Length? leg, double welded) =>
        bolt is { } size ? bolts * OfBolt(size.Millimetres) : OfWeld(leg?.Millimetres ?? 0, welded);

    private double OfBolt(double diameter) => Bolt * diameter / 20;

    private double OfWeld(double leg, double length) => (Weld * leg * leg / 36 * length / 1000).Or(0);

    private static double MassOf(double width, double thickness, double length) => (Section.MassOf(width * thickness) * length / 1000).Or(0);
}
