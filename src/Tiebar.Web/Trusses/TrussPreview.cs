using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Trees;
using Tiebar.Files.Trusses;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Runs;

namespace Tiebar.Web.Trusses;

/// <summary>A truss as it stands between keys: analysed at once, with the members of its last design. It gives no verdict.</summary>
internal sealed class TrussPreview
{
    /// <summary>With more members than this, the page waits for the design to give their utilisations.</summary>
    private const int MostEstimated = 80;

    /// <param name="job">It must be a truss.</param>
    /// <param name="tree">Its truss.</param>
    /// <param name="designed">The members of the last design.</param>
    public TrussPreview(Job job, TrussTree tree, IReadOnlyList<Bar> designed)
    {
        Bound = new(job, tree with { Truss = FirstOfEach(tree.Truss) }, RunMode.Analyse);
        if (Bound.Problems.Count > 0 || Bound.Truss.Bars.Count == 0)
        {
            Problems = Bound.Problems;
            return;
        }

        var (byName, byGroup) = (designed.DistinctBy(bar => bar.Name).ToDictionary(bar => bar.Name), designed.ToLookup(bar => bar.Group));
        Result = TrussCheck.Analyse(Bound.Truss with
        {
            Bars = [.. Bound.Truss.Bars.Select(bar => bar with { Member = (byName.GetValueOrDefault(bar.Name) ?? byGroup[bar.Group].FirstOrDefault())?.Member ?? bar.Member })],
        });
        Problems = [.. Result.Refusals.Select(Bound.Locate)];
    }

    public BoundTruss Bound { get; }

    /// <summary>As far as it could be read.</summary>
    public Truss Truss => Bound.Truss;

    public TrussResult? Result { get; }

    public Solution? Solution => Result?.Solution;

    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>Empty where they are not known.</summary>
    public double?[] Utilisations => field ??= Solution is { Frame.BarCount: <= MostEstimated, IsSized: true } solution && !Truss.LacksCode ? TrussCheck.EstimateUtilisations(solution) : [];

    /// <summary>A design ranks lists of types, depths and panels. Until it has, the first of each is drawn.</summary>
    private static Map FirstOfEach(Map truss) =>
        TrussKeys.Standard.Aggregate(truss, (tree, key) => tree[key] is Sequence { Items: [var first, ..] } ? tree.With([key], first) : tree);
}
