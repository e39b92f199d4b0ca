using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Files.Output;
using Tiebar.Quantities;
using Tiebar.Sheets.Pages;

namespace Tiebar.Sheets;

/// <summary>
/// A job's calculation: the front page, then each member. Its outcomes must have been run with their working.
/// </summary>
internal sealed class Sheet(Page page, DateOnly today, CancellationToken stop = default)
{
    private const string Review =
        "A qualified engineer must review this calculation before it is used. "
        + "It covers only the checks that it lists, under the forces given.";

    /// <summary>True for one page at most to a member, or to a group.</summary>
    public bool IsBrief { get; init; }

    public void Write(Job job, IReadOnlyList<Outcome> outcomes, RunMode mode, bool explain = false)
    {
        var chapters = job.Solved is { } solved
            ? [.. solved.Groups.Select((group, index) => new Chapter(index + 1, NameGroup(solved, group), [.. group.Bars.Select(bar => solved.Members[bar])]))]
            : Chapter.ListAll(outcomes, IsBrief);
        page.Begin(TitleBlock.Of(job, NameKind(job, mode), today));
        if (job.Solved is { } truss)
        {
            WriteTrussFront(job, truss, chapters, explain);
        }
        else
        {
            page.Table(MakeSummary(outcomes, chapters));
            WriteJobNotes(job);
            page.Table(MakeTakeOff(job, outcomes));
        }

        page.Notes("Assumptions of the members", Tone.Plain, IsBrief ? GatherAssumptions(job.Solved?.Members ?? outcomes) : []);
        page.Paragraph(Review);
        chapters.ForEach(WriteMember);
        if (job.Solved is { } joined)
            new NodeSheet(page, joined, IsBrief).Write(chapters.Count + 1, stop);
        page.End();
    }

    public void Write(Job job, IReadOnlyList<Comparison> comparisons)
    {
        page.Begin(TitleBlock.Of(job, "Steel ties and struts under several codes", today));
        var chapters = new List<Chapter>();
        foreach (var comparison in comparisons)
        {
            var rows = new List<TableCell[]>();
            foreach (var under in comparison.Codes)
            {
                if (under.Main is { } outcome)
                    chapters.Add(new(chapters.Count + 1, $"{comparison.Name}, to {under.Code.Title}", [outcome]));
                rows.Add(MakeCodeRow(under, chapters.LastOrDefault()?.Anchor));
            }

            WriteComparison(comparison, rows);
        }

        WriteJobNotes(job);
        page.Paragraph(Review);
        chapters.ForEach(WriteMember);
        page.End();
    }

    private static string NameKind(Job job, RunMode mode) => mode == RunMode.Analyse
        ? "Analysis of a truss"
        : (mode == RunMode.Design ? "Design of " : "Check of ") + (job.Solved is null ? "steel ties and struts" : "a steel truss");

    private static string NameGroup(TrussOutcome truss, (string Name, int[] Bars) group) =>
        truss.Members[group.Bars[0]].Name + (group.Bars.Length > 1 ? $", which governs {group.Name}" : "");

    /// <summary>Each once, with the members that it holds for.</summary>
    private static List<string> GatherAssumptions(IReadOnlyList<Outcome> outcomes) => MemberSheet.InWords(
        from member in outcomes
        from note in member.Result?.Assumptions ?? []
        group member.Name by note into alike
        select alike.Count() >= outcomes.Count ? alike.Key : $"{alike.Key} ({NameList.Shorten(alike)})");

    private static TableCell[] MakeCodeRow(UnderCode under, string? anchor) =>
    [
        under.Main is null ? under.Code.Title : new TableCell(under.Code.Title) { Link = anchor },
        Descriptions.Figure(under.Checked?.Result, "tension"),
        Descriptions.Figure(under.Checked?.Result, "compression"),
        TableCell.Used((under.Checked?.Result ?? under.Lightest)?.Utilisation),
        under.Main is null ? TableCell.Empty : TableCell.Of(under.Main.Status),
        under.Main?.Why,
        under.Designed?.WholeSection,
        Descriptions.Figure(under.Lightest, "mass"),
    ];

