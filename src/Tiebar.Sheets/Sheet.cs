using Tiebar.Files;
using Tiebar.Files.Jobs;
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

    public void Write(Job job, IReadOnlyList<Outcome> outcomes, RunMode mode, bool explain = false)
    {
        if (job.Solved is { } truss)
        {
            WriteTruss(job, truss, mode, explain);
            return;
        }

        var title = mode == RunMode.Design ? "Design of steel ties and struts" : "Check of steel ties and struts";
        page.Begin(TitleBlock.Of(job, title, today));
        page.Table(MakeSummary(outcomes));
        WriteJobNotes(job);
        page.Table(MakeTakeOff(job, outcomes));
        page.Paragraph(Review);
        foreach (var (index, outcome) in outcomes.Index())
            WriteMember(outcome.Name, outcome, index);
        page.End();
    }

    public void Write(Job job, IReadOnlyList<Comparison> comparisons)
    {
        page.Begin(TitleBlock.Of(job, "Steel ties and struts under several codes", today));
        var members = new List<(string Name, Outcome Outcome)>();
        foreach (var comparison in comparisons)
        {
            var rows = new List<TableCell[]>();
            foreach (var under in comparison.Codes)
            {
                rows.Add(MakeCodeRow(under, Anchor(members.Count)));
                if (under.Main is { } outcome)
                    members.Add(($"{comparison.Name}, to {under.Code.Title}", outcome));
            }

            WriteComparison(comparison, rows);
        }

        WriteJobNotes(job);
        page.Paragraph(Review);
        foreach (var (index, (name, outcome)) in members.Index())
            WriteMember(name, outcome, index);
        page.End();
    }

    private static string Anchor(int index) => "member-" + Numbers.Show(index + 1);

    private static TableCell[] MakeCodeRow(UnderCode under, string anchor) =>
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

    private static Table MakeSummary(IReadOnlyList<Outcome> outcomes)
    {
        var tally = outcomes
            .CountBy(outcome => outcome.Status)
            .OrderByDescending(count => count.Key)
            .Select(count => $"{Numbers.Show(count.Value)} {Outcome.Word(count.Key)}");
        return new(
            $"Summary: {string.Join(", ", tally)}",
            ["Member", "Section", "Code", "Governing check", ">Utilisation", ">Status"],
            [.. outcomes.Select(MakeSummaryRow)]);
    }

    private static TableCell[] MakeSummaryRow(Outcome outcome, int index) =>
    [
        new(outcome.Name) { Link = Anchor(index) },
        outcome.WholeSection,
        outcome.Result?.Member.Code.Title,
        outcome.Why + (outcome.Caution is { } caution ? $" ({caution})" : ""),
        TableCell.Used(outcome.Result?.Utilisation),
        TableCell.Of(outcome.Status),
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

    /// <summary>Of each group, only the member that governs has pages of its own.</summary>
    private void WriteTruss(Job job, TrussOutcome truss, RunMode mode, bool explain)
    {
        var title = mode switch { RunMode.Design => "Design of a steel truss", RunMode.Check => "Check of a steel truss", _ => "Analysis of a truss" };
        var sheet = new TrussSheet(page, truss);
        page.Begin(TitleBlock.Of(job, title, today));
        sheet.WriteVerdict();
        WriteJobNotes(job);
        sheet.WriteDrawings();
        sheet.WriteMembers();
        page.Table(MakeTakeOff(job, truss.Members));
        sheet.WriteAnalysis(jointByJoint: explain || !truss.IsChecked);
        page.Paragraph(Review);
        foreach (var (name, bars) in truss.Groups)
        {
            var outcome = truss.Members[bars[0]];
            WriteMember(bars.Length > 1 ? $"{outcome.Name}, which governs {name}" : outcome.Name, outcome, bars[0]);
        }

        new NodeSheet(page, truss).Write(stop);
        page.End();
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
        page.Notes("Notes", Tone.Plain, comparison.ListRemarks(code => code.Title));
        page.Notes($"{comparison.Name} is refused", Tone.Alarm, [.. problems]);
    }

    private void WriteMember(string name, Outcome outcome, int index)
    {
        stop.ThrowIfCancellationRequested();
        new MemberSheet(page, outcome).Write(name, Anchor(index));
    }

    private void WriteJobNotes(Job job)
    {
        page.Notes("Faults in the file", Tone.Alarm, [.. job.Problems.Select(problem => problem.ToString())]);
        page.Notes("Warnings", Tone.Caution, job.Warnings);
        page.Notes("How the files were read", Tone.Plain, job.Notes);
    }
}
