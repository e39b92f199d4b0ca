using Tiebar.Checks;
using Tiebar.Quantities;
using Tiebar.Results;

namespace Tiebar.Sizing;

/// <summary>A section that did not work, and the member of the group that ruled it out.</summary>
internal readonly record struct RejectedSection(Section Section, MemberToDesign By, Miss Miss, Practice Practice)
{
    /// <summary>Of sections that miss by as much, the heavier is nearer to the answer.</summary>
    public (double, double) Rank => (Math.Round(Math.Min(Miss.Ratio, 1e9), 6), -Section.Mass);
}

/// <summary>The sections that a design rejected. It finds those that came closest, and says why each fails.</summary>
internal sealed class NearMisses
{
    private const int MostListed = 3;

    private readonly List<RejectedSection> rejected = [];

    /// <summary>Sections that were never put to the checks, each with a lower bound on its miss.</summary>
    public IEnumerable<RejectedSection> Untried { get; set; } = [];

    public void Add(RejectedSection section) => rejected.Add(section);

    /// <summary>
    /// The search stops at a section's first failure, which only bounds its worst from below. So sections are examined in full in that
    /// order, until no other can be nearer.
    /// </summary>
    public List<RejectedSection> FindNearest(double lighterThan)
    {
        var nearest = new List<RejectedSection>();

        // The designs of a group share their sizers, and may be asked for their near misses on different threads.
        lock (rejected)
        {
            foreach (var next in Untried.Concat(rejected).Where(miss => miss.Section.Mass < lighterThan - 1e-9).OrderBy(miss => miss.Rank))
            {
                if (nearest.Count == MostListed && nearest[^1].Miss.Ratio <= next.Miss.Ratio)
                    break;
                var inFull = next.By.Examine(next.Section, next.Practice);
                if (inFull.Model is null && next.Miss.Model is null)
                    continue;
                nearest.Add(inFull is { Model: null } or { Ratio: 0 } ? next : next with { Miss = inFull });
                nearest = [.. nearest.OrderBy(miss => miss.Rank).Take(MostListed)];
            }
        }

        return nearest;
    }

    /// <summary>As the design of <paramref name="reader"/> lists them: another member that ruled a section out is named.</summary>
    public static List<Candidate> Describe(List<RejectedSection> nearest, MemberToDesign reader) => nearest.ConvertAll(near =>
    {
        var mass = Measure.Mass.Express(near.Miss.Model?.Whole.Mass ?? near.Section.Mass, reader.Member.ResultUnits);
        var whose = near.By == reader ? "" : $"for {near.By.Member.Name}, ";
        return new Candidate(near.Section, mass, whose + Explain(near.Miss, near.By.Choices));
    });

    private static string Explain(Miss miss, Choices choices)
    {
        if (miss.Reason is not null || miss.Model is null)
            return miss.Reason ?? "";
        var result = MemberCheck.Run(miss.Model.ToMember(), Detail.Checks);
        var check = result.Checks.Where(made => made.Type == miss.Check).MaxBy(made => made.Utilisation);
        check ??= miss.Ratio > 1 ? result.Governing : null;
        if (check is null)
            return $"not checked: {result.NotChecked.FirstOrDefault(skipped => skipped.CouldGovern)}";
        return check.Exceeded ? check.ToString() : $"{check}, over the {Numbers.Show(choices.MaxUtilisation)} asked for";
    }
}
