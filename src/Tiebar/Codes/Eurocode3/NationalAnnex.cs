using Tiebar.Members;

namespace Tiebar.Codes.Eurocode3;

/// <summary>The nationally determined values.</summary>
/// <param name="Id">The code's name in a job.</param>
/// <param name="Title">Its name on a calculation.</param>
/// <param name="NetSection">γM2 of EN 1993-1-1. That of EN 1993-1-8 is 1.25 in both annexes.</param>
/// <param name="Wind">ψ0 for wind.</param>
/// <param name="AllowsTable31">False where strengths must follow the product standard.</param>
internal sealed record NationalAnnex(string Id, string Title, double NetSection, double Wind, bool AllowsTable31)
{
    public static readonly NationalAnnex Recommended = new("ec3", "Eurocode 3", 1.25, 0.6, true);

    public static readonly NationalAnnex UnitedKingdom = new("ec3-uk", "Eurocode 3, UK annex", 1.10, 0.5, false);

    /// <summary>ψ0 for imposed load on a roof.</summary>
    public double Roof => this == UnitedKingdom ? 0.7 : 0;

    /// <summary>λ̄LT,0 of a welded section (6.3.2.2(4), and the UK's NA.2.17).</summary>
    public double WeldedPlateau => this == UnitedKingdom ? 0.2 : 0.4;

    /// <summary>EN 1990 (6.14b), with each action leading in turn.</summary>
    public Combination[] Characteristic() =>
    [
        new(1, Live: 1, Snow: 0.5, Wind: Wind), new(1, Live: 1, Roof: Roof), new(1, Live: 0.7, Roof: 1),
        new(1, Live: 0.7, Snow: 1, Wind: Wind), new(1, Live: 0.7, Snow: 0.5, Wind: 1),
    ];

    /// <summary>EN 1990 (6.10) with each action leading in turn, and (6.12b). Roof load never acts with snow or wind.</summary>
    public Combination[] Combinations()
    {
        const double live = 1.5 * 0.7, snow = 1.5 * 0.5;
        var combinations = new List<Combination>();
        foreach (var dead in (ReadOnlySpan<double>)[1.35, 1])
        {
            combinations.Add(new(dead, Live: 1.5, Snow: snow, Wind: 1.5 * Wind));
            combinations.Add(new(dead, Live: 1.5, Roof: 1.5 * Roof));
            combinations.Add(new(dead, Live: live, Roof: 1.5));
            combinations.Add(new(dead, Live: live, Snow: 1.5, Wind: 1.5 * Wind));
            combinations.Add(new(dead, Live: live, Snow: snow, Wind: 1.5));
        }

        return [.. combinations, new(1, Live: 0.3, Seismic: 1)];
    }
}
