using Tiebar.Files.Jobs;
using Tiebar.Quantities;

namespace Tiebar.Files.Output;

/// <summary>
/// The results as a workbook: a member a row, every check, the steel, and all that was said of the input.
/// </summary>
internal sealed class ExcelResults : IOutcomeWriter
{
    private const int Narrow = 12, Middling = 22, Wide = 50;

    private readonly XlsxWriter book;
    private readonly Job job;
    private readonly ResultColumn[] columns;
    private readonly TakeOff takeOff;

    /// <summary>Each is a Check or a NotChecked. They are held, since a workbook is written a sheet at a time.</summary>
    private readonly List<(string Member, object Check)> checks = [];

    public ExcelResults(Stream stream, Job job)
    {
        this.job = job;
        takeOff = TakeOff.Of(job);
        book = new(stream);
        columns = ResultColumns.Of(job);
        if (ChecksMembers)
            book.StartTable("Results", MakeColumns(columns.Select(column => column.Name)), job.Members.Count);
    }

    private bool ChecksMembers => job.Solved is not { IsChecked: false };

    public void Add(Outcome outcome)
    {
        takeOff.Add(outcome);
        foreach (var check in outcome.Result?.Checks ?? [])
            checks.Add((outcome.Name, check));
        foreach (var skipped in outcome.Result?.NotChecked ?? [])
            checks.Add((outcome.Name, skipped));
        book.AddRow(Array.ConvertAll(columns, column => MakeCell(column, outcome)));
    }

    public void Finish(IReadOnlyList<Problem> jobProblems)
    {
        if (job.Solved?.Result is { } truss)
            checks.AddRange([.. truss.Checks.Select(check => ("truss", (object)check)), .. truss.NotChecked.Select(skipped => ("truss", (object)skipped))]);
        foreach (var joint in job.Solved?.Result.Joints ?? [])
            checks.AddRange(joint.Checks.Concat<object>(joint.NotChecked).Select(check => ($"node {job.Solved?.Frame.NodeName(joint.Node)}", check)));
        if (ChecksMembers)
        {
            WriteChecks();
            WriteTakeOff();
        }

        if (job.Solved is { } solved)
            WriteTruss(solved);
        WriteNotes(jobProblems);
        book.Finish();
    }

    public void Dispose() => book.Dispose();

    private static XlsxColumn[] MakeColumns(params IEnumerable<string> headings) =>
        [.. headings.Select(heading => new XlsxColumn(heading, WidthOf(heading)))];

    private static object? MakeCell(ResultColumn column, Outcome outcome) => column.Name is "status" or "utilisation"
        ? new Tinted(column.Cell(outcome), TintOf(outcome.Status))
        : column.Cell(outcome);

    private static int WidthOf(string heading) => heading switch
    {
        "text" => 3 * Wide,
        "connection" or "not-checked" or "warnings" or "errors" or "check" or "reason" => Wide,
        "section" or "governing" or "combination" or "id" => Middling,
        _ => Narrow,
    };

    /// <summary>
    /// By the verdict and not by the number, so that a member which is not fully checked is never green.
    /// </summary>
    private static Tint TintOf(Status status) => status switch
    {
        Status.Pass => Tint.Good,
        Status.Incomplete => Tint.Doubtful,
        Status.Resistance => Tint.None,
        _ => Tint.Bad,
    };

    private static object?[] MakeRow(string member, NotChecked skipped) =>
    [
        member, skipped.Id, skipped.Title, null, null, null, null, null, null,
        new Tinted("not checked", Tint.Doubtful), skipped.Reason,
    ];

    private static object?[] MakeRow(string member, Check check)
    {
        var (verdict, tint) = check switch
        {
            { Utilisation: null } => (null, Tint.None),
            { IsNote: true } => (check.Exceeded ? "not met" : "met", Tint.None),
            { Fails: true } => ("fail", Tint.Bad),
            { Exceeded: true } => ("warning", Tint.Doubtful),
            _ => ("pass", Tint.Good),
        };
        return
        [
            member, check.Id, check.Title, check.Clause, check.Combination,
            check.Demand?.Value, check.Resistance.Value, check.Resistance.Unit,
            new Tinted(check.Utilisation, tint), new Tinted(verdict, tint),
        ];
    }

