using Tiebar.Files.Keys;
using Tiebar.Files.Trees;
using Tiebar.Files.Trusses;
using Tiebar.Quantities;
using Tiebar.Sections;
using Tiebar.Trusses.Stated;

namespace Tiebar.Files.Jobs;

/// <summary>A job's truss, read from its tree into what the engine takes, with the faults that were found.</summary>
internal sealed class BoundTruss
{
    private static readonly string[] OwnKeys = ["name", "from", "to", "area", "group"];

    private readonly Job job;
    private readonly TrussTree tree;
    private readonly RunMode mode;
    private readonly TrussValues values;
    private readonly IReadOnlyList<Map> ownKeys;
    private readonly bool lacksCode;

    /// <summary>In an analysis, the members of a group that add no keys of their own are read once.</summary>
    private readonly Dictionary<string, Reading> readByGroup = [];
    private readonly List<Reading> readings = [];

    public BoundTruss(Job job, TrussTree tree, RunMode mode)
    {
        (this.job, this.tree, this.mode) = (job, tree, mode);
        var first = Defaults.Merge(tree.Members is [var own, ..] ? own : Map.Empty, tree.Defaults);
        lacksCode = mode == RunMode.Analyse && first["code"] is null;
        values = new(job.File, MemberBasis.Of(first).Units);
        var reader = new TrussReader(tree, values);
        var truss = reader.Read();
        (ownKeys, Description) = (reader.Members, reader.Description);
        Truss = truss with { Bars = [.. ownKeys.Select(Bind)], LacksCode = lacksCode };
        if (Problems.Count == 0)
            DoubtSize();
    }

    public Truss Truss { get; }

    /// <inheritdoc cref="TrussReader.Description"/>
    public string? Description { get; }

    public List<Problem> Problems => values.Problems;

    /// <summary>What was taken for keys that the job leaves out.</summary>
    public SortedSet<string> Notes { get; } = new(StringComparer.Ordinal);

    public List<string> Warnings { get; } = [];

    /// <summary>The outcome of one member, with the keys that place it in the truss.</summary>
    public Outcome ToOutcome(TrussResult result, int bar)
    {
        var (reading, stated) = (readings[bar], Truss.Bars[bar]);
        var outcome = reading.Bound.ToOutcome(result.Members[bar], result.Designs.ElementAtOrDefault(bar));
        Entry[] place = [.. new[] { ("name", stated.Name), ("from", stated.From), ("to", stated.To), ("group", stated.Group) }
            .Where(key => key.Item2 is not null).Select(key => new Entry(key.Item1, new Scalar(key.Item2), 0))];
        var input = new Map([.. place, .. outcome.Input.With(["name"], null).Entries], outcome.Input.Line);
        return outcome with { Input = input.With(["steel", "expansion"], reading.Tree.Find(["steel", "expansion"])), Lengths = result.Lengths[bar] };
    }

    /// <summary>A group's own keys, with those that a design of a standard truss takes for it by default.</summary>
    public Map KeysOfGroup(string? group)
    {
        var (own, merged) = ((group is null ? null : tree.Truss.Find(["groups", group]) as Map) ?? Map.Empty, tree.DefaultsOf(group));
        var taken = WithUsualChoices(merged, group).Entries.Where(entry => merged[entry.Key] is null && entry.Key != "aim");
        return new([.. own.Entries, .. taken], own.Line);
    }

    public Problem Locate(TrussFault fault)
    {
        if (fault.Bar is { } bar)
            return new(job.File, Defaults.Merge(ownKeys[bar], readings[bar].Tree).LineOf(fault.Key), Truss.Bars[bar].Name, fault.Key, fault.Problem, fault.Mend);
        var (node, line) = ((Node?)tree.Truss, fault.Path[0] == "truss" || ownKeys.Count == 0 ? tree.Truss.Line : ownKeys[0].Line);
        var named = new List<string> { fault.Path[0] };
        foreach (var part in fault.Path.Skip(1))
        {
            if (node is Sequence list && int.TryParse(part, out var place))
            {
                (node, line) = (list.Items[place], list.Items[place].Line);
                continue;
            }

            named.Add(part);
            var index = (node as Map)?.IndexOf(part) ?? -1;
            (node, line) = node is Map map && index >= 0 ? (map.Entries[index].Value, map.Entries[index].Line) : (null, line);
        }

        return new(job.File, line, null, string.Join('.', named), fault.Problem, fault.Mend);
    }

