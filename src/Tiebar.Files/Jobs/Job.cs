using Tiebar.Files.Schedules;
using Tiebar.Files.Trees;
using Tiebar.Files.Trusses;

namespace Tiebar.Files.Jobs;

/// <summary>A job's members as trees, each with the job's defaults already merged in.</summary>
internal sealed record Job(string File, IReadOnlyList<Map> Members)
{
    public const int Format = 1;

    /// <summary>The keys at the top that are no member's, such as the project.</summary>
    public Map Heading { get; init; } = Map.Empty;

    /// <summary>Faults of the file that belong to no member.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>How the files were read, where there was a choice: a sheet, a program, a sign.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Empty unless the job is a schedule.</summary>
    public IReadOnlyList<Column> Columns { get; init; } = [];

    /// <summary>The columns of a schedule that are not read, but only carried to the output.</summary>
    public IReadOnlyList<Column> Carried { get; init; } = [];

    /// <summary>What the faults of its members call the front end's options.</summary>
    public OptionNames Names { get; init; } = OptionNames.Generic;

    /// <summary>Null unless it was opened from disk. Only then may it name a file.</summary>
    public string? Folder { get; init; }

    /// <summary>Null unless the job is one truss. It then has no members until <see cref="TrussJob"/> has worked it.</summary>
    public TrussTree? Truss { get; init; }

    /// <summary>The truss, once it has been worked.</summary>
    public TrussOutcome? Solved { get; init; }

    /// <summary>The result of a truss that the engine refused, which may show how a mechanism moves.</summary>
    public TrussResult? Refusal { get; init; }

    /// <summary>False if nothing of it could be read or worked.</summary>
    public bool HasResults => Members.Count > 0 || Solved is not null;

    public string? Project => Heading.TextOf("project");

    public bool IsSchedule => Columns.Count > 0;

    /// <summary>Reads a job or a schedule from disk. What cannot be read is in <see cref="Problems"/>.</summary>
    public static Job Open(string path, JobOptions? options = null)
    {
        var mostBytes = JobReader.IsYaml(path) ? Limits.JobBytes : Limits.TableBytes;
        return ReadOrRefuse(
            path, () => JobReader.Read(FileBytes.Read(path, mostBytes), path, options ?? JobOptions.None) with { Folder = Path.GetDirectoryName(path) });
    }

    /// <summary>Reads a job or a schedule from memory. What cannot be read is in <see cref="Problems"/>.</summary>
    public static Job Read(byte[] bytes, string name, JobOptions options) =>
        ReadOrRefuse(name, () => JobReader.Read(bytes, name, options));

    /// <summary>Reads a job from YAML or JSON. What cannot be read is in <see cref="Problems"/>.</summary>
    public static Job Parse(string text, string file) => ReadOrRefuse(file, () => JobTree.Parse(text, file));

    /// <summary>A job of which nothing could be read.</summary>
    public static Job Refused(Problem problem) => new(problem.File, []) { Problems = [problem] };

    private static Job ReadOrRefuse(string file, Func<Job> read)
    {
        try
        {
            return read();
        }
        catch (UnreadableException unreadable)
        {
            return Refused(unreadable.ToProblem(file));
        }
    }
}
