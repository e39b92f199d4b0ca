using Tiebar.Files.Jobs;
using Tiebar.Quantities;

namespace Tiebar.Files.Output;

/// <summary>
/// A table that the terminal, the sheet and the workbook each set in their own way. A heading that starts with '>' is over numbers.
/// A cell is text, a number in the units that its heading names, a <see cref="Status"/> or a <see cref="Used"/>.
/// </summary>
internal sealed record PlainTable(string Title, string[] Headings, IEnumerable<object?[]> Rows)
{
    public PlainTable Without(params string[] headings) =>
        new(Title, [.. Headings.Where(heading => !headings.Contains(heading))], Rows.Select(row => row.Where((_, column) => !headings.Contains(Headings[column])).ToArray()));

    public static string TextOf(object? cell) => cell switch
    {
        double number => Numbers.Show(number),
        Status status => Outcome.Word(status),
        Used used => Numbers.Utilisation(used.Value),
        _ => cell as string ?? "",
    };
}

/// <summary>A utilisation.</summary>
internal sealed record Used(double Value)
{
    public static Used? Of(double? value) => value is { } known ? new(known) : null;
}
