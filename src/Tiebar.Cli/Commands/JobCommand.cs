using System.CommandLine;
using System.CommandLine.Parsing;
using Tiebar.Cli.Printing;
using Tiebar.Cli.Saving;
using Tiebar.Files;
using Tiebar.Files.Output;
using Tiebar.Sheets.Runs;

namespace Tiebar.Cli.Commands;

/// <summary><c>tiebar check</c>, <c>tiebar design</c> and <c>tiebar analyse</c>.</summary>
internal sealed class JobCommand(Terminal terminal, RunMode mode)
{
    private readonly Argument<string> file =
        new("job") { Description = "The job, in YAML or JSON; or a schedule, in CSV, TSV, xlsx or xls." };

    private readonly FormatOption format =
        new("How to print the results.", PrintFormat.Table, PrintFormat.Summary, PrintFormat.Json, PrintFormat.Csv);

    private readonly Option<bool> explain =
        new("--explain") { Description = "Show the working: symbols, numbers, result and clause." };

    private readonly Option<bool> strict =
        new("--strict") { Description = "Exit with 3 if a member is incomplete, and none fails." };

    private readonly OutputOptions output = new(
        $"Also write a file: a sheet as {OutputTarget.SheetEndings}, drawings as .dxf, the results as .json, .csv or .xlsx"
        + (mode == RunMode.Design ? ", or the completed job as .yaml." : "."));

    private readonly Option<int> top = new("--top")
    {
        Description = "Find this many sections for each member, the lightest included.",
        DefaultValueFactory = _ => 1,
        Validators = { ValidateTop },
    };

    private readonly InputOptions input = new();

    public static Command Create(Terminal terminal, RunMode mode) => new JobCommand(terminal, mode).Build();

    private static void ValidateTop(OptionResult parsed)
    {
        if (parsed.Tokens is not [var token])
            return;
        if (!int.TryParse(token.Value, out var count) || count is < 1 or > JobRun.MostTop)
            parsed.AddError($"--top takes a whole number from 1 to {JobRun.MostTop}.");
    }

    private Command Build()
    {
        Command command = mode switch
        {
            RunMode.Design => new("design", "Size each member or a whole truss, with whatever the job leaves open."),
            RunMode.Check => new("check", "Check each member of a job, or a whole truss."),
            _ => new("analyse", "Find the forces, reactions and displacements of a truss.") { Aliases = { "analyze" } },
        };
        command.Add(file);
        command.Add(format.Option);
        command.Add(explain);
        if (mode != RunMode.Analyse)
            command.Add(strict);
        command.Add(output.File);
        if (mode == RunMode.Design)
            command.Add(top);
        input.AddJobOptionsTo(command);
        output.AddExtrasTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(file);
        var target = output.Read(parsed);
        if (target?.FindFault(mode, path, input.ForcesPath(parsed)) is { } fault)
        {
            terminal.Complain(fault.ToString());
            return ExitCode.Refused;
        }

        var run = (new JobFile(input.OpenJob(path, parsed)).Start(mode) with
        {
            Format = target?.Format ?? ResultFormat.Json,
            Explain = parsed.GetValue(explain),
            Top = mode == RunMode.Design ? parsed.GetValue(top) : 1,
            Stop = terminal.Stop,
        }).WithTruss();
        var report = new RunReport(terminal, run.Job) { IsStrict = mode != RunMode.Analyse && parsed.GetValue(strict) };
        return Work(run, report, ChoosePrintFormat(parsed, target), run.Job.HasResults ? target : null);
    }

    /// <summary>Each member is worked once, and goes straight to the screen and the file.</summary>
    private int Work(JobRun run, RunReport report, PrintFormat? printFormat, OutputTarget? target)
    {
        var progress = new Progress(terminal, run.Job.Members.Count);
        using var screen = OpenScreen(run, printFormat, progress);
        using var outputFile = target?.Start(run);

        // Results that scroll past are themselves the progress.
        var resultsScroll = terminal.IsInteractive && printFormat is PrintFormat.Json or PrintFormat.Csv;
        foreach (var outcome in run.Work())
        {
            report.Add(outcome);
            if (!resultsScroll)
                progress.Show(report.MembersDone);
            screen.Add(outcome);
            outputFile?.Add(outcome);
        }

        progress.Clear();
        report.EndMembers();
        screen.Finish(report.JobProblems);
        if (target is not null && outputFile is not null)
            report.Save(target, outputFile.Save);
        return report.Finish();
    }

    /// <summary>Null leaves it to the size of the job. Beside a sheet, a summary is enough.</summary>
    private PrintFormat? ChoosePrintFormat(ParseResult parsed, OutputTarget? target)
    {
        if (format.WasGiven(parsed) || parsed.GetValue(explain))
            return format.Read(parsed);
        return target is { IsSheet: true } ? PrintFormat.Summary : null;
    }

    private IOutcomeWriter OpenScreen(JobRun run, PrintFormat? printFormat, Progress progress) => printFormat switch
    {
        PrintFormat.Json => (run with { Format = ResultFormat.Json }).OpenWriter(terminal.Stream),
        PrintFormat.Csv => (run with { Format = ResultFormat.Csv }).OpenWriter(terminal.Stream),
        _ when run.Job.Solved is { } truss => new TrussReport(terminal, run, truss, printFormat),
        _ => JobTables.Start(terminal, run, printFormat, progress),
    };
}
