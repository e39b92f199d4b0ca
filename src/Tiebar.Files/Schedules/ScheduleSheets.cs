using Tiebar.Files.Tables;
using Tiebar.Quantities;

namespace Tiebar.Files.Schedules;

/// <summary>Finds the sheet that holds a schedule, and accounts for the others.</summary>
internal static class ScheduleSheets
{
    /// <summary>The headings that name a section; failing that, the first like them, so that their faults are told.</summary>
    public static (Grid Grid, int Row)? Find(IReadOnlyList<Grid> grids, ScheduleOptions options)
    {
        var candidates = grids.Where(grid => options.Sheet is null ? !IsSetAside(grid, options) : IsNamed(grid, options.Sheet)).ToList();
        if (candidates.Count == 0 && grids.Count > 0 && options.Sheet is not null)
            throw new UnreadableException(0, $"it has no sheet named {options.Sheet}", $"Its sheets are {List(grids)}.");
        var found = FindInEach(needsSection: true);
        if (found.Count > 1)
        {
            var what = $"several sheets hold a schedule: {List(found.Select(one => one.Grid))}";
            throw new UnreadableException(0, what, $"Name one with {options.Names.Sheet}.");
        }

        if (found.Count == 0)
            found = FindInEach(needsSection: false);
        return found.Count > 0 ? found[0] : null;

        List<(Grid Grid, int Row)> FindInEach(bool needsSection) =>
            [.. candidates.Select(grid => (grid, Row: HeadingRows.FindRow(grid, options.Choices, needsSection))).Where(one => one.Row >= 0)];
    }

    /// <summary>Names the other sheets. One that holds forces refuses the file, unless the user has picked a sheet or set it aside.</summary>
    public static void ReportOthers(Header header, Grid schedule, IReadOnlyList<Grid> grids, ScheduleOptions options)
    {
        var others = grids.Where(grid => grid != schedule && grid.Count > 0).ToList();
        if (others.Count == 0)
            return;
        header.Notes.Add($"{header.File}: the schedule is the sheet {Describe(schedule)}. Not read as a schedule: {List(others)}.");
        var withForces = options.Sheet is null ? others.FindAll(grid => !IsSetAside(grid, options) && options.HoldsUnreadForces(grid)) : [];
        if (withForces.Count == 0)
            return;
        var mend = $"To use them, name this file again {options.Names.WhereForcesGo}. Otherwise {options.Names.Ignore(withForces.Select(grid => grid.Sheet ?? ""))}.";
        header.Problems.Add(Problem.OfFile(header.File, $"member forces on the sheet {List(withForces)} would be left unread", mend));
    }

    private static bool IsSetAside(Grid grid, ScheduleOptions options) => grid.Sheet is { } name && options.Choices.SetsAside(name);

    private static bool IsNamed(Grid grid, string sheet) => grid.Sheet is null || grid.Sheet.Trim().Equals(sheet.Trim(), StringComparison.OrdinalIgnoreCase);

    private static string Describe(Grid grid) => grid.Sheet + (grid.IsHidden ? " (hidden)" : "");

    private static string List(IEnumerable<Grid> grids) => NameList.Shorten(grids.Select(Describe), 40);
}