    private Bar Bind(Map own, int index)
    {
        var name = TrussReader.NameOf(own, index);
        var group = (own["group"] is null ? tree.Defaults.TextOf("group") : own.TextOf("group")) is { } text and not "none" ? text : null;
        var isPlain = mode == RunMode.Analyse && own.Entries.All(entry => OwnKeys.Contains(entry.Key));
        if (!isPlain || !readByGroup.TryGetValue(group ?? "", out var reading))
            reading = Read(isPlain ? new([], own.Line) : own, group, name, index);
        if (isPlain)
            readByGroup[group ?? ""] = reading;
        readings.Add(reading);

        foreach (var entry in own.Entries.Where((entry, place) => OwnKeys.Contains(entry.Key) && own.IndexOf(entry.Key) < place))
            Refuse(entry.Line, name, entry.Key, "it is given twice", "Keep one of them.");

        // A section of the member's own displaces an area from the defaults.
        var area = own["area"] ?? (own["section"] is null ? reading.Tree["area"] : null);
        return new(name, ReadEnd(own, "from", name), ReadEnd(own, "to", name))
        {
            Member = reading.Member,
            Choices = reading.Bound.Choices,
            Group = group,
            Area = area is null or Scalar { Text: "none" } ? null : values.Quantity(area, "area", Measure.Area),
            Expansion = reading.Expansion,
        };
    }

    private Reading Read(Map own, string? group, string name, int index)
    {
        var whole = Defaults.Merge(own, tree.DefaultsOf(group));
        if (mode == RunMode.Design)
            whole = WithUsualChoices(whole, group);
        if (whole.TextOf("built-up") == "none")
            whole = whole.With(["built-up"], null);
        var keys = new Map([.. whole.Entries.Where(entry => !OwnKeys.Contains(entry.Key)), new("name", new Scalar(name), own.Line)], own.Line).With(["steel", "expansion"], null);
        if (lacksCode && keys["code"] is null)
            keys = keys.With(["code"], new Scalar((values.Units == UnitSystem.US ? DesignCode.AiscLrfd : DesignCode.Is800).Id));

        // An analysis passes over a choice of sections, as it does over none.
        var bound = new BoundMember(job, keys, index, mode == RunMode.Check ? RunMode.Check : RunMode.Design);
        if (bound.Member is null && Problems.Count < 100)
            Problems.AddRange(bound.Problems);
        var expansion = whole.Find(["steel", "expansion"]) is { } node ? values.Quantity(node, "steel.expansion", Measure.Number) : null;
        if (expansion is not (null or (> 0 and < 1e-3)))
            Refuse(whole.LineOf("steel.expansion"), name, "steel.expansion", "it is out of range", "Give the strain for one degree, such as 12e-6.");
        var member = mode == RunMode.Check ? bound.MemberWithLimits : bound.Member;
        return new(whole, bound, member, expansion * (values.Units == UnitSystem.US ? 1.8 : 1));
    }

    /// <summary>A truss is designed to be built. A standard one needs no keys for its members at all.</summary>
    private Map WithUsualChoices(Map member, string? group)
    {
        if (member["aim"] is null)
            member = member.With(["aim"], new Scalar("buildable"));
        if (Description is null)
            return member;
        if (member["connection"] is null && tree.Defaults["connection"] is null)
        {
            Notes.Add("Where no connection is given, the members are bolted.");
            member = member.With(["connection"], new Scalar("bolted"));
        }

        if (member["section"] is not null)
            return member;
        Notes.Add("Where no section is given, a chord is a pair of angles and a web is one angle.");
        member = member.With(["section", "family"], new Scalar(MemberBasis.Of(member).Code.Region == Region.India ? "ISA" : "L"));
        return group is "top" or "bottom" && member["built-up"] is null ? member.With(["built-up", "arrangement"], new Scalar("back-to-back")) : member;
    }

    private string ReadEnd(Map own, string key, string member)
    {
        if (own.TextOf(key) is { Length: > 0 } node)
            return node;
        Refuse(own.LineOf(key), member, key, own[key] is null ? "it is missing" : "it is not the name of a node", "Give each member of a truss its nodes, as in from: A, to: B.");
        return "";
    }

    private void Refuse(int line, string member, string key, string what, string mend)
    {
        if (Problems.Count < 100)
            Problems.Add(new(job.File, line, member, key, what, mend));
    }

    /// <summary>Coordinates in metres or feet, with no unit said, would give members so short that none could buckle.</summary>
    private void DoubtSize()
    {
        var size = Truss.Nodes.Max(node => (node.Point - Truss.Nodes[0].Point).Size);
        var (refused, doubted, meant) = values.Units == UnitSystem.SI ? (300, 300, "m") : (36 * Unit.Inch, 120 * Unit.Inch, "ft");
        if (tree.Truss["unit"] is not null || Description is not null || size >= doubted)
            return;
        var what = $"the whole truss is only {Measure.Length.Show(size, values.Units)} across";
        var mend = $"If {meant} were meant, give unit: {meant} under truss; if not, give unit: {Measure.Length.UnitIn(values.Units).Symbol}.";
        if (size < refused && mode != RunMode.Analyse)
            values.Refuse(tree.Truss.LineOf("nodes"), "truss.nodes", what, mend);
        else
            Warnings.Add($"As it is read, {what}. {mend}");
    }

    /// <summary>A member's keys with its defaults, and what they were read as.</summary>
    private sealed record Reading(Map Tree, BoundMember Bound, Member? Member, double? Expansion);
}
