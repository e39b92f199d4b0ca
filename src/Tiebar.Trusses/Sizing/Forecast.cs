using Tiebar.Quantities;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Sizing;

/// <summary>
/// Foretells the forces and movements that are nearest their limits when the groups change size, from the sensitivities of one analysis.
/// It is exact for a determinate truss, and for a change to any one bar.
/// </summary>
internal sealed class Forecast
{
    /// <summary>Of each group in each sense, and of the movements: how many of the highest are followed.</summary>
    private const int ForcesFollowed = 3, MovementsFollowed = 12;

    private readonly SizingProblem problem;

    /// <summary>For each group and each of its sizes, what multiplies its sensitivities.</summary>
    private readonly double[][] steps;

    /// <summary>For each group, how much each response changes for a step of one.</summary>
    private readonly double[][] sensitivities;

    /// <summary>For each response, and each size of the group that carries it, one over what is allowed in each sense.</summary>
    private readonly (double Positive, double Negative)[][] reciprocals;

    /// <summary>For each response, the group whose size sets what is allowed.</summary>
    private readonly int[] carriers;

    public Forecast(SizingProblem problem, int[] choice, Solution solution)
    {
        this.problem = problem;
        var responses = ListForces(choice, solution).Concat(ListMovements(solution)).ToList();
        Values = [.. responses.Select(response => response.Value)];
        carriers = [.. responses.Select(response => response.Group)];
        reciprocals = [.. responses.Select(response => Enumerable.Range(0, problem.Options[response.Group].Length).Select(option => Reciprocals(response, option)).ToArray())];
        var byResponse = responses.ConvertAll(FindSensitivities);
        sensitivities = [.. choice.Select((_, group) => byResponse.Select(row => row[group]).ToArray())];
        steps = [.. choice.Select((option, group) => FindSteps(group, option, FindShare(group, solution)))];
    }

    /// <summary>The responses as they were analysed.</summary>
    public double[] Values { get; }

    /// <summary>Changes the responses for one group's change of size.</summary>
    public void Resize(double[] values, int group, int from, int to)
    {
        var (step, row) = (steps[group][to] - steps[group][from], sensitivities[group]);
        for (var index = 0; index < values.Length; index++)
            values[index] += step * row[index];
    }

    /// <summary>The sum of the amounts by which the responses exceed what is allowed, as parts of it.</summary>
    public double Excess(double[] values, int[] choice)
    {
        var excess = 0.0;
        for (var index = 0; index < values.Length; index++)
        {
            var (positive, negative) = reciprocals[index][choice[carriers[index]]];
            var used = values[index] * (values[index] > 0 ? positive : -negative);
            if (used > 1)
                excess += used - 1;
        }

        return excess;
    }

    private (double, double) Reciprocals(Response response, int option) => response.Bar is { } bar
        ? (problem.Utilisation(bar, option, 1), problem.Utilisation(bar, option, -1))
        : (1 / problem.Limit, 1 / problem.Limit);

    private IEnumerable<Response> ListForces(int[] choice, Solution solution)
    {
        var frame = problem.Frame;
        foreach (var (group, bars) in problem.Groups.Index().Where(_ => problem.Capacity is not null))
        {
            var all = from load in solution.Strength from bar in bars select (Load: load, Bar: bar, Force: load.Forces[bar]);
            var highest = all.GroupBy(one => one.Force > 0).SelectMany(sense => sense
                .OrderByDescending(one => problem.Utilisation(one.Bar, choice[group], one.Force)).DistinctBy(one => Numbers.Round(one.Force, 8)).Take(ForcesFollowed));
            foreach (var (load, bar, force) in highest)
            {
                var pull = load.Balance.Stiffness.OfBars[bar] * frame.Directions[bar];
                yield return new(load, force, group, bar, [(frame.Ends[bar].To, pull), (frame.Ends[bar].From, -pull)]);
            }
        }
    }

    private IEnumerable<Response> ListMovements(Solution solution) => solution.Service
        .SelectMany(load => problem.Watched(load).Select(way => new Response(load, load.Displacements[way.Node].Dot(way.Way), 0, null, [way])))
        .OrderByDescending(response => Math.Abs(response.Value)).DistinctBy(response => Numbers.Round(Math.Abs(response.Value), 8)).Take(MovementsFollowed);

    /// <summary>By virtual work: for each group, the change in the response for a proportional change in its area.</summary>
    private double[] FindSensitivities(Response response)
    {
        var virtualForces = new Vector[problem.Frame.NodeCount];
        foreach (var (node, force) in response.VirtualForces)
            virtualForces[node] += force;
        var moved = response.Under.Balance.Stiffness.Solve(virtualForces);
        var row = Array.ConvertAll(problem.Groups, bars => -bars.Sum(bar => response.Under.Forces[bar] * problem.Frame.Stretch(bar, moved)));
        if (response.Bar is not null)
            row[response.Group] += response.Value;
        return row;
    }

    /// <summary>The part of a force across its own bars that a group carries: 1 if the rest of the truss gives it no help.</summary>
    private double FindShare(int group, Solution solution)
    {
        var (frame, bars) = (problem.Frame, problem.Groups[group]);
        var load = solution.Strength.Concat(solution.Service).MaxBy(Energy);
        if (frame.Redundancy == 0 || load is null || Energy(load) == 0)
            return 1;
        var forces = new Vector[frame.NodeCount];
        foreach (var bar in bars)
        {
            forces[frame.Ends[bar].To] += load.Forces[bar] * frame.Directions[bar];
            forces[frame.Ends[bar].From] -= load.Forces[bar] * frame.Directions[bar];
        }

        var moved = load.Balance.Stiffness.Solve(forces);
        return Math.Clamp(bars.Sum(bar => load.Forces[bar] * frame.Stretch(bar, moved)) / Energy(load), 0, 1);

        double Energy(TrussCase under) => bars.Sum(bar => under.Forces[bar] * under.Forces[bar] / under.Balance.Stiffness.OfBars[bar]);
    }

    private double[] FindSteps(int group, int current, double share) => Array.ConvertAll(problem.Options[group], option =>
    {
        var growth = option.Area / problem.Options[group][current].Area - 1;
        return growth / (1 + share * growth);
    });

    /// <summary>A force in a bar, or a movement. The work of its virtual forces on the displacements gives its value.</summary>
    private sealed record Response(TrussCase Under, double Value, int Group, int? Bar, (int Node, Vector Force)[] VirtualForces);
}
