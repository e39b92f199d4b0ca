using System.CommandLine;
using System.CommandLine.Help;
using Tiebar.Cli.Commands;
using Tiebar.Cli.Printing;
using Tiebar.Files;

namespace Tiebar.Cli;

/// <summary>Parses the arguments, and runs the command that they name.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Terminal terminal)
    {
        var root = new Command(
            "tiebar", "Checks and designs steel ties, struts and trusses to IS 800, Eurocode 3, BS 5950 and AISC 360.")
        {
            JobCommand.Create(terminal, RunMode.Check),
            JobCommand.Create(terminal, RunMode.Design),
            JobCommand.Create(terminal, RunMode.Analyse),
            CompareCommand.Create(terminal),
            ForcesCommand.Create(terminal),
            SectionsCommand.Create(terminal),
            InitCommand.Create(terminal),
            ServeCommand.Create(terminal),
            SchemaCommand.Create(terminal),
            new HelpOption(),
            new VersionOption(),
        };
        var parsed = root.Parse(args.Length > 0 ? args : Launch.IsFromFileManager ? ["serve", "--open"] : ["--help"], new() { ResponseFileTokenReplacer = null });
        try
        {
            if (parsed.Errors.Count > 0)
                return Refuse(parsed, root, terminal);
            return parsed.Invoke(new()
            {
                Output = terminal.Out,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            });
        }
        catch (IOException error)
        {
            terminal.Complain($"The output could not be written: {error.Message}");
            return ExitCode.Refused;
        }
        finally
        {
            terminal.Flush();
        }
    }

    private static int Refuse(ParseResult parsed, Command root, Terminal terminal)
    {
        foreach (var error in parsed.Errors)
            terminal.Complain(error.Message);
        var command = parsed.CommandResult.Command;
        terminal.Complain(command == root ? "See 'tiebar --help'." : $"See 'tiebar {command.Name} --help'.");
        return ExitCode.Refused;
    }
}
