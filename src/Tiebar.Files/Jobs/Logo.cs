using System.Buffers.Text;

namespace Tiebar.Files.Jobs;

/// <summary>The picture in a sheet's title block. A job holds it as a data address, or names a file beside itself.</summary>
internal static class Logo
{
    public const int MostBytes = 500_000;

    private static readonly (string Ending, string Type)[] Kinds = [(".png", "png"), (".jpg", "jpeg"), (".jpeg", "jpeg"), (".svg", "svg+xml")];

    /// <summary>The data address of a picture with this name; null if it is of no kind that a sheet takes, or too large.</summary>
    public static string? Embed(string name, byte[] bytes) =>
        Array.Find(Kinds, kind => name.EndsWith(kind.Ending, StringComparison.OrdinalIgnoreCase)).Type is { } type && bytes.Length <= MostBytes
            ? Start(type) + Convert.ToBase64String(bytes)
            : null;

    /// <summary>Its data address, or why it is left off. Both are null for a job that has none.</summary>
    public static (string? Address, string? Trouble) Of(Job job)
    {
        if (job.Heading.TextOf("logo") is not { Length: > 0 } given)
            return default;
        if (Array.Exists(Kinds, kind => given.StartsWith(Start(kind.Type), StringComparison.Ordinal) && Base64.IsValid(given.AsSpan(Start(kind.Type).Length))))
            return (given, null);

        const string trouble = "The logo is left off. Give a PNG, JPEG or SVG file of 500 kB at most beside the job, or choose one in the app.";
        try
        {
            return job.Folder is { } folder && Embed(given, FileBytes.Read(Path.Combine(folder, given), MostBytes)) is { } address ? (address, null) : (null, trouble);
        }
        catch (UnreadableException)
        {
            return (null, trouble);
        }
    }

    private static string Start(string type) => $"data:image/{type};base64,";
}
