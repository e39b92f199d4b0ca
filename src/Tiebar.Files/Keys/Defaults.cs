using Tiebar.Files.Trees;

namespace Tiebar.Files.Keys;

/// <summary>Lays a member's keys over the job's defaults.</summary>
internal static class Defaults
{
    /// <summary>Maps that mean one thing, and so are replaced whole.</summary>
    public static readonly string[] ReplacedWhole = ["section", "other-section", "steel", "loads"];

    /// <summary>Ways of saying the same thing. A member that takes one does not inherit the others.</summary>
    private static readonly (string Parent, string[][] Ways)[] Alternatives =
    [
        ("", [["tension", "compression"], ["loads"], ["cases"]]),
        ("", [["ends"], ["k"]]),
        ("", [["ends-major"], ["k-major"]]),
        ("", [["ends-minor"], ["k-minor"]]),
        ("", [["ends-in-plane"], ["k-in-plane"]]),
        ("", [["ends-out-of-plane"], ["k-out-of-plane"]]),
        ("connection", [["bolts", "web-bolts"], ["weld"], ["pin"]]),
        ("splice", [["bolts", "web-bolts"], ["weld"]]),
        ("bolts", [["holes"], ["rows", "lines", "pitch", "end", "spacing", "gauge", "edge"]]),
        ("bolts", [["gauge"], ["edge"]]),
        ("weld", [["size"], ["throat"]]),
        ("weld", [["length"], ["effective-length"], ["heel", "toe"]]),
        ("weld", [["butt"], ["size", "throat", "length", "effective-length", "heel", "toe", "transverse"]]),
        ("built-up", [["lacing"], ["battens"], ["connectors"]]),
        ("lacing", [["section"], ["width", "thickness"]]),
        ("connectors", [["count"], ["spacing"]]),
    ];

    /// <summary>
    /// A member's own keys, after the defaults that it inherits. <c>parent</c> is the key of a nested map.
    /// </summary>
    public static Map Merge(Map own, Map defaults, string parent = "")
    {
        if (defaults.Entries.Count == 0)
            return own;
        var entries = new List<Entry>(own.Entries.Count + defaults.Entries.Count);
        foreach (var entry in defaults.Entries)
        {
            if (own[entry.Key] is null && !IsDisplaced(entry.Key, own, parent))
                entries.Add(entry);
        }

        foreach (var entry in own.Entries)
        {
            var inherited = defaults[entry.Key];
            if (entry.Value is Map ownMap && inherited is Map inheritedMap && !ReplacedWhole.Contains(entry.Key))
                entries.Add(entry with { Value = Merge(ownMap, inheritedMap, entry.Key) });
            else if (inherited is null || !DropsDefault(entry))
                entries.Add(entry);
        }

        return new(entries, own.Line);
    }

    /// <summary>The word "none" drops a default, except under reversal, where it is one of the values.</summary>
    private static bool DropsDefault(Entry entry) => entry.Key != "reversal" && entry.Value is Scalar { Text: "none" };

    /// <summary>Whether the member says the same thing as this default in another way.</summary>
    private static bool IsDisplaced(string key, Map own, string parent)
    {
        foreach (var (within, ways) in Alternatives)
        {
            if (within != parent || Array.Find(ways, way => way.Contains(key)) is not { } inheritedWay)
                continue;
            var otherKeys = ways.Where(way => way != inheritedWay).SelectMany(way => way);
            if (otherKeys.Any(other => own[other] is not null))
                return true;
        }

        return false;
    }
}