    private static Table MakeSummary(IReadOnlyList<Outcome> outcomes, List<Chapter> chapters)
    {
        var chapterOf = chapters.SelectMany(chapter => chapter.Members.Select(member => (member, chapter))).ToDictionary<Outcome, Chapter>(ReferenceEqualityComparer.Instance);
        var tally = outcomes
            .CountBy(outcome => outcome.Status)
            .OrderByDescending(count => count.Key)
            .Select(count => $"{Numbers.Show(count.Value)} {Outcome.Word(count.Key)}");
        return new(
            $"Summary: {string.Join(", ", tally)}",
            ["Member", "Section", "Code", "Governing check", ">Utilisation", ">Status", ">Page"],
            [.. outcomes.Select(outcome => MakeSummaryRow(outcome, chapterOf[outcome]))]);
    }

    private static TableCell[] MakeSummaryRow(Outcome outcome, Chapter chapter) =>
    [
        new(outcome.Name) { Link = chapter.Anchor },
        outcome.WholeSection,
        outcome.Result?.Member.Code.Title,
        Labels.InWords(outcome.Why ?? "") + (outcome.Caution is { } caution ? $" ({caution})" : ""),
        TableCell.Used(outcome.Result?.Utilisation),
        TableCell.Of(outcome.Status),
        chapter.FirstPage,
    ];

    /// <summary>The table is empty for a single member, which needs no total.</summary>
    private static Table MakeTakeOff(Job job, IReadOnlyList<Outcome> outcomes)
    {
        var takeOff = TakeOff.Of(job);
        foreach (var outcome in outcomes.Count > 1 ? outcomes : [])
            takeOff.Add(outcome);
        var rows = new List<TableCell[]>();
        foreach (var line in takeOff.Lines)
        {
            rows.Add(
                [line.Section, line.Steel, Numbers.Show(line.Members), line.Length.ToString(), line.Mass.ToString()]);
        }

        foreach (var (part, number, kilograms) in takeOff.Fittings)
            rows.Add([part, "", Numbers.Show(number), "", Measures.Weigh(kilograms, takeOff.Units).ToString()]);
        if (rows.Count > 0)
        {
            var leftOut = takeOff.LeftOut > 0
                ? $"without {Numbers.Show(takeOff.LeftOut)} that lack a section or a length"
                : "";
            rows.Add(
                [new("Total") { Strong = true }, leftOut, "", "", new(takeOff.Total.ToString()) { Strong = true }]);
        }

        return new("Steel, on system lengths", ["Section", "Grade", ">Members", ">Length", ">Mass"], rows);
    }

    private void WriteTrussFront(Job job, TrussOutcome truss, List<Chapter> chapters, bool explain)
    {
        var sheet = new TrussSheet(page, truss);
        sheet.WriteVerdict();
        WriteJobNotes(job);
        sheet.WriteDrawings();
        sheet.WriteMembers(chapters);
        page.Table(MakeTakeOff(job, truss.Members));
        sheet.WriteAnalysis(jointByJoint: explain || !truss.IsChecked, IsBrief);
    }

    private void WriteComparison(Comparison comparison, List<TableCell[]> rows)
    {
        var section = comparison.CheckedModel is { } model ? ": " + Descriptions.Section(model) : "";
        string[] headings =
        [
            "Code", ">Tension", ">Compression", ">Utilisation", "Status", "Governing check",
            "Lightest section", ">Its mass",
        ];
        var problems = comparison.Problems.Select(problem => problem.ToString());
        page.Table(new(comparison.Name + section, headings, rows));
        page.Notes("Notes", Tone.Plain, MemberSheet.InWords(comparison.ListRemarks(code => code.Title)));
        page.Notes($"{comparison.Name} is refused", Tone.Alarm, MemberSheet.InWords(problems));
    }

    private void WriteMember(Chapter chapter)
    {
        stop.ThrowIfCancellationRequested();
        new MemberSheet(page, chapter).Write(IsBrief);
    }

    private void WriteJobNotes(Job job)
    {
        page.Notes("Faults in the file", Tone.Alarm, MemberSheet.InWords(job.Problems.Select(problem => problem.ToString())));
        page.Notes("Warnings", Tone.Caution, Logo.Of(job).Trouble is { } trouble ? [.. job.Warnings, trouble] : job.Warnings);
        page.Notes("Notes", Tone.Plain, job.Heading.TextOf("notes")?.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? []);
        page.Notes("How the files were read", Tone.Plain, job.Notes);
    }
}
