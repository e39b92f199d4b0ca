using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Web.Editing;

namespace Tiebar.Web.Background;

/// <summary>The slow answers about a lone member, as the page shows them.</summary>
internal static class MemberAnswers
{
    /// <summary>One member, or every one if none is named.</summary>
    public static List<Outcome> WorkAll(Job job, int? only)
    {
        var (indices, outcomes) = (only is { } one ? [one] : Enumerable.Range(0, job.Members.Count).ToList(), new Dictionary<int, Outcome>());
        foreach (var (member, outcome) in indices.Where(index => !outcomes.ContainsKey(index)).SelectMany(index => MemberQueries.Work(job, index, explain: true)))
            outcomes[member] = outcome;
        return indices.ConvertAll(index => outcomes[index]);
    }

    public static LightestAnswer FindLightest(Job job, Question question)
    {
        var index = question.Member ?? 0;
        var found = MemberQueries.FindLightest(job, index, question.Family ?? "", question.ResizesEnds);
        if (found[index].Design is not { } design)
            return new([], [], [], [.. job.Problems.Concat(found.Values.SelectMany(outcome => outcome.Problems)).Select(FaultWords.Describe)]);
        return new(design.Found ? [.. Ranked(design).Select(Describe)] : [], [.. design.Notes], [.. Descriptions.NearMisses(design)], []);

        Choice Describe(Result result, int place)
        {
            var members = new Dictionary<int, string>();
            foreach (var (member, outcome) in found)
            {
                if (outcome.Design is { } own)
                    members[member] = YamlJob.Text(CompletedJob.Of(outcome, Ranked(own).ElementAt(place)));
            }

            var (ofSection, ofJoints) = Headline.Split(result);
            return new(
                Outcome.SectionOf(result), result.Model is { } model ? Descriptions.Section(model) : "", result.Status, result.Governing?.Title ?? "",
                result.Figures["mass"].ToString(), MemberQueries.DescribeChoices(result), ofSection, ofJoints, members);
        }
    }

    public static CodesAnswer Compare(Job job, int index)
    {
        var comparison = MemberQueries.Compare(job, index);
        var rows = comparison.Codes.Select(under => new CodeRow(
            under.Code.Title, under.Main?.Status, under.Main?.Why ?? "", Descriptions.Figure(under.Main?.Result, "tension"), Descriptions.Figure(under.Main?.Result, "compression"),
            under.Main?.Result?.Utilisation, under.Designed?.WholeSection ?? "",
            under.Designed is { NothingWorks: true, Why: { } why } ? why : Descriptions.Figure(under.Lightest, "mass")));
        return new(comparison.Name, [.. rows], [.. comparison.ListRemarks(code => code.Title)], [.. comparison.Problems.Select(FaultWords.Describe)]);
    }

    private static IEnumerable<Result> Ranked(Design design) => design.RunnersUp.Prepend(design.Result);
}
