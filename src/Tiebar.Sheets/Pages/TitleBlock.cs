using System.Globalization;
using Tiebar.Files;
using Tiebar.Files.Jobs;
using Tiebar.Files.Trees;

namespace Tiebar.Sheets.Pages;

/// <summary>What heads a sheet. A field that the job leaves out stays blank, to be filled in by pen.</summary>
internal sealed record TitleBlock(string Name, string Kind, IReadOnlyList<(string Name, string Value)> Fields, string Footer)
{
    private const int LongestFooter = 90;

    public string Company { get; private init; } = "";

    /// <summary>A data address; null if there is no logo.</summary>
    public string? Picture { get; private init; }

    /// <summary>What each page says of who made it and who checked it.</summary>
    public string Signatures { get; private init; } = "";

    public static TitleBlock Of(Job job, string kind, DateOnly today)
    {
        var name = job.Project ?? Path.GetFileNameWithoutExtension(job.File);
        var date = Field("date") is { Length: > 0 } given ? given : today.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);
        string[] parts = [name, Field("job-number"), Field("revision") is { Length: > 0 } revision ? "revision " + revision : "", date];
        var footer = string.Join(" · ", parts.Where(part => part != ""));
        return new(
            name,
            kind,
            [
                .. Field("client") == "" ? [] : new[] { ("Client", Field("client")) },
                ("Job number", Field("job-number")),
                ("By", Field("by")),
                ("Checked", Field("checked")),
                ("Approved", Field("approver")),
                ("Date", date),
                ("Revision", Field("revision")),
                ("Tiebar", Release.Version),
            ],
            footer.Length > LongestFooter ? "…" + footer[^LongestFooter..] : footer)
        {
            Company = Field("company"),
            Picture = Logo.Of(job).Address,
            Signatures = $"By {Signature("by")} · Checked {Signature("checked")}",
        };

        string Signature(string key) => Field(key) is { Length: > 0 } signed ? signed[..Math.Min(signed.Length, 30)] : "________";

        string Field(string key) => (job.Heading[key] as Scalar)?.Text ?? "";
    }
}
