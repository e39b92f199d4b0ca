using Tiebar.Files.Tables;
using Tiebar.Quantities;

namespace Tiebar.Files.Forces;

/// <summary>Reads every table of member forces in a file, and accounts for its other tables and sheets.</summary>
internal static class ForceFile
{
    public static ForceTable Read(byte[] bytes, string name, ForceOptions options)
    {
        FileBytes.RefuseIfOver(bytes.Length, Limits.TableBytes);
        var isStaadOutput = StaadOutput.IsOne(bytes);
        var file = isStaadOutput
            ? new([StaadOutput.Read(new TextFile(bytes, options.CodePage).OpenReader())])
            : TableFile.Read(bytes, options.CodePage, cells => ForceLayout.Of(cells, options.Choices) is not null, mayBeAligned: true);
        var tally = new ForceTally(name, options);
        var grids = file.Grids.Where(grid => grid.Sheet is null || !options.Choices.SetsAside(grid.Sheet)).ToList();
        var found = grids.SelectMany(grid => ForceBlock.FindAll(grid, options.Choices)).ToList();
        var blocks = Choose(found, options, tally);
        foreach (var grid in grids)
            RefuseStrayLoads(grid, found.FindAll(block => block.Grid == grid), options);
        foreach (var block in blocks)
        {
            var columns = new ForceColumns(block, options);
            columns.DescribeTo(tally);
            new ForceRows(block, columns, tally).ReadAll();
        }

        if (isStaadOutput)
            tally.Note("only its member end forces are read.");
        DescribeSheets(file.Grids, blocks, tally);
        var table = tally.Finish();
        return file.GuessedCodePage ? table with { Warnings = [.. table.Warnings, TextFile.DescribeGuess(name, options.Names)] } : table;
    }

    /// <summary>A program's other tables are left, with a note. One of the user's own is read, or refuses the file.</summary>
    private static List<ForceBlock> Choose(List<ForceBlock> blocks, ForceOptions options, ForceTally tally)
    {
        if (blocks.Count == 0)
        {
            var mend = "Export the member forces of SAP2000, ETABS, STAAD.Pro or Robot, "
                + $"or head the columns Member, Case and Axial (kN), or {options.Names.Column("HEADING")}.";
            throw new UnreadableException(0, "it has no table of member forces", mend);
        }

        if (!blocks.Exists(block => block.Layout.Recognised is not null))
            return blocks;
        var others = blocks.FindAll(block => block.Layout.Recognised is null && block.HasProgramsTitle);
        foreach (var other in others)
            tally.Note($"{other.Place} is not of member forces, and is not read.");
        var chosen = blocks.Except(others).ToList();
        if (options.Source is null && chosen.Find(block => block.Layout.Recognised is null) is { } own)
        {
            var leave = own.Grid.Sheet is { } sheet ? $"move it to a sheet of its own and {options.Names.Ignore([sheet])}" : "remove it";
            throw new UnreadableException(
                own.HeadingLine,
                $"{own.Place} holds forces, but is no program's, so its sign is not known",
                $"If it follows the program's signs, name that with {options.Names.ForcesFrom}. Otherwise {leave}.");
        }

        return chosen;
    }

    /// <summary>Between the tables that are read may lie one whose headings are not known.</summary>
    private static void RefuseStrayLoads(Grid grid, List<ForceBlock> blocks, ForceOptions options)
    {
        var gaps = blocks.Select(block => block.End).Prepend(0).Zip(blocks.Select(block => block.HeadingRow).Append(grid.Count));
        foreach (var (start, end) in gaps)
        {
            if (LoadedRows.Find(grid, start, end, options.Choices) is not var (line, heading))
                continue;
            var place = grid.Sheet is null ? "" : $"on the sheet {grid.Sheet}, ";
            throw new UnreadableException(
                line,
                $"{place}{heading} may hold loads, in a table that is not read",
                $"Put them in one table with the member's axial force, or {options.Names.Ignore([blocks.Count == 0 ? grid.Sheet ?? heading : heading])}.");
        }
    }

    private static void DescribeSheets(IReadOnlyList<Grid> grids, List<ForceBlock> blocks, ForceTally tally)
    {
        var read = blocks.Select(block => block.Grid).Distinct().ToList();
        if (NameList.Shorten(read.Where(grid => grid.IsHidden).Select(grid => grid.Sheet ?? ""), 40) is { Length: > 0 } hidden)
            tally.Warn($"these sheets are hidden, and their forces are read with the rest: {hidden}.");
        var unread = grids.Except(read).Where(grid => grid.Count > 0).Select(grid => grid.Sheet + (grid.IsHidden ? " (hidden)" : ""));
        if (NameList.Shorten(unread, 200) is { Length: > 0 } list)
            tally.Note($"sheets that are not read: {list}.");
    }
}
