namespace Tiebar.Sheets.Runs;

internal static class ResultFormats
{
    /// <summary>By the ending of a file's name. Null for one that is not written, or is only printed from another.</summary>
    public static ResultFormat? Of(string file) => Path.GetExtension(file).ToLowerInvariant() switch
    {
        ".html" or ".htm" => ResultFormat.HtmlSheet,
        ".md" => ResultFormat.MarkdownSheet,
        ".json" => ResultFormat.Json,
        ".csv" => ResultFormat.CsvFile,
        ".xlsx" => ResultFormat.Xlsx,
        ".dxf" => ResultFormat.Dxf,
        ".yaml" or ".yml" => ResultFormat.Yaml,
        _ => null,
    };
}
