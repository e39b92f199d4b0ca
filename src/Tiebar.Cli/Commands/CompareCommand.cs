using System.CommandLine;
using Tiebar.Cli.Printing;
using Tiebar.Cli.Saving;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Sheets.Runs;

namespace Tiebar.Cli.Commands;

/// <summary><c>tiebar compare</c>.</summary>
internal sealed class CompareCommand(Terminal terminal)
{
    private readonly Argument<string> file = new("job") { Description = "The job, in YAML or JSON, or a schedule." };
    private readonly Option<string?> member =
        new("--member") { Description = "Only the member of this name.", HelpName = "name" };

    private readonly Option<DesignCode[]?> codes =
        CodeOption.CreateList("The codes, with commas between; all if left out.");
    private readonly FormatOption format = new("How to print the results.", PrintFormat.Table, PrintFormat.Json);
    private readonly OutputOptions output = new($"Also write a sheet, as {OutputTarget.SheetEndings}.");
    private readonly InputOptions input = new();

    public static Command Create(Terminal terminal) => new CompareCommand(terminal).Build();

    private static Job KeepOnly(Job job, string name)
    {
        var named = job.Members.Where(member => member.TextOf("name") == name).ToList();
        if (named.Count > 0)
            return job with { Members = named };
        var problem = Problem.OfFile(job.File, $"no member is named {name}", "Check the name after --member.");
        return job with { Members = [], Problems = [problem] };
    }

    private static Problem? SaveSheet(OutputTarget target, JobRun run, List<Comparison> comparisons)
    {
        var shown = comparisons.SelectMany(comparison => comparison.Codes).Select(under => under.Main);
        return target.SaveSheet(run, shown, (sheetRun, stream) => sheetRun.Write(stream, comparisons));
    }

    private Command Build()
    {
        const string description =
            "Set a member's resistances, and its lightest section, under each code side by side.";
        var command = new Command("compare", description) { file, member, codes, format.Option, output.File };
        output.AddExtrasTo(command);
        input.AddJobOptionsTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var target = output.Read(parsed);
        if (target?.FindComparisonFault() is { } fault)
        {
            terminal.Complain(fault.ToString());
            return ExitCode.Refused;
        }

        var job = input.OpenJob(parsed.GetRequiredValue(file), parsed);
        var chosen = parsed.GetValue(codes) is { Length: > 0 } some ? some : DesignCode.All;
        var ofTruss = default(List<Comparison>);
        if (job.Truss is not null)
            (job, ofTruss) = TrussComparison.Of(job, chosen, explain: target is not null, CancellationToken.None);
        if (parsed.GetValue(member) is { } name && job.Members.Count > 0)
            (job, ofTruss) = (KeepOnly(job, name), ofTruss?.FindAll(comparison => comparison.Name == name));
        var run = new JobRun(job, RunMode.Design)
        {
            Format = target?.Format ?? ResultFormat.Json,
            Stop = terminal.Stop,
        };
        var report = new RunReport(terminal, job) { IsComparison = true };
        var comparisons = Gather(ofTruss ?? run.Compare(chosen), job.Members.Count, report);
        Print(run, comparisons, format.Read(parsed));
        if (target is not null && comparisons.Count > 0)
            report.Save(target, () => SaveSheet(target, run, comparisons));
        return report.Finish();
    }

    private List<Comparison> Gather(IEnumerable<Comparison> coming, int count, RunReport report)
    {
        var progress = new Progress(terminal, count);
        var comparisons = new List<Comparison>();
        foreach (var comparison in coming)
        {
            comparisons.Add(comparison);
            report.Add(comparison);
            progress.Show(comparisons.Count);
        }

        progress.Clear();
        report.EndMembers();
        return comparisons;
    }

    private void Print(JobRun run, List<Comparison> comparisons, PrintFormat printFormat)
    {
        if (printFormat == PrintFormat.Json)
        {
            (run with { Format = ResultFormat.Json }).Write(terminal.Stream, comparisons);
            return;
        }

        foreach (var comparison in comparisons)
            ComparisonReport.Print(terminal.Screen, comparison);
    }
}
