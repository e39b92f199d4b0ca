using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Checks;

/// <summary>Refuses members that say what only the truss can, or that differ in code or units.</summary>
internal static class BarRules
{
    /// <summary><paramref name="isChecked"/> is false for an analysis alone, which needs no member and takes an area.</summary>
    public static void Validate(Truss truss, bool isChecked, List<TrussFault> faults)
    {
        if (isChecked && truss.Bars.Count > TrussLimits.CheckedBars)
        {
            var most = Numbers.Whole(TrussLimits.CheckedBars);
            faults.Add(new(["members"], $"there are over {most}, which is too many to check", "Analyse the truss, and check its members as a schedule."));
            return;
        }

        if (truss.Deflection?.Millimetres <= 0 || truss.SpanOverDeflection <= 0)
            faults.Add(TrussFault.OfTruss("deflection", "it is not positive", "Give a length, or a part of the span such as span/250."));
        var (code, units) = (truss.Code, truss.Units);
        for (var index = 0; index < truss.Bars.Count && faults.Count < 100; index++)
        {
            if (FindFault(truss.Bars[index], code, units, isChecked) is var (key, problem, mend))
                faults.Add(TrussFault.OfBar(index, key, problem, mend));
        }
    }

    private static (string Key, string Problem, string Mend)? FindFault(Bar bar, DesignCode? code, UnitSystem units, bool isChecked)
    {
        const string alike = "Give it once, at the top of the job.";
        return bar switch
        {
            { Area: <= 0 or > 1e9 } => ("area", "it is out of range", "Give a value above zero, and check its unit."),
            { Area: not null, Member.Section: not null } => ("area", "the member has a section too", "Keep one of the two."),
            { Area: not null } when isChecked => ("area", "it is for an analysis alone", "Give a section."),
            { Member.Steel.Modulus.Megapascals: <= 0 or > 1e8 } => ("steel.e", "it is out of range", "Give a value above zero, and check its unit."),
            { Member: null } => isChecked ? ("section", "it is missing", "Give the member a code, a steel and a section.") : null,
            { Member.Length: not null } => ("length", "a member of a truss takes its length from its nodes", "Leave it out."),
            { Member: var member } when FindForceKey(member) is { } key => (key, "a member of a truss takes its forces from the analysis", "Leave it out, and give truss.loads."),
            { Member.Code: var own } when code is not null && own != code => ("code", "the members of a truss share one code", alike),
            { Member.ResultUnits: var own } when own != units => ("units", "the members of a truss share one system of units", alike),
            { Member.Section: { Entry: null } section } => FindFault(section, units),
            _ => null,
        };
    }

    private static (string Key, string Problem, string Mend)? FindFault(Section section, UnitSystem units)
    {
        var faults = new Faults(units);
        return SectionRules.Validate(section, faults, "section") ? null : (faults.All[0].Key, faults.All[0].Problem, faults.All[0].Mend);
    }

    private static string? FindForceKey(Member member) => member switch
    {
        { Tension: not null } => "tension",
        { Compression: not null } => "compression",
        { Loads: not null } => "loads",
        { Cases: not null } => "cases",
        _ => null,
    };
}
