using Tiebar.Files.Keys;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Files.Trusses;

/// <summary>Reads a truss's load cases.</summary>
/// <param name="values">Where faults go.</param>
/// <param name="members">The name and the group of each member.</param>
/// <param name="standard">Null unless it is a standard truss, which alone knows where its roof is.</param>
/// <param name="spacing">Between trusses, in mm.</param>
internal sealed class LoadReader(TrussValues values, IEnumerable<(string Name, string? Group)> members, StandardTruss? standard, double? spacing)
{
    private const string Example = "[{name: D, kind: dead, nodes: {C: [0, -20]}}]";

    private ILookup<string?, string> Groups => field ??= members.ToLookup(member => member.Group, member => member.Name);

    private HashSet<string> Names => field ??= [.. members.Select(member => member.Name)];

    public List<TrussLoad> Read(Node? list)
    {
        if (list is not (null or Sequence))
            values.Refuse(list.Line, "truss.loads", "it is not a list of load cases", $"Write it like {Example}.");
        return [.. ((list as Sequence)?.Items ?? []).Select(ReadCase)];
    }

    private TrussLoad ReadCase(Node node, int index)
    {
        var load = values.Keyed(node, "truss.loads", TrussKeys.OfLoad.Keys, Example);
        if (node is Map && load["kind"] is null)
            values.Refuse(node.Line, "truss.loads.kind", "it is missing", $"Give one of {string.Join(", ", TrussKeys.Kinds.Words)}.");
        if (node is Map && load.Entries.All(entry => entry.Key is "name" or "kind"))
            values.Refuse(node.Line, "truss.loads", "this case has no load", "Give nodes, roof, members or self-weight.");
        var kind = load["kind"] is { } word ? values.Read(TrussKeys.Kinds, word, "truss.loads.kind")?.Whole : null;
        var name = load["name"] is { } text ? values.Read(ValueParser.Text, text, "truss.loads.name")?.Text : null;
        var spread = ByMember(load, "members", "{AC: [0, -2]}").ToLookup(one => one.Value is Map);
        var degree = values.Units == UnitSystem.US ? 1 / 1.8 : 1;
        return new(name ?? "Case " + Numbers.Whole(index + 1), (LoadKind)(kind ?? 0))
        {
            Nodes = [.. ByNode(load, "nodes", Measure.Force, "{C: [0, -20]}").Select(one => NodeLoad.Of(one.Node, one.Value)), .. ReadRoof(load["roof"])],
            SelfWeight = ReadSelfWeight(load["self-weight"]),
            AlongBars = [.. spread[false].Select(one => (one.Bar, values.Vector(one.Value, one.Key, Measure.ForcePerLength) ?? default))],
            OnTopFaces = [.. spread[true].Select(one => (one.Bar, ReadNormal(one.Value, one.Key)))],
            Settlements = [.. ByNode(load, "settlement", Measure.Length, "{B: [0, -10]}")],
            Heat = [.. ByMember(load, "heat", "{AC: 30}").Select(one => (one.Bar, degree * values.Quantity(one.Value, one.Key, Measure.Number) ?? 0))],
            Misfits = [.. ByMember(load, "lack-of-fit", "{AC: -5}").Select(one => (one.Bar, values.Quantity(one.Value, one.Key, Measure.Length) ?? 0))],
        };
    }

    private IEnumerable<(string Node, Vector Value)> ByNode(Map load, string key, Measure measure, string example) =>
        values.Named(load[key], "truss.loads." + key, example).Select(entry => (entry.Key, values.Vector(entry.Value, $"truss.loads.{key}.{entry.Key}", measure) ?? default));

    /// <summary>The name of a group stands for each of its members.</summary>
    private IEnumerable<(string Bar, Node Value, string Key)> ByMember(Map load, string key, string example) =>
        from entry in values.Named(load[key], "truss.loads." + key, example)
        from bar in Names.Contains(entry.Key) ? [entry.Key] : Groups[entry.Key].DefaultIfEmpty(entry.Key)
        select (bar, entry.Value, $"truss.loads.{key}.{entry.Key}");

    private double ReadNormal(Node node, string key) =>
        values.Quantity(values.Keyed(node, key, ["normal"], "")["normal"] ?? new Scalar(null, node.Line), key + ".normal", Measure.ForcePerLength) ?? 0;

    private double ReadSelfWeight(Node? node) => node is null ? 0
        : values.Read(node is Scalar { Text: [(>= '0' and <= '9') or '.' or '-', ..] } ? ValueParser.Number : ValueParser.Flag, node, "truss.loads.self-weight")?.Number ?? 0;

    private IEnumerable<NodeLoad> ReadRoof(Node? node)
    {
        const string key = "truss.loads.roof";
        if (node is null)
            return [];
        var roof = values.Keyed(node, key, ["plan", "slope", "normal"], "{plan: 0.75 kPa}");
        if (standard is null || spacing is not > 0)
        {
            var mend = standard is null ? "Give forces at the nodes, or loads along the members." : "Give truss.spacing, the distance between trusses.";
            values.Refuse(node.Line, key, "a pressure needs a standard truss with a spacing", mend);
            return [];
        }

        Node?[] slopes = roof["normal"] is Sequence both ? [.. both.Items] : [roof["normal"], roof["normal"]];
        if (slopes.Length != 2)
            values.Refuse(node.Line, key + ".normal", "it is not a list of 2 pressures", "Give those on the left slope and on the right.");
        var pressures = new RoofLoad(
            Pressure(roof["plan"], "plan"), Pressure(roof["slope"], "slope"), Pressure(slopes.ElementAtOrDefault(0), "normal"), Pressure(slopes.ElementAtOrDefault(1), "normal"));
        return standard.Spread(pressures, spacing.Value);

        double Pressure(Node? given, string name) =>
            given is null ? 0 : values.Quantity(given, $"{key}.{name}", Measure.Stress, bare: values.Units == UnitSystem.SI ? 1e-3 : Unit.Ksi / 144_000) ?? 0;
    }
}
