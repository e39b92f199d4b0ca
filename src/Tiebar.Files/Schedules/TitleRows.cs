using Tiebar.Files.Keys;
using Tiebar.Files.Tables;
using Tiebar.Files.Trees;

namespace Tiebar.Files.Schedules;

/// <summary>Reads a sheet's title block from the rows above a schedule's headings, as in "Client: Acme", in one cell or in two.</summary>
internal static class TitleRows
{
    /// <summary>The keys that were found, and the rows that hold something else.</summary>
    public static (Map Heading, List<int> OtherRows) Read(Grid grid, int rows)
    {
        var (heading, others) = (Map.Empty, new List<int>());
        for (var row = 0; row < rows; row++)
        {
            var (cells, isAllRead) = (new Queue<string>(grid[row].Where(cell => !cell.IsBlank).Select(cell => cell.Text)), true);
            while (cells.TryDequeue(out var text))
            {
                var parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
                if (KeyOf(parts[0]) is not { } key || heading[key] is not null)
                    isAllRead = false;
                else if (parts is [_, { Length: > 0 } value] || (cells.TryPeek(out value) && !value.EndsWith(':') && KeyOf(value) is null && cells.TryDequeue(out _)))
                    heading = heading.With([key], new Scalar(value));
            }

            if (!isAllRead)
                others.Add(row);
        }

        return (heading, others);
    }

    private static string? KeyOf(string label) => Map.Normalise(label.TrimEnd('.')) switch
    {
        "job" or "job-no" => "job-number",
        "designed-by" or "prepared-by" or "made-by" => "by",
        "checked-by" => "checked",
        "approved" or "approved-by" => "approver",
        "rev" => "revision",
        var key => HeadingKeys.Help.ContainsKey(key) ? key : null,
    };
}
