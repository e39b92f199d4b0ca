using Tiebar.Files.Trees;
using Tiebar.Files.Trusses;
using Tiebar.Results;
using Tiebar.Trusses.Runs;
using Tiebar.Trusses.Sizing;
using Tiebar.Trusses.Stated;

namespace Tiebar.Files.Jobs;

/// <summary>Works the truss of a job. Its members stand or fall together, so a fault in one refuses the whole job.</summary>
internal sealed class TrussJob(RunMode mode, bool explain)
{
    private static readonly string[] Tried = ["type", "depth", "panels"];

    /// <summary>How many sections a design finds for each group, the lightest included.</summary>
    public int Top { get; init; } = 1;

    /// <summary>Once it is set, the work throws.</summary>
    public CancellationToken Abandon { get; init; }

    /// <summary>Restates the truss before it is worked, as a comparison does for each code.</summary>
    public Func<Truss, Truss> Change { get; init; } = truss => truss;

    /// <summary>The job with its <see cref="Job.Solved"/> truss and that truss's members, or else with the problems that refuse it.</summary>
    public Job Run(Job job)
    {
        if (job.Truss is not { } tree)
        {
            var problem = Problem.OfFile(job.File, "it has no truss to analyse", "Give truss, with its nodes or its type; 'tiebar init --truss' writes a start.");
            return mode == RunMode.Analyse ? job with { Members = [], Problems = job.Problems.Count > 0 ? job.Problems : [problem] } : job;
        }

        if (job.Problems.Count > 0)
            return job;
        var lists = mode == RunMode.Design ? Tried.Where(key => tree.Truss[key] is Sequence { Items.Count: > 0 }).ToList() : [];
        return lists.Count == 0 ? Work(job, tree) : TryEach(job, tree, lists);
    }

    private Job TryEach(Job job, TrussTree tree, List<string> lists)
    {
        var items = lists.ConvertAll(key => (Key: key, (tree.Truss[key] as Sequence)?.Items ?? []));
        if (items.Aggregate(1.0, (count, list) => count * list.Item2.Count) > TrussLimits.Alternatives)
        {
            var what = $"its lists make more than {TrussLimits.Alternatives} trusses";
            return job with { Problems = [new(job.File, tree.Truss.Line, null, "truss", what, "Shorten them.")] };
        }

        IEnumerable<Map> trusses = [tree.Truss];
        foreach (var (key, list) in items)
            trusses = trusses.SelectMany(truss => list.Select(item => truss.With([key], item)));

        // A Fink among other types keeps its own end depth.
        var worked = trusses.Select(truss => truss.TextOf("type") == "fink" && lists.Contains("type") ? truss.With(["end-depth"], null) : truss)
            .Select(truss => (Truss: truss, Job: Work(job, tree with { Truss = truss })))
            .OrderByDescending(one => one.Job.Solved?.Result.Status ?? Status.Error).ThenBy(one => one.Job.Solved?.Result.Steel).ToList();
        var alternatives = worked.ConvertAll(one => new Alternative(
            one.Truss.TextOf("type") ?? "", one.Truss.TextOf("depth") ?? "", one.Truss.TextOf("panels") ?? "",
            one.Job.Solved?.Result, one.Job.Problems is [var first, ..] ? $"{first.Key}: {first.What}" : null));
        return worked[0].Job is { Solved: { } best } chosen ? chosen with { Solved = best with { Alternatives = alternatives } } : worked[0].Job;
    }

    private Job Work(Job job, TrussTree tree)
    {
        var bound = new BoundTruss(job, tree, mode);
        if (bound.Problems.Count > 0)
            return job with { Problems = [.. bound.Problems.DistinctBy(problem => (problem.Line, problem.Key, problem.What)).OrderBy(problem => problem.Line)] };

        var (truss, detail) = (Change(bound.Truss), explain ? Detail.Working : Detail.Checks);
        var result = mode switch
        {
            RunMode.Analyse => TrussCheck.Analyse(truss, Abandon),
            RunMode.Check => TrussCheck.Run(truss, detail, Abandon),
            _ => TrussDesigner.Run(truss with { Bars = [.. truss.Bars.Select(WithOptions)] }, detail),
        };
        job = job with { Warnings = [.. job.Warnings, .. bound.Warnings, .. result.Doubts.Select(doubt => bound.Locate(doubt).ToString())], Notes = [.. job.Notes, .. bound.Notes] };
        if (result.Solution is not { } solution)
            return job with { Problems = [.. result.Refusals.Select(bound.Locate).DistinctBy(problem => (problem.Line, problem.Key, problem.What))], Refusal = result };
        Outcome[] members = [.. result.Members.Select((_, bar) => bound.ToOutcome(result, bar))];
        return job with { Members = [.. members.Select(member => member.Input)], Solved = new(result, solution, members) { Description = bound.Description } };
    }

    private Bar WithOptions(Bar bar) => bar with { Choices = (bar.Choices ?? new()) with { Top = Top, Abandon = Abandon } };
}
