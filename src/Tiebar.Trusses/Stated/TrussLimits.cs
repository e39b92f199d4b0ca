namespace Tiebar.Trusses.Stated;

/// <summary>Bounds on a truss, so that one which would exhaust the machine is refused at once.</summary>
internal static class TrussLimits
{
    public const int Nodes = 100_000;
    public const int Bars = 200_000;

    /// <summary>Of a truss that is checked or designed.</summary>
    public const int CheckedBars = 10_000;
    public const int Loads = 200;
    public const int Combinations = 2000;

    /// <summary>Members times load cases and combinations.</summary>
    public const int Results = 5_000_000;

    /// <summary>Pairs of nodes that the factorisation couples. Each takes about 100 bytes.</summary>
    public const int Couplings = 6_000_000;

    /// <summary>Of the types, depths and panel counts that one design tries.</summary>
    public const int Alternatives = 100;
    public const int Panels = 200;

    /// <summary>In mm, from the origin.</summary>
    public const double Coordinate = 1e10;
}
