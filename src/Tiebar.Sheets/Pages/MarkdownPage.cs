using System.Buffers;
using System.Text;
using Tiebar.Files.Jobs;
using Tiebar.Quantities;
using Tiebar.Sheets.Drawings;
using Tiebar.Working;

namespace Tiebar.Sheets.Pages;

/// <summary>One Markdown file. Formulas are plain text, which every viewer shows; drawings are embedded at the end.</summary>
internal sealed class MarkdownPage(TextWriter writer) : Page
{
    private static readonly SearchValues<char> Special = SearchValues.Create("\\`*_[]<>|#&~$!");

    private readonly List<Drawing> drawings = [];

    public override void Begin(TitleBlock title)
    {
        Block(title.Picture is { } picture ? $"![Logo]({picture})" : "");
        Block(Plain(title.Company));
        Block($"# {Plain(title.Name)}");
        Table(new("", [.. title.Fields.Select(field => field.Name)], [[.. title.Fields.Select(field => (TableCell)field.Value)]]));
    }

    public override void BeginMember(MemberHead head)
    {
        var (name, _, status, verdict, description) = head;
        Block($"## {Plain(name)}");
        Block($"**{Outcome.Word(status).ToUpperInvariant()}** {Plain(verdict)}");
        Block(string.Concat(description.Select(line => $"- {Plain(line)}\n")).TrimEnd());
    }

    public override void BeginPart(string name, int number) => Block($"## {Plain(name)}");

    public override void Verdict(TableCell status, string words) => Block($"{Set(status)} {Plain(words)}".TrimStart());

    public override void Heading(string words) => Block($"### {Plain(words)}");

    public override void Paragraph(string words) => Block(Plain(words));

    public override void Table(Table table)
    {
        if (table.Rows.Count == 0)
            return;
        if (table.Title != "")
            Heading(table.Title);
        var headings = table.Headings.Length > 0 ? table.Headings : Array.ConvertAll(table.Rows[0], _ => "");
        Row(headings.Select(heading => Plain(heading.TrimStart('>'))));
        Row(headings.Select(heading => heading.StartsWith('>') ? "--:" : "---"));
        foreach (var row in table.Rows)
            Row(row.Select(Set));
        writer.Write('\n');
    }

    public override void Group(IEnumerable<Table> tables, IEnumerable<Drawing> drawings)
    {
        foreach (var drawing in drawings)
        {
            this.drawings.Add(drawing);
            Block($"![{Plain(drawing.Caption)}][drawing-{Numbers.Show(this.drawings.Count)}]\n\n*{Plain(drawing.Caption)}*");
        }

        foreach (var table in tables)
            Table(table);
    }

    public override void Notes(string heading, Tone tone, IReadOnlyList<string> notes)
    {
        var quote = tone == Tone.Plain ? "" : "> ";
        if (notes.Count > 0)
            Block($"{quote}**{Plain(heading)}**\n{quote.Trim()}\n{string.Join('\n', notes.Select(note => $"{quote}- {Plain(note)}"))}");
    }

    public override void Working(Check check, IReadOnlyList<WorkingStep> steps, string conclusion)
    {
        Block($"#### {Plain(check.Title)} ({Plain(check.Clause)})");
        if (steps.Count > 0)
            Block(string.Join('\n', steps.Select(step => $"- {Plain(step.Label)}{(step.Clause == "" ? "" : $" ({Plain(step.Clause)})")}: `{step}`")));
        Block($"{Plain(conclusion)} {(check.Utilisation is null ? "" : Set(TableCell.Of(check)))}".TrimEnd());
    }

    public override void EndMember()
    {
    }

    public override void End()
    {
        foreach (var (index, drawing) in drawings.Index())
        {
            var encoded = Convert.ToBase64String(Encoding.UTF8.GetBytes(SvgWriter.Write(drawing).ToString()));
            writer.Write($"[drawing-{Numbers.Show(index + 1)}]: data:image/svg+xml;base64,{encoded}\n");
        }
    }

    private static string Plain(string text) => !text.AsSpan().ContainsAny(Special) && !text.Any(char.IsControl)
        ? text
        : string.Concat(text.Select(letter => char.IsControl(letter) ? " " : Special.Contains(letter) ? "\\" + letter : letter.ToString()));

    private static string Set(TableCell cell)
    {
        var text = Plain(cell.IsSymbol ? PlainText.Name(cell.Text) : cell.Text);
        if (cell.Bar is { } used && (int)Math.Round(10 * Math.Min(used, 1)) is var filled)
            return $"{text} {new string('█', filled)}{new string('░', 10 - filled)}";
        var styled = text == "" ? text : cell.Strong || cell.Verdict is not null ? $"**{text}**" : text;
        return string.Join("; ", [styled, .. cell.Steps.Select(step => $"`{step}`")]).TrimStart(';', ' ');
    }

    private void Row(IEnumerable<string> cells) => writer.Write($"| {string.Join(" | ", cells)} |\n");

    private void Block(string text) => writer.Write(text.Length == 0 ? "" : text + "\n\n");
}
