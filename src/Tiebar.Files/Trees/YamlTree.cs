using Tiebar.Quantities;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlScalar = YamlDotNet.Core.Events.Scalar;

namespace Tiebar.Files.Trees;

/// <summary>
/// Reads YAML, and so JSON, into a tree. Every value stays text: 4.6 and "4.6" are the same bolt grade.
/// </summary>
internal sealed class YamlTree
{
    private const string Invalid = "it is not valid YAML or JSON";
    private const string CommentMend = "Start a comment with #.";

    private readonly Parser parser;
    private readonly Dictionary<string, (Node Node, int Size)> anchors = [];
    private readonly int most;
    private int size;

    /// <summary>Where a value lies. In some maps of a truss the keys are the user's own names, and are kept as they are written.</summary>
    private enum Within { Job, Truss, Names, Combinations }

    private YamlTree(string text, int most)
    {
        parser = new(new StringReader(text));
        this.most = most;
    }

    /// <summary>Null for an empty file.</summary>
    public static Node? Read(string text, int most = Limits.JobValues)
    {
        // Nearly every value has one of these beside it, and counting them is far quicker than parsing up to the limit.
        if (text.Count(':') + text.Count(',') + text.Count('\n') > most)
            throw TooMany(0);

        // Text pasted from a page or a document comes with no-break spaces, which YAML does not take for indentation.
        var tree = new YamlTree(text.Replace('\u00a0', ' ').Replace('\u202f', ' '), most);
        try
        {
            return tree.ReadDocument();
        }
        catch (Exception error)
            when (error is YamlException or InvalidOperationException or ArgumentException or FormatException)
        {
            var line = (int)((error as YamlException)?.Start.Line ?? tree.parser.Current?.End.Line ?? 0);
            throw Diagnose(text, line, error);
        }
    }

    /// <summary>
    /// The parser often blames the start of the block, so the commonest slips are looked for on the lines themselves.
    /// </summary>
    private static UnreadableException Diagnose(string text, int line, Exception error)
    {
        var lines = text.Split('\n');
        var fenceLine = FindLineStarting(lines, "```");
        if (fenceLine > 0)
            return new(fenceLine, Invalid, "Remove the lines of ``` that came with the pasted text.");

        var commentLine = Math.Max(FindLineStarting(lines, "//"), FindLineStarting(lines, "/*"));
        if (commentLine > 0)
            return new(commentLine, Invalid, CommentMend);

        var isJson = text.AsSpan().TrimStart().StartsWith('{');
        var tabLine = 1 + Array.FindIndex(lines, IsIndentedWithTab);
        if (!isJson && tabLine > 0)
            return new(tabLine, Invalid, "Indent with spaces, not tabs.");

        var detail = error is YamlException ? $" ({error.Message.TrimEnd('.')})" : "";
        return new(line, Invalid + detail, "Check the indentation, colons, brackets and quotes here and just above.");
    }

    /// <summary>The line's number from 1, or 0 if there is none.</summary>
    private static int FindLineStarting(string[] lines, string start) =>
        1 + Array.FindIndex(lines, line => line.TrimStart().StartsWith(start, StringComparison.Ordinal));

    private static bool IsIndentedWithTab(string line) =>
        !string.IsNullOrWhiteSpace(line) && line.TrimStart(' ').StartsWith('\t');

    private Node? ReadDocument()
    {
        parser.Consume<StreamStart>();
        Node? document = null;
        while (parser.TryConsume<DocumentStart>(out _))
        {
            var next = ReadNode(0, Within.Job);
            parser.Consume<DocumentEnd>();
            if (next is Scalar { Text: null })
                continue;
            if (document is not null)
            {
                throw new UnreadableException(
                    next.Line, "a second document starts here", "Keep one job in a file, and remove the '---'.");
            }

            document = next;
        }

        return document;
    }

    private Node ReadNode(int depth, Within within)
    {
        var line = (int)(parser.Current?.Start.Line ?? 0);
        var sizeBefore = size;
        if (depth > Limits.Nesting)
        {
            throw new UnreadableException(
                line,
                $"it is nested more than {Numbers.Show(Limits.Nesting)} deep",
                "Check for brackets that are not closed.");
        }

        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            if (!anchors.TryGetValue(alias.Value.Value, out var anchored))
            {
                throw new UnreadableException(
                    line,
                    $"*{alias.Value} refers to no anchor above it",
                    "Define it first with &, or put the text in quotes.");
            }

            Count(anchored.Size, line);
            return anchored.Node;
        }

        Count(1, line);
        var start = parser.Consume<NodeEvent>();
        Node node = start switch
        {
            YamlScalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } =>
                new Scalar(null, line),
            YamlScalar scalar => new Scalar(scalar.Value.Trim(), line),
            SequenceStart => ReadSequence(depth, line, within),
            _ => ReadMap(depth, line, within),
        };
        if (!start.Anchor.IsEmpty)
            anchors[start.Anchor.Value] = (node, size - sizeBefore);
        return node;
    }

    private Sequence ReadSequence(int depth, int line, Within within)
    {
        var items = new List<Node>();
        while (!parser.TryConsume<SequenceEnd>(out _))
            items.Add(ReadNode(depth + 1, within));
        return new(items, line);
    }

    private Map ReadMap(int depth, int line, Within within)
    {
        var entries = new List<Entry>();
        var merged = new List<Entry>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var key = ReadNode(depth + 1, Within.Job);
            if (key is not Scalar { Text: { } name })
            {
                throw new UnreadableException(
                    key.Line, "a key is missing, or is not plain text", "Write each as key: value.");
            }

            var kept = within is Within.Names or Within.Combinations ? name : Map.Normalise(name);
            var value = ReadNode(depth + 1, Enter(within, kept));
            if (name is ['/', '/' or '*', ..])
                throw new UnreadableException(key.Line, Invalid, CommentMend);
            if (name == "<<" && FindMapsToMerge(value) is { } maps)
                merged.AddRange(maps.SelectMany(map => map.Entries));
            else
                entries.Add(new(kept, value, key.Line));
        }

        if (merged.Count == 0)
            return new(entries, line);
        var inherited = merged.ExceptBy(entries.Select(own => own.Key), entry => entry.Key);
        return new([.. entries, .. inherited], line);
    }

    private static Within Enter(Within within, string key) => (within, key) switch
    {
        (_, "<<") => within,
        (Within.Job, "truss") or (Within.Truss, "loads") => Within.Truss,
        (Within.Truss, "combinations") => Within.Combinations,
        (Within.Truss, "nodes" or "supports" or "groups" or "members" or "settlement" or "heat" or "lack-of-fit") => Within.Names,
        (Within.Combinations, _) => Within.Names,
        _ => Within.Job,
    };

    /// <summary>YAML's merge key takes a map or a list of maps. Null for anything else.</summary>
    private static IEnumerable<Map>? FindMapsToMerge(Node value)
    {
        var items = (value as Sequence)?.Items ?? [value];
        return items.All(item => item is Map) ? items.Cast<Map>() : null;
    }

    /// <summary>An alias counts as all that it stands for, so that a few lines cannot unfold into millions.</summary>
    private void Count(int values, int line)
    {
        size += values;
        if (size > most)
            throw TooMany(line);
    }

    private static UnreadableException TooMany(int line) =>
        new(
            line,
            "it holds more than two million values, counting each alias in full",
            "Split the job, or make it a schedule.");
}
