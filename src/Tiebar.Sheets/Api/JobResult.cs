using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Sheets.Runs;

namespace Tiebar;

/// <summary>What came of a whole job.</summary>
public sealed class JobResult
{
    private readonly JobRun run;
    private readonly List<Outcome> outcomes;

    internal JobResult(JobRun run)
    {
        this.run = run.WithTruss();
        outcomes = [.. this.run.Work()];
        Members = outcomes.ConvertAll(outcome => new JobMember(outcome));
    }

    /// <summary>The worst of its members and its truss. It is <see cref="Status.Error"/> if any input was refused.</summary>
    public Status Status => Problems.Any() ? Status.Error : Truss?.Status ?? outcomes.Select(outcome => outcome.Status).DefaultIfEmpty(Status.Error).Min();

    /// <summary>In the job's order.</summary>
    public IReadOnlyList<JobMember> Members { get; }

    /// <summary>Null unless the job is a truss that was accepted.</summary>
    public TrussResult? Truss => run.Job.Solved?.Result;

    /// <summary>Each fault of the input, with its place and its mend.</summary>
    public IReadOnlyList<string> Errors => [.. Problems.Select(problem => problem.ToString())];

    /// <summary>Doubts about how the file was read.</summary>
    public IReadOnlyList<string> Warnings => run.Job.Warnings;

    internal IEnumerable<Problem> Problems => run.Job.Problems.Concat(outcomes.SelectMany(outcome => outcome.Problems));

    /// <summary>Writes a file, whole or not at all. Its ending picks what it holds, as for the command's <c>--output</c>.</summary>
    /// <param name="path">A sheet (.html, .md), drawings (.dxf), results (.json, .csv, .xlsx), or the completed job of a design (.yaml).</param>
    /// <param name="brief">True for a sheet with one page at most to a member. Null makes it so for a truss.</param>
    /// <exception cref="ArgumentException">The ending is none of those.</exception>
    /// <exception cref="IOException">The file could not be written.</exception>
    public void Save(string path, bool? brief = null)
    {
        if (ResultFormats.Of(path) is not { } format || (format == ResultFormat.Yaml && run.Mode != RunMode.Design))
            throw new ArgumentException("End the name in .html, .md, .dxf, .json, .csv or .xlsx; or in .yaml after a design.", nameof(path));
        if (SafeFile.Write(path, stream => (run with { Format = format, IsBrief = brief }).Write(stream, outcomes)) is { } failure)
            throw new IOException(failure.ToString());
    }

    internal void Write(Stream stream) => run.Write(stream, outcomes);
}

/// <summary>One member of a job.</summary>
public sealed class JobMember
{
    private readonly Outcome outcome;

    internal JobMember(Outcome outcome) => this.outcome = outcome;

    /// <summary>Its mark.</summary>
    public string Name => outcome.Name;

    /// <summary>Its verdict. A design that found no section fails.</summary>
    public Status Status => outcome.Status;

    /// <summary>Its check; null if its input was refused.</summary>
    public Result? Result => outcome.Result;

    /// <summary>What looks doubtful in it, or in how it was read.</summary>
    public IReadOnlyList<string> Warnings => [.. outcome.Warnings];

    /// <summary>Its mark, section and verdict on one line.</summary>
    public override string ToString() => $"{Name}: {outcome.WholeSection}, {Outcome.Word(Status)}";
}
