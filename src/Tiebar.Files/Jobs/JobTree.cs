using Tiebar.Files.Keys;
using Tiebar.Files.Trees;
using Tiebar.Quantities;

namespace Tiebar.Files.Jobs;

/// <summary>Takes the tree of a YAML job apart into its heading, its defaults and its members.</summary>
internal static class JobTree
{
    /// <summary>Throws <see cref="UnreadableException"/> if the text holds no job.</summary>
    public static Job Parse(string text, string file)
    {
        if (YamlTree.Read(text) is Map top)
            return Read(top, file);
        const string mend = "A job has code and members at the top; 'tiebar init' writes one to start from.";
        throw new UnreadableException(0, "it holds no job", mend);
    }

    /// <summary>Throws <see cref="UnreadableException"/> if the job is in a later format.</summary>
    public static Job Read(Map top, string file)
    {
        if (top["format"] is { } format && format is not Scalar { Text: "1" })
        {
            throw new UnreadableException(
                format.Line,
                "it is in a later format than this Tiebar reads",
                "Install a newer Tiebar, or set format: 1.");
        }

        var jobEntries = top.Entries.Where(entry => MemberKeys.JobKeys.Contains(entry.Key)).ToList();
        var heading = new Map([.. jobEntries.Where(entry => entry.Key is not ("members" or "truss"))]);
        var defaults = new Map([.. top.Entries.Except(jobEntries)], top.Line);

        var problems = new List<Problem>();
        foreach (var entry in jobEntries.Where(entry => top.Entries[top.IndexOf(entry.Key)] != entry))
            problems.Add(new(file, entry.Line, null, entry.Key, "it is given twice", "Keep one of them."));
        foreach (var entry in heading.Entries.Where(entry => entry.Value is not Scalar))
            problems.Add(new(file, entry.Line, null, entry.Key, "it is not plain text", "Put it in quotes."));

        if (top["truss"] is { } truss)
        {
            if (truss is not Map)
                problems.Add(new(file, top.LineOf("truss"), null, "truss", "it takes keys of its own", "Give its nodes, supports and loads, or its type."));
            var own = top["members"] is null ? [] : ReadMembers(top, Map.Empty, file, problems);
            return new(file, []) { Heading = heading, Problems = problems, Truss = new(truss as Map ?? Map.Empty, defaults, own) };
        }

        var members = ReadMembers(top, defaults, file, problems);
        return new(file, members) { Heading = heading, Problems = problems };
    }

    private static List<Map> ReadMembers(Map top, Map defaults, string file, List<Problem> problems)
    {
        var isOneMember = top["members"] is null && (defaults["section"] ?? defaults["name"]) is not null;
        if (isOneMember)
            return [defaults];
        if (top["members"] is not Sequence { Items.Count: > 0 })
            problems.Add(RefuseNoMembers(top, file));

        var members = new List<Map>();
        var lists = top.Entries.Where(entry => entry.Key == "members").Select(entry => entry.Value).OfType<Sequence>();
        foreach (var item in lists.SelectMany(list => list.Items))
        {
            const string mend = "Give each member its keys, as in - {name: T1, section: ...}.";
            if (item is Map member)
                members.Add(Defaults.Merge(member, defaults));
            else
                problems.Add(new(file, item.Line, null, "members", "this item is not a member", mend));
        }

        return members;
    }

    private static Problem RefuseNoMembers(Map top, string file)
    {
        var otherKeys = top.Entries.Select(entry => entry.Key).Where(key => key != "members");
        if (Spelling.Nearest("members", otherKeys) is { } misspelt)
            return new(file, top.LineOf(misspelt), null, misspelt, "there is no such key", "Did you mean members?");
        const string mend = "Under members, start each one with a dash.";
        return new(file, top.LineOf("members"), null, "members", "the job has no list of members", mend);
    }
}
