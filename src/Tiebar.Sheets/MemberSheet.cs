using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Quantities;
using Tiebar.Sheets.Drawings;
using Tiebar.Sheets.Pages;

namespace Tiebar.Sheets;

/// <summary>One member's pages: the verdict and what qualifies it, then what was given, then the working.</summary>
internal sealed class MemberSheet(Page page, Outcome outcome)
{
    public void Write(string name, string anchor)
    {
        if (outcome is not { Result: { Model: { } model } result })
        {
            page.BeginMember(name, anchor, Status.Error, "Nothing was checked", []);
            page.Notes("The input is refused", Tone.Alarm, [.. outcome.Problems.Select(problem => problem.ToString())]);
            page.Group([GivenTables.Input(outcome.Input)], []);
            page.EndMember();
            return;
        }

        var failed = outcome.Design is { Found: false };
        var verdict = failed ? outcome.Why ?? ""
            : result.Utilisation is { } used ? $"{Numbers.Utilisation(used)}, {outcome.Why}"
            : model.Forces.AnyGiven ? "" : "No force is given";
        var about = (failed ? "Nothing works. The closest is " : "") + Descriptions.Member(model);
        page.BeginMember(name, anchor, outcome.Status, verdict, [about, .. Descriptions.Details(model)]);
        page.Notes("Not checked", Tone.Alarm, [.. result.NotChecked.Select(skipped => $"{skipped}.")]);
        page.Notes("Warnings", Tone.Caution, [.. outcome.Warnings]);
        page.Table(Checks(result));
        Alternatives();

        page.Group([GivenTables.Properties(model)], [SectionDrawing.Of(model)]);
        page.Group([], [.. MemberDrawings.OfJoints(result, model), .. MemberDrawings.OfStrut(result, model)]);
        foreach (var table in PathTables.Of(result, model))
            page.Table(table);
        var input = outcome.Design is { Found: true } ? CompletedJob.Of(outcome, result) : outcome.Input;
        var bare = result.Member.ResultUnits == UnitSystem.US ? "in, kip, ksi, kip·ft" : "mm, kN, MPa, kN·m";
        var given = GivenTables.Input(input) with { Title = outcome.Design is { Found: true } ? "Input, with the design's choices" : "Input" };
        page.Group([given with { Rows = [.. given.Rows, ["bare numbers", bare]] }, GivenTables.Strengths(result, model)], []);
        page.Table(GivenTables.Cases(model));
        page.Notes("Assumptions", Tone.Plain, result.Assumptions);
        Working(result);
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

    private void Alternatives()
    {
        if (outcome.Design is not { } design)
            return;
        var units = design.Result.Member.ResultUnits;
        page.Table(new("The design", ["Note"], [.. design.Notes.Select(note => new TableCell[] { note })]));
        page.Table(new(
            design.Found ? "Lighter sections that came closest" : "Sections that came closest",
            ["Section", ">Mass", "Why it fails"],
            [.. design.NearMisses.Select(miss => new TableCell[] { miss.Section.NameIn(units), miss.Mass.ToString(), miss.Reason })]));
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
