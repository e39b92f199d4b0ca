using Tiebar.Trusses.Analysis;

namespace Tiebar.Trusses.Sizing;

/// <summary>
/// Finds light sizes for the groups of a truss. It resizes by utilisation first. Then each analysis gives a <see cref="Forecast"/>, which is
/// annealed for the next sizes to try. Its random numbers are seeded, so its answer is the same on every run.
/// </summary>
internal sealed class SizeSearch(SizingProblem problem, int mostAnalyses)
{
    /// <summary>Moves in one annealing, for each group, and in all.</summary>
    private const int MovesEach = 600, MostMoves = 30_000;

    /// <summary>Analyses without a better answer, after which the search starts again near the best.</summary>
    private const int Patience = 6;

    private readonly Random random = new(1);
    private readonly HashSet<string> tried = [];
    private (int[] Choice, double Weight, double Utilisation)? best;

    public int Analyses { get; private set; }

    /// <summary>How many analyses it took to reach each better answer that meets every limit.</summary>
    public List<(int Analyses, double Weight)> Progress { get; } = [];

    /// <summary>The lightest choice that meets every limit; if none was found, the one that came nearest.</summary>
    public int[] Run(int[] start)
    {
        var (choice, solution) = ResizeByUtilisation(start);
        for (var idle = 0; Analyses < mostAnalyses; idle++)
        {
            var next = Anneal(choice, new(problem, choice, solution), reach: idle < Patience / 2 ? 3 : 1.3);
            if (idle >= Patience || tried.Contains(Key(next)))
                (next, idle) = (Kick(best?.Choice ?? choice), 0);
            var before = best?.Weight;
            (choice, solution) = (next, Analyse(next));
            if (best?.Weight != before)
                idle = 0;
        }

        return best?.Choice ?? choice;
    }

    private static string Key(int[] choice) => string.Join(',', choice);

    private (int[] Choice, Solution Solution) ResizeByUtilisation(int[] choice)
    {
        var solution = Analyse(choice);
        while (problem.Capacity is not null && Analyses < Math.Min(mostAnalyses, 10))
        {
            int[] next = [.. problem.Options.Select((options, group) => Enumerable.Range(0, options.Length)
                .FirstOrDefault(option => problem.Utilisation(group, option, solution) <= Check.Limit, options.Length - 1))];
            if (tried.Contains(Key(next)))
                break;
            (choice, solution) = (next, Analyse(next));
        }

        return (choice, solution);
    }

    private Solution Analyse(int[] choice)
    {
        Analyses++;
        tried.Add(Key(choice));
        var solution = problem.Analyse(choice);
        var (weight, used) = (problem.Weigh(choice), Math.Max(problem.Utilisation(choice, solution), Check.Limit));
        if (best is not { } known || (used, weight).CompareTo((known.Utilisation, known.Weight)) < 0)
        {
            best = (choice, weight, used);
            if (used <= Check.Limit)
                Progress.Add((Analyses, weight));
        }

        return solution;
    }

    /// <summary>Sets a few groups to quite other sizes, so that the forces can find another path.</summary>
    private int[] Kick(int[] from)
    {
        int[] choice = [.. from];
        for (var count = random.Next(1, 5); count > 0; count--)
        {
            var group = random.Next(choice.Length);
            var area = problem.Options[group][choice[group]].Area * Math.Exp(4 * random.NextDouble() - 2);
            choice[group] = problem.Options[group].Index().MinBy(option => Math.Abs(Math.Log(option.Item.Area / area))).Index;
        }

        return choice;
    }

    /// <summary>No area changes by more than a factor of <paramref name="reach"/> or by one size, since the forecast holds only so far.</summary>
    private int[] Anneal(int[] start, Forecast forecast, double reach)
    {
        var (options, scale) = (problem.Options, problem.Weigh(start));
        var windows = options.Select((sizes, group) => FindWindow(sizes, start[group], reach)).ToArray();
        int[] choice = [.. start], lowest = [.. start];
        double[] values = [.. forecast.Values], trial = [.. values];
        var (weight, cost) = (1.0, 1 + forecast.Excess(values, choice));
        var (lowestCost, moves) = (double.PositiveInfinity, Math.Min(MovesEach * start.Length, MostMoves));
        for (var move = 0; move < moves; move++)
        {
            // Two groups change at once, since at a limit one can grow only if another shrinks.
            var (one, other) = (random.Next(choice.Length), random.Next(choice.Length));
            var (oneWas, otherWas) = (choice[one], choice[other]);
            values.CopyTo(trial, 0);
            var trialWeight = weight + Shift(one) + (other != one && random.Next(2) == 0 ? Shift(other) : 0);
            var excess = forecast.Excess(trial, choice);
            var (trialCost, heat) = (trialWeight + excess, 0.1 / start.Length * Math.Pow(0.005, (double)move / moves));
            if (trialWeight + 20 * excess < lowestCost)
            {
                lowestCost = trialWeight + 20 * excess;
                choice.CopyTo(lowest, 0);
            }

            if (trialCost < cost - heat * Math.Log(random.NextDouble()))
                (values, trial, weight, cost) = (trial, values, trialWeight, trialCost);
            else
                (choice[other], choice[one]) = (otherWas, oneWas);
        }

        return lowest;

        double Shift(int group)
        {
            var (from, (low, high)) = (choice[group], windows[group]);
            var to = random.Next(4) == 0 ? random.Next(low, high + 1) : Math.Clamp(from + 2 * random.Next(2) - 1, low, high);
            forecast.Resize(trial, group, from, to);
            choice[group] = to;
            return (options[group][to].Weight - options[group][from].Weight) / scale;
        }
    }

    private static (int Low, int High) FindWindow(SizeOption[] sizes, int current, double reach) => (
        Math.Min(Array.FindIndex(sizes, size => size.Area >= sizes[current].Area / reach), Math.Max(current - 1, 0)),
        Math.Max(Array.FindLastIndex(sizes, size => size.Area <= sizes[current].Area * reach), Math.Min(current + 1, sizes.Length - 1)));
}
