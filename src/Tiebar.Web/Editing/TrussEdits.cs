using System.Globalization;
using Tiebar.Files.Trees;
using Tiebar.Files.Trusses;
using Tiebar.Quantities;

namespace Tiebar.Web.Editing;

/// <summary>Changes to the tree of a job that is a truss. Each takes the whole tree and gives the new one.</summary>
internal static class TrussEdits
{
    private static readonly string[] ByMember = ["members", "heat", "lack-of-fit"];

    /// <summary>True if the job names no code, so that there is nothing to design to.</summary>
    public static bool IsAnalysisAlone(TrussTree tree) => tree.Defaults["code"] is null && tree.Members.All(member => member["code"] is null);

    public static Scalar Number(double value) => new((Math.Round(value, 6) + 0.0).ToString(CultureInfo.InvariantCulture));

    extension(Map top)
    {
        public bool IsStandard => top.Find(["truss", "type"]) is not null;

        public IReadOnlyList<Entry> Nodes => (top.Find(["truss", "nodes"]) as Map)?.Entries ?? [];

        public List<Map> Bars => [.. (top["members"] as Sequence)?.Items.OfType<Map>() ?? []];

        public List<Map> Loads => [.. (top.Find(["truss", "loads"]) as Sequence)?.Items.OfType<Map>() ?? []];

        public Map WithBars(IEnumerable<Map> bars) => top.With(["members"], new Sequence([.. bars]));

        public Map WithLoads(IEnumerable<Map> loads) => top.With(["truss", "loads"], new Sequence([.. loads]));

        /// <summary>A standard truss with its nodes, members and nodal loads written out, and with what its groups took by default.</summary>
        public Map Expand(Truss truss, Func<string, Map> usualOf)
        {
            if (!top.IsStandard)
                return top;
            var whole = new TrussWriter(truss).Write();
            foreach (var group in truss.Bars.Select(bar => bar.Group).OfType<string>().Distinct())
                whole = whole.With(["groups", group], usualOf(group));
            return top.With(["truss"], whole).WithBars(truss.Bars.Select(bar => Bar(bar.Name, bar.From, bar.To, bar.Group)));
        }

        public Map AddNode(IEnumerable<Node> point) => top.With(["truss", "nodes", FreeName("N", top.Nodes.Select(node => node.Key))], new Sequence([.. point]));

        /// <summary>Its members, its support and its loads go with it.</summary>
        public Map RemoveNode(string name)
        {
            var left = top.Bars.Index().Reverse().Where(bar => bar.Item.TextOf("from") == name || bar.Item.TextOf("to") == name).Aggregate(top, (tree, bar) => tree.RemoveBar(bar.Index));
            return left.Brace(name, false).With(["truss", "nodes", name], null).With(["truss", "supports", name], null)
                .WithLoads(left.Loads.Select(load => load.With(["nodes", name], null).With(["settlement", name], null)));
        }

        /// <summary>It joins the group of the last member, and so is made as that is.</summary>
        public Map AddBar(string from, string to)
        {
            var bars = NameAll(top.Bars);
            var like = (bars.LastOrDefault() ?? Map.Empty).Remove("", "name", "from", "to");
            return top.WithBars([.. bars, new([.. Bar(FreeName("M", bars.Select(bar => bar.TextOf("name"))), from, to, null).Entries, .. like.Entries])]);
        }

        public Map RemoveBar(int index)
        {
            var bars = NameAll(top.Bars);
            var (name, group) = (bars[index].TextOf("name") ?? "", bars[index].TextOf("group"));
            bars.RemoveAt(index);
            var left = top.WithBars(bars).WithLoads(top.Loads.Select(load => ByMember.Aggregate(load, (kept, key) => kept.With([key, name], null))));
            return group is null || bars.Exists(bar => bar.TextOf("group") == group) ? left : left.With(["truss", "groups", group], null);
        }

        public Map Brace(string name, bool isBraced)
        {
            var given = top.Find(["truss", "braced"]);
            var others = ((given as Sequence)?.Items ?? (given is null ? [] : [given])).Where(item => (item as Scalar)?.Text != name);
            return top.With(["truss", "braced"], new Sequence([.. isBraced ? others.Append(new Scalar(name)) : others]));
        }
    }

    private static Map Bar(string name, string from, string to, string? group) =>
        Map.Empty.With(["name"], new Scalar(name)).With(["from"], new Scalar(from)).With(["to"], new Scalar(to)).With(["group"], group is null ? null : new Scalar(group));

    /// <summary>A member with no name goes by its place, which must not change under it.</summary>
    private static List<Map> NameAll(List<Map> bars) => [.. bars.Select((bar, index) => bar.With(["name"], new Scalar(TrussReader.NameOf(bar, index))))];

    private static string FreeName(string letter, IEnumerable<string?> taken) =>
        Enumerable.Range(1, int.MaxValue - 1).Select(number => letter + Numbers.Whole(number)).Except(taken).First() ?? letter;
}
