using Tiebar.Sections;

namespace Tiebar.Members;

/// <summary>What a code says of a truss as a whole.</summary>
/// <param name="Service">The combinations under which it may deflect only so far.</param>
/// <param name="SpanOverDeflection">The limit for a roof, where the job gives none.</param>
/// <param name="DeflectionBasis">Where that limit comes from.</param>
internal sealed record TrussRules(IReadOnlyList<Combination> Service, double SpanOverDeflection, string DeflectionBasis)
{
    /// <summary>IS 800 Table 4 and BS 5950 2.5.1 agree on these.</summary>
    public static IReadOnlyList<Combination> EachAloneOrAllAtFourFifths { get; } =
    [
        new(1, Live: 1, Roof: 1), new(1, Live: 1, Snow: 1), new(1, Wind: 1), new(1, Seismic: 1),
        new(1, Live: 0.8, Roof: 0.8, Wind: 0.8), new(1, Live: 0.8, Snow: 0.8, Wind: 0.8),
        new(1, Live: 0.8, Roof: 0.8, Seismic: 0.8), new(1, Live: 0.8, Snow: 0.8, Seismic: 0.8),
    ];

    /// <summary>The effective length factor in the plane of the truss, with its clause. It is null where the code takes the whole length.</summary>
    public Func<TrussPlace, (double K, string Clause)?> InPlane { get; init; } = _ => null;

    /// <summary>The clause by which a tie holds a strut that it crosses, out of their plane; null if the code has none.</summary>
    public string? CrossingClause { get; init; }
}

/// <summary>A member as it stands in a plane truss.</summary>
/// <param name="Shape">One component.</param>
/// <param name="Arrangement">Null for one piece.</param>
/// <param name="IsChord">True if it runs on through a node.</param>
/// <param name="JoinsChords">True if each of its ends is on a chord that runs past it.</param>
internal readonly record struct TrussPlace(Shape Shape, Arrangement? Arrangement, bool IsChord, bool JoinsChords);
