namespace Tiebar.Sheets.Runs;

/// <summary>What the results of a run are written as.</summary>
internal enum ResultFormat
{
    Json,

    /// <summary>For a pipe.</summary>
    Csv,

    /// <summary>For a file. It starts with a byte-order mark, without which Excel misreads UTF-8.</summary>
    CsvFile,

    Xlsx,

    /// <summary>The job itself, with the choices of its design filled in.</summary>
    Yaml,

    HtmlSheet,

    MarkdownSheet,

    /// <summary>Shop drawings.</summary>
    Dxf,
}
