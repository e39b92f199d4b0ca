using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>A truss solved under every load case and combination.</summary>
/// <param name="Frame">Its geometry.</param>
/// <param name="Bars">What its members were taken to be.</param>
/// <param name="Solver">What solved it.</param>
/// <param name="Cases">The load cases in the truss's order, and then the combinations.</param>
internal sealed record Solution(Frame Frame, BarProperties[] Bars, Solver Solver, IReadOnlyList<TrussCase> Cases)
{
    /// <summary>Its stiffness with every bar acting.</summary>
    public Stiffness Taut => Solver.Taut;

    /// <summary>Load cases that the truss cannot carry alone once its tension-only bars go slack. They are solved with those bars pushing.</summary>
    public IReadOnlyList<TrussCase> Propped { get; init; } = [];

    /// <summary>False if some member has no area, so that displacements are not known.</summary>
    public bool IsSized => Array.TrueForAll(Bars, bar => bar.Area.IsKnown());

    /// <summary>In kg; NaN if some member has no area.</summary>
    public double Mass => Bars.Select((bar, index) => bar.Mass * Frame.Lengths[index] / 1000).Sum();

    /// <summary>What the members are checked under: the factored load cases, and the combinations for strength.</summary>
    public IReadOnlyList<TrussCase> Strength => field ??= [.. Cases.Where((one, index) => one.Kind == CaseKind.Strength || IsFactored(index))];

    /// <summary>What the deflection is checked under. With no combinations for service, it is the factored cases.</summary>
    public IReadOnlyList<TrussCase> Service => field ??= Cases.Where(one => one.Kind == CaseKind.Service).ToList() is [_, ..] service
        ? service
        : [.. Cases.Where((_, index) => IsFactored(index))];

    private bool IsFactored(int index) => index < Frame.Stated.Loads.Count && Frame.Stated.Loads[index].Kind == LoadKind.Factored;
}

/// <summary>A valid truss with its combinations, ready to be solved for any sizes of its members.</summary>
internal sealed class Structure(Frame frame, Sparsity sparsity, List<Mix> combinations)
{
    public Frame Frame => frame;

    /// <summary>Null if it has faults, which are added.</summary>
    public static Structure? Resolve(Truss truss, List<TrussFault> faults)
    {
        if (FrameRules.Resolve(truss, faults) is not { } frame)
            return null;
        new LoadRules(frame, faults).Validate();
        if (!faults.AreSolvable())
            return null;
        if (Combiner.Combine(truss) is not { } combinations || (long)(combinations.Count + truss.Loads.Count) * frame.BarCount > TrussLimits.Results)
        {
            var limits = $"The limits are {TrussLimits.Combinations} combinations, and {Numbers.Whole(TrussLimits.Results)} member forces in all.";
            faults.Add(TrussFault.OfTruss("loads", "they make too many combinations for this truss", "Give fewer cases, or your own combinations. " + limits));
            return null;
        }

        if (Sparsity.Of(frame) is { } sparsity)
            return new(frame, sparsity, combinations);
        faults.Add(new(["members"], "the truss is so large and so closely knit that solving it would take over 600 MB", "Analyse a part of it."));
        return null;
    }

    public Solver Factorise(BarProperties[] bars) => new(frame, sparsity, bars);

    /// <summary><paramref name="extraWeights"/> are in N at each node, and join each load case that has self-weight.</summary>
    public Solution Solve(Solver solver, BarProperties[] bars, double[]? extraWeights = null, CancellationToken abandon = default)
    {
        var (cases, propped, loads) = (new List<TrussCase>(), new List<TrussCase>(), frame.Stated.Loads);
        foreach (var (index, load) in loads.Index())
        {
            abandon.ThrowIfCancellationRequested();
            var loading = Loading.Of(load, frame, bars);
            for (var node = 0; load.SelfWeight > 0 && node < extraWeights?.Length; node++)
                loading.OnNodes[node] -= extraWeights[node] * frame.Up;
            var balance = solver.Solve(loading);
            var needsOthers = !balance.Holds && load.Kind != LoadKind.Factored && combinations.Count > 0;
            var mix = new Mix(load.Name, CaseKind.Load, [.. loads.Select((_, other) => other == index ? 1.0 : 0)]);
            cases.Add(new(frame, mix, loading, needsOthers ? solver.Solve(loading, slackens: false) : balance));
            if (needsOthers)
                propped.Add(cases[^1]);
        }

        foreach (var mix in combinations)
        {
            abandon.ThrowIfCancellationRequested();
            var loading = new Loading(frame);
            foreach (var (index, factor) in mix.Factors.Index().Where(term => term.Item != 0))
                loading.Add(factor, cases[index].Loading);
            cases.Add(new(frame, mix, loading, solver.Solve(loading)));
        }

        return new(frame, bars, solver, cases) { Propped = propped };
    }
}
