using System.Diagnostics;
using System.Globalization;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Sizing;
using Tiebar.Trusses.Stated;
using static System.FormattableString;

namespace Tiebar.Benchmarks;

/// <summary>Puts the search for sizes to the classic problems, with their allowable stresses in place of a code. Each is worked in its own units.</summary>
internal sealed class ClassicTrusses(string path)
{
    private const int MostAnalyses = 499;

    /// <summary>By the first word of each line, the rest of it as lists of numbers.</summary>
    private readonly ILookup<string, double[][]> lines = File.ReadLines(path).Where(line => line[0] != '#').Select(line => line.Split(' ')).ToLookup(
        words => words[0], words => Array.ConvertAll(words[1..], word => Array.ConvertAll(word.Split(','), number => double.Parse(number, CultureInfo.InvariantCulture))));

    public static void Run()
    {
        foreach (var path in Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Classics")).Order(StringComparer.Ordinal))
        {
            var (classic, clock) = (new ClassicTrusses(path), Stopwatch.StartNew());
            var (problem, published) = (classic.Read(), classic.Numbers("published")[0]);
            var search = new SizeSearch(problem, MostAnalyses);
            var weight = problem.Weigh(search.Run(Array.ConvertAll(problem.Options, options => options.Length - 1)));
            var near = search.Progress.Find(step => step.Weight <= 1.005 * published).Analyses;
            Console.WriteLine(Invariant(
                $"{Path.GetFileNameWithoutExtension(path)}: {weight:F2} against {published:F2} published, after {search.Progress[^1].Analyses} analyses; ")
                + Invariant($"within 0.5% after {(near == 0 ? "none" : near)}; {clock.Elapsed.TotalSeconds:F1} s for {search.Analyses}"));
        }
    }

    private static string Name(double node) => ((int)node).ToString(CultureInfo.InvariantCulture);

    private double[] Numbers(string key) => [.. lines[key].SelectMany(line => line).Select(list => list[0])];

    private Truss ReadTruss() => new()
    {
        Nodes = [.. lines["nodes"].SelectMany(line => line).Select((at, index) =>
            new TrussNode(Name(index + 1), new(at[0]), new(at[1]), at.Length > 2 ? new(at[2]) : null) { Held = Numbers("pins").Contains(index + 1) ? Held.Pin : Held.None })],
        Bars = [.. lines["group"].SelectMany(group => group).Select((ends, index) => new Bar(Name(index), Name(ends[0]), Name(ends[1])))],
        Loads = [.. lines["case"].Select((forces, index) => new TrussLoad(Name(index), LoadKind.Factored)
        {
            Nodes = [.. forces.Select(force => NodeLoad.Of(Name(force[0]), new(force[1], force[2], force.ElementAtOrDefault(3))))],
        })],
    };

    private SizingProblem Read()
    {
        var structure = Structure.Resolve(ReadTruss(), []) ?? throw new InvalidDataException($"{path} is not a truss.");
        var (frame, areas, radii, stress) = (structure.Frame, Numbers("areas"), Numbers("radii"), Numbers("stress")[0]);
        var (modulus, density, watched, axes) = (Numbers("modulus")[0], Numbers("density")[0], Numbers("watched"), Numbers("axes"));
        int[] groupOf = [.. lines["group"].SelectMany((bars, group) => bars.Select(_ => group))];
        int[][] groups = [.. Enumerable.Range(0, groupOf.Length).GroupBy(bar => groupOf[bar]).Select(bars => bars.ToArray())];
        var options = Array.ConvertAll(groups, bars => Array.ConvertAll(areas, area => new SizeOption(area, density * area * bars.Sum(bar => frame.Lengths[bar]))));
        return new(frame, groups, options, Analyse)
        {
            Capacity = (bar, option) => (stress * areas[option], (radii.Length == 0 ? stress : Buckling(frame.Lengths[bar] / radii[option])) * areas[option]),
            Limit = Numbers("limit").FirstOrDefault(double.PositiveInfinity),
            Watched = _ => from node in watched from axis in axes select ((int)node - 1, Vector.Axis((int)axis)),
        };

        Solution Analyse(int[] choice)
        {
            var bars = Array.ConvertAll(groupOf, group => new BarProperties(areas[choice[group]], modulus, 0, 0));
            return structure.Solve(structure.Factorise(bars), bars);
        }

        // The tower's own rule, in kgf/cm².
        static double Buckling(double slenderness) => slenderness <= 120 ? 1300 - slenderness * slenderness / 24 : 1e7 / (slenderness * slenderness);
    }
}
