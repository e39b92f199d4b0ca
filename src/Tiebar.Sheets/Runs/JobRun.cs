using System.Text;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Sheets.Pages;

namespace Tiebar.Sheets.Runs;

/// <summary>
/// The one way in which the command, the server and the app work a job and write its results. It lives beside the
/// sheets because it is the first layer that knows every format.
/// </summary>
internal sealed record JobRun(Job Job, RunMode Mode)
{
    public const int MostTop = 100;

    /// <summary>Set it before the job is worked, since a sheet needs the working to have been recorded.</summary>
    public ResultFormat Format { get; init; }

    /// <summary>Whether results other than sheets show the working. A sheet always does.</summary>
    public bool Explain { get; init; }

    /// <summary>How many sections a design finds for each member, from 1 to <see cref="MostTop"/>.</summary>
    public int Top { get; init; } = 1;

    /// <summary>The page size of an HTML sheet: a4 or letter. Null leaves it to whoever prints it.</summary>
    public string? Paper { get; init; }

    /// <summary>Whether a sheet gives each member or group one page at most. Null makes it so for a truss, unless its working is asked for.</summary>
    public bool? IsBrief { get; init; }

    /// <summary>The date of a sheet whose job gives none. Null takes it from the system's clock.</summary>
    public DateOnly? Today { get; init; }

    /// <summary>Once it is set no more members are begun, and a sheet that is being written throws.</summary>
    public CancellationToken Stop { get; init; }

    /// <summary>Once it is set, a design in hand throws too, for a caller that wants no part of the answer.</summary>
    public CancellationToken Abandon { get; init; }

    private bool RecordsWorking => Explain || IsSheet(Format);

    public static bool IsSheet(ResultFormat format) => format is ResultFormat.HtmlSheet or ResultFormat.MarkdownSheet;

    /// <summary>The same run, with the job's truss worked, if it has one. Call it before the members are asked for or written.</summary>
    public JobRun WithTruss()
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(Stop, Abandon);
        try
        {
            return this with { Job = new TrussJob(Mode, RecordsWorking) { Top = Top, Abandon = either.Token }.Run(Job) };
        }
        catch (Exception error) when (error is OperationCanceledException or AggregateException && Stop.IsCancellationRequested)
        {
            return this;
        }
    }

    /// <summary>Checks or designs the members as they are asked for, in order. None is kept.</summary>
    public IEnumerable<Outcome> Work() =>
        new JobRunner(Job, Mode, RecordsWorking) { Top = Top, Stop = Stop, Abandon = Abandon }.Run();

    /// <summary>
    /// Takes each member through several codes. Whatever the mode, a member is both checked and designed.
    /// </summary>
    public IEnumerable<Comparison> Compare(IReadOnlyList<DesignCode> codes) =>
        Comparison.Of(Job, codes, RecordsWorking).TakeWhile(_ => !Stop.IsCancellationRequested);

    /// <summary>For a caller that hands over each member as it is worked. The stream is left open.</summary>
    public IOutcomeWriter OpenWriter(Stream stream) => Format switch
    {
        ResultFormat.Json => new JsonResults(stream, Job, Mode, Explain),
        ResultFormat.Csv or ResultFormat.CsvFile when Job.Solved is { IsChecked: false } truss =>
            new AnalysisCsv(stream, truss, byteOrderMark: Format == ResultFormat.CsvFile),
        ResultFormat.Csv => new CsvResults(stream, Job, byteOrderMark: false),
        ResultFormat.CsvFile => new CsvResults(stream, Job, byteOrderMark: true),
        ResultFormat.Xlsx => new ExcelResults(stream, Job),
        ResultFormat.Dxf => new DxfResults(stream, Job),
        ResultFormat.Yaml => new YamlResults(stream, Job),
        _ => new SheetResults(this, stream),
    };

    public void Write(Stream stream, IEnumerable<Outcome> outcomes)
    {
        using var writer = OpenWriter(stream);
        foreach (var outcome in outcomes)
            writer.Add(outcome);
        writer.Finish(Job.Problems);
    }

    /// <summary>Comparisons are written as a sheet, or else as JSON.</summary>
    public void Write(Stream stream, IReadOnlyList<Comparison> comparisons)
    {
        if (IsSheet(Format))
            WriteSheet(stream, sheet => sheet.Write(Job, comparisons));
        else
            ComparisonJson.Write(stream, Job, comparisons);
    }

    private void WriteSheet(Stream stream, Action<Sheet> write)
    {
        using var text = new StreamWriter(stream, new UTF8Encoding(false), 1 << 16, leaveOpen: true);
        Page page = Format == ResultFormat.MarkdownSheet ? new MarkdownPage(text) : new HtmlPage(text, Paper);
        write(new Sheet(page, Today ?? DateOnly.FromDateTime(DateTime.Now), Stop) { IsBrief = IsBrief ?? (Job.Solved is not null && !Explain) });
    }

    /// <summary>A sheet opens with a summary of every member, so it holds them all until the end.</summary>
    private sealed class SheetResults(JobRun run, Stream stream) : IOutcomeWriter
    {
        private readonly List<Outcome> outcomes = [];

        public void Add(Outcome outcome) => outcomes.Add(outcome);

        public void Finish(IReadOnlyList<Problem> jobProblems) =>
            run.WriteSheet(stream, sheet => sheet.Write(run.Job, outcomes, run.Mode, run.Explain));

        public void Dispose()
        {
        }
    }
}
