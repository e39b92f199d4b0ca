using Tiebar.Files;

namespace Tiebar.Web.Editing;

/// <summary>A fault of the input, as the page words it.</summary>
internal static class FaultWords
{
    /// <summary>A problem and its mend, without their place.</summary>
    public static string Sentence(Problem problem) => $"{(problem.What is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "")}. {problem.Mend}";

    /// <summary>With its key, which the page then shows as a label.</summary>
    public static string Describe(Problem problem) => (problem.Key is null ? "" : problem.Key + ": ") + Sentence(problem);
}
