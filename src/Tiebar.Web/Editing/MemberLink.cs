using System.Buffers.Text;
using System.Text;
using Tiebar.Files.Jobs;
using Tiebar.Files.Output;
using Tiebar.Files.Trees;
using Tiebar.Quantities;

namespace Tiebar.Web.Editing;

/// <summary>A member or a truss carried in a link's fragment, which a browser never sends to the server.</summary>
internal static class MemberLink
{
    public const string Start = "#job=";

    public static string Of(Map member) => OfJob(Map.Empty.Set("format", Numbers.Show(Job.Format)).Set("members", new Sequence([member])));

    public static string OfJob(Map job) => Start + Base64Url.EncodeToString(Encoding.UTF8.GetBytes(YamlJob.Text(job) + "...\n"));

    /// <summary>Null if it has been cut short, as mail programs do. The closing "..." shows that it is whole.</summary>
    public static string? Read(string fragment)
    {
        var coded = fragment.AsSpan(Start.Length);
        var text = Base64Url.IsValid(coded) ? Encoding.UTF8.GetString(Base64Url.DecodeFromChars(coded)) : "";
        return text.EndsWith("\n...\n", StringComparison.Ordinal) ? text[..^4] : null;
    }
}
