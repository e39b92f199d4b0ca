using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Sizing;

/// <summary>One size that a group may take.</summary>
/// <param name="Area">Of each of its bars.</param>
/// <param name="Weight">Of the whole group.</param>
internal readonly record struct SizeOption(double Area, double Weight);

/// <summary>What a search for the lightest sizes needs to know. A choice is the place of each group's size in its list.</summary>
/// <param name="Frame">The truss.</param>
/// <param name="Groups">The bars of each group.</param>
/// <param name="Options">The sizes of each group, by rising area.</param>
/// <param name="Analyse">Solves the truss for a choice.</param>
internal sealed record SizingProblem(Frame Frame, int[][] Groups, SizeOption[][] Options, Func<int[], Solution> Analyse)
{
    /// <summary>For a bar in one of its group's sizes, the most tension and the most compression. Null if every size is strong enough.</summary>
    public Func<int, int, (double Tension, double Compression)>? Capacity { get; init; }

    /// <summary>The most that a node may move.</summary>
    public double Limit { get; init; } = double.PositiveInfinity;

    /// <summary>The movements under a case that the limit applies to.</summary>
    public Func<TrussCase, IEnumerable<(int Node, Vector Way)>> Watched { get; init; } = _ => [];

    public double Weigh(int[] choice) => choice.Select((option, group) => Options[group][option].Weight).Sum();

    public double Utilisation(int bar, int option, double force) =>
        Capacity?.Invoke(bar, option) is var (tension, compression) ? force > 0 ? force / tension : -force / compression : 0;

    /// <summary>The highest utilisation of a group in one size, if its forces stayed as they are.</summary>
    public double Utilisation(int group, int option, Solution solution) =>
        Capacity is null ? 0 : Groups[group].Max(bar => solution.Strength.Max(load => Utilisation(bar, option, load.Forces[bar])));

    /// <summary>The highest of every strength and movement, as a part of what is allowed.</summary>
    public double Utilisation(int[] choice, Solution solution) => Math.Max(
        choice.Select((option, group) => Utilisation(group, option, solution)).Max(),
        solution.Service.SelectMany(load => Watched(load).Select(way => Math.Abs(load.Displacements[way.Node].Dot(way.Way)) / Limit)).DefaultIfEmpty().Max());
}
