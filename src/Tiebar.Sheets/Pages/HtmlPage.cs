using System.Globalization;
using Tiebar.Files.Jobs;
using Tiebar.Quantities;
using Tiebar.Sheets.Drawings;
using Tiebar.Sheets.Html;

namespace Tiebar.Sheets.Pages;

/// <summary>One HTML file with its style, mathematics and drawings inside it. It runs no script and fetches nothing.</summary>
internal sealed class HtmlPage(TextWriter writer, string? paper = null) : Page
{
    /// <summary>A longer table may break across pages, between its rows.</summary>
    private const int MostRowsKeptTogether = 14;

    private const int LongestPageName = 60;

    private readonly Markup html = new();

    private static string Stylesheet => field ??= new StreamReader(typeof(HtmlPage).Assembly.GetManifestResourceStream("sheet.css") ?? Stream.Null).ReadToEnd();

    public override void Begin(TitleBlock title)
    {
        var margins = $"@page{{{(paper is null ? "" : $"size:{paper};")}@bottom-left{{content:\"{CssText(title.Footer)}\"}}"
            + $"@top-right{{content:\"{CssText(title.Signatures)}\"}}}}";
        html.Add($"<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width,initial-scale=1\">")
            .Add($"<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'; img-src data:\">")
            .Add($"<title>{title.Name}</title><style>{Markup.Trusted(Stylesheet + margins)}</style></head>\n")
            .Add($"<body><header>");
        if (title.Picture is { } picture)
            html.Add($"<img class=\"logo\" alt=\"Logo\" src=\"{picture}\">");
        if (title.Company != "")
            html.Add($"<p class=\"company\">{title.Company}</p>");
        html.Add($"<p class=\"kind\">{title.Kind}</p><h1>{title.Name}</h1><dl>");
        foreach (var (name, value) in title.Fields)
            html.Add($"<div><dt>{name}</dt><dd>{value}</dd></div>");
        html.Add($"</dl></header>\n");
    }

    public override void BeginMember(MemberHead head)
    {
        OpenArticle(head.Name, head.Anchor, head.Number, head.Scale);
        html.Add($"<div class=\"head\"><h2>{head.Name}</h2><p class=\"verdict\">");
        Set(TableCell.Of(head.Status));
        html.Add($" {head.Verdict}</p></div>");
        foreach (var line in head.Description)
            html.Add($"<p class=\"about\">{line}</p>");
    }

    public override void BeginPart(string name, int number) => OpenArticle(name, "part-" + Numbers.Whole(number), number, 1);

    public override void Verdict(TableCell status, string words)
    {
        html.Add($"<p class=\"overall\">");
        Set(status);
        html.Add($" {words}</p>");
    }

    public override void Heading(string words) => html.Add($"\n<h3>{words}</h3>");

    public override void Paragraph(string words) => html.Add($"<p class=\"aside\">{words}</p>");

    public override void Table(Table table)
    {
        if (table.Rows.Count == 0)
            return;
        var whole = table.Rows.Count <= MostRowsKeptTogether ? " whole" : "";
        var facts = table.Headings.Length == 0 ? " facts" : table.Headings.Length > 8 ? " dense" : "";
        html.Add($"\n<div class=\"table{whole}{facts}\"><h3>{table.Title}</h3><table>");
        if (table.Headings.Length > 0)
        {
            html.Add($"<thead><tr>");
            foreach (var heading in table.Headings)
                html.Add($"<th{Alignment(heading)}>{heading.TrimStart('>')}</th>");
            html.Add($"</tr></thead>");
        }

        foreach (var row in table.Rows)
        {
            html.Add($"<tr>");
            foreach (var (column, cell) in row.Index())
            {
                html.Add($"<td{Alignment(table.Headings.ElementAtOrDefault(column))}>");
                Set(cell);
                html.Add($"</td>");
            }

            html.Add($"</tr>");
        }

        html.Add($"</table></div>");
    }

    public override void Group(IEnumerable<Table> tables, IEnumerable<Drawing> drawings)
    {
        html.Add($"\n<div class=\"group\">");
        foreach (var drawing in drawings)
            html.Add($"<figure>{SvgWriter.Write(drawing)}<figcaption>{drawing.Caption}</figcaption></figure>");
        foreach (var table in tables)
            Table(table);
        html.Add($"</div>");
    }

