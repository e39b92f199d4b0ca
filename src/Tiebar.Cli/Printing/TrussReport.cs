using Spectre.Console;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Sheets.Runs;
using Tiebar.Trusses.Analysis;

namespace Tiebar.Cli.Printing;

/// <summary>Prints a truss: its analysis, or else its members and its own checks. The verdict comes last, where it is seen.</summary>
internal sealed class TrussReport(Terminal terminal, JobRun run, TrussOutcome truss, PrintFormat? format) : IOutcomeWriter
{
    /// <summary>A longer table is printed only if a format is asked for.</summary>
    private const int MostRows = 200;
    private const int CasesAcross = 5;
    private const int MostRemarks = 20;

    private readonly TrussTables tables = new(truss);

    private IAnsiConsole Screen => terminal.Screen;

    /// <summary>The members are printed together, at the end.</summary>
    public void Add(Outcome outcome)
    {
    }

    public void Finish(IReadOnlyList<Problem> jobProblems)
    {
        if (run.Job.Project is { } project)
        {
            Screen.PrintLine((project, Look.Strong));
            Screen.WriteLine();
        }

        if (run.Explain)
            PrintMethodOfJoints();
        if (truss.IsChecked)
            PrintMembers();
        else
            PrintAnalysis();

        var result = truss.Result;
        Screen.PrintNotes("Assumptions", Look.Strong, result.Assumptions);
        Screen.PrintNotes("Remarks on members", Look.Strong, truss.ListRemarks().Take(MostRemarks));
        Screen.PrintNotes("Not checked", Look.Doubtful, result.NotChecked.Select(skipped => $"{skipped}.").Concat(truss.ListOmissions()));
        Screen.PrintNotes("Warnings", Look.Doubtful, result.Warnings);
        Screen.WriteLine();
        Screen.PrintLine((truss.Verdict.ToUpperInvariant() + "  ", Look.StyleOf(result.Status)), (truss.About, null));
    }

    public void Dispose()
    {
    }

    private static Text ToCell(object? cell) => Look.Cell(PlainTable.TextOf(cell), cell is Status status ? Look.StyleOf(status) : (Style?)null);

    private void PrintMembers()
    {
        var report = new MemberReport(terminal, run.Explain);
        var inFull = format != PrintFormat.Table ? [] : run.Explain ? truss.Groups.Select(group => truss.Members[group.Bars[0]]) : truss.Members;
        foreach (var outcome in inFull)
            report.Print(outcome);
        Print(tables.Alternatives);
        if (format != PrintFormat.Summary)
            Print(Screen.Profile.Width < 130 ? tables.Schedule.Without("Nodes", ">Out of plane", "") : tables.Schedule);
        Print(tables.Groups);
        Print(new ShopTables(truss).Gussets);
        Print(new("The truss as a whole", ["Check", "Under", ">Demand", ">Resistance", ">Utilisation", "Status"], truss.Result.Checks.Select(check => new object?[]
        {
            check.Title, check.Combination, check.Demand?.ToString(), check.Resistance.ToString(), Used.Of(check.Utilisation), check.Fails ? Status.Fail : Status.Pass,
        })));
    }

    private void PrintAnalysis()
    {
        var loads = tables.Shown(all: false);
        if (format != PrintFormat.Summary)
        {
            foreach (var some in loads.Chunk(CasesAcross))
                Print(tables.Forces(some));
            foreach (var some in loads.Chunk(6 / truss.Frame.Dimensions))
                Print(tables.Displacements(some));
        }

        Print(tables.Reactions(loads));
        Print(tables.Equilibrium);
    }

    private void PrintMethodOfJoints()
    {
        if (!MethodOfJoints.Suits(truss.Frame))
        {
            Screen.PrintLine(($"Only a determinate plane truss of up to {MethodOfJoints.MostBars} members is worked joint by joint.", Look.Quiet));
            Screen.WriteLine();
            return;
        }

        foreach (var load in tables.Shown(all: false))
        {
            Screen.PrintLine(($"{load.Name}, joint by joint", Look.Strong), ("  each unknown force is first taken as tension", Look.Quiet));
            foreach (var step in MethodOfJoints.Work(truss.Frame, load))
            {
                Screen.PrintLine(("  " + step.Title, Look.Strong));
                foreach (var line in step.Equations.Append(step.Outcome))
                    terminal.Out.WriteLine("    " + Terminal.Sanitise(line));
            }

            Screen.WriteLine();
        }
    }

    private void Print(PlainTable plain)
    {
        if (!plain.Rows.Any())
            return;
        var isTooLong = format is null && plain.Rows.Skip(MostRows).Any();
        Screen.PrintLine((plain.Title, Look.Strong), (isTooLong ? $"  over {MostRows} rows; --format table lists them" : "", Look.Quiet));
        foreach (var page in isTooLong ? [] : plain.Rows.Chunk(Look.PageRows))
        {
            var table = Look.Table(plain.Headings);
            foreach (var row in page)
                table.AddRow(row.Select(ToCell));
            Screen.PrintIndented(table);
        }

        Screen.WriteLine();
    }
}
