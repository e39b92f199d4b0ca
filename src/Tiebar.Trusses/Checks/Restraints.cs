using Tiebar.Results;
using Tiebar.Sections;
using Tiebar.Trusses.Analysis;

namespace Tiebar.Trusses.Checks;

/// <summary>Checks that the nodes are held as the members' lengths suppose: out of the plane by chords and braces, and in it by webs.</summary>
internal sealed class Restraints(Solution solution, Chords chords)
{
    /// <summary>The part of a chord's force that a member which holds it must carry. IS 800 and BS 5950 ask for no more.</summary>
    private const double Share = 0.025;

    /// <summary>In degrees. At a sharper kink, a chord is cut and joined by a gusset, which is a hinge out of its plane.</summary>
    private const double Corner = 15;

    private static readonly CheckType OutOfPlane = new("truss.bracing", "Restraint out of the plane");
    private static readonly CheckType Holding = new("truss.restraint", "Member that alone holds a chord");

    private readonly Frame frame = solution.Frame;

    /// <summary>The push on a web that alone holds a chord in line, under each combination in which the web's own force does not outweigh it.</summary>
    public IEnumerable<(TrussCase Under, double Push)> FindPushes(int bar)
    {
        foreach (var node in (int[])[frame.Ends[bar].From, frame.Ends[bar].To])
        {
            var others = frame.BarsAt(node).Where(other => other != bar).ToList();
            if (frame.Stated.Nodes[node].IsSupport || others.Count != 2 || !chords.RunsThrough(others[0], node) || chords.Next(others[0], node) != others[1])
                continue;
            var sine = frame.Directions[bar].Across(frame.Directions[others[0]]).Size;
            foreach (var load in solution.Strength)
            {
                var holding = -Share * others.Min(other => load.Forces[other]) / sine;
                if (holding > Math.Abs(load.Forces[bar]))
                    yield return (load, holding - load.Forces[bar]);
            }
        }
    }

    /// <summary>Each such web's greatest push, and its strength as a strut.</summary>
    public IEnumerable<(int Bar, TrussCase Under, double Push, double Strength)> ListHolders(IReadOnlyList<Result> members)
    {
        for (var bar = 0; bar < frame.BarCount; bar++)
        {
            if (FindPushes(bar).OrderByDescending(one => one.Push).FirstOrDefault() is not ({ } load, var push))
                continue;
            var member = members[bar].Member;
            var strength = member.TensionOnly ? null : (member with { Cases = [new(null, -push)] }).Check().Compression;
            yield return (bar, load, push, strength?.Newtons ?? 0);
        }
    }

    public void Check(Calculation calc, IReadOnlyList<Result> members)
    {
        if (!frame.IsPlane)
            return;
        calc.Assume("The braced nodes and the supports are held out of the plane by members that are not checked here. Between them, a chord holds the webs that end on it.");
        var loose = Enumerable.Range(0, frame.NodeCount).Where(node => !chords.IsHeld(node) && IsLoose(node, members)).ToList();
        if (loose.Count > 0)
            calc.NotChecked(OutOfPlane, $"no stiff, straight chord holds these nodes against their struts: {frame.ListNodes(loose)}. Brace them, and add them to truss.braced");

        var holders = ListHolders(members).ToList();
        if (holders.Count == 0)
            return;
        var (bar, under, push, strength) = holders.MaxBy(holder => Tiebar.Check.Ratio(holder.Push, holder.Strength));
        var demand = calc.Force("F", push, $"Push on {frame.BarName(bar)}, with 2.5% of the force in the chord that it holds");
        calc.Strength(Holding, "practice", calc.Force("P", strength, $"Strength of {frame.BarName(bar)} as a strut"), demand, new(under.Name, -push));
    }

    /// <summary>True if the bar, or one that bows out of the plane with it, is ever in compression.</summary>
    public bool IsPushed(int bar) => chords.FindRun(bar).Bars.Exists(one => solution.Strength.Any(load => load.Forces[one] < 0));

    private bool IsLoose(int node, IReadOnlyList<Result> members)
    {
        var bars = frame.BarsAt(node);
        var through = Array.FindAll(bars, bar => chords.Next(bar, node) is not null);
        if (through.Length == 0)
            return solution.Strength.Any(load => bars.Any(bar => load.Forces[bar] < 0));
        foreach (var bar in through.Where(IsPushed))
        {
            var cannotBend = members[bar].Model is { Shape: Cable } or { Given.TensionOnly: true };
            if (cannotBend || chords.Kink(bar, chords.Next(bar, node) ?? bar, node) > Corner)
                return true;
        }

        // A strut that leans on the node pushes it further out, by its force over its length; a tie pulls it back.
        var run = chords.FindRun(through[0]).Bars;
        return solution.Strength.Any(
            load => -bars.Except(through).Sum(bar => load.Forces[bar] / frame.Lengths[bar]) > run.Max(bar => Math.Abs(load.Forces[bar]) / frame.Lengths[bar]) + 1e-6);
    }
}
