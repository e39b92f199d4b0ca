using Spectre.Console;
using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Model;
using Tiebar.Quantities;

namespace Tiebar.Cli.Printing;

/// <summary>Prints one member: its verdict, a table of its checks, and all that qualifies them.</summary>
internal sealed class MemberReport(Terminal terminal, bool showsWorking)
{
    private static readonly string[] Headlines =
        ["gross-area", "net-area", "effective-area", "shear-lag", "slenderness", "mass"];

    private IAnsiConsole Screen => terminal.Screen;

    public static void PrintRefused(IAnsiConsole screen, string name)
    {
        const string why = "  its input is refused, and nothing was checked";
        screen.PrintLine((name + "  ", Look.Strong), ("ERROR", Look.Bad), (why, null));
        screen.WriteLine();
    }

    public void Print(Outcome outcome)
    {
        if (outcome is not { Result: { Model: { } model } result })
        {
            PrintRefused(Screen, outcome.Name);
            return;
        }

        PrintHeading(outcome, result, model);
        if (result.Checks.Count > 0)
            Screen.PrintIndented(MakeTable(result));
        Screen.WriteLine();
        Screen.PrintNotes("Not checked", Look.Doubtful, result.NotChecked.Select(skipped => $"{skipped}."));
        Screen.PrintNotes("Warnings", Look.Doubtful, outcome.Warnings);
        Screen.PrintNotes("Assumptions", Look.Strong, result.Assumptions);
        if (outcome.Design is { } design)
            PrintAlternatives(design);
        if (showsWorking)
        {
            foreach (var check in result.Checks.Where(check => check.Working.Count > 0))
                PrintWorking(check);
        }

        Screen.WriteLine();
    }

    private static string DescribeRunnerUp(Result runner)
    {
        var utilisation = Numbers.Utilisation(runner.Utilisation ?? 0);
        var ends = runner.Model is { Connection: not null } model ? $", {Descriptions.Fasteners(model)}" : "";
        return $"{Outcome.SectionOf(runner)}, {runner.Figures["mass"]}: utilisation {utilisation}{ends}";
    }

    private static string DescribeGoverning(Result result) => result switch
    {
        { Governing: { } check, Utilisation: { } used } => $"  {Numbers.Utilisation(used)}  {check.Title}",
        { Governing: null, Status: Status.Incomplete } => "",
        _ => "  " + (Headline.Of(result) ?? "no force is given"),
    };

    private static Style? StyleOf(Check check, bool governs)
    {
        if (check.Fails)
            return Look.Bad;
        if (governs)
            return Look.Strong;
        return check.Exceeded ? Look.Doubtful : (Style?)null;
    }

    private static string MarkOf(Check check, bool governs, bool isNarrow) => check switch
    {
        { Fails: true } => governs ? "◄ FAILS" : "FAILS",
        _ when governs => isNarrow ? "◄" : "◄ governs",
        { IsNote: true } => check.Exceeded ? "not met" : "met",
        _ => check.Exceeded ? "warning" : "",
    };

    private void PrintAlternatives(Design design)
    {
        Screen.PrintNotes("The design", Look.Strong, design.Notes);
        var heading = design.Found ? "Lighter sections that came closest" : "Sections that came closest";
        Screen.PrintNotes(heading, Look.Strong, Descriptions.NearMisses(design));
        Screen.PrintNotes("Runners-up", Look.Strong, design.RunnersUp.Select(DescribeRunnerUp));
    }

    private Table MakeTable(Result result)
    {
        var isNarrow = Screen.Profile.Width < 100;
        var table = Look.Table("Check", "Clause", ">Demand", ">Resistance", isNarrow ? ">Ratio" : ">Utilisation", "");
        foreach (var check in result.Checks)
        {
            // A limit is marked: a minimum stands as the demand, and a maximum as the resistance.
            var isLimit = check.Kind != CheckKind.Strength && !check.IsNote;
            var atLeast = isLimit && check.IsMinimum ? "≥ " : "";
            var atMost = isLimit && !check.IsMinimum ? "≤ " : "";
            var governs = check == result.Governing;
            string[] cells =
            [
                check.Title,
                check.Clause,
                check.Demand is { } demand ? atLeast + demand : "",
                atMost + check.Resistance,
                check is { IsNote: false, Utilisation: { } utilisation } ? Numbers.Utilisation(utilisation) : "",
                MarkOf(check, governs, isNarrow),
            ];
            table.AddRow(cells.Select(text => Look.Cell(text, StyleOf(check, governs))));
        }

        return table;
    }

    private void PrintHeading(Outcome outcome, Result result, MemberModel model)
    {
        var verdict = outcome.NothingWorks ? "NOTHING WORKS" : Outcome.Word(outcome.Status).ToUpperInvariant();
        Screen.PrintLine(
            (outcome.Name + "  ", Look.Strong),
            (verdict, Look.StyleOf(outcome.Status)),
            (DescribeGoverning(result), null));
        Screen.PrintFacts((outcome.NothingWorks ? "Closest: " : "") + Descriptions.Member(model));
        foreach (var line in Descriptions.Details(model))
            Screen.PrintFacts(line);
        var figures = result.TitledFigures
            .Where(figure => Headlines.Contains(figure.Key))
            .Select(figure => $"{figure.Title.ToLowerInvariant()} {figure.Value}");
        Screen.PrintFacts(string.Join(", ", figures), Look.Quiet);
        Screen.WriteLine();
    }

    private void PrintWorking(Check check)
    {
        var under = check.Combination is null ? "" : "  under " + check.Combination;
        Screen.WriteLine();
        Screen.PrintLine(($"  {check.Title}", Look.Strong), ($"  [{check.Clause}]{under}", null));
        foreach (var step in check.Working)
            PrintStep(step);
        if (check is not { Demand: { } demand, Utilisation: { } used })
            return;

        var verdict = check switch { { Fails: true } => "fails", { Exceeded: true } => "warning", _ => "passes" };
        var sign = check.Exceeded ? ">" : "≤";
        var conclusion = $"    {demand} {sign} {check.Resistance}: utilisation {Numbers.Utilisation(used)}, {verdict}";
        Screen.PrintLine((conclusion, check.Fails ? Look.Bad : Style.Plain));
    }

    /// <summary>Formulas go past the screen's wrapping, so that they can be copied into a calculator.</summary>
    private void PrintStep(WorkingStep step)
    {
        const string indent = "      ";
        var clause = step.Clause == "" ? "" : $"  [{step.Clause}]";
        Screen.PrintLine(($"    {step.Label}{clause}", Look.Quiet));
        var oneLine = indent + step;
        if (oneLine.Length <= Screen.Profile.Width || step.Substitution == "")
        {
            terminal.Out.WriteLine(oneLine);
            return;
        }

        var underSymbol = new string(' ', step.Symbol.Length);
        terminal.Out.Write($"{indent}{step.Symbol} = {step.Formula}\n");
        terminal.Out.WriteLine($"{indent}{underSymbol} = {step.Substitution} = {step.Result}");
    }
}
