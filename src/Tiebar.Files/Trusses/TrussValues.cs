using Tiebar.Files.Keys;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Files.Trusses;

/// <summary>Reads the values under a job's <c>truss</c>, and gathers their faults. A value that is refused is null.</summary>
internal sealed class TrussValues(string file, UnitSystem units)
{
    private const int MostProblems = 100;

    public UnitSystem Units => units;

    public List<Problem> Problems { get; } = [];

    /// <summary>Of the truss's vectors.</summary>
    public int Dimensions { get; set; } = 2;

    public void Refuse(int line, string key, string what, string mend)
    {
        if (Problems.Count < MostProblems)
            Problems.Add(new(file, line, null, key, what, mend));
    }

    /// <summary>A map whose keys are the user's own names. An empty one if it is left out.</summary>
    public IReadOnlyList<Entry> Named(Node? node, string key, string example)
    {
        if (node is not (null or Map or Scalar { Text: null }))
            Refuse(node.Line, key, "it takes a value for each name", $"Write it like {example}.");
        var entries = (node as Map)?.Entries ?? [];
        var seen = new HashSet<string>(entries.Count, StringComparer.Ordinal);
        foreach (var entry in entries.Where(entry => !seen.Add(entry.Key)))
            Refuse(entry.Line, $"{key}.{entry.Key}", "it is given twice", "Keep one of them.");
        return entries;
    }

    /// <summary>A map of known keys. An empty one if it is refused.</summary>
    public Map Keyed(Node node, string key, IEnumerable<string> known, string example)
    {
        var names = known.ToList();
        foreach (var entry in Named(node, key, example).Where(entry => !names.Contains(entry.Key)))
        {
            var mend = Spelling.Nearest(entry.Key, names) is { } nearest ? $"Did you mean {nearest}?" : $"The keys here are {string.Join(", ", names)}.";
            Refuse(entry.Line, $"{key}.{entry.Key}", "there is no such key", mend);
        }

        return node as Map ?? Map.Empty;
    }

    public Value? Read(ValueParser parser, Node node, string key)
    {
        var binding = new Binding(file, "", RunMode.Check) { Units = units };
        var value = parser.Read(node, binding);
        binding.Problems.ForEach(problem => Refuse(problem.Line, key, problem.What, problem.Mend));
        return value;
    }

    /// <summary>In the engine's units. <paramref name="bare"/> is the size of a number without a unit, where that is not the usual one.</summary>
    public double? Quantity(Node node, string key, Measure measure, double? bare = null)
    {
        if (node is not Scalar { Text: { Length: > 0 } text })
            return Read(ValueParser.Number, node, key)?.Number;
        if (QuantityParser.Read(text, measure, units, out var value, out var isBare) is not { } refusal)
            return isBare && bare is { } size ? value / measure.UnitIn(units).Size * size : value;
        Refuse(node.Line, key, refusal.Problem, refusal.Mend);
        return null;
    }

    public Vector? Vector(Node node, string key, Measure measure, double? bare = null)
    {
        if (node is not Sequence { Items: var items } || items.Count != Dimensions)
        {
            Refuse(node.Line, key, $"it is not a list of {Numbers.Whole(Dimensions)} values", $"Write it as {(Dimensions == 2 ? "[x, y]" : "[x, y, z]")}. The last is up.");
            return null;
        }

        var (x, y) = (Quantity(items[0], key, measure, bare), Quantity(items[1], key, measure, bare));
        var z = Dimensions == 2 ? 0 : Quantity(items[2], key, measure, bare);
        return x + y + z is null ? null : new(x ?? 0, y ?? 0, z ?? 0);
    }
}
