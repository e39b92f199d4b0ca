using System.Text.RegularExpressions;

namespace Tiebar.Files.Keys;

/// <summary>The keys and words of the job format, as a form or a sheet says them.</summary>
internal static partial class Labels
{
    public static string Of(string key) => key switch
    {
        "" => "",
        "fy" or "fu" => key,
        "cb" => "Cb or C1",
        "by" => "Held by",
        "rhs" or "chs" => key.ToUpperInvariant(),
        "si" => "SI",
        "us" => "US",
        "i" => "I-section",
        "true" => "Yes",
        "false" => "No",
        "from" => "Strengths from",
        "end" => "End distance",
        "edge" => "Edge distance",
        "built-up" => "Built-up",
        "strut" => "Strut loading",
        "long" or "short" => Sentence(key) + " leg",
        _ when key.StartsWith("gamma-", StringComparison.Ordinal) => "γ" + key[6..].ToUpperInvariant(),
        ['r', '-', .. var axis] => "r " + axis,
        _ => Sentence(key),
    };

    /// <summary>A dotted key as words within a sentence, such as "gusset width".</summary>
    public static string InSentence(string path)
    {
        var parts = path.Split('.');
        var told = parts is ["connection" or "built-up" or "truss" or "factors" or "loads", _, ..] and not [_, "by" or "simple"] ? parts[1..] : parts;
        return string.Join(' ', told.Select((part, place) => part switch
        {
            "bolts" when place < told.Length - 1 => "bolt",
            "covers" when place < told.Length - 1 => "cover",
            "braced" => "the braced nodes",
            "deflection" => "a deflection limit",
            "k" or "cb" or ['k', '-', ..] or ['c', 'm', '-', ..] => Of(part),
            _ => Lower(Of(part)),
        }));
    }

    public static string Lower(string label) => label is [var first, var second, ..] && char.IsLower(second) ? char.ToLowerInvariant(first) + label[1..] : label;

    /// <summary>A message with its keys put into words.</summary>
    public static string InWords(string message) => string.Concat(Split(message).Select(part => part.Text));

    /// <summary>The same in pieces, each with the key that it stands for, if any.</summary>
    public static IEnumerable<(string Text, string? Key)> Split(string message)
    {
        var done = 0;
        foreach (var match in MayBeKey.Matches(message).Where(match => Complete(match.Groups[1].Value) is not null))
        {
            yield return (message[done..match.Index], null);
            yield return (InSentence(match.Groups[1].Value), Complete(match.Groups[1].Value));
            done = match.Index + match.Groups[1].Length;
            if (match.Groups[2].Success)
            {
                yield return (" set to " + Lower(Of(match.Groups[2].Value)), null);
                done = match.Index + match.Length;
            }
        }

        yield return (message[done..], null);
    }

    /// <summary>Null if a member has no such key.</summary>
    public static Key? Find(string path)
    {
        var (group, key) = ((KeyGroup?)MemberKeys.Member, default(Key));
        foreach (var part in path.Split('.'))
        {
            key = group?.Find(part);
            group = key?.Parser.NestedKeys;
        }

        return key;
    }

    /// <summary>The whole of a key that a message may give without its first part; null if it is no key. "Built-up" is plain English too.</summary>
    private static string? Complete(string path) => path == "built-up" ? null
        : path.StartsWith("truss.", StringComparison.Ordinal) ? path
        : Array.Find([path, "connection." + path, "splice." + path, "built-up." + path], whole => Find(whole) is not null);

    private static string Sentence(string key) => char.ToUpperInvariant(key[0]) + key[1..].Replace('-', ' ');

    [GeneratedRegex(@"(?<![\w.-])([a-z]+(?:[.-][a-z][a-z0-9]*)+)(?:: (true|false|hot|cold|fixed|hinged)\b)?", RegexOptions.CultureInvariant)]
    private static partial Regex MayBeKey { get; }
}
