using System.Globalization;
using System.Text;
using Tiebar.Files.Jobs;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using Scalar = Tiebar.Files.Trees.Scalar;
using YamlScalar = YamlDotNet.Core.Events.Scalar;

namespace Tiebar.Files.Output;

/// <summary>Writes a job as YAML.</summary>
internal sealed class YamlJob(Emitter emitter)
{
    /// <summary>Keys that move to the top of a job where every member has the same value.</summary>
    private static readonly string[] Shared = ["code", "units", "steel"];

    public static void Write(Stream stream, Map heading, IReadOnlyList<Map> members)
    {
        var top = heading.With(["format"], new Scalar(Numbers.Show(Job.Format)));
        foreach (var key in Shared)
        {
            if (members is not [var first, ..] || first[key] is not Scalar { Text: var value })
                continue;
            if (members.Any(member => member.TextOf(key) != value))
                continue;
            top = top.With([key], new Scalar(value));
            members = [.. members.Select(member => member.With([key], null))];
        }

        // A truss comes after the defaults, beside its members.
        top = top.With(["truss"], null).With(["truss"], top["truss"]);
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true);
        Write(writer, top.With(["members"], new Sequence(members)), depth: 0, width: 160);
    }

    /// <summary>Any part of a job, with no line folded. From a depth of 3 it is set on one line.</summary>
    public static string Text(Node node, int depth = 0)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        Write(text, node, depth, int.MaxValue);
        return text.ToString();
    }

    private static void Write(TextWriter writer, Node node, int depth, int width)
    {
        writer.NewLine = "\n";
        var settings = EmitterSettings.Default.WithIndentedSequences().WithNewLine("\n").WithBestWidth(width);
        var emitter = new Emitter(writer, settings);
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        new YamlJob(emitter).Write(node, "", depth);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());
    }

    private void Write(Node node, string key, int depth)
    {
        switch (node)
        {
            case Map map:
                WriteMap(map, depth);
                break;
            case Sequence list:
                WriteList(list, key, depth);
                break;
            case Scalar { Refusal: { } refusal }:
                // Written as it stood, an ambiguous 1.250 would be accepted. As a map it is refused, and says why.
                WriteMap(new([new("refused", new Scalar(refusal.Problem), 0)]), depth);
                break;
            case Scalar scalar:
                WriteText(scalar.Text, key);
                break;
        }
    }

    private void WriteMap(Map map, int depth)
    {
        var isInline = depth > 2 && map.Entries.All(entry => entry.Value is not Map) && map.Entries.Count(entry => entry.Value is Sequence) <= 3;
        var style = isInline ? MappingStyle.Flow : MappingStyle.Block;
        emitter.Emit(new MappingStart(AnchorName.Empty, TagName.Empty, isImplicit: true, style));
        foreach (var entry in map.Entries.OrderByDescending(entry => entry.Key == "name"))
        {
            WriteText(entry.Key, "name");
            Write(entry.Value, entry.Key, depth + 1);
        }

        emitter.Emit(new MappingEnd());
    }

    private void WriteList(Sequence list, string key, int depth)
    {
        var style = depth > 1 && key is not ("cases" or "loads") ? SequenceStyle.Flow : SequenceStyle.Block;
        emitter.Emit(new SequenceStart(AnchorName.Empty, TagName.Empty, isImplicit: true, style));
        foreach (var item in list.Items)
            Write(item, key, depth + 1);
        emitter.Emit(new SequenceEnd());
    }

    /// <summary>Quotes keep a name such as 007 or null as text for any reader.</summary>
    private void WriteText(string? text, string key)
    {
        var readsAsNull = text is "" or "~" or "null" or "Null" or "NULL";
        var readsAsNumber = CompletedJob.IsText(key) && double.TryParse(text, CultureInfo.InvariantCulture, out _);
        var style = readsAsNull || readsAsNumber ? ScalarStyle.DoubleQuoted : ScalarStyle.Any;
        emitter.Emit(new YamlScalar(
            AnchorName.Empty, TagName.Empty, text ?? "null", style, isPlainImplicit: true, isQuotedImplicit: true));
    }
}
