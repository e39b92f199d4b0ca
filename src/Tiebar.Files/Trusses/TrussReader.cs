using Tiebar.Files.Keys;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar.Files.Trusses;

/// <summary>A truss as it stands in a job's tree.</summary>
/// <param name="Truss">The map under <c>truss</c>.</param>
/// <param name="Defaults">The member keys at the top of the job.</param>
/// <param name="Members">Each member's own keys.</param>
internal sealed record TrussTree(Map Truss, Map Defaults, IReadOnlyList<Map> Members)
{
    /// <summary>The defaults of a member of this group.</summary>
    public Map DefaultsOf(string? group) =>
        group is not null && Truss.Find(["groups", group]) is Map own ? Keys.Defaults.Merge(own, Defaults) : Defaults;
}

/// <summary>Reads what a job says of a truss as a whole: its nodes or its type, its supports, its loads and its limits.</summary>
internal sealed class TrussReader(TrussTree tree, TrussValues values)
{
    private readonly Map truss = values.Keyed(tree.Truss, "truss", TrussKeys.OfTruss.Keys, "{nodes: ..., supports: ..., loads: ...}");

    /// <summary>The size of a bare coordinate, in mm; null if the job leaves it to the system of units.</summary>
    private double? unit;

    /// <summary>Each member's own keys: the job's, or those that a standard truss makes.</summary>
    public IReadOnlyList<Map> Members { get; private set; } = tree.Members;

    /// <summary>A standard truss in a few words; otherwise null.</summary>
    public string? Description { get; private set; }

    /// <summary>The name and the group of each member.</summary>
    private IEnumerable<(Map Own, string Name, string? Group)> Marks => Members.Select((own, index) =>
        (own, NameOf(own, index), own.TextOf("group") is { } group and not "none" ? group : own["group"] is null ? tree.Defaults.TextOf("group") : null));

    public static string NameOf(Map own, int index) => own.TextOf("name") is { Length: > 0 } name ? name : "M" + Numbers.Whole(index + 1);

    /// <summary>The truss without its bars. It is only as far as it could be read if there are problems.</summary>
    public Truss Read()
    {
        unit = ReadUnit();
        var isStandard = TrussKeys.Standard.Any(key => truss[key] is not null);
        var standard = isStandard ? ReadStandard() : null;
        var nodes = isStandard ? standard?.Nodes ?? [] : ReadSupports(ReadNodes());
        if (nodes.Count == 0)
            return new() { Nodes = [], Bars = [], Loads = [] };

        RefuseUnusedGroups(isStandard);
        var spacing = truss["spacing"] is { } given ? ReadSize(given, "spacing") : null;
        var loads = new LoadReader(values, Marks.Select(mark => (mark.Name, mark.Group)), standard, spacing).Read(truss["loads"]);
        var (limit, ratio) = ReadDeflection();
        return new()
        {
            Nodes = ReadBraces(nodes),
            Bars = [],
            Loads = loads,
            Combinations = [.. values.Named(truss["combinations"], "truss.combinations", "{U1: {D: 1.5, W: 1.5}}").Select(ReadCombination)],
            Deflection = limit,
            SpanOverDeflection = ratio,
        };
    }

    private double? ReadUnit()
    {
        if (truss["unit"] is not { } node)
            return null;
        if (node is Scalar { Text: { } text } && QuantityParser.TryUnit(text, out var found) && found.Measure == Measure.Length)
            return found.Size;
        values.Refuse(node.Line, "truss.unit", "it is not a unit of length", "Give mm, cm, m, in or ft.");
        return null;
    }

    /// <summary>A bare size that is far too small was surely meant in metres or feet.</summary>
    private double? ReadSize(Node node, string key)
    {
        var size = values.Quantity(node, "truss." + key, Measure.Length, unit);
        var (least, meant) = values.Units == UnitSystem.SI ? (100, "m") : (key is "span" ? 120 * Unit.Inch : key is "spacing" ? 30 * Unit.Inch : 12 * Unit.Inch, "ft");
        if (unit is not null || !(size > 0 && size < least) || values.Quantity(node, key, Measure.Length, bare: 0) != 0)
            return size;
        values.Refuse(node.Line, "truss." + key, $"without a unit it means {Measure.Length.Show(size.Value, values.Units)}", $"Write its unit, or give unit: {meant}.");
        return null;
    }

