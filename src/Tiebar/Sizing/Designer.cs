using Tiebar.Checks;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Sections;

namespace Tiebar.Sizing;

/// <summary>Designs the members of a group to their aim, and reports on each. One member is a group of one.</summary>
internal static class Designer
{
    public static Design Run(Member member, Choices choices, Detail detail) => Run([(member, choices)], detail)[0];

    /// <summary>One design for each member, all on the same section. The group is buildable if any member asks for that.</summary>
    public static Design[] Run(IReadOnlyList<(Member Member, Choices Choices)> group, Detail detail)
    {
        var faults = group.Select(one => new Faults(one.Member.ResultUnits)).ToArray();
        var members = Prepare(group, allowOutOfScope: false, faults);
        var sections = ChoiceRules.Sections(members, faults);
        if (faults.Any(own => own.Count > 0))
            return [.. group.Select((one, index) => new Design(new(one.Member, ChoiceRules.OrOfGroup(faults[index])), found: false))];

        // A candidate that can be checked in full beats a lighter one that cannot. If there is none, the lighter is better than nothing.
        var aim = group.Max(one => one.Choices.Aim);
        var search = Search(members, sections, aim);
        if (search.Answers.Count == 0 && Array.Exists(members, member => member.RejectedForScope))
            search = Search(Prepare(group, allowOutOfScope: true, faults), sections, aim);

        var lightest = new Lazy<Design[]>(() => Run([.. group.Select(one => (one.Member, one.Choices with { Aim = Aim.Lightest, Top = 1 }))], Detail.Checks));
        var designs = new Design[group.Count];
        for (var index = 0; index < designs.Length; index++)
            designs[index] = search.Answers.Count > 0 ? ReportChosen(search, index, lightest, detail) : ReportClosest(search, index, sections, detail);
        return designs;
    }

    private static MemberToDesign[] Prepare(IReadOnlyList<(Member Member, Choices Choices)> group, bool allowOutOfScope, Faults[] faults) =>
        [.. group.Select((one, index) => new MemberToDesign(one.Member, one.Choices, allowOutOfScope, faults[index]))];

    /// <summary>The first search that finds anything, or else the last.</summary>
    private static SectionSearch Search(MemberToDesign[] members, IReadOnlyList<Section> sections, Aim aim)
    {
        var hasFamily = Array.TrueForAll(members, member => member.Choices is { Stock.Count: 0 } and ({ OffersFamily: true } or { Sections: FamilyList }));
        foreach (var habits in aim == Aim.Buildable ? Practice.Relaxations.SkipLast(1) : [])
        {
            var search = new SectionSearch(members, hasFamily && habits.HasFlag(Habits.Stock) ? UsualStock.Among(sections) : sections, aim, habits);
            if (search.Answers.Count > 0)
                return search;
        }

        return new(members, sections, aim, Habits.None);
    }

    private static Design ReportChosen(SectionSearch search, int index, Lazy<Design[]> lightest, Detail detail)
    {
        var chosen = search.Answers[0];
        var result = chosen.Check(index, detail);
        return new(result, found: true, DescribeLighter, Explain)
        {
            RunnersUp = [.. search.Answers.Skip(1).Select(answer => answer.Check(index, Detail.Checks))],
            Variant = chosen.Members[index].Index,
            DescribeAim = DescribeAim,
        };

        List<Candidate> DescribeLighter() => NearMisses.Describe(search.NearMisses.FindNearest(chosen.Section.Mass), search.Members[index]);

        List<string> DescribeAim()
        {
            string?[] ofAim = search.Aim == Aim.Buildable
                ? [Practice.DescribeGivenUp(search.Habits), DescribeSaving(chosen.Members[index].Sized.Model, lightest.Value[index])]
                : [];
            return [.. ofAim.OfType<string>(), .. DescribeUnused(search.Members[index].Choices, search.Aim)];
        }

        List<string> Explain() => GussetSize.Describe(result, search.Members[index].Choices.MaxUtilisation) is { } size ? [.. DescribeAim(), size] : DescribeAim();
    }

    private static IEnumerable<string> DescribeUnused(Choices choices, Aim aim)
    {
        if (choices is { Stock.Count: > 0, Sections.Count: 0 })
            yield return "The section is named, so stock is not used.";
        if (aim == Aim.Lightest && choices.Rates != Rates.Usual)
            yield return "The rates have no say in the section, unless you give aim: buildable.";
    }

    private static string? DescribeSaving(MemberModel chosen, Design lightest)
    {
        if (lightest is not { Found: true, Result.Model: { } light })
            return null;
        var (saved, units) = (chosen.Whole.Mass - light.Whole.Mass, chosen.Given.ResultUnits);
        return saved < 0.005 * chosen.Whole.Mass
            ? "With aim: lightest, no steel would be saved."
            : $"With aim: lightest, {light.Section.NameIn(units)} would save {Measure.Mass.Express(saved, units)}, or {Numbers.Show(Math.Round(100 * saved / chosen.Whole.Mass))}%.";
    }

    /// <summary>Where no section could even be built, the member's own check of the largest says why.</summary>
    private static Design ReportClosest(SectionSearch search, int index, IReadOnlyList<Section> sections, Detail detail)
    {
        var member = search.Members[index];
        var nearest = search.NearMisses.FindNearest(double.PositiveInfinity);
        var shown = member.Member with { Section = sections[^1] };
        if (nearest is [var closest, ..])
        {
            var miss = closest.By == member ? closest.Miss : member.Examine(closest.Section, closest.Practice);
            shown = miss.Model?.ToMember() ?? shown with { Section = closest.Section };
        }

        return new(MemberCheck.Run(shown, detail), found: false, () => NearMisses.Describe(nearest, member));
    }
}
