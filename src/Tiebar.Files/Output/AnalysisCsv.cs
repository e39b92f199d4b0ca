using Tiebar.Files.Jobs;

namespace Tiebar.Files.Output;

/// <summary>The forces of a truss that is only analysed, as CSV: a member a row, and a case a column.</summary>
internal sealed class AnalysisCsv(Stream stream, TrussOutcome truss, bool byteOrderMark) : IOutcomeWriter
{
    private readonly CsvWriter csv = new(stream, byteOrderMark);

    public void Add(Outcome outcome) => throw new InvalidOperationException("An analysis checks no member.");

    public void Finish(IReadOnlyList<Problem> jobProblems)
    {
        var tables = new TrussTables(truss);
        var forces = tables.Forces(tables.Shown(all: true));
        csv.WriteRow(forces.Headings.Select(heading => heading.TrimStart('>')));
        foreach (var row in forces.Rows)
            csv.WriteFormatted(Array.ConvertAll(row, CsvWriter.Format));
        csv.Flush();
    }

    public void Dispose() => csv.Dispose();
}
