using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Sheets.Runs;

namespace Tiebar;

/// <summary>A job or a schedule that has been read. Bad input does not throw: it is in the <see cref="JobResult.Errors"/> of its result.</summary>
public sealed class JobFile
{
    private readonly Job job;

    internal JobFile(Job job) => this.job = job;

    /// <summary>Reads a job in YAML or JSON, or a schedule in CSV or Excel.</summary>
    /// <param name="path">The file.</param>
    /// <param name="code">For members that name no code.</param>
    /// <param name="steel">The grade for members that name no steel.</param>
    public static JobFile Open(string path, DesignCode? code = null, string? steel = null) => new(Job.Open(path, new() { Code = code, Steel = steel }));

    /// <summary>Reads the text of a job. It cannot name other files.</summary>
    /// <param name="text">YAML or JSON.</param>
    public static JobFile Parse(string text) => new(Job.Parse(text, "job"));

    /// <summary>Checks each member, or the truss.</summary>
    public JobResult Check() => Work(RunMode.Check);

    /// <summary>Fills in whatever the job leaves open, and checks what results.</summary>
    public JobResult Design() => Work(RunMode.Design);

    /// <summary>Finds the forces in a truss.</summary>
    public JobResult Analyse() => Work(RunMode.Analyse);

    /// <summary>For a front end, which sets its own options and may hand on each member as it is worked.</summary>
    internal JobRun Start(RunMode mode) => new(job, mode);

    /// <summary>The working is recorded, as it is for a sheet, since it is not yet known what will be saved.</summary>
    private JobResult Work(RunMode mode) => new(Start(mode) with { Format = ResultFormat.HtmlSheet });
}
