using Tiebar.Files.Trees;
using Tiebar.Trusses.Checks;

namespace Tiebar.Files.Jobs;

/// <summary>What came of one member of a job. It has a result unless its input was refused.</summary>
internal sealed record Outcome(string Name, Map Input)
{
    public Result? Result { get; init; }

    public Design? Design { get; init; }

    /// <summary>The member as it was read, before a design filled it in.</summary>
    public Member? Stated { get; init; }

    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>Doubts about how the input was read.</summary>
    public IReadOnlyList<string> Doubts { get; init; } = [];

    /// <summary>Its cells under <see cref="Job.Carried"/>.</summary>
    public IReadOnlyList<string> Carried { get; init; } = [];

    /// <summary>Null unless it is a member of a truss.</summary>
    public BarLengths? Lengths { get; init; }

    /// <summary>True for a design that found no section. The result is then that of the closest one.</summary>
    public bool NothingWorks => Design is { Found: false };

    public Status Status => this switch
    {
        { Result: null } => Status.Error,
        { NothingWorks: true } => Status.Fail,
        _ => Result.Status,
    };

    public IEnumerable<string> Warnings => Doubts.Concat(Result?.Warnings ?? []);

    public string? Section => Result is null ? null : SectionOf(Result);

    public static string SectionOf(Result result) => result.Member.Section?.NameIn(result.Member.ResultUnits) ?? "";

    /// <summary>A symbol for the status, so that none is told by colour alone.</summary>
    public static string Mark(Status status) => status switch
    {
        Status.Pass => "✓",
        Status.Fail or Status.Error => "✗",
        Status.Incomplete => "!",
        _ => "",
    };

    public static string Word(Status status) => status switch
    {
        Status.Pass => "pass",
        Status.Fail => "fail",
        Status.Incomplete => "incomplete",
        Status.Resistance => "resistance",
        _ => "error",
    };
}
