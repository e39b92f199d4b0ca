using Tiebar.Checks.Joints;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;

namespace Tiebar.Checks.BuiltUpMembers;

/// <summary>An angle that serves as a lacing bar is a member of its own, held by one leg, and takes its code's rules for that.</summary>
internal static class AngleLacing
{
    /// <summary>Null unless the lacing is of angles whose force and fixing are known.</summary>
    public static Member? BarOf(Calculation calc, MemberModel member)
    {
        var force = calc[Figure.LacingForce];
        if (member.Given.BuiltUp?.Lacing is not { Section: { } angle, Angle: { } slope } lacing || !force.IsKnown() || (lacing.Bolt ?? lacing.Weld) is null)
            return null;
        calc.Assume("Each lacing angle is checked as a strut loaded through one leg, over its whole length between the components.");
        var thickness = angle.Shape.Thickest;
        var fixing = lacing.Bolt is { Millimetres: var bolt } size
            ? new Connection { Bolts = new() { Size = size, Rows = 1, End = new(1.5 * member.Code.StandardHole(bolt)), Gauge = new(GaugeOf(angle, bolt)) } }
            : new Connection { Weld = new() { Size = lacing.Weld, Length = new(4 * thickness), Transverse = true } };
        return new()
        {
            Code = member.Code,
            Units = member.Given.Units,
            Steel = member.Given.Steel,
            Factors = member.Given.Factors,
            OneLegRule = member.Given.OneLegRule,
            Section = angle,
            Length = new(member.Links.Gauge / double.SinPi(slope / 180)),
            Tension = new(force),
            Compression = new(force),
            Connection = fixing with { Gusset = new() { Thickness = new(LinkBolt.ChordThickness(member)) } },
        };
    }

    /// <summary>From the heel: as near the root as the nut allows.</summary>
    public static double GaugeOf(Section angle, double bolt) =>
        angle.Shape.Thickest + ((angle.Shape as Sections.Angle)?.RootRadius ?? 0) / 2 + Detailing.NutRadius * bolt;

    /// <summary>Takes the bar's weakest check in each sense. Its fixing and its slenderness are checked as any lacing's are.</summary>
    public static void Adopt(Calculation calc, Result bar)
    {
        Take(LacingBars.Tension, "tension.");
        Take(LacingBars.Compression, "compression.", "interaction.");

        void Take(CheckType type, params string[] subjects)
        {
            var worst = bar.Checks.Where(check => check.Kind == CheckKind.Strength && IsOf(check.Id)).MaxBy(check => check.Utilisation);
            if (worst is not null)
                calc.Adopt(worst, worst.Type.Measure == type.Measure ? type : new(type.Id, type.Title, worst.Type.Measure));
            var reason = bar.NotChecked.FirstOrDefault(skipped => skipped.CouldGovern && IsOf(skipped.Id))?.Reason;
            if (reason is not null || worst is null)
                calc.NotChecked(type, reason ?? (bar.Faults is [var fault, ..] ? fault.Problem : "the angle cannot be checked"));

            bool IsOf(string id) => subjects.Any(subject => (id + ".").StartsWith(subject, StringComparison.Ordinal));
        }
    }
}
