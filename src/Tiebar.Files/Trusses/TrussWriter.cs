using System.Globalization;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Files.Trusses;

/// <summary>Writes a truss out in full, in bare units: every node, support and nodal load.</summary>
internal sealed class TrussWriter(Truss truss)
{
    private readonly UnitSystem units = truss.Units;
    private readonly int dimensions = truss.Nodes[0].Z is null ? 2 : 3;

    /// <summary>The map that goes under <c>truss</c>.</summary>
    public Map Write() => MapOf(
        ("nodes", ByName(truss.Nodes.Select(node => (node.Name, Write(node.Point, Measure.Length))))),
        ("supports", ByName(truss.Nodes.Where(node => node.IsSupport).Select(node => (node.Name, WriteSupport(node))))),
        ("braced", truss.Nodes.Any(node => node.Braced) ? new Sequence([.. truss.Nodes.Where(node => node.Braced).Select(node => new Scalar(node.Name))]) : null),
        ("loads", new Sequence([.. truss.Loads.Select(Write)])),
        ("combinations", ByName(truss.Combinations.Select(own => (own.Name, ByName(own.Factors.Select(term => (term.Load, Write(term.Factor)))))))),
        ("deflection", truss.Deflection is { } limit ? Write(limit.Millimetres, Measure.Length)
            : truss.SpanOverDeflection is { } ratio ? new Scalar("span/" + Text(ratio))
            : null));

    private static string Text(double value) => (Math.Round(value, 11) + 0.0).ToString("G13", CultureInfo.InvariantCulture);

    private static Map ByName<T>(IEnumerable<(string Name, T Value)> entries)
        where T : Node => new([.. entries.Select(entry => new Entry(entry.Name, entry.Value, 0))]);

    /// <summary>A value that is null or an empty map is left out.</summary>
    private static Map MapOf(params IEnumerable<(string Key, Node? Value)> entries) =>
        new([.. entries.Where(entry => entry.Value is not (null or Map { Entries.Count: 0 })).Select(entry => new Entry(entry.Key, entry.Value ?? Map.Empty, 0))]);

    private Scalar Write(double value, Measure measure = Measure.Number) => new(Text(measure.Express(value, units).Value));

    private Sequence Write(Vector vector, Measure measure) =>
        new([.. Enumerable.Range(0, dimensions).Select(axis => new Scalar(Text(measure.Express(vector[axis], units).Value)))]);

    private Node WriteSupport(TrussNode node)
    {
        var held = string.Concat("xyz"[..dimensions].Where((_, axis) => node.Held.HasFlag((Held)(1 << axis))));
        return node.Normal is { } normal ? MapOf(("normal", Write(normal, Measure.Number)))
            : new Scalar(held.Length == dimensions ? "pin" : held == "xyz"[(dimensions - 1)..dimensions] ? "roller" : held);
    }

    private Map Write(TrussLoad load) => MapOf(
        ("name", new Scalar(load.Name)),
        ("kind", new Scalar(TrussKeys.Kinds.Words[(int)load.Kind])),
        ("self-weight", load.SelfWeight == 0 ? null : load.SelfWeight == 1 ? new Scalar("true") : Write(load.SelfWeight)),
        ("nodes", Sum(load.Nodes.Select(force => (force.Node, force.Force)), Measure.Force)),
        ("members", Sum(load.AlongBars.Concat(load.OnTopFaces.Select(face => (face.Bar, -face.Load * NormalOf(face.Bar)))), Measure.ForcePerLength)),
        ("settlement", Sum(load.Settlements, Measure.Length)),
        ("heat", Sum(load.Heat.Select(one => (one.Bar, one.Rise * (units == UnitSystem.US ? 1.8 : 1))), Measure.Number)),
        ("lack-of-fit", Sum(load.Misfits, Measure.Length)));

    private Vector NormalOf(string name)
    {
        var bar = truss.Bars.First(one => one.Name == name);
        return Vector.Axis(dimensions - 1).Across((PointOf(bar.To) - PointOf(bar.From)).Unit).Unit;

        Vector PointOf(string node) => truss.Nodes.First(one => one.Name == node).Point;
    }

    private Map Sum(IEnumerable<(string Name, Vector Value)> parts, Measure measure) =>
        ByName(parts.AggregateBy(part => part.Name, default(Vector), (sum, part) => sum + part.Value).Select(sum => (sum.Key, Write(sum.Value, measure))));

    private Map Sum(IEnumerable<(string Name, double Value)> parts, Measure measure) =>
        ByName(parts.AggregateBy(part => part.Name, 0.0, (sum, part) => sum + part.Value).Select(sum => (sum.Key, Write(sum.Value, measure))));
}