    private void WriteChecks()
    {
        var headings = MakeColumns(
            "name", "id", "check", "clause", "combination", "demand", "resistance", "unit",
            "utilisation", "verdict", "reason");
        book.StartTable("Checks", headings, checks.Count);
        foreach (var (member, check) in checks)
            book.AddRow(check is NotChecked skipped ? MakeRow(member, skipped) : MakeRow(member, (Check)check));
    }

    private void WriteTakeOff()
    {
        var rows = new List<object?[]>();
        foreach (var line in takeOff.Lines)
        {
            var (length, mass) = (line.Length, line.Mass);
            rows.Add(
                [line.Section, line.Steel, (double)line.Members, length.Value, length.Unit, mass.Value, mass.Unit]);
        }

        foreach (var (part, number, kilograms) in takeOff.Fittings)
            rows.Add([part, null, (double)number, null, null, Measures.Weigh(kilograms, takeOff.Units).Value, takeOff.Total.Unit]);
        rows.Add(["Total", null, null, null, null, takeOff.Total.Value, takeOff.Total.Unit]);
        if (takeOff.LeftOut > 0)
            rows.Add(["Left out, with no section or length", null, (double)takeOff.LeftOut]);
        var headings = MakeColumns("section", "steel", "members", "length", "length-unit", "mass", "mass-unit");
        book.WriteTable("Take-off", headings, rows);
    }

    private void WriteTruss(TrussOutcome truss)
    {
        var tables = new TrussTables(truss);
        var all = tables.Shown(all: true);
        var shop = new ShopTables(truss);
        foreach (var table in (PlainTable[])[shop.CuttingList, shop.Plates, shop.Bolts, shop.Gussets])
            Write(table.Title, table);
        Write("Nodes", tables.Nodes);
        Write("Forces", tables.Forces(all));
        Write("Reactions", tables.Reactions(all));
        Write("Displacements", tables.Displacements(all));
        Write("Equilibrium", tables.Equilibrium);
        Write("Alternatives", tables.Alternatives);
    }

    private void Write(string name, PlainTable table)
    {
        List<object?[]> rows = [.. table.Rows.Select(row => Array.ConvertAll(row, cell => cell switch
        {
            Status status => new Tinted(Outcome.Word(status), TintOf(status)),
            Used used => used.Value,
            _ => cell,
        }))];
        if (rows.Count > 0)
            book.WriteTable(name, MakeColumns(table.Headings.Select(heading => heading is "" ? "Note" : heading.TrimStart('>'))), rows);
    }

    private IEnumerable<object?[]> ListTrussNotes() => job.Solved is not { Result: var result } truss ? [] :
    [
        ["truss", $"{truss.Verdict}: {truss.About}."],
        .. result.Warnings.Select(warning => new object?[] { "warning", warning }),
        .. result.Assumptions.Select(assumption => new object?[] { "assumption", assumption }),
        ["note", "Lengths are in mm where units is si, and in inches where it is us. Tension is positive."],
    ];

    private void WriteNotes(IReadOnlyList<Problem> jobProblems)
    {
        List<object?[]> rows =
        [
            .. jobProblems.Select(problem => new object?[] { "error", problem.ToString() }),
            .. ListTrussNotes(),
            .. job.Warnings.Select(warning => new object?[] { "warning", warning }),
            .. job.Notes.Select(note => new object?[] { "note", note }),
            ["note", "Forces are in kN and mass in kg/m where units is si; in kips and lb/ft where it is us."],
            ["note", "In Results, tension and compression are resistances."],
            ["note", $"The take-off is on system lengths, without {(takeOff.Fittings.Count > 0 ? "" : "gussets, fasteners, ")}lacing or waste."],
        ];
        book.WriteTable("Notes", MakeColumns("kind", "text"), rows);
    }
}
