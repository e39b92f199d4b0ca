using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Nodes;

namespace Tiebar.Files.Jobs;

/// <summary>What came of a job's truss, once it was accepted.</summary>
/// <param name="Result">The engine's result.</param>
/// <param name="Solution">Its analysis.</param>
/// <param name="Members">In the job's order; empty after an analysis alone.</param>
internal sealed record TrussOutcome(TrussResult Result, Solution Solution, IReadOnlyList<Outcome> Members)
{
    /// <summary>A standard truss in a few words; otherwise null.</summary>
    public string? Description { get; init; }

    /// <summary>The trusses that a design tried, best first; empty if it was given just one.</summary>
    public IReadOnlyList<Alternative> Alternatives { get; init; } = [];

    public Frame Frame => Solution.Frame;

    public UnitSystem Units => Result.Truss.Units;

    public bool IsChecked => Members.Count > 0;

    public string Verdict => IsChecked ? Outcome.Word(Result.Status) : "analysed";

    /// <summary>Its type or its kind, with its counts.</summary>
    public string About => (Description ?? (Frame.IsPlane ? "Plane truss" : "Space truss"))
        + $", {Numbers.Whole(Frame.BarCount)} members, {Numbers.Whole(Frame.NodeCount)} nodes, "
        + (Frame.Redundancy == 0 ? "determinate" : $"indeterminate to degree {Numbers.Whole(Frame.Redundancy)}")
        + (Result.Mass is { } mass ? $", {mass}" : "");

    /// <summary>Each group, or member that is in none, with its bars. The one that governs is first.</summary>
    public IEnumerable<(string Name, int[] Bars)> Groups => Enumerable.Range(0, Members.Count)
        .GroupBy(bar => (Frame.Stated.Bars[bar].Group, Alone: Frame.Stated.Bars[bar].Group is null ? Frame.BarName(bar) : ""))
        .Select(bars => (bars.Key.Group ?? bars.Key.Alone, bars.OrderBy(bar => Members[bar].Status)
            .ThenByDescending(bar => Numbers.Round(Members[bar].Result?.Utilisation ?? 0, 9)).ToArray()));

    /// <summary>The nodes that share each plate. The one that governs is first.</summary>
    public IEnumerable<NodeJoint[]> LikeJoints => Result.Joints.GroupBy(joint => joint.Mark)
        .Select(alike => alike.OrderBy(joint => joint.Status).ThenByDescending(joint => Numbers.Round(joint.Governing?.Utilisation ?? 0, 9)).ToArray());

    /// <summary>What could govern and was not checked of its members and nodes, each once with the members that it holds for.</summary>
    public IEnumerable<string> ListOmissions() => Gather(member => Skipped(member, couldGovern: true))
        .Concat(Result.Joints.SelectMany(joint => joint.NotChecked.Select(skipped => $"Node {Frame.NodeName(joint.Node)}: {skipped}.")));

    /// <summary>The same for its members' warnings, and for the checks left out that could not govern.</summary>
    public IEnumerable<string> ListRemarks() => Gather(member => member.Warnings.Concat(Skipped(member, couldGovern: false).Select(words => "Not checked. " + words)));

    private static IEnumerable<string> Skipped(Outcome member, bool couldGovern) =>
        (member.Result?.NotChecked ?? []).Where(skipped => skipped.CouldGovern == couldGovern).Select(skipped => $"{skipped}.");

    private IEnumerable<string> Gather(Func<Outcome, IEnumerable<string>> notesOf) =>
        from member in Members from note in notesOf(member) group member.Name by note into alike select $"{NameList.Shorten(alike)}: {alike.Key}";
}

/// <summary>One type, depth and count of panels that a design tried. It has a result unless <c>Refusal</c> says why not.</summary>
internal sealed record Alternative(string Type, string Depth, string Panels, TrussResult? Result, string? Refusal)
{
    /// <summary>The job's truss with this one's values in place of its lists.</summary>
    public Map Choose(Map truss) => truss.With(["type"], new Scalar(Type)).With(["depth"], new Scalar(Depth)).With(["panels"], new Scalar(Panels))
        .With(["end-depth"], Type == "fink" ? null : truss["end-depth"]);
}
