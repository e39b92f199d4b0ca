using System.Runtime.CompilerServices;
using Tiebar.Members;
using Tiebar.Quantities;
using Tiebar.Working;

namespace Tiebar.Results;

/// <summary>How much a calculation keeps.</summary>
internal enum Detail
{
    /// <summary>Only the figures, and whether anything was left unchecked. No text is built.</summary>
    Figures,

    /// <summary>The checks and notes as well.</summary>
    Checks,

    /// <summary>Each check's working as well.</summary>
    Working,
}

/// <summary>What the clauses write to: one member's checks, figures and notes.</summary>
internal sealed class Calculation(UnitSystem units, Detail detail, ICheckObserver? observer = null)
    : Workings(detail == Detail.Working), IAudience
{
    private readonly double[] figures = Unknown();
    private List<Expression>? shown;
    private Scope? outer;
    private Scope? inner;

    /// <summary>For a value that only decides a branch. It keeps nothing, and nothing may be added to it.</summary>
    public static Calculation Scratch { get; } = new(UnitSystem.SI, Detail.Figures);

    public UnitSystem Units => units;

    public bool WantsText => Findings is not null;

    /// <summary>Null where only the figures are kept.</summary>
    public Findings? Findings { get; } = detail == Detail.Figures ? null : new();

    /// <summary>True if a check that could govern was not made.</summary>
    public bool Incomplete { get; private set; }

    /// <summary>True if a check that could govern is beyond the code or Tiebar, and not merely short of input.</summary>
    public bool OutOfScope { get; private set; }

    /// <summary>
    /// True while a joint is checked a second time, as it is once corroded. The worse of each check is kept, and sizes and spacings are passed over.
    /// </summary>
    public bool IsSecondState { get; set; }

    /// <summary>NaN until it is set. Within a scope, such as a splice beside the end connection, figures are left as they are.</summary>
    public double this[Figure figure]
    {
        get => figures[(int)figure];
        set => figures[(int)figure] = outer is null ? value : figures[(int)figure];
    }

    /// <summary>Readies a calculation that keeps only figures for another member, which saves making a new one.</summary>
    public void Clear()
    {
        Array.Fill(figures, double.NaN);
        Incomplete = false;
        OutOfScope = false;
    }

    /// <summary>Renames the checks made until the result is disposed of. Scopes nest two deep.</summary>
    public Entered Within(Scope? scope)
    {
        var before = new Entered(this, outer, inner);
        if (scope is not null)
            (outer, inner) = outer is null ? (scope, null) : (outer, scope);
        return before;
    }

    /// <summary>Puts a step that only decides a branch into the working of the next check.</summary>
    public Term Show(Term step)
    {
        if (step.Recorded is { } expression)
            (shown ??= []).Add(expression);
        return step;
    }

    public void Strength(CheckType type, string clause, Term resistance, LoadCase? under) =>
        Strength(type, clause, resistance, under is null ? double.NaN : Math.Abs(under.Axial), under);

    /// <summary>A NaN demand means that no force is given.</summary>
    public void Strength(CheckType type, string clause, Term resistance, Term demand, LoadCase? under)
    {
        if (under is not null && double.IsNaN(demand.Value))
            resistance = double.NaN;
        var made = Add(type, CheckKind.Strength, clause, demand, resistance, under?.Name);
        if (made && type.Resists is { } figure)
            KeepLeast(figure, resistance.Value);
    }

    /// <summary>True if the limit is broken.</summary>
    public bool AtMost(CheckType type, string clause, Term provided, Term limit, CheckKind kind = CheckKind.Limit) =>
        Add(type, kind, clause, provided, provided.Value.IsKnown() ? limit : double.NaN, null)
        && Check.Ratio(provided.Value, limit.Value) > Check.Limit;

    /// <summary>The same, for a limit that one combination comes nearest to.</summary>
    public bool AtMost(CheckType type, string clause, Term provided, Term limit, string combination) =>
        Add(type, CheckKind.Limit, clause, provided, limit, combination) && Check.Ratio(provided.Value, limit.Value) > Check.Limit;

    /// <summary>True if the limit is broken.</summary>
    public bool AtLeast(CheckType type, string clause, Term provided, Term required, CheckKind kind = CheckKind.Limit) =>
        Add(type, kind, clause, required, required.Value.IsKnown() ? provided : double.NaN, null, minimum: true)
        && Check.Ratio(required.Value, provided.Value) > Check.Limit;

    /// <summary>Reports a condition that neither fails a member nor steers its design.</summary>
    public void Note(CheckType type, string clause, Term demand, Term resistance) =>
        Findings?.Add(new(Named(type), CheckKind.Advice, clause, demand.Value, resistance.Value, units) { IsNote = true });

    /// <summary>Lists a check that is out of scope.</summary>
    public void NotChecked(CheckType type, string reason, bool couldGovern = true)
    {
        OutOfScope |= couldGovern;
        Skip(type, reason, couldGovern);
    }

    public void NotChecked(CheckType type, [InterpolatedStringHandlerArgument("")] ref Message reason, bool couldGovern = true) =>
        NotChecked(type, WantsText ? reason.Finish() : "", couldGovern);

    /// <summary>Lists a check that lacks input.</summary>
    public void Needs(CheckType type, string keys, bool couldGovern = true) => Skip(type, WantsText ? "needs " + keys : "", couldGovern);

    public void Needs(CheckType type, [InterpolatedStringHandlerArgument("")] ref Message keys, bool couldGovern = true) =>
        Needs(type, WantsText ? keys.Finish() : "", couldGovern);

    /// <summary>If the value is unknown, lists the check as not made for want of the key.</summary>
    public bool Lacks(CheckType type, double value, string key, bool couldGovern = true)
    {
        if (double.IsNaN(value))
            Needs(type, key, couldGovern);
        return double.IsNaN(value);
    }

    /// <summary>Takes over what the calculation of another load case could not check, and the keys that it read.</summary>
    public void TakeOmissions(Calculation other)
    {
        Incomplete |= other.Incomplete;
        OutOfScope |= other.OutOfScope;
        Findings?.Used.AddRange(other.Findings?.Used ?? []);
        foreach (var skipped in other.Findings?.NotChecked ?? [])
            Skip(skipped.Type, skipped.Reason, skipped.CouldGovern);
    }

    /// <summary>Takes over a check of a part that was worked as a member of its own.</summary>
    public void Adopt(Check check, CheckType type)
    {
        observer?.Observe(Named(type), check.Kind, check.Utilisation ?? 0);
        Findings?.Add(new(Named(type), check.Kind, check.Clause, check.RawDemand, check.RawResistance, units)
        {
            Combination = check.Combination,
            IsMinimum = check.IsMinimum,
            Working = check.Working,
        });
    }

    public override void Uses(string key, string owner = "") => Findings?.Used.Add((owner, key));

    public void Assume(string assumption) => Findings?.Assume(assumption);

    public void Assume([InterpolatedStringHandlerArgument("")] ref Message assumption) => Assume(WantsText ? assumption.Finish() : "");

    public void Warn(string warning) => Findings?.Warn(warning);

    public void Warn([InterpolatedStringHandlerArgument("")] ref Message warning) => Warn(WantsText ? warning.Finish() : "");

    private static double[] Unknown()
    {
        var values = new double[Figures.All.Length];
        Array.Fill(values, double.NaN);
        return values;
    }

    private CheckType Named(CheckType type) => outer is null ? type : outer.Rename(inner?.Rename(type) ?? type);

    private void KeepLeast(Figure figure, double resistance)
    {
        if (!this[figure].IsKnown() || resistance < this[figure])
            figures[(int)figure] = Math.Max(resistance, 0);
    }

    private void Skip(CheckType type, string reason, bool couldGovern)
    {
        Incomplete |= couldGovern;
        shown = null;
        Findings?.Skip(Named(type), reason, couldGovern);
    }

    /// <summary>False if the check could not be made, and is listed as such.</summary>
    private bool Add(CheckType type, CheckKind kind, string clause, Term demand, Term resistance, string? combination, bool minimum = false)
    {
        if (IsSecondState && kind != CheckKind.Strength && type.Measure != Measure.Number)
        {
            shown = null;
            return false;
        }

        // The last guard against a silent pass: an unknown that a clause let through ends here.
        if (!double.IsFinite(resistance.Value))
        {
            NotChecked(type, "it cannot be worked out from what is given", kind != CheckKind.Advice);
            return false;
        }

        observer?.Observe(Named(type), kind, demand.Value.IsKnown() ? Check.Ratio(demand.Value, resistance.Value) : 0);
        Findings?.Add(new(Named(type), kind, clause, demand.Value, Math.Max(resistance.Value, 0), units)
        {
            Combination = combination,
            IsMinimum = minimum,
            Working = Recording ? TakeSteps(demand, resistance) : [],
        });
        if (IsSecondState)
            Findings?.KeepWorseOfLast();
        return true;
    }

    private List<WorkingStep> TakeSteps(Term demand, Term resistance)
    {
        var results = shown ?? [];
        shown = null;
        if (!double.IsNaN(demand.Value))
            results.Add(demand.Expression);
        results.Add(resistance.Expression);
        return WorkingStep.Behind(DistinctSymbols.Rename(results), units);
    }

    public readonly struct Entered(Calculation calc, Scope? outer, Scope? inner) : IDisposable
    {
        public void Dispose() => (calc.outer, calc.inner) = (outer, inner);
    }
}
