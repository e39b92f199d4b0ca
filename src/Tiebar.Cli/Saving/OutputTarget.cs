using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Sheets.Runs;

namespace Tiebar.Cli.Saving;

/// <summary>The file that <c>--output</c> names. Its ending picks what is written.</summary>
internal sealed record OutputTarget(string File)
{
    public const string SheetEndings = ".html, .pdf or .md";

    /// <summary>For a PDF. Null picks it by the units of the results.</summary>
    public string? Paper { get; init; }

    public bool OpenWhenWritten { get; init; }

    /// <inheritdoc cref="JobRun.IsBrief"/>
    public bool? IsBrief { get; init; }

    /// <summary>Null for an ending that Tiebar does not write. A PDF is printed from HTML.</summary>
    public ResultFormat? Format => IsPdf ? ResultFormat.HtmlSheet : ResultFormats.Of(File);

    public bool IsSheet => Format is { } format && JobRun.IsSheet(format);

    private bool IsPdf => Path.GetExtension(File).Equals(".pdf", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Why a check or a design cannot go here, or null. Ask before the work, so that a slip costs nothing.
    /// </summary>
    public Problem? FindFault(RunMode mode, params IEnumerable<string?> inputFiles)
    {
        if (Format is null || (Format == ResultFormat.Yaml && mode != RunMode.Design))
        {
            var orYaml = mode == RunMode.Design ? ", or in .yaml for the completed job" : "";
            var mend = $"End the name in {SheetEndings} for a sheet, in .dxf for drawings, or in .json, .csv or .xlsx{orYaml}.";
            return Problem.OfFile(File, "Tiebar does not write this kind of file", mend);
        }

        if (inputFiles.Any(IsSameFile))
        {
            return Problem.OfFile(
                File, "it is the job itself or its forces, which would be lost", "Choose another name.");
        }

        return FindMissingBrowser();
    }

    /// <summary>Why a comparison cannot go here, or null.</summary>
    public Problem? FindComparisonFault() => IsSheet
        ? FindMissingBrowser()
        : Problem.OfFile(File, "a comparison is written as a sheet", $"End the name in {SheetEndings}.");

    public IOutputFile Start(JobRun run) => IsSheet ? new SheetFile(this, run) : new ResultsFile(File, run);

    /// <summary>Null if it was written. Throws, and writes nothing, once the run is told to stop.</summary>
    public Problem? SaveSheet(JobRun run, IEnumerable<Outcome?> shown, Action<JobRun, Stream> write)
    {
        run = run with { IsBrief = IsBrief };
        if (!IsPdf)
            return SafeFile.Write(File, stream => write(run, stream));
        var anyInUsUnits = run.Job.Solved?.Units == UnitSystem.US || shown.Any(outcome => outcome?.Result?.Member.ResultUnits == UnitSystem.US);
        var onPaper = run with { Paper = Paper ?? (anyInUsUnits ? "letter" : "a4") };
        return Browser.Print(File, stream => write(onPaper, stream), run.Stop);
    }

    private bool IsSameFile(string? other) => !string.IsNullOrEmpty(other)
        && string.Equals(RealPath.Of(File), RealPath.Of(other), StringComparison.OrdinalIgnoreCase);

    private Problem? FindMissingBrowser()
    {
        if (!IsPdf || Browser.Find() is not null)
            return null;
        var html = Path.ChangeExtension(File, ".html");
        return Problem.OfFile(
            File,
            "a PDF is printed by Chrome, Edge or Chromium, and none was found",
            $"Install one or set {Browser.Setting} to its path; or write {html} and print that.");
    }
}
