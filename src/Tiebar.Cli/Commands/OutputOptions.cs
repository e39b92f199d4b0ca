using System.CommandLine;
using Tiebar.Cli.Saving;

namespace Tiebar.Cli.Commands;

/// <summary><c>--output</c>, and the options that go with it.</summary>
internal sealed class OutputOptions(string description)
{
    private readonly Option<bool> open = new("--open") { Description = "Open the file that --output writes." };
    private readonly Option<string?> paper =
        new Option<string?>("--paper") { Description = "For a PDF; letter for US units and otherwise a4." }
            .AcceptOnlyFromAmong("a4", "letter");

    private readonly Option<string?> detail =
        new Option<string?>("--detail") { Description = "For a sheet. Brief gives a member or a group one page at most, and is the default for a truss." }
            .AcceptOnlyFromAmong("brief", "full");

    public Option<string?> File { get; } = new("--output", "-o") { Description = description, HelpName = "file" };

    /// <summary>Adds all but <see cref="File"/>, which each command places itself.</summary>
    public void AddExtrasTo(Command command)
    {
        command.Add(open);
        command.Add(paper);
        command.Add(detail);
        command.Validators.Add(parsed =>
        {
            if (parsed.GetResult(open) is { Implicit: false } && parsed.GetResult(File) is null)
                parsed.AddError("--open needs --output, as in --output sheet.html --open.");
            if (parsed.GetResult(detail) is { Implicit: false } && !(parsed.GetResult(File)?.Tokens is [var name] && new OutputTarget(name.Value).IsSheet))
                parsed.AddError("--detail needs a sheet, as in --output sheet.html --detail brief.");
        });
    }

    /// <summary>Null if no file is asked for.</summary>
    public OutputTarget? Read(ParseResult parsed) => parsed.GetValue(File) is { } file
        ? new(file) { Paper = parsed.GetValue(paper), OpenWhenWritten = parsed.GetValue(open), IsBrief = parsed.GetValue(detail) is { } level ? level == "brief" : null }
        : null;
}
