namespace Tiebar.Files.Keys;

/// <summary>The keys at the top of a job that are only words for its title block.</summary>
internal static class HeadingKeys
{
    /// <summary>The API lets these through unexamined. It gives a job no folder, so no logo is read from a file there.</summary>
    public static readonly IReadOnlyDictionary<string, string> Help = new Dictionary<string, string>
    {
        ["project"] = "A title",
        ["company"] = "Whose calculation it is",
        ["client"] = "Whom it is for",
        ["job-number"] = "The job's number, for the sheet",
        ["by"] = "Who made the calculation",
        ["checked"] = "Who checked it",
        ["approver"] = "Who approved it",
        ["date"] = "The sheet's date; today if left out",
        ["revision"] = "The sheet's revision",
        ["notes"] = "Words for the sheet's front page",
        ["logo"] = "A PNG, JPEG or SVG file beside the job, or its data address",
    };
}
