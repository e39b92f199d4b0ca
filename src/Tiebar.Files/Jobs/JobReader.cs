using Tiebar.Files.Keys;
using Tiebar.Files.Schedules;
using Tiebar.Files.Tables;
using Tiebar.Files.Trees;

namespace Tiebar.Files.Jobs;

/// <summary>Tells a schedule from a YAML job, reads it, and applies the options from outside the file.</summary>
internal static class JobReader
{
    /// <summary>Whether the name says that the file is YAML, or JSON, which is read as YAML.</summary>
    public static bool IsYaml(string name) => EndingOf(name) is ".yaml" or ".yml" or ".json";

    /// <summary>Throws <see cref="UnreadableException"/> if the file is neither a job nor a schedule.</summary>
    public static Job Read(byte[] bytes, string name, JobOptions options)
    {
        var schedule = IsYaml(name) ? null : ReadSchedule(bytes, name, options);
        var job = schedule ?? ReadYaml(bytes, name, options);
        job = job with { Members = ApplyDefaults(job.Members, options), Names = options.Names };
        if (job.Truss is { } truss)
            job = job with { Truss = truss with { Defaults = ApplyDefaults([truss.Defaults], options)[0] } };
        if (job.Truss is not null && options.Forces is not null)
            throw new UnreadableException(0, "it is a truss, which is analysed for its own forces", "Leave out the table of forces.");
        job = job with { Warnings = [.. job.Warnings, .. options.Choices.WarnOfUnmatched()] };
        return options.Forces is null ? job : ForceMatch.Apply(job, options.Forces);
    }

    private static string EndingOf(string name) => Path.GetExtension(name).ToLowerInvariant();

    /// <summary>Null for a file that has no headings and may yet be YAML.</summary>
    private static Job? ReadSchedule(byte[] bytes, string name, JobOptions options)
    {
        var schedule = ScheduleReader.Read(bytes, name, options.ForSchedule);
        if (schedule is null)
        {
            if (!TableFile.IsWorkbook(bytes) && EndingOf(name) is not (".csv" or ".tsv" or ".xls" or ".xlsx"))
                return null;
            const string mend = "Head its columns name, section and so on; 'tiebar init schedule.xlsx' writes a start.";
            throw new UnreadableException(0, "it has no row of headings", mend);
        }

        var overruled = options.MemberDefaults
            .Where(given => schedule.Columns.Any(column => column.Field?.Name == given.Key))
            .Select(given => DescribeOverruled(given, name));
        return new(name, schedule.Members)
        {
            Heading = schedule.Heading,
            Problems = schedule.Problems,
            Warnings = [.. schedule.Warnings, .. overruled],
            Notes = schedule.Notes,
            Columns = schedule.Columns,
            Carried = schedule.Carried,
        };
    }

    private static Job ReadYaml(byte[] bytes, string name, JobOptions options)
    {
        FileBytes.RefuseIfOver(bytes.Length, Limits.JobBytes);
        var text = new TextFile(bytes, options.CodePage);
        var job = Job.Parse(text.ReadAll(), name);
        var warnings = options.MemberDefaults
            .Where(given => (job.Truss is { } truss ? [truss.Defaults] : job.Members).Any(member => StatesOtherwise(member, given)))
            .Select(given => DescribeOverruled(given, name));
        if (text.GuessedCodePage)
            warnings = warnings.Prepend(TextFile.DescribeGuess(name, options.Names));
        var marks = new RepeatedMarks();
        foreach (var member in job.Members)
            marks.Add(member.TextOf("name"));
        return job with { Warnings = [.. warnings, .. marks.Warn(name)] };
    }

    private static bool StatesOtherwise(Map member, MemberDefault given) =>
        member[given.Key] is not null
        && !string.Equals(member.TextOf(given.Key), given.Value, StringComparison.OrdinalIgnoreCase);

    /// <summary>A warning, so that nobody takes an option to have changed what the file states.</summary>
    private static string DescribeOverruled(MemberDefault given, string file) =>
        $"{given.OptionName} is only a default. Where {file} gives a member's {given.Key}, that is used.";

    private static IReadOnlyList<Map> ApplyDefaults(IReadOnlyList<Map> members, JobOptions options)
    {
        var defaults =
            new Map([.. options.MemberDefaults.Select(given => new Entry(given.Key, new Scalar(given.Value), 0))]);
        if (defaults.Entries.Count == 0)
            return members;
        return new OnDemand<Map>(members.Count, index =>
        {
            // Only the entries are replaced, so that a row keeps its doubts and its carried cells.
            var member = members[index];
            return member with { Entries = Defaults.Merge(member, defaults).Entries };
        });
    }
}
