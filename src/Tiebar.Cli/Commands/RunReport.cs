using Tiebar.Cli.Printing;
using Tiebar.Cli.Saving;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Quantities;

namespace Tiebar.Cli.Commands;

/// <summary>Gathers what went wrong in a run, tells it at the end, and gives the exit status.</summary>
internal sealed class RunReport(Terminal terminal, Job job)
{
    private const int MostTold = 200;

    private readonly List<Problem> jobProblems = [.. job.Problems];
    private readonly List<Problem> memberProblems = [];
    private readonly HashSet<(int Line, string? Key, string What)> told = [];
    private int untold;
    private bool anyFails = job.Solved?.Result.Status == Status.Fail;
    private bool anyIncomplete = job.Solved?.Result.Status == Status.Incomplete;

    /// <summary>True if a member that is incomplete has an exit status of its own.</summary>
    public bool IsStrict { get; init; }

    /// <summary>True if only refused input counts, and not what fails.</summary>
    public bool IsComparison { get; init; }

    /// <summary>The file's own faults, and those of the run, such as its being stopped.</summary>
    public IReadOnlyList<Problem> JobProblems => jobProblems;

    public int MembersDone { get; private set; }

    public bool WasStopped { get; private set; }

    public void Add(Outcome outcome)
    {
        MembersDone++;
        anyFails |= outcome.Status == Status.Fail;
        anyIncomplete |= outcome.Status == Status.Incomplete;
        foreach (var problem in outcome.Problems)
            AddMemberProblem(problem);
    }

    /// <summary>A member may well fail under a code that it was not made for, so only refused input counts.</summary>
    public void Add(Comparison comparison)
    {
        MembersDone++;
        jobProblems.AddRange(comparison.Problems);
    }

    /// <summary>Call it once no more members will come. If some are missing, the run was stopped.</summary>
    public void EndMembers()
    {
        if (MembersDone < job.Members.Count || job is { Truss: not null, Solved: null, Problems: [] })
            RecordStop("The rest were not checked, and no file was written.");
    }

    /// <summary>
    /// Saves the output file, and opens it if that was asked for. A run that was stopped saves nothing.
    /// </summary>
    public void Save(OutputTarget target, Func<Problem?> save)
    {
        if (WasStopped)
            return;
        try
        {
            if (save() is { } problem)
                jobProblems.Add(problem);
            else if (target.OpenWhenWritten && !Desktop.Open(Path.GetFullPath(target.File)))
                terminal.Complain($"warning: {target.File} is written, but no program could be started to open it.");
        }
        catch (OperationCanceledException)
        {
            RecordStop("No file was written.");
        }
    }

    /// <summary>Faults come last, where the reader of a long result will see them.</summary>
    public int Finish()
    {
        terminal.Out.Flush();
        foreach (var note in job.Notes)
            terminal.Complain("note: " + note);
        foreach (var warning in job.Warnings)
            terminal.Complain("warning: " + warning);
        if (jobProblems.Count + memberProblems.Count == 0)
            return anyFails && !IsComparison ? ExitCode.Fails : anyIncomplete && IsStrict ? ExitCode.Incomplete : ExitCode.Fine;

        var problems = jobProblems.Concat(memberProblems)
            .DistinctBy(problem => (problem.Line, problem.Column, problem.Key, problem.What));
        foreach (var problem in problems)
            terminal.Complain(problem.ToString());
        if (untold > 0)
        {
            terminal.Complain(
                $"{job.File}: {Numbers.Whole(untold)} more faults are not shown. "
                + "The results in CSV, JSON or Excel have them all.");
        }

        return WasStopped ? ExitCode.Stopped : ExitCode.Refused;
    }

    /// <summary>A fault in a default is one of every member, and is told once.</summary>
    private void AddMemberProblem(Problem problem)
    {
        var identity = (problem.Line, problem.Key, problem.What);
        if (told.Contains(identity))
            return;
        if (memberProblems.Count == MostTold)
        {
            untold++;
            return;
        }

        told.Add(identity);
        memberProblems.Add(problem);
    }

    private void RecordStop(string consequence)
    {
        WasStopped = true;
        var what = $"stopped after {Numbers.Whole(MembersDone)} of {Numbers.Whole(job.Members.Count)} members";
        jobProblems.Add(Problem.OfFile(job.File, what, consequence));
    }
}
