using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Tiebar.Quantities;

namespace Tiebar.Files.Output;

/// <summary>What every JSON result writes alike.</summary>
internal static class JsonWriting
{
    public static JsonWriterOptions Options =>
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static void WriteResultStart(this Utf8JsonWriter json, string? project)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WriteString("version", Release.Version);
        json.WriteUnlessEmpty("project", project);
    }

    /// <summary>Closes the result with what is said of the file as a whole.</summary>
    public static void WriteResultEnd(
        this Utf8JsonWriter json, IEnumerable<Problem> problems, IReadOnlyList<string> warnings, IReadOnlyList<string> notes)
    {
        json.WriteErrors(problems);
        json.WriteTexts("warnings", warnings);
        if (notes.Count > 0)
            json.WriteTexts("notes", notes);
        json.WriteEndObject();
    }

    /// <summary>Flushes a whole document, and ends its last line.</summary>
    public static void EndLine(this Utf8JsonWriter json, Stream stream)
    {
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    public static void WriteErrors(this Utf8JsonWriter json, IEnumerable<Problem> problems) =>
        json.WriteObjects("errors", problems, problem =>
        {
            json.WriteString("file", problem.File);
            json.WriteRounded("line", problem.Line > 0 ? problem.Line : null);
            json.WriteUnlessEmpty("column", problem.Column);
            json.WriteString("key", problem.Key);
            json.WriteString("problem", problem.What);
            json.WriteString("mend", problem.Mend);
        });

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    /// <summary>The writer holds everything until it is flushed.</summary>
    public static void FlushIfFull(this Utf8JsonWriter json)
    {
        if (json.BytesPending > 1 << 16)
            json.Flush();
    }

    /// <summary>A point or a vector, which would otherwise take a line for each number.</summary>
    public static void WriteOnOneLine(this Utf8JsonWriter json, double[] numbers) => json.WriteRawValue(
        $"[{string.Join(", ", Array.ConvertAll(numbers, number => Numbers.Round(number, 12).ToString(CultureInfo.InvariantCulture)))}]", skipInputValidation: true);

    public static void WriteUnlessEmpty(this Utf8JsonWriter json, string name, string? text)
    {
        if (!string.IsNullOrEmpty(text))
            json.WriteString(name, text);
    }

    /// <summary>
    /// Twelve digits drop the noise of unit conversion. JSON has no infinity, so a utilisation with no resistance is
    /// 1e99.
    /// </summary>
    public static void WriteRounded(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number)
            json.WriteNumber(name, double.IsFinite(number) ? Numbers.Round(number, 12) : 1e99);
        else
            json.WriteNull(name);
    }
}
