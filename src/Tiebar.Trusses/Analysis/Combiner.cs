using Tiebar.Members;
using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>Load cases that act together.</summary>
/// <param name="Name">As it is shown.</param>
/// <param name="Kind">What it is checked for.</param>
/// <param name="Factors">On each load case, in the truss's order.</param>
/// <param name="Rule">The code's combination that it comes from; null for the engineer's own.</param>
internal sealed record Mix(string Name, CaseKind Kind, double[] Factors, Combination? Rule = null);

/// <summary>Puts a truss's load cases into its code's combinations.</summary>
internal static class Combiner
{
    /// <summary>The combinations for strength and then for service. Null if there are too many.</summary>
    public static List<Mix>? Combine(Truss truss)
    {
        var loads = truss.Loads;
        var own = truss.Combinations.Select(combination => new Mix(
            combination.Name, CaseKind.Strength, [.. loads.Select(load => combination.Factors.Where(factor => factor.Load == load.Name).Sum(factor => factor.Factor))]));
        var strength = truss.Combinations.Count > 0 ? WithReversedEarthquakes([.. own], loads) : Apply(truss.Code?.Combinations ?? [], loads, CaseKind.Strength);
        var service = Apply(truss.Code?.Trusses.Service ?? [], loads, CaseKind.Service);
        if (strength is null || service is null || strength.Count + service.Count > TrussLimits.Combinations)
            return null;

        // Names are keys in the results, so no two may be alike.
        var names = loads.Select(load => load.Name).ToHashSet(StringComparer.Ordinal);
        return [.. strength.Concat(service).Select(mix => mix with { Name = MakeUnique(mix, names) })];
    }

    private static List<Mix> WithReversedEarthquakes(List<Mix> own, IReadOnlyList<TrussLoad> loads) =>
    [
        .. own,
        .. own.Select(mix => mix with { Name = mix.Name + " reversed", Factors = [.. mix.Factors.Zip(loads, (factor, load) => load.Kind == LoadKind.Seismic ? 0 - factor : factor)] })
            .Where(reversed => !own.Exists(mix => mix.Factors.SequenceEqual(reversed.Factors))),
    ];

    private static string MakeUnique(Mix mix, HashSet<string> taken)
    {
        var name = mix.Name;
        while (!taken.Add(name))
            name += mix.Kind == CaseKind.Service ? " in service" : " for strength";
        return name;
    }

    /// <summary>Any variable load may be absent, since it may relieve some member.</summary>
    private static List<Mix>? Apply(IReadOnlyList<Combination> rules, IReadOnlyList<TrussLoad> loads, CaseKind kind)
    {
        var mixes = new List<Mix>();
        foreach (var rule in rules)
        {
            List<double[]> sets = [[.. loads.Select(load => load.Kind == LoadKind.Dead ? rule.Dead : 0)]];
            (LoadKind Kind, double Factor)[] variable =
                [(LoadKind.Live, rule.Live), (LoadKind.RoofLive, rule.Roof), (LoadKind.Snow, rule.Snow), (LoadKind.Wind, rule.Wind), (LoadKind.Seismic, rule.Seismic)];
            foreach (var (loadKind, factor) in variable.Where(one => one.Factor != 0))
            {
                double[] signed = loadKind == LoadKind.Seismic ? [factor, -factor] : [factor];
                var alternatives = Enumerable.Range(0, loads.Count).Where(index => loads[index].Kind == loadKind).ToList();
                if (sets.Count * (1 + signed.Length * alternatives.Count) > TrussLimits.Combinations)
                    return null;
                sets.AddRange([.. from set in sets from index in alternatives from value in signed select With(set, index, value)]);
            }

            mixes.AddRange(sets.Where(set => Array.Exists(set, factor => factor != 0)).Select(set => new Mix(Name(set, loads), kind, set, rule)));
        }

        // Of combinations that differ only in scale, the greatest governs everything.
        return [.. mixes.GroupBy(mix => Name(Scaled(mix.Factors), loads)).Select(alike => alike.MaxBy(mix => mix.Factors.Max(Math.Abs))!)];
    }

    private static double[] With(double[] factors, int index, double value)
    {
        double[] copy = [.. factors];
        copy[index] = value;
        return copy;
    }

    private static double[] Scaled(double[] factors)
    {
        var greatest = factors.Max(Math.Abs);
        return Array.ConvertAll(factors, factor => factor / greatest);
    }

    private static string Name(double[] factors, IReadOnlyList<TrussLoad> loads)
    {
        var terms = factors.Zip(loads).Where(term => term.First != 0).Select(term =>
        {
            var (size, name) = (Math.Abs(term.First), term.Second.Name);
            var joint = name is [var first, ..] && char.IsLetter(first) && name.Length <= 3 ? "" : " × ";
            return (term.First < 0 ? " − " : " + ") + (size == 1 ? name : Numbers.Show(size) + joint + name);
        });
        var sum = string.Concat(terms);
        return sum[1] == '+' ? sum[3..] : "−" + sum[3..];
    }
}
