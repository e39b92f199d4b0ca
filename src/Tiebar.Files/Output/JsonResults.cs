using System.Text.Json;
using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;

namespace Tiebar.Files.Output;

/// <summary>The results of a check or a design as JSON. The keys are kept for good.</summary>
internal sealed class JsonResults : IOutcomeWriter
{
    private readonly Stream stream;
    private readonly Job job;
    private readonly Utf8JsonWriter json;
    private readonly MemberJson members;
    private readonly TrussJson? truss;
    private readonly string[] carriedHeadings;

    /// <summary>Only a design has one.</summary>
    private readonly TakeOff? takeOff;

    public JsonResults(Stream stream, Job job, RunMode mode, bool showsWorking)
    {
        this.stream = stream;
        this.job = job;
        json = new(stream, JsonWriting.Options);
        members = new(json, showsWorking);
        truss = job.Solved is { } solved ? new(json, solved, showsWorking) : null;
        carriedHeadings = ResultColumns.NameCarried(job);
        takeOff = mode == RunMode.Design ? new() : null;
        json.WriteResultStart(job.Project);
        json.WriteStartArray("members");
    }

    public void Add(Outcome outcome)
    {
        json.WriteStartObject();
        members.Write(outcome);
        if (carriedHeadings.Length > 0)
            WriteCarried(outcome);
        json.WriteEndObject();
        takeOff?.Add(outcome);
    }

    public void Finish(IReadOnlyList<Problem> jobProblems)
    {
        if (job.Solved is { IsChecked: false })
            truss?.WriteUncheckedMembers();
        json.WriteEndArray();
        truss?.Write();
        if (takeOff is not null)
            json.WriteObjects("take-off", takeOff.Lines, WriteTakeOffLine);
        json.WriteResultEnd(jobProblems, job.Warnings, job.Notes);
        json.EndLine(stream);
    }

    public void Dispose() => json.Dispose();

    private void WriteCarried(Outcome outcome)
    {
        json.WriteStartObject("carried");
        foreach (var (heading, text) in carriedHeadings.Zip(outcome.Carried))
            json.WriteString(heading, text);
        json.WriteEndObject();
    }

    private void WriteTakeOffLine(TakeOff.Line line)
    {
        json.WriteString("section", line.Section);
        json.WriteString("steel", line.Steel);
        json.WriteString("units", UnitWords.Of(line.Units));
        json.WriteNumber("members", line.Members);
        json.WriteRounded("length", line.Length.Value);
        json.WriteRounded("mass", line.Mass.Value);
    }
}
