using Tiebar.Trusses.Analysis;

namespace Tiebar.Trusses.Checks;

/// <summary>A bar's lengths between restraints, in mm.</summary>
/// <param name="System">Between its nodes.</param>
/// <param name="InPlane">Against bowing in the plane of the truss.</param>
/// <param name="OutOfPlane">Against bowing out of it.</param>
internal readonly record struct BarLengths(double System, double InPlane, double OutOfPlane)
{
    /// <summary>What the truss itself gives out of its plane, before any length that the member states.</summary>
    public double BetweenBraces { get; init; }

    /// <summary>True if a tie that crosses it shortens its length out of the plane.</summary>
    public bool IsHeldByCrossing { get; init; }

    public static BarLengths Of(int bar, Member member, Solution solution, Chords chords)
    {
        var frame = solution.Frame;
        var (bars, nodes) = chords.FindRun(bar);
        var (own, run) = (frame.Lengths[bar], bars.Sum(one => frame.Lengths[one]));
        var share = nodes is [var middle] && member.Code.Trusses.CrossingClause is not null ? FindShareAtCrossing(bars, middle, solution, chords) : 1;
        var braced = Math.Max(share * run, own);
        return new(own, member.LengthInPlane?.Millimetres ?? own, member.LengthOutOfPlane?.Millimetres ?? braced)
        {
            BetweenBraces = braced,
            IsHeldByCrossing = braced < run - 1e-6,
        };
    }

    /// <summary>
    /// Two diagonals that are joined at their middles: √(1 − 0.75·Z·l/(N·l₁)) of the whole length, and half of it at least.
    /// The tie's own stiffness is not counted.
    /// </summary>
    private static double FindShareAtCrossing(List<int> strut, int node, Solution solution, Chords chords)
    {
        var frame = solution.Frame;
        var tie = frame.BarsAt(node).Except(strut).ToList();
        if (tie.Count != 2 || !chords.RunsThrough(tie[0], node) || !chords.RunsThrough(strut[0], node) || !AreHalves(strut) || !AreHalves(tie))
            return 1;
        if (chords.FindRun(tie[0]).Bars.Count > 2)
            return 1;
        var ratio = frame.Lengths[strut[0]] / frame.Lengths[tie[0]];
        var pushed = solution.Strength.Select(load => (Push: -strut.Min(bar => load.Forces[bar]), Pull: tie.Min(bar => load.Forces[bar]))).Where(pair => pair.Push > 0).ToList();
        if (pushed.Count == 0)
            return 1;

        // One length serves every combination, so it is the one that gives the greatest force the worst N·L² of any.
        var worst = pushed.Max(pair => pair.Push * Math.Clamp(1 - 0.75 * pair.Pull * ratio / pair.Push, 0.25, 1));
        return Math.Sqrt(worst / pushed.Max(pair => pair.Push));

        bool AreHalves(List<int> bars) => Math.Abs(frame.Lengths[bars[0]] / frame.Lengths[bars[1]] - 1) < 0.05;
    }
}
