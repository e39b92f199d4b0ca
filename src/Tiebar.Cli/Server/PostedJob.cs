using Tiebar.Cli.Printing;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Files.Trees;

namespace Tiebar.Cli.Server;

/// <summary>
/// Reads the job in a request. Its tree is vetted before the job reader sees it, so that the reader has no file to
/// open.
/// </summary>
internal static class PostedJob
{
    private const string Name = "job";

    /// <summary>
    /// More than any group has. Laying defaults under members takes time with the product of their sizes.
    /// </summary>
    private const int MostKeys = 100;

    private static readonly string[] FileEndings = [".csv", ".tsv", ".txt", ".xlsx", ".xls", ".yaml", ".yml", ".json"];

    public static Job Read(byte[] body)
    {
        try
        {
            var file = new TextFile(body);
            var text = file.ReadAll();
            if (YamlTree.Read(text) is Map top)
                Vet(top);

            // The API answers as the command does, word for word.
            var job = Job.Parse(text, Name) with { Names = Flags.Names };
            const string guess = "The job is not UTF-8, and was read as Windows-1252.";
            return file.GuessedCodePage ? job with { Warnings = [.. job.Warnings, guess] } : job;
        }
        catch (UnreadableException unreadable)
        {
            throw RefusedException.OfJob([unreadable.ToProblem(Name)]);
        }
    }

    private static void Vet(Map top)
    {
        // A truss has a key for each node, and only its groups are laid under members.
        RefuseWideMaps(top.With(["truss"], null));
        foreach (var group in (top.Find(["truss", "groups"]) as Map)?.Entries ?? [])
            RefuseWideMaps(group.Value);
        var members =
            top.Entries.Sum(entry => entry is { Key: "members", Value: Sequence list } ? list.Items.Count : 0);
        if (members > ServerSettings.MostMembers)
        {
            throw new RefusedException(
                413, $"The job has over {ServerSettings.MostMembers} members. Split it, or use the command line.");
        }

        var problems = top.Entries.Where(entry => !IsSelfContained(entry) && !(entry.Key == "area" && top["truss"] is not null)).Select(Refuse).ToList();
        if (problems.Count > 0)
            throw RefusedException.OfJob(problems);
    }

    /// <summary>
    /// Lists what is allowed, so that a new key at the top of a job is refused until it is known to name no file.
    /// </summary>
    private static bool IsSelfContained(Entry entry) => entry.Key == "members"
        ? entry.Value is not Scalar { Text: not null } && !NamesFile(entry.Value)
        : entry is { Key: "format" } or { Key: "truss", Value: Map } || HeadingKeys.Help.ContainsKey(entry.Key)
            || MemberKeys.Member.Find(entry.Key) is not null;

    private static bool NamesFile(Node node) => node switch
    {
        Scalar { Text: { } text } =>
            FileEndings.Any(ending => text.EndsWith(ending, StringComparison.OrdinalIgnoreCase)),
        Sequence list => list.Items.OfType<Scalar>().Any(NamesFile),
        Map map => map.Entries.Any(entry => entry.Value is Scalar && NamesFile(entry.Value)),
        _ => false,
    };

    private static Problem Refuse(Entry entry)
    {
        if (MemberKeys.JobKeys.Contains(entry.Key) || NamesFile(entry.Value))
        {
            const string mend = "Put the members and their forces in the job itself, or use the command line.";
            return new(Name, entry.Line, null, entry.Key, "it names a file, and the API reads none", mend);
        }

        // The binder knows what a misspelt key may have meant.
        var binding = new Binding(Name, "", RunMode.Check);
        MemberKeys.Member.Read(new Map([entry]), binding);
        return binding.Problems[0] with { Member = null };
    }

    private static void RefuseWideMaps(Node node)
    {
        if (node is Map { Entries.Count: > MostKeys })
        {
            throw new UnreadableException(
                node.Line, $"it has over {MostKeys} keys in one place", "Start each member with a dash.");
        }

        var children = node switch
        {
            Map map => map.Entries.Select(entry => entry.Value),
            Sequence list => list.Items,
            _ => [],
        };
        foreach (var child in children)
            RefuseWideMaps(child);
    }
}
