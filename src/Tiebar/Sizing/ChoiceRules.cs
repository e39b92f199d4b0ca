using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Sections;

namespace Tiebar.Sizing;

/// <summary>Refuses choices that make no sense, and finds the sections that a design may try.</summary>
internal static class ChoiceRules
{
    public static readonly Fault GroupIsRefused = new("group", "another member of its group is refused", "Mend that one.");

    /// <summary>The sections that every member allows, by mass and then by name.</summary>
    public static IReadOnlyList<Section> Sections(IReadOnlyList<MemberToDesign> group, Faults[] faults)
    {
        IReadOnlyList<Section>? common = null;
        for (var index = 0; index < group.Count; index++)
        {
            var own = Validate(group[index].Member, group[index].Choices, group[index].HasForce, faults[index]);
            common = common is null || ReferenceEquals(common, own)
                ? own
                : [.. common.Where(section => own.Any(other => other == section || (other.Shape == section.Shape && other.Name == section.Name)))];
            if (common.Count == 0 && own.Count > 0 && index > 0)
                faults[index].Add("group", "its members have no section in common", "Give them the same family.");
        }

        return common ?? [];
    }

    /// <summary>A member of a group cannot be designed without the others.</summary>
    public static IReadOnlyList<Fault> OrOfGroup(Faults faults) => faults.Count > 0
        ? [.. faults.All.DistinctBy(fault => fault.ToString())]
        : [GroupIsRefused];

    private static IReadOnlyList<Section> Validate(Member member, Choices choices, bool hasForce, Faults faults)
    {
        var input = new Input(faults, "");
        var depth = input.Size("max-depth", choices.MaxDepth).Or(double.PositiveInfinity);
        input.Within("max-utilisation", choices.MaxUtilisation, Measure.Number, 0.01, 1);
        input.Count("max-rows", choices.MaxRows, 1, 40);
        foreach (var (key, rate) in new[] { ("bolt", choices.Rates.Bolt), ("tack", choices.Rates.Tack), ("weld", choices.Rates.Weld) })
            input.Within("rates." + key, rate, Measure.Number, 0, 1000);
        if (choices.HasMaxRows && (member.Connection?.Bolts?.Rows > choices.MaxRows || member.Splice?.Bolts?.Rows > choices.MaxRows))
            faults.Add("max-rows", "the bolts are given more rows than this", "Raise it, or leave rows out.");
        input.Count("top", choices.Top, 1, 100);
        if (!hasForce && faults.Count == 0)
            faults.Add("tension", "there is no force to design for", "Give tension, compression or loads.");
        foreach (var grade in choices.BoltGrades.Where(grade => member.Code.FindBoltGrade(grade) is null))
            faults.Add("connection.bolts.grade", $"'{grade}' is not a grade of {member.Code.Title}", member.Code.BoltGradeSuggestion);
        foreach (var size in choices.BoltSizes)
            input.Within("connection.bolts.size", size.Millimetres, Measure.Length, 5, 110);
        foreach (var size in choices.WeldSizes)
            input.Within("connection.weld.size", size.Millimetres, Measure.Length, 1, 50);
        foreach (var size in choices.GussetThicknesses)
            input.Within("connection.gusset.thickness", size.Millimetres, Measure.Length, 1.5, 300);

        var listed = choices.Sections.Count > 0 ? choices.Sections : member.Section is { } own ? [own] : [];
        if (listed.Count == 0)
            faults.Add("section", "it is missing", "Give a section, or a family such as {family: ISA}.");
        if (choices.Stock.Count > 0 && choices.Sections.Count > 0 && (listed = InStock(choices)).Count == 0)
            faults.Add("stock", "it has none of the sections that are offered", "Add some to it, or offer another family.");
        if (listed is not FamilyList && listed.Any(section => section.Entry is null && !SectionRules.Validate(section, faults, "section")))
            return [];

        IReadOnlyList<Section> sorted = listed is FamilyList
            ? listed
            : [.. listed.Distinct().OrderBy(section => section.Mass).ThenBy(section => section.Name, StringComparer.Ordinal)];
        var allowed = double.IsInfinity(depth) ? sorted : [.. sorted.Where(section => section.Shape.OverallDepth <= depth * Check.Limit)];
        if (allowed.Count == 0 && listed.Count > 0)
            faults.Add("max-depth", "every section is deeper", "Raise it, or choose another family.");
        return allowed;
    }

    /// <summary>A family of flats or plain rods takes any size that is in stock.</summary>
    private static List<Section> InStock(Choices choices)
    {
        var shapes = choices.Stock.Select(section => section.Shape is Rod rod ? rod with { Threaded = false } : section.Shape).ToHashSet();
        var bars = choices.Stock.Where(own => choices.OffersFamily && own.Shape is Flat or Rod && choices.Sections.Any(
            offered => offered.Shape.Kind == own.Shape.Kind && offered.Shape is not Rod { Threaded: true }));
        var offered = choices.Sections.Where(section => shapes.Contains(section.Shape is Rod rod ? rod with { Threaded = false } : section.Shape));
        return [.. offered.Concat(bars).DistinctBy(section => section.Name)];
    }
}
