using Tiebar.Files.Jobs;
using Tiebar.Files.Trees;
using Tiebar.Files.Trusses;

namespace Tiebar.Files.Output;

/// <summary>The job as YAML, with every choice filled in. A member with no design stays as it was given.</summary>
internal sealed class YamlResults(Stream stream, Job job) : IOutcomeWriter
{
    private readonly List<Map> members = [];

    public void Add(Outcome outcome) => members.Add(outcome.Design is { Found: true } design
        ? CompletedJob.Of(outcome, design.Result)
        : job.Members[members.Count]);

    public void Finish(IReadOnlyList<Problem> jobProblems) =>
        YamlJob.Write(stream, job.Heading.With(["truss"], job.Solved is { } solved ? new TrussWriter(solved.Result.Truss).Write() : null), members);

    public void Dispose()
    {
    }
}
