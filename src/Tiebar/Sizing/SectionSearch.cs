using Tiebar.Checks;
using Tiebar.Results;

namespace Tiebar.Sizing;

/// <summary>A section that works, with each member of the group on it.</summary>
/// <param name="Section">The section.</param>
/// <param name="Members">In the group's order.</param>
/// <param name="Price">What the aim makes least: the mass of a metre of each member, or their whole cost.</param>
internal sealed record Answer(Section Section, SizedVariant[] Members, double Price)
{
    public (double Price, JointCost Cost) Rank => (Math.Round(Price, 8), Members[0].Sized.Cost);

    public Result Check(int member, Detail detail) => MemberCheck.Run(Members[member].Sized.Model.ToMember(), detail);
}

/// <summary>Tries the sections in order of mass, until the steel alone costs more than the answers in hand.</summary>
internal sealed class SectionSearch
{
    /// <summary>The member that ruled out the last section is likely to rule out the next, and so is asked first.</summary>
    private int strictest;

    public SectionSearch(MemberToDesign[] members, IReadOnlyList<Section> sections, Aim aim, Habits habits)
    {
        (Members, Aim, Habits) = (members, aim, habits);
        Answers = FindBest(sections);
        if (aim == Aim.Lightest)
            Answers = Answers.ConvertAll(WithUsualJoints);
    }

    public MemberToDesign[] Members { get; }

    public Aim Aim { get; }

    public Habits Habits { get; }

    /// <summary>As many as are asked for, best first.</summary>
    public List<Answer> Answers { get; }

    public NearMisses NearMisses { get; } = new();

    private List<Answer> FindBest(IReadOnlyList<Section> sections)
    {
        var (wanted, practices) = (Members.Max(member => member.Choices.Top), ListPractices());
        var answers = new List<Answer>();
        foreach (var section in sections.Skip(PassOverTheSlightest(sections, practices[0])))
        {
            if (answers.Count >= wanted && Members.Sum(member => member.LeastPrice(section, Aim)) > answers[wanted - 1].Price + 1e-6)
                break;
            if (SizeAll(section, practices) is not { } answer)
                continue;

            // Sections alike in price and joints stay in order of name.
            answers.Insert(answers.FindLastIndex(known => known.Rank.CompareTo(answer.Rank) <= 0) + 1, answer);
        }

        return [.. answers.Take(wanted)];
    }

    /// <summary>Counts the sections at the head of the list that have too little steel for the greatest force. They are examined only if asked for.</summary>
    private int PassOverTheSlightest(IReadOnlyList<Section> sections, Practice practice)
    {
        if (sections.Count == 0 || Members[0].Choices.Exhaustive)
            return 0;
        var member = Members.MaxBy(one => one.LeastUtilisation(sections[0])) ?? Members[0];
        var count = 0;
        while (count < sections.Count - 1 && member.LeastUtilisation(sections[count]) > Check.Limit)
            count++;
        NearMisses.Untried = sections.Take(count).Select(section => new RejectedSection(section, member, new(null, member.LeastUtilisation(section), null), practice));
        return count;
    }

    /// <summary>A buildable group shares one size and grade of bolt, so each is tried for all of it.</summary>
    private List<Practice> ListPractices()
    {
        if (Members.Length == 1 || !Habits.HasFlag(Habits.Sizes) || Array.TrueForAll(Members, member => member.Member.Connection is null or { Weld: not null }))
            return [new(Habits)];
        var (first, choices) = (Members[0].Member, Members[0].Choices);
        var sizes = StockSizes.Sizes(choices.BoltSizes, null, UsualDetails.Bolts(StockSizes.Of(first)));
        var grades = choices.BoltGrades.Select(first.Code.FindBoltGrade).OrderBy(grade => grade?.Ultimate).Select(grade => grade?.Name).DefaultIfEmpty();
        return [.. from size in sizes from grade in grades select new Practice(Habits, size, grade)];
    }

    private Answer? SizeAll(Section section, List<Practice> practices)
    {
        var (best, nearest) = (default(Answer), default(RejectedSection?));
        foreach (var practice in practices)
        {
            if (SizeAll(section, practice, ref nearest) is { } answer && (best is null || answer.Price < best.Price - 1e-9))
                best = answer;
        }

        if (best is null && nearest is { } rejected)
            NearMisses.Add(rejected);
        return best;
    }

    /// <summary>Null if the section does not work for one of the members.</summary>
    private Answer? SizeAll(Section section, Practice practice, ref RejectedSection? nearest)
    {
        var sized = new SizedVariant[Members.Length];
        var price = 0.0;
        for (var turn = 0; turn < Members.Length; turn++)
        {
            var index = (strictest + turn) % Members.Length;
            var (best, miss) = Members[index].Size(section, Aim, practice);
            if (best is null)
            {
                if (miss.Model is not null && !(nearest?.Miss.Ratio <= miss.Ratio))
                    nearest = new(section, Members[index], miss, practice);
                strictest = index;
                return null;
            }

            sized[index] = best;
            price += Members[index].Price(best.Sized.Model, Aim);
        }

        return new(section, sized, price);
    }

    /// <summary>Of the joints that suit the lightest section, the most usual is taken.</summary>
    private Answer WithUsualJoints(Answer answer)
    {
        return answer with { Members = [.. answer.Members.Select((found, index) => FindUsual(Members[index], found) ?? found)] };

        SizedVariant? FindUsual(MemberToDesign member, SizedVariant found)
        {
            var hasOwnSizes = member.Choices is { BoltSizes.Count: > 0, GussetThicknesses.Count: > 0 };
            Habits[] tried = member.Member is { Connection: null, Splice: null } ? []
                : hasOwnSizes ? [Habits.Spacings | Habits.Sizes]
                : [Habits.Spacings | Habits.Sizes, Habits.Sizes];
            return tried.Select(habits => member.Size(answer.Section, Aim, new(habits)).Best)
                .FirstOrDefault(usual => usual?.Sized.Model.Whole.Mass <= found.Sized.Model.Whole.Mass + 1e-9);
        }
    }
}
