using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Files.Output;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Sheets.Drawings;
using Tiebar.Sheets.Pages;

namespace Tiebar.Sheets;

/// <summary>One member's pages: the verdict and what qualifies it, then what was given, then the working.</summary>
internal sealed class MemberSheet(Page page, Chapter chapter)
{
    /// <summary>In mm at full size: what a Letter page holds, and what each part of a brief member takes at most.</summary>
    private const double PageHeight = 240, HeadHeight = 55, LineHeight = 5.8, StepHeight = 12, PixelHeight = 0.265;

    private readonly Outcome outcome = chapter.Members[0];

    public static List<string> InWords(IEnumerable<string> notes) => [.. notes.Select(Labels.InWords)];

    public void Write(bool isBrief)
    {
        if (outcome is not { Result: { Model: { } model } result })
        {
            page.BeginMember(new(chapter.Name, chapter.Anchor, Status.Error, "Nothing was checked", []) { Number = chapter.Number });
            page.Notes("The input is refused", Tone.Alarm, InWords(outcome.Problems.Select(problem => problem.ToString())));
            page.Group([new InputTable(outcome.Input).Make("Input")], []);
        }
        else if (isBrief)
        {
            WriteBrief(result, model);
        }
        else
        {
            WriteFull(result, model);
        }

        page.EndMember();
    }

    /// <summary>For the checks of a truss or a node, each of which has its own worst combination.</summary>
    public static Table MakeChecks(string title, IEnumerable<Check> checks) => new(title, ["Check", "Clause", ">Demand", ">Resistance", ">Utilisation", ">"],
    [
        .. checks.Select(check => new TableCell[]
        {
            check.Title + (check.Combination is null ? "" : $", under {check.Combination}"),
            check.Clause, check.Demand?.ToString(), check.Resistance.ToString(), TableCell.Used(check.Utilisation), TableCell.Of(check),
        }),
    ]);

    private static Table Checks(Result result) => new("Checks", ["Check", "Clause", ">Demand", ">Resistance", ">Utilisation", ">"],
    [
        .. result.Checks.Where(check => !IsDimension(check) || check.Exceeded).Select(check => new TableCell[]
        {
            new(check.Title + Under(result, check) + (check == result.Governing ? " (governs)" : "")) { Strong = check == result.Governing },
            check.Clause, check.Demand?.ToString(), check.Resistance.ToString(),
            check.IsNote ? TableCell.Empty : TableCell.Used(check.Utilisation), TableCell.Of(check),
        }),
    ]);

    /// <summary>An analysis has many cases, and each check has its own worst.</summary>
    private static string Under(Result result, Check check) => result.Member.Cases is null || check.Combination is null ? "" : $", under {check.Combination}";

    /// <summary>Limits on sizes and spacings are many and short, so they share one table.</summary>
    public static bool IsDimension(Check check) => check.Kind != CheckKind.Strength && check.Type.Measure is Measure.Length or Measure.Angle;

    public static string Conclusion(Check check)
    {
        var under = check.Combination is null ? "" : $" under {check.Combination}";
        if (check is not { Demand: { } demand, Utilisation: { } used })
            return $"Resistance {check.Resistance}";
        var (asked, given) = check.Kind == CheckKind.Strength || check.IsMinimum || check.IsNote ? ("Required", "provided") : ("Value", "limit");
        return check.Resistance is { Value: 1, Unit: "" }
            ? $"Sum {demand}{under}, limit 1"
            : $"{asked} {demand}{under}, {given} {check.Resistance}: {Numbers.Utilisation(used)}";
    }

    private MemberHead MakeHead(Result result, MemberModel model)
    {
        var verdict = !outcome.NothingWorks && result.Utilisation is { } used ? $"{Numbers.Utilisation(used)}, {outcome.Why}" : outcome.Why ?? "";
        var about = (outcome.NothingWorks ? "Nothing works. The closest is " : "") + Descriptions.Member(model);
        string[] others = chapter.Members.Count > 1 ? [$"It governs, and also stands for {NameList.Shorten(chapter.Members.Skip(1).Select(other => other.Name), 30)}"] : [];
        return new(chapter.Name, chapter.Anchor, outcome.Status, verdict, [about, .. Descriptions.Details(model), .. others]) { Number = chapter.Number };
    }

    /// <summary>Of every member that the pages stand for. A note that does not hold for them all names its members.</summary>
    private List<string> Gather(Func<Outcome, IEnumerable<string>> notesOf) => InWords(
        from member in chapter.Members
        from note in notesOf(member)
        group member.Name by note into alike
        select alike.Count() >= chapter.Members.Count ? alike.Key : $"{NameList.Shorten(alike)}: {alike.Key}");

