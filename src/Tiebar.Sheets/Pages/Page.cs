using Tiebar.Files.Jobs;
using Tiebar.Quantities;
using Tiebar.Sheets.Drawings;

namespace Tiebar.Sheets.Pages;

/// <summary>One cell of a table. Its text is always plain; the rest says how to set it.</summary>
internal sealed record TableCell(string Text)
{
    public static readonly TableCell Empty = new("");

    public Status? Verdict { get; init; }

    /// <summary>A utilisation to show as a bar.</summary>
    public double? Bar { get; init; }

    /// <summary>The anchor of a member.</summary>
    public string? Link { get; init; }

    public bool Strong { get; init; }

    /// <summary>True if the text is a symbol, to be typeset.</summary>
    public bool IsSymbol { get; init; }

    public IReadOnlyList<WorkingStep> Steps { get; init; } = [];

    public static implicit operator TableCell(string? text) => text is null ? Empty : new(text);

    public static TableCell Of(Status status) => new(Outcome.Word(status)) { Verdict = status };

    public static TableCell Of(Check check) => check.Fails ? new("fails") { Verdict = Status.Fail }
        : check.IsNote ? new(check.Exceeded ? "not met" : "met") { Verdict = Status.Resistance }
        : check.Exceeded ? new("warning") { Verdict = Status.Incomplete }
        : check.Utilisation is null ? Empty
        : new("ok") { Verdict = Status.Pass };

    public static TableCell Used(double? utilisation) => utilisation is { } used ? new(Numbers.Utilisation(used)) { Bar = used } : Empty;
}

/// <summary>A heading that starts with '>' has its column set to the right. With no headings, the first column names each row.</summary>
internal sealed record Table(string Title, string[] Headings, IReadOnlyList<TableCell[]> Rows);

internal enum Tone { Plain, Caution, Alarm }

/// <summary>What heads the pages of a member or a node.</summary>
internal sealed record MemberHead(string Name, string Anchor, Status Status, string Verdict, IEnumerable<string> Description)
{
    /// <summary>What its pages are numbered after. Zero lets it follow on, under the name of the part that it is in.</summary>
    public int Number { get; init; }

    /// <summary>Below 1 where it must be set smaller to fit one page.</summary>
    public double Scale { get; init; } = 1;
}

/// <summary>The parts of a sheet. What a sheet says is decided once, and each kind of page sets it in its own way.</summary>
internal abstract class Page
{
    public abstract void Begin(TitleBlock title);

    public abstract void BeginMember(MemberHead head);

    /// <summary>Starts a page for things that follow on from each other, until <see cref="EndMember"/>.</summary>
    public abstract void BeginPart(string name, int number);

    /// <summary>The status of a whole truss, and what it is.</summary>
    public abstract void Verdict(TableCell status, string words);

    public abstract void Heading(string words);

    public abstract void Paragraph(string words);

    public abstract void Table(Table table);

    /// <summary>Small tables and drawings, side by side where they fit.</summary>
    public abstract void Group(IEnumerable<Table> tables, IEnumerable<Drawing> drawings);

    /// <summary>Nothing is set if there are none.</summary>
    public abstract void Notes(string heading, Tone tone, IReadOnlyList<string> notes);

    public abstract void Working(Check check, IReadOnlyList<WorkingStep> steps, string conclusion);

    public abstract void EndMember();

    public abstract void End();
}
