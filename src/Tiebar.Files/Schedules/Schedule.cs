using System.Text;
using Tiebar.Files.Tables;
using Tiebar.Files.Trees;

namespace Tiebar.Files.Schedules;

/// <summary>What the reader of a schedule is told from outside the file.</summary>
internal sealed record ScheduleOptions(
    string? Sheet, Sense? Positive, Encoding? CodePage, bool HasDefaultCode, OptionNames Names, ColumnChoices Choices)
{
    /// <summary>Whether another sheet holds a table of forces that this run does not read.</summary>
    public Func<Grid, bool> HoldsUnreadForces { get; init; } = _ => false;
}

/// <summary>A table with a member a row, once it has been read. One that has problems has nothing else.</summary>
internal sealed record Schedule
{
    /// <summary>A row becomes a tree only when it is asked for.</summary>
    public IReadOnlyList<Map> Members { get; init; } = [];

    /// <summary>The title block, from the rows above the headings.</summary>
    public Map Heading { get; init; } = Map.Empty;

    public IReadOnlyList<Column> Columns { get; init; } = [];

    /// <summary>The columns that are not read, but only carried to the output.</summary>
    public IReadOnlyList<Column> Carried { get; init; } = [];

    public IReadOnlyList<Problem> Problems { get; init; } = [];

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<string> Notes { get; init; } = [];
}