    private List<string> ListSkipped() => Gather(member => member.Result?.NotChecked.Select(skipped => $"{skipped}.") ?? []);

    private void WriteBrief(Result result, MemberModel model)
    {
        var (head, checks, skipped, warnings) = (MakeHead(result, model), Checks(result), ListSkipped(), Gather(member => member.Warnings));
        Drawing[] drawings = [.. MemberDrawings.OfJoints(result, model).Take(1), SectionDrawing.Of(model)];
        var governing = result.Governing ?? Headline.FindGoverning(result);
        var lines = head.Description.Concat(skipped).Concat(warnings).Sum(line => 1 + line.Length / 110) + checks.Rows.Sum(row => 1 + row[0].Text.Length / 55);
        var height = HeadHeight + LineHeight * lines + StepHeight * (governing?.Working.Count ?? 0) + PixelHeight * SvgWriter.HeightInRows(drawings, 700);
        page.BeginMember(head with { Scale = Math.Min(PageHeight / height, 1) });
        page.Notes("Not checked", Tone.Alarm, skipped);
        page.Notes("Warnings", Tone.Caution, warnings);
        page.Group([], drawings);
        page.Table(checks);
        if (governing is not null)
            page.Working(governing, governing.Working, Conclusion(governing));
    }

    private void WriteFull(Result result, MemberModel model)
    {
        page.BeginMember(MakeHead(result, model));
        page.Notes("Not checked", Tone.Alarm, ListSkipped());
        page.Notes("Warnings", Tone.Caution, Gather(member => member.Warnings));
        page.Table(Checks(result));
        Alternatives();
        page.Group([GivenTables.Properties(model)], [SectionDrawing.Of(model)]);
        page.Group([], [.. MemberDrawings.OfJoints(result, model), .. MemberDrawings.OfStrut(result, model)]);
        foreach (var table in PathTables.Of(result, model))
            page.Table(table);
        var input = outcome.Design is { Found: true }
            ? new InputTable(CompletedJob.Of(outcome, result)).Make("Input, with the design's choices")
            : new InputTable(outcome.Input).Make("Input");
        page.Group([input, GivenTables.Strengths(result, model)], []);
        page.Table(GivenTables.Cases(model));
        page.Notes("Assumptions", Tone.Plain, InWords(result.Assumptions));
        Working(result);
    }

    private void Alternatives()
    {
        if (outcome.Design is not { } design)
            return;
        var units = design.Result.Member.ResultUnits;
        page.Table(new("The design", ["Note"], [.. design.Notes.Select(note => new TableCell[] { Labels.InWords(note) })]));
        page.Table(new(
            design.Found ? "Lighter sections that came closest" : "Sections that came closest",
            ["Section", ">Mass", "Why it fails"],
            [.. design.NearMisses.Select(miss => new TableCell[] { miss.Section.NameIn(units), miss.Mass.ToString(), Labels.InWords(miss.Reason) })]));
        page.Table(new(
            "Runners-up",
            ["Section", ">Mass", "Ends", ">Utilisation"],
            [.. design.RunnersUp.Select(runner => new TableCell[]
            {
                Outcome.SectionOf(runner),
                runner.Figures["mass"].ToString(),
                runner.Model is { } model ? Descriptions.Fasteners(model) : "",
                TableCell.Used(runner.Utilisation),
            })]));
    }

    private void Working(Result result)
    {
        if (result.Checks.Count == 0)
            return;
        page.Heading("Working");

        // A step is not set again while its symbol still stands for the same thing.
        var standing = new Dictionary<string, string>();
        foreach (var check in result.Checks.Where(check => !IsDimension(check)))
        {
            var fresh = new List<WorkingStep>();
            foreach (var step in check.Working)
            {
                var line = step.Label + step;
                if (standing.GetValueOrDefault(step.Symbol) != line || step == check.Working[^1])
                    fresh.Add(step);
                standing[step.Symbol] = line;
            }

            page.Working(check, fresh, Conclusion(check));
        }

        page.Table(new("Sizes and spacings", ["Check", "Clause", "Working", ">Required", ">Provided", ">"],
        [
            .. result.Checks.Where(IsDimension).Select(check => new TableCell[]
            {
                check.Title, check.Clause, new("") { Steps = check.Working },
                check.IsMinimum ? $"≥ {check.Demand}" : $"≤ {check.Resistance}",
                (check.IsMinimum ? check.Resistance : check.Demand)?.ToString(),
                TableCell.Of(check),
            }),
        ]));
    }
}
