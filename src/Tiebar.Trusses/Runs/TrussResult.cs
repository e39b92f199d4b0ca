using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Checks;
using Tiebar.Trusses.Nodes;
using Tiebar.Trusses.Stated;

namespace Tiebar;

/// <summary>What came of analysing, checking or designing a truss.</summary>
public sealed class TrussResult
{
    private readonly Calculation? calculation;

    internal TrussResult(Truss truss, IReadOnlyList<TrussFault> faults) => (Truss, Refusals) = (truss, faults);

    internal TrussResult(Solution solution, Calculation calculation) => (Truss, Solution, this.calculation) = (solution.Frame.Stated, solution, calculation);

    /// <summary>The truss that was worked. After a design, its members have every choice filled in.</summary>
    public Truss Truss { get; }

    /// <summary>The worst of its members, its nodes and its own checks. After an analysis alone, it is <see cref="Status.Resistance"/>.</summary>
    public Status Status => Solution is null ? Status.Error : Members.Count == 0 ? Status.Resistance : Verdicts.Min();

    /// <summary>The load cases in the truss's order, and then the combinations.</summary>
    public IReadOnlyList<TrussCase> Cases => Solution?.Cases ?? [];

    /// <summary>The check of each member, in the truss's order; empty after an analysis alone.</summary>
    public IReadOnlyList<Result> Members { get; internal init; } = [];

    /// <summary>The mass of the members in kg or lb, on their lengths between nodes. Null if some have no section.</summary>
    public Quantity? Mass => Solution?.Mass is { } mass && mass.IsKnown() ? Measures.Weigh(mass, Truss.Units) : null;

    /// <summary>The checks of the truss as a whole, such as its deflection.</summary>
    public IReadOnlyList<Check> Checks => calculation?.Findings?.Checks ?? [];

    /// <summary>What was not checked of the truss as a whole.</summary>
    public IReadOnlyList<NotChecked> NotChecked => calculation?.Findings?.NotChecked ?? [];

    /// <summary>What looks doubtful.</summary>
    public IReadOnlyList<string> Warnings => [.. Doubts.Select(doubt => Restate(doubt).ToString()), .. calculation?.Findings?.Warnings ?? []];

    /// <summary>What the analysis and the checks rest on.</summary>
    public IReadOnlyList<string> Assumptions => calculation?.Findings?.Assumptions ?? [];

    /// <summary>Why the truss or any of its members was refused.</summary>
    public IReadOnlyList<Fault> Faults => [.. Refusals.Select(Restate)];

    internal IReadOnlyList<TrussFault> Refusals { get; } = [];

    /// <summary>What an analysis alone lets pass, though it could not be built.</summary>
    internal IReadOnlyList<TrussFault> Doubts { get; init; } = [];

    internal Solution? Solution { get; }

    /// <summary>In kg: the members and the gussets that were drawn.</summary>
    internal double Steel => Solution?.Mass + (Gussets?.Mass ?? 0) ?? double.NaN;

    /// <summary>Null after an analysis alone.</summary>
    internal Gussets? Gussets { get; init; }

    internal IReadOnlyList<NodeJoint> Joints => Gussets?.Joints ?? [];

    /// <summary>How the nodes can move, if the truss was refused as a mechanism.</summary>
    internal Mechanism? Mechanism { get; init; }

    internal IReadOnlyList<BarLengths> Lengths { get; init; } = [];

    /// <summary>For each member, after a design.</summary>
    internal IReadOnlyList<Design> Designs { get; set; } = [];

    private IEnumerable<Status> Verdicts =>
    [
        Checks.Any(check => check.Fails) || Designs.Any(design => !design.Found) ? Status.Fail : calculation is { Incomplete: true } ? Status.Incomplete : Status.Pass,
        .. Members.Select(member => member.Status == Status.Resistance ? Status.Incomplete : member.Status),
        .. Joints.Select(joint => joint.Status),
    ];

    /// <summary>The verdict and the mass on one line.</summary>
    public override string ToString() => Faults is [var first, ..] ? $"{Status}. {first}" : $"{Status} {Mass}".TrimEnd();

    private Fault Restate(TrussFault fault) => new(fault.Bar is { } bar ? $"{Truss.Bars[bar].Name}.{fault.Key}" : fault.Key, fault.Problem, fault.Mend);
}
