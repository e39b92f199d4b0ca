using Tiebar.Files;
using Tiebar.Files.Keys;
using Tiebar.Files.Output;
using Tiebar.Files.Trees;

namespace Tiebar.Web.Editing;

/// <summary>
/// Reads and sets a member's values by dotted key, seeing through the short ways of writing a steel, a section or a
/// joint.
/// </summary>
internal static class MemberTree
{
    private static readonly string[] ForceKeys = ["tension", "compression", "loads", "cases"];

    public static Node? At(this Map member, string path)
    {
        Node? node = member;
        var parent = "";
        foreach (var key in path.Split('.'))
        {
            node = Expand(parent, node)?[key];
            parent = key;
        }

        return node;
    }

    public static bool Has(this Map member, string path) => member.At(path) is not null;

    /// <summary>What a field shows: plain text, or a list or map on one line.</summary>
    public static string TextAt(this Map member, string path) => member.At(path) switch
    {
        null => "",
        Scalar scalar => scalar.Text ?? "",
        var node => YamlJob.Text(node, depth: 3).Trim(),
    };

    public static Map Set(this Map member, string path, Node? value) => Set(member, path.Split('.'), value);

    public static Map Set(this Map member, string path, string text) => member.Set(path, ParseTyped(text, path));

    public static Map Remove(this Map member, string prefix, params string[] keys) =>
        keys.Aggregate(member, (tree, key) => tree.Set(prefix + key, (Node?)null));

    /// <summary>Whether it leaves a choice that only a design can make.</summary>
    public static bool IsOpen(this Map member) =>
        member.Has("section.family") || member["connection"] is Scalar || member["splice"] is Scalar || HasList(member)
        || (ForceKeys.Any(key => member.Has(key)) && (!member.Has("section") || HasBlanks(member, "connection") || HasBlanks(member, "splice")));

    /// <summary>The short key of a map that may be written as that key's value alone.</summary>
    public static string? ShortKey(string key) =>
        key switch { "steel" => "grade", "section" or "other-section" => "name", _ => null };

    /// <summary>True for bolts or welds that are not laid out.</summary>
    private static bool HasBlanks(Map member, string joint) => (member.At(joint + ".bolts"), member.At(joint + ".weld")) switch
    {
        (Map bolts, _) => bolts["holes"] is null && (bolts["rows"] is null || bolts["end"] is null || (bolts["pitch"] is null && bolts.TextOf("rows") != "1")),
        (_, Map weld) => weld.TextOf("butt") != "true" && (weld["length"] ?? weld["effective-length"] ?? weld["heel"] ?? weld["toe"]) is null,
        _ => false,
    };

    private static bool HasList(Map map) => map.Entries.Any(entry => entry.Value switch
    {
        Map inner => HasList(inner),
        Sequence => entry.Key is not ("holes" or "cases"),
        _ => false,
    });

    /// <summary>A key's value as a map, where it is one or is short for one.</summary>
    private static Map? Expand(string key, Node? node) => node switch
    {
        null or Scalar { Text: null } => null,
        Map map => map,
        Scalar { Text: "bolted" or "welded" } word when key is "connection" or "splice" =>
            JointParser.Expand(word.Text == "welded", node.Line),
        _ => ShortKey(key) is { } only ? new([new(only, node, node.Line)], node.Line) : null,
    };

    private static Map Set(Map map, ReadOnlySpan<string> path, Node? value)
    {
        var key = path[0];
        if (path.Length == 1)
            return map.With([key], value);
        var inner = Expand(key, map[key]);
        if (inner is null && value is null)
            return map;
        inner = Set(inner ?? new([], map.Line), path[1..], value);

        // The map goes back to its short form where it has one.
        return map.With([key], inner.Entries switch
        {
            [] when key is "factors" || ShortKey(key) is not null => null,
            [var only] when only.Key == ShortKey(key) => only.Value,
            _ => inner,
        });
    }

    /// <summary>
    /// Only brackets make a list, since a comma alone may be a decimal one. A list half typed stays text, and is
    /// refused.
    /// </summary>
    private static Node? ParseTyped(string text, string path)
    {
        text = text.Trim();
        if (text is not ['[' or '{', ..] || path is "name" or "group")
            return text == "" ? null : new Scalar(text);
        try
        {
            return YamlTree.Read(text);
        }
        catch (UnreadableException)
        {
            return new Scalar(text);
        }
    }
}
