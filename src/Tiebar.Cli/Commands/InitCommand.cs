using System.CommandLine;
using System.Text;
using Tiebar.Cli.Printing;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Output;

namespace Tiebar.Cli.Commands;

/// <summary><c>tiebar init</c>.</summary>
internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("file")
        {
            Description = "The job (.yaml) or schedule (.xlsx, .csv) to write. An existing file is never replaced.",
            DefaultValueFactory = _ => "job.yaml"
        };
        var code = CodeOption.Create("The design code; is800 if left out.");
        var truss = new Option<bool>("--truss") { Description = "Write a roof truss, as a job." };
        var command = new Command("init", "Write a commented job, or a schedule, to start from.") { file, code, truss };
        command.SetAction(parsed => Run(terminal, parsed.GetRequiredValue(file), parsed.GetValue(code), parsed.GetValue(truss)));
        return command;
    }

    private static int Run(Terminal terminal, string path, DesignCode? code, bool isTruss)
    {
        // "tiebar init ec3" names a code, not a file.
        var named = DesignCode.All.FirstOrDefault(known => known.Id.Equals(path, StringComparison.OrdinalIgnoreCase));
        if (code is null && named is not null)
            (path, code) = ("job.yaml", named);

        if (Write(path, code ?? DesignCode.Is800, isTruss) is { } problem)
        {
            terminal.Complain(problem.ToString());
            return ExitCode.Refused;
        }

        var argument = path.Contains(' ') ? $"\"{path}\"" : path;
        terminal.Out.WriteLine($"Wrote {path}. {(isTruss ? "Design it with: tiebar design" : "Check it with: tiebar check")} {argument}");
        return ExitCode.Fine;
    }

    /// <summary>Null if it was written.</summary>
    private static Problem? Write(string path, DesignCode code, bool isTruss)
    {
        Action<Stream>? write = Path.GetExtension(path).ToLowerInvariant() switch
        {
            ".yaml" or ".yml" => stream => stream.Write(Encoding.UTF8.GetBytes(isTruss ? StarterJob.ForTruss(code) : StarterJob.For(code))),
            _ when isTruss => null,
            ".csv" => stream => StarterSchedule.WriteCsv(stream, code),
            ".xlsx" => stream => StarterSchedule.WriteExcel(stream, code),
            _ => null,
        };
        if (write is null)
        {
            var mend = $"End the name in {(isTruss ? ".yaml" : ".yaml, .xlsx or .csv")}, and name the code with --code.";
            return Problem.OfFile(path, "Tiebar does not write this kind of file", mend);
        }

        if (Path.Exists(path))
            return Problem.OfFile(path, "it already exists", "Choose another name, or move it away first.");
        return SafeFile.Write(path, write);
    }
}
