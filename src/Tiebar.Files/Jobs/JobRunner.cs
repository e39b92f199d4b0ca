using Tiebar.Results;
using Tiebar.Sizing;

namespace Tiebar.Files.Jobs;

/// <summary>
/// Checks or designs each member of a job, on every core, and yields them in the job's order. One member's faults stop
/// no other.
/// </summary>
internal sealed class JobRunner(Job job, RunMode mode, bool explain)
{
    /// <summary>Members are worked this many at a time, which bounds the memory of a long job.</summary>
    private const int BatchSize = 256;

    /// <summary>By a group's name, the outcomes of its members by their index in the job.</summary>
    private Dictionary<string, Lazy<Dictionary<int, Outcome>>> groups = [];

    /// <summary>How many sections a design finds for each member, the lightest included.</summary>
    public int Top { get; init; } = 1;

    /// <summary>Once it is set, the members in hand are finished and no more are begun.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>Once it is set, a design in hand throws, for a caller that wants no part of the answer.</summary>
    public CancellationToken Abandon { get; init; }

    private Detail Detail => explain ? Detail.Working : Detail.Checks;

    /// <summary>The members of a truss have been worked together already, by <see cref="TrussJob"/>.</summary>
    public IEnumerable<Outcome> Run() => job.Solved?.Members ?? RunEach();

    private IEnumerable<Outcome> RunEach()
    {
        if (mode == RunMode.Design)
            groups = FindGroups();
        for (var first = 0; first < job.Members.Count && !Stop.IsCancellationRequested; first += BatchSize)
        {
            foreach (var outcome in RunBatch(first))
            {
                if (outcome is null)
                    yield break;
                yield return outcome;
            }
        }
    }

    /// <summary>A member that was not begun, because the run was stopped, is null.</summary>
    private Outcome?[] RunBatch(int first)
    {
        var count = Math.Min(BatchSize, job.Members.Count - first);
        if (count == 1)
            return [RunMember(first)];
        var outcomes = new Outcome?[count];
        Parallel.For(0, count, index =>
        {
            if (!Stop.IsCancellationRequested)
                outcomes[index] = RunMember(first + index);
        });
        return outcomes;
    }

    private Outcome RunMember(int index)
    {
        var tree = job.Members[index];
        if (mode == RunMode.Design && tree.TextOf("group") is { } group)
            return groups[group].Value[index];
        var bound = new BoundMember(job, tree, index, mode);
        if (bound.Member is not { } member)
            return bound.Refuse();
        return mode == RunMode.Design
            ? bound.ToOutcome(Designer.Run(member, ChoicesOf(bound), Detail))
            : bound.ToOutcome((bound.MemberWithLimits ?? member).Check(explain));
    }

    private Choices ChoicesOf(BoundMember bound) => bound.Choices with { Top = Top, Abandon = Abandon };

    /// <summary>Each group is designed once, when its first member is reached.</summary>
    private Dictionary<string, Lazy<Dictionary<int, Outcome>>> FindGroups()
    {
        var indicesByGroup = new Dictionary<string, List<int>>();
        for (var index = 0; index < job.Members.Count; index++)
        {
            if (job.Members[index].TextOf("group") is not { } group)
                continue;
            indicesByGroup.TryAdd(group, []);
            indicesByGroup[group].Add(index);
        }

        var found = new Dictionary<string, Lazy<Dictionary<int, Outcome>>>();
        foreach (var (group, indices) in indicesByGroup)
            found[group] = new(() => indices.Zip(DesignGroup(indices)).ToDictionary());
        return found;
    }

    /// <summary>If one member is refused, so are the rest, since they must all take the same section.</summary>
    private IEnumerable<Outcome> DesignGroup(List<int> indices)
    {
        var group = indices.ConvertAll(index => new BoundMember(job, job.Members[index], index, mode));
        var accepted = new List<(Member, Choices)>();
        foreach (var bound in group)
        {
            if (bound.Member is { } member)
                accepted.Add((member, ChoicesOf(bound)));
        }

        if (accepted.Count < group.Count)
        {
            return group.Select(
                bound => bound.Member is null ? bound.Refuse() : bound.Refuse([ChoiceRules.GroupIsRefused]));
        }

        var designs = Designer.Run(accepted, Detail);
        return group.Zip(designs, (bound, design) => bound.ToOutcome(design));
    }
}
