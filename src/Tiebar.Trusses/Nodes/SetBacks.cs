namespace Tiebar.Trusses.Nodes;

/// <summary>Slides each member out from its node until it clears the others. Its end is cut square, and its axis stays on the node.</summary>
internal static class SetBacks
{
    /// <summary>In mm. Members that must stand back further meet at too fine an angle.</summary>
    private const double Furthest = 1500;

    /// <summary>The same ends, in their order. Null if they cannot be made to clear each other.</summary>
    /// <param name="ends">The members at the node.</param>
    /// <param name="main">The places of those that keep nearest to it: a chord that runs through, or the two that go round a corner.</param>
    public static BarEnd[]? Find(IReadOnlyList<BarEnd> ends, int[] main)
    {
        BarEnd[] placed = [.. ends];
        var settled = new List<int>();
        foreach (var tier in ListTiers(ends, main))
        {
            // Those of one tier give way alike, which keeps a node symmetrical.
            while (FindBlocked(placed, tier, settled) is [_, ..] blocked)
            {
                foreach (var place in blocked)
                    placed[place] = placed[place] with { SetBack = placed[place].SetBack + placed[place].Flat.Stock.Step };
                if (blocked.Exists(place => placed[place].SetBack > Furthest))
                    return null;
            }

            settled.AddRange(tier);
        }

        return placed;
    }

    /// <summary>After the main members comes the web that is squarest to them, and then the rest.</summary>
    private static IEnumerable<int[]> ListTiers(IReadOnlyList<BarEnd> ends, int[] main)
    {
        var isSharp = main is [var one, var other] && ends[one].Axis.Dot(ends[other].Axis) > 0.2;
        var (rest, axis) = (Enumerable.Range(0, ends.Count).Except(main).ToArray(), PlateOutline.FindAxis(ends, main));
        var square = Array.FindAll(rest, place => Math.Abs(ends[place].Axis.Dot(axis)) < 0.5 && rest.All(next => Squareness(next) >= Squareness(place)));
        return isSharp ? [[main[0]], [main[1]], square, [.. rest.Except(square)]] : [main, square, [.. rest.Except(square)]];

        double Squareness(int place) => Math.Round(Math.Abs(ends[place].Axis.Dot(axis)), 3);
    }

    private static List<int> FindBlocked(BarEnd[] ends, int[] tier, List<int> settled)
    {
        var moving = tier.Where(place => !ends[place].RunsThrough).ToList();
        var bySettled = moving.FindAll(place => settled.Exists(other => Clash(ends[place], ends[other])) || IsCutOff(ends, place));
        return bySettled.Count > 0 ? bySettled : moving.FindAll(place => moving.Exists(other => other != place && Clash(ends[place], ends[other])));
    }

    private static bool Clash(BarEnd one, BarEnd other) => one.Steel.GapTo(other.Steel) < Math.Max(one.Flat.Clearance, other.Flat.Clearance) - 1e-6;

    /// <summary>True if the plate would have to pass a tee's flange to hold this member.</summary>
    private static bool IsCutOff(BarEnd[] ends, int place) =>
        ends.Where((_, other) => other != place).Any(tee => PlateOutline.LimitOf(tee, ends) is { } limit && ends[place].Needs.Any(point => limit.Beyond(point) > 1e-6));
}
