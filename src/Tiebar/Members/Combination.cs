using System.Text;
using Tiebar.Quantities;

namespace Tiebar.Members;

/// <summary>The factors of one load combination.</summary>
internal sealed record Combination(double Dead, double Live = 0, double Roof = 0, double Snow = 0, double Wind = 0, double Seismic = 0)
{
    /// <summary>Working stress raises permissible stresses for wind. Dividing the force by the rise comes to the same.</summary>
    public (double Members, double Fasteners)? StressRise { get; init; }

    /// <summary>Adds each combination's worst case in each sense. A variable load that relieves is left out.</summary>
    public static void Apply(IReadOnlyList<Combination> combinations, Loads loads, double major, double minor, List<LoadCase> cases)
    {
        foreach (var combination in combinations)
        {
            foreach (var sense in (ReadOnlySpan<int>)[1, -1])
            {
                if (combination.Worst(loads, sense, major, minor) is { } load && !Contains(cases, load))
                    cases.Add(load);
            }
        }
    }

    /// <summary>The case with any rise in stress. <paramref name="passing"/> is the part of its force that wind or earthquake gives.</summary>
    public LoadCase WithRise(LoadCase load, double passing) => StressRise is var (members, fasteners) && passing != 0 && load.Axial != passing
        ? Eased(load, members, passing) with { OnFasteners = Eased(load, fasteners, passing) }
        : load;

    private static bool Contains(List<LoadCase> cases, LoadCase load)
    {
        foreach (var known in cases)
        {
            if (known.Axial == load.Axial && known.Cause == load.Cause && known.OnFasteners?.Axial == load.OnFasteners?.Axial)
                return true;
        }

        return false;
    }

    private LoadCase? Worst(Loads loads, int sense, double major, double minor)
    {
        var name = new StringBuilder();
        var wind = sense * Math.Max(sense * loads.Wind.Newtons, sense * loads.WindReverse.Newtons);
        var gravity = Take(Dead, loads.Dead.Newtons, "D", always: true) + Take(Live, loads.Live.Newtons, "L")
            + Take(Roof, loads.RoofLive.Newtons, "Lr") + Take(Snow, loads.Snow.Newtons, "S");
        var passing = Take(Wind, wind, "W") + Take(Seismic, sense * Math.Abs(loads.Seismic.Newtons), "E");

        // With every force left out, a moment acts with no tension to relieve it.
        if (name.Length == 0)
            return major + minor > 0 ? new(null, 0, major, minor) { Cause = Cause.Gravity } : null;
        return WithRise(new(name.ToString(), gravity + passing, major, minor) { Cause = passing == 0 ? Cause.Gravity : Cause.Wind }, passing);

        double Take(double factor, double force, string symbol, bool always = false)
        {
            if (factor == 0 || force == 0 || (!always && force * sense < 0))
                return 0;
            name.Append(name.Length > 0 ? " + " : "").Append(factor == 1 ? "" : Numbers.Show(factor)).Append(symbol);
            return factor * force;
        }
    }

    /// <summary>Wind or earthquake earns no rise by itself, so the rise never takes a force below that part of it.</summary>
    private LoadCase Eased(LoadCase load, double rise, double passing)
    {
        if (Math.Abs(load.Axial) / rise >= Math.Abs(passing))
            return load with { Name = $"{Numbers.Show(1 / rise)}({load.Name})", Axial = load.Axial / rise };
        return load.Axial / passing > 1 ? load with { Name = Wind != 0 ? "W" : "E", Axial = passing } : load;
    }
}
