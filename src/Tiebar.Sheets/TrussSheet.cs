using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Quantities;
using Tiebar.Sheets.Drawings;
using Tiebar.Sheets.Pages;
using Tiebar.Trusses.Analysis;

namespace Tiebar.Sheets;

/// <summary>The pages of a truss as a whole: its verdict, its drawings, its members and its analysis.</summary>
internal sealed class TrussSheet(Page page, TrussOutcome truss)
{
    /// <summary>More load cases than this are not drawn, and take further tables.</summary>
    private const int CasesAcross = 6;

    /// <summary>A table of nodes or members with more rows than this is left to the workbook.</summary>
    private const int MostRows = 2000;

    private readonly TrussTables tables = new(truss);

    public static Table ToTable(PlainTable plain) => new(plain.Title, plain.Headings, [.. plain.Rows.Select(row => Array.ConvertAll(row, ToCell))]);

    public void WriteVerdict()
    {
        var result = truss.Result;
        page.Verdict(truss.IsChecked ? TableCell.Of(result.Status) : TableCell.Empty, truss.About + (result.Truss.Code is { } code ? $", to {code.Title}" : ""));
        WriteCautions();
    }

    public void WriteCautions()
    {
        var result = truss.Result;
        page.Notes("Not checked", Tone.Alarm, MemberSheet.InWords([.. result.NotChecked.Select(skipped => $"{skipped}."), .. truss.ListOmissions()]));
        page.Notes("Warnings", Tone.Caution, MemberSheet.InWords(result.Warnings));
    }

    public void WriteDrawings()
    {
        var drawings = new TrussDrawings(truss);
        var loads = tables.Shown(all: false).Take(CasesAcross).ToList();
        page.Group([], loads.Select(load => drawings.OfLoads(load, isSmall: loads.Count > 1)));
        page.Group([], new[] { drawings.OfForces(), drawings.OfDeflection(), drawings.OfSections() }.OfType<Drawing>());
    }

    public void WriteMembers(IEnumerable<Chapter> ofGroups)
    {
        Write(tables.Alternatives);
        var groups = ToTable(tables.Groups);
        page.Table(new(groups.Title, [.. groups.Headings, ">Page"], [.. groups.Rows.Zip(ofGroups, (row, chapter) => (TableCell[])[.. row, chapter.FirstPage])]));
        Write(new ShopTables(truss).Gussets);
        page.Table(MemberSheet.MakeChecks("The truss as a whole", truss.Result.Checks));
        Write(tables.Schedule);
        page.Notes("* Remarks on members", Tone.Plain, MemberSheet.InWords(truss.ListRemarks()));
    }

    public void WriteAnalysis(bool jointByJoint, bool isBrief)
    {
        foreach (var some in tables.Shown(all: false).Chunk(CasesAcross))
            Write(tables.Forces(some));
        Write(tables.Equilibrium);
        page.Group([ToTable(tables.Reactions([.. tables.Shown(all: false).Union(isBrief ? [] : truss.Solution.Strength)])), .. Fitting(tables.Nodes)], []);
        foreach (var some in truss.IsChecked ? [] : tables.Shown(all: false).Chunk(CasesAcross / 2))
            Write(tables.Displacements(some));
        page.Notes("Assumptions", Tone.Plain, MemberSheet.InWords(truss.Result.Assumptions));
        foreach (var load in jointByJoint && MethodOfJoints.Suits(truss.Frame) ? tables.Shown(all: false) : [])
        {
            var steps = MethodOfJoints.Work(truss.Frame, load).Select(step => new TableCell[] { step.Title, string.Join("; ", step.Equations), step.Outcome });
            page.Table(new($"{load.Name}, joint by joint", ["Free body", "Equilibrium", "Gives"], [.. steps]));
        }
    }

    private static TableCell ToCell(object? cell) => cell switch
    {
        Status status => TableCell.Of(status),
        Used used => TableCell.Used(used.Value),
        _ => PlainTable.TextOf(cell),
    };

    private static IEnumerable<Table> Fitting(PlainTable plain) => plain.Rows.Skip(MostRows).Any() ? [] : [ToTable(plain)];

    private void Write(PlainTable plain)
    {
        if (Fitting(plain).SingleOrDefault() is { } table)
            page.Table(table);
        else
            page.Paragraph($"{plain.Title}: there are over {Numbers.Whole(MostRows)} rows, which the Excel and JSON results hold.");
    }
}