    private StandardTruss? ReadStandard()
    {
        var before = values.Problems.Count;
        foreach (var key in ((string[])["nodes", "supports"]).Where(key => truss[key] is not null))
            values.Refuse(truss.LineOf(key), "truss." + key, "a standard truss makes its own", "Leave it out, or leave out type and its sizes.");
        if (tree.Members is [var first, ..])
            values.Refuse(first.Line, "members", "a standard truss makes its own", "Give their keys under truss.groups.");
        foreach (var key in ((string[])["type", "span", "depth", "panels"]).Where(key => truss[key] is null or Sequence))
        {
            var (what, mend) = truss[key] is null ? ("it is missing", "A standard truss needs type, span, depth and panels.")
                : ("it is a list", "Give one value. A design can try lists of type, depth and panels.");
            values.Refuse(truss.LineOf(key), "truss." + key, what, mend);
        }

        if (values.Problems.Count > before)
            return null;
        var type = (TrussType?)values.Read(TrussKeys.Types, truss["type"]!, "truss.type")?.Whole;
        var (span, depth) = (ReadSize(truss["span"]!, "span"), ReadSize(truss["depth"]!, "depth"));
        var endDepth = truss["end-depth"] is { } end ? ReadSize(end, "end-depth") : type == TrussType.Fink ? 0 : depth;
        var panels = values.Read(ValueParser.Count, truss["panels"]!, "truss.panels")?.Whole;
        return (type, span, depth, endDepth, panels) is ({ } kind, { } across, { } deep, { } atEnds, { } count) ? Draw(kind, across, deep, atEnds, count) : null;
    }

    private StandardTruss? Draw(TrussType type, double span, double depth, double endDepth, int panels)
    {
        if (StandardTruss.FindFault(type, span, depth, endDepth, panels) is { } fault)
        {
            values.Refuse(truss.LineOf(fault.Path[^1]), fault.Key, fault.Problem, fault.Mend);
            return null;
        }

        var standard = new StandardTruss(type, span, depth, endDepth, panels);
        Members = [.. standard.Bars.Select(bar => new Map([Put("name", bar.Name), Put("from", bar.From), Put("to", bar.To), Put("group", bar.Group)], truss.Line))];
        Description = $"{type} truss of {Measures.Long(span, values.Units)} span, {Measures.Long(depth, values.Units)} deep, in {Numbers.Whole(panels)} panels";
        return standard;

        Entry Put(string key, string? text) => new(key, new Scalar(text, truss.Line), truss.Line);
    }

    private List<TrussNode> ReadNodes()
    {
        var entries = values.Named(truss["nodes"], "truss.nodes", "{A: [0, 0], B: [4, 0]}");
        if (entries.Count == 0 && values.Problems.Count == 0)
            values.Refuse(truss.LineOf("nodes"), "truss.nodes", "it is missing", "Give nodes, supports and members; or a type with its span, depth and panels.");
        values.Dimensions = entries is [{ Value: Sequence { Items.Count: 3 } }, ..] ? 3 : 2;
        var nodes = new List<TrussNode>(entries.Count);
        foreach (var (name, node, _) in entries)
        {
            var point = values.Vector(node, "truss.nodes." + name, Measure.Length, unit) ?? default;
            nodes.Add(new(name, new(point.X), new(point.Y), values.Dimensions == 3 ? new(point.Z) : null));
        }

        return nodes;
    }

