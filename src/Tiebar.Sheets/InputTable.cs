using Tiebar.Files.Keys;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Sheets.Pages;

namespace Tiebar.Sheets;

/// <summary>A member's input as the job has it, with its defaults, in engineering words and with every unit.</summary>
internal sealed class InputTable(Map member)
{
    private const int LongestValue = 400;

    private readonly UnitSystem units = MemberBasis.Of(member).Units;

    public Table Make(string title) => new(title, [], [.. ListRows(member.With(["name"], null), "")]);

    private static string Shorten(string text) => text.Length > LongestValue ? text[..LongestValue] + "…" : text;

    /// <summary>A map of plain values takes one row, and each map within it another.</summary>
    private IEnumerable<TableCell[]> ListRows(Map map, string prefix)
    {
        foreach (var (key, value, _) in map.Entries.Where(entry => prefix == "" || entry.Value is Map))
        {
            var (path, inner) = (prefix + key, value as Map);
            var plain = inner is null ? value : new Map([.. inner.Entries.Where(entry => entry.Value is not Map)]);
            var name = prefix == "" ? (key == "from" ? "From node" : key == "to" ? "To node" : Labels.Of(key)) : Labels.InSentence(path);
            if (Write(plain, Labels.Find(path)?.Parser) is { Length: > 0 } text)
                yield return [char.ToUpperInvariant(name[0]) + name[1..], Shorten(text)];
            foreach (var row in inner is null ? [] : ListRows(inner, path + "."))
                yield return row;
        }
    }

    private string Write(Node node, ValueParser? parser) => (node, parser?.Unwrapped) switch
    {
        (Sequence list, CasesParser) => string.Join("; ", list.Items.Select(item => Write(item, CasesParser.Case))),
        (Sequence list, HolesParser) => $"at {string.Join(", ", list.Items.Select(hole => $"({Write(hole, null)})"))} {Measure.Length.UnitIn(units).Symbol}",
        (Sequence list, var inner) => string.Join(inner is null ? ", " : " or ", list.Items.Select(item => Write(item, inner))),
        (Map map, var inner) => string.Join(", ", map.Entries.Select(entry => $"{Labels.InSentence(entry.Key)}\u00a0{Write(entry.Value, inner?.NestedKeys?.Find(entry.Key)?.Parser)}")),
        (Scalar { Text: { } id }, WordParser words) when words == MemberKeys.Codes => DesignCode.All.FirstOrDefault(code => code.Id == id)?.Title ?? id,
        (Scalar { Text: { Length: > 0 } word }, WordParser) => Labels.Lower(Labels.Of(word)),
        (Scalar { Text: { } text }, MeasureParser quantity) when QuantityParser.Read(text, quantity.Measure, units, out _, out var isBare) is null && isBare =>
            $"{text}\u00a0{quantity.Measure.UnitIn(units).Symbol}".TrimEnd(),
        _ => (node as Scalar)?.Text ?? "",
    };
}
