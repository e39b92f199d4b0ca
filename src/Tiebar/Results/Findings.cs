namespace Tiebar.Results;

/// <summary>What a calculation keeps for people to read. A note that is made twice is kept once.</summary>
internal sealed class Findings
{
    public List<Check> Checks { get; } = new(24);

    public List<NotChecked> NotChecked { get; } = [];

    public List<string> Warnings { get; } = [];

    public List<string> Assumptions { get; } = [];

    /// <summary>The keys that only some clauses read, of those that were.</summary>
    public List<(string Owner, string Key)> Used { get; } = new(8);

    /// <summary>Advice that is not met also becomes a warning.</summary>
    public void Add(Check check)
    {
        Checks.Add(check);
        if (check.Kind != CheckKind.Advice || check.IsNote || !check.Exceeded)
            return;
        var breach = check.IsMinimum
            ? $"{check.Resistance} is under the least value of {check.Demand}"
            : $"{check.Demand} is over the limit of {check.Resistance}";
        Warn($"{check.Title}: {breach} in {check.Clause}. This does not fail the member.");
    }

    /// <summary>Where the last check repeats an earlier one, the worse of the two takes the earlier one's place.</summary>
    public void KeepWorseOfLast()
    {
        var (last, place) = (Checks[^1], Checks.FindIndex(check => check.Type == Checks[^1].Type));
        if (place == Checks.Count - 1)
            return;
        if ((last.Utilisation ?? -last.RawResistance) >= (Checks[place].Utilisation ?? -Checks[place].RawResistance))
            Checks[place] = last;
        Checks.RemoveAt(Checks.Count - 1);
    }

    public void Skip(CheckType type, string reason, bool couldGovern)
    {
        if (!NotChecked.Exists(skipped => skipped.Type == type && skipped.Reason == reason))
            NotChecked.Add(new(type, reason, couldGovern));
    }

    public void Assume(string assumption)
    {
        if (!Assumptions.Contains(assumption))
            Assumptions.Add(assumption);
    }

    public void Warn(string warning)
    {
        if (!Warnings.Contains(warning))
            Warnings.Add(warning);
    }
}
