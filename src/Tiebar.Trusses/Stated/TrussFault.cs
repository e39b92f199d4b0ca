using Tiebar.Quantities;

namespace Tiebar.Trusses.Stated;

/// <summary>Refused input. Its path is the keys that lead to it in a job, with an item of a list named by its place from 0.</summary>
internal sealed record TrussFault(string[] Path, string Problem, string Mend)
{
    /// <summary>The place of the bar at fault. The path is then within that member.</summary>
    public int? Bar { get; init; }

    /// <summary>True for a truss that can be solved as it is, though it could not be built. An analysis alone only warns of it.</summary>
    public bool IsSolvable { get; init; }

    public string Key => string.Join('.', Path);

    public static TrussFault OfBar(int bar, string key, string problem, string mend) => new(key.Split('.'), problem, mend) { Bar = bar };

    public static TrussFault OfTruss(string key, string problem, string mend) => new(["truss", key], problem, mend);

    public static TrussFault OfNode(string node, string problem, string mend) => new(["truss", "nodes", node], problem, mend);

    public static TrussFault OfLoad(int load, string[] path, string problem, string mend) => new(["truss", "loads", Numbers.Whole(load), .. path], problem, mend);
}

internal static class TrussFaults
{
    public static bool AreSolvable(this List<TrussFault> faults) => faults.TrueForAll(fault => fault.IsSolvable);
}
