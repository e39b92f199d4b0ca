using Tiebar.Files.Jobs;
using Tiebar.Quantities;

namespace Tiebar.Files.Output;

/// <summary>The words that every summary of a job has for one member.</summary>
internal static class OutcomeSummary
{
    extension(Outcome outcome)
    {
        /// <summary>The section with its count and plates. The closest miss of a design is never named.</summary>
        public string WholeSection => outcome switch
        {
            { NothingWorks: true } => "none works",
            { Result.Model: { } model } => Descriptions.Section(model),
            _ => "",
        };

        /// <summary>The governing check with its load case, what stops a design, or the strength of a member that is given no force.</summary>
        public string? Why => outcome switch
        {
            { Design: { Found: false, NearMisses: [var closest, ..] } } => closest.Reason,
            { Result: { Member.Cases: not null, Governing: { Combination: { } load } check } } =>
                $"{check.Title}, under {load}",
            _ => outcome.Result?.Governing?.Title ?? Headline.Of(outcome.Result),
        };

        /// <summary>A count of the warnings and the checks not made, so that no summary shows a bare pass.</summary>
        public string? Caution
        {
            get
            {
                var parts = new List<string>();
                var warnings = outcome.Warnings.Count();
                if (warnings > 0)
                    parts.Add(warnings == 1 ? "1 warning" : $"{Numbers.Show(warnings)} warnings");
                if (outcome.Result?.NotChecked is { Count: > 0 } skipped)
                    parts.Add($"{Numbers.Show(skipped.Count)} not checked");
                return parts.Count == 0 ? null : string.Join(", ", parts);
            }
        }
    }
}