    public override void Notes(string heading, Tone tone, IReadOnlyList<string> notes)
    {
        if (notes.Count == 0)
            return;
        html.Add($"\n<section class=\"notes {tone.ToString().ToLowerInvariant()}\"><h3>{heading}</h3><ul>");
        foreach (var note in notes)
            html.Add($"<li>{note}</li>");
        html.Add($"</ul></section>");
    }

    public override void Working(Check check, IReadOnlyList<WorkingStep> steps, string conclusion)
    {
        html.Add($"\n<section class=\"check{(steps.Count <= 4 ? " whole" : "")}\" data-check=\"{check.Id}\">")
            .Add($"<h4>{check.Title}<span class=\"clause\">{check.Clause}</span></h4>");
        foreach (var step in steps)
        {
            html.Add($"<div class=\"step\"><div class=\"label\">{step.Label}");
            if (step.Clause != "")
                html.Add($" <span class=\"clause\">{step.Clause}</span>");
            html.Add($"</div><div class=\"maths\">");
            MathMl.Write(html, step);
            html.Add($"</div></div>");
        }

        html.Add($"<p class=\"conclusion\">{conclusion} ");
        if (check.Utilisation is not null)
            Set(TableCell.Of(check));
        html.Add($"</p></section>");
    }

    public override void EndMember() => html.Add($"</article>\n").MoveTo(writer);

    /// <summary>For a caller that wants a piece of a page.</summary>
    public void Flush() => html.MoveTo(writer);

    public override void End() => html.Add($"</body></html>\n").MoveTo(writer);

    private static Markup? Alignment(string? heading) => heading is ['>', ..] ? Markup.Trusted(" class=\"number\"") : null;

    /// <summary>Everything but letters and digits is escaped, so that no text can end the string or the style element.</summary>
    private static string CssText(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => rune.IsAscii && char.IsAsciiLetterOrDigit((char)rune.Value)
            ? rune.ToString()
            : "\\" + rune.Value.ToString("x6", CultureInfo.InvariantCulture)));

    /// <summary>Each has a named page with its own counter, so that its page numbers are known before it is laid out.</summary>
    private void OpenArticle(string name, string anchor, int number, double scale)
    {
        if (number == 0)
        {
            html.Add($"<article id=\"{anchor}\" class=\"follows\">");
            return;
        }

        var (page, shown) = ("m" + Numbers.Whole(number), CssText(name[..Math.Min(name.Length, LongestPageName)]));
        var rules = $"@page {page}{{counter-increment:{page};@top-left{{content:\"{shown}\"}}"
            + $"@bottom-right{{content:\"Page {Numbers.Whole(number)}.\" counter({page}) \" (\" counter(page) \" of \" counter(pages) \")\"}}}}";
        html.Add($"<style>{Markup.Trusted(rules)}</style><article id=\"{anchor}\" style=\"page:{page};--fit:{Numbers.Show(scale, 2)}\">");
    }

    private void Set(TableCell cell)
    {
        if (cell.Verdict is { } status)
            html.Add($"<span class=\"badge {Outcome.Word(status)}\">{$"{Outcome.Mark(status)} {cell.Text}".TrimStart()}</span>");
        else if (cell.Bar is { } used)
            html.Add($"<span class=\"used\">{cell.Text}")
                .Add($"<span class=\"bar{(used > Check.Limit ? " over" : "")}\">")
                .Add($"<span style=\"width:{Math.Min(used, 1) * 100}%\"></span></span></span>");
        else if (cell.Link is { } anchor)
            html.Add($"<a href=\"#{anchor}\">{cell.Text}</a>");
        else if (cell.IsSymbol)
            MathMl.WriteName(html, cell.Text);
        else if (cell.Strong)
            html.Add($"<strong>{cell.Text}</strong>");
        else
            html.Add($"{cell.Text}");
        foreach (var step in cell.Steps)
        {
            html.Add($"<div class=\"maths\">");
            MathMl.Write(html, step);
            html.Add($"</div>");
        }
    }
}