    private List<TrussNode> ReadSupports(List<TrussNode> nodes)
    {
        var places = nodes.Index().DistinctBy(node => node.Item.Name).ToDictionary(node => node.Item.Name, node => node.Index, StringComparer.Ordinal);
        foreach (var (name, support, line) in values.Named(truss["supports"], "truss.supports", "{A: pin, B: roller}"))
        {
            var key = "truss.supports." + name;
            if (!places.TryGetValue(name, out var place))
                values.Refuse(line, key, "there is no such node", FrameRules.Suggest(name, places.Keys, "Add it under truss.nodes."));
            else if (support is Map && values.Keyed(support, key, ["normal"], "")["normal"] is { } normal)
                nodes[place] = nodes[place] with { Normal = values.Vector(normal, key + ".normal", Measure.Number) };
            else if (ReadHeld((support as Scalar)?.Text) is { } held)
                nodes[place] = nodes[place] with { Held = held };
            else
                values.Refuse(line, key, "it is not a support", "Give pin, roller, the held directions such as x or xy, or {normal: [1, 1]}.");
        }

        return nodes;
    }

    private Held? ReadHeld(string? text) => text?.ToLowerInvariant() switch
    {
        "pin" or "pinned" => Held.Pin,
        "roller" => values.Dimensions == 2 ? Held.Y : Held.Z,
        [_, ..] letters when letters.All("xyz"[..values.Dimensions].Contains) => letters.Aggregate(Held.None, (held, letter) => held | (Held)(1 << (letter - 'x'))),
        _ => null,
    };

    /// <summary>A list takes the place of whatever a standard truss braces by itself.</summary>
    private IReadOnlyList<TrussNode> ReadBraces(IReadOnlyList<TrussNode> nodes)
    {
        if (truss["braced"] is not { } given)
            return nodes;
        var (known, braced) = (nodes.Select(node => node.Name).ToHashSet(), new HashSet<string?>());
        var groups = Marks.ToLookup(mark => mark.Group, mark => mark.Own);
        foreach (var item in (given as Sequence)?.Items ?? [given])
        {
            if (values.Read(ValueParser.Text, item, "truss.braced")?.Text is not { } name)
                continue;
            if (known.Contains(name))
                braced.Add(name);
            else if (groups.Contains(name))
                braced.UnionWith(groups[name].SelectMany(own => new[] { own.TextOf("from"), own.TextOf("to") }));
            else if (name == "all")
                braced.UnionWith(known);
            else if (name != "none")
                values.Refuse(item.Line, "truss.braced", $"there is no node or group {name}", FrameRules.Suggest(name, known, "Name a node, a group, or all."));
        }

        return [.. nodes.Select(node => node with { Braced = braced.Contains(node.Name) })];
    }

    private void RefuseUnusedGroups(bool isStandard)
    {
        var entries = values.Named(truss["groups"], "truss.groups", "{top: {section: {family: ISA}}}");
        List<string> known = isStandard ? [.. StandardTruss.Groups] : entries.Count == 0 ? [] : [.. Marks.Select(mark => mark.Group).OfType<string>().Distinct()];
        foreach (var (name, keys, line) in entries)
        {
            if (!known.Contains(name))
                values.Refuse(line, "truss.groups." + name, "no member is in this group", known.Count > 0 ? $"The groups are {NameList.Shorten(known)}." : "Give members a group.");
            else if (keys is not Map)
                values.Refuse(line, "truss.groups." + name, "it takes the keys of a member", "Write it like {section: {family: ISA}}.");
        }
    }

    private OwnCombination ReadCombination(Entry entry)
    {
        var key = "truss.combinations." + entry.Key;
        var factors = values.Named(entry.Value, key, "{D: 1.5, W: 1.5}");
        if (factors.Count == 0 && entry.Value is Map or Scalar { Text: null })
            values.Refuse(entry.Line, key, "it holds no load case", "Write it like {D: 1.5, W: 1.5}.");
        return new(entry.Key, [.. factors.Select(factor => (factor.Key, values.Quantity(factor.Value, $"{key}.{factor.Key}", Measure.Number) ?? 0))]);
    }

    private (Length? Limit, double? Ratio) ReadDeflection()
    {
        if (truss["deflection"] is not { } node)
            return default;
        if ((node as Scalar)?.Text?.Split('/', StringSplitOptions.TrimEntries) is [var over, var under] && over.ToLowerInvariant() is "span" or "l")
            return (null, values.Quantity(new Scalar(under, node.Line), "truss.deflection", Measure.Number));
        return (values.Quantity(node, "truss.deflection", Measure.Length) is { } limit ? new(limit) : null, null);
    }
}
