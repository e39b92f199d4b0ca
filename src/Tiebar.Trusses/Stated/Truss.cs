using Tiebar.Trusses.Stated;

namespace Tiebar;

/// <summary>A pin-jointed structure, plane or in space, as the engineer states it.</summary>
public sealed partial record Truss
{
    /// <summary>Its nodes, with their supports.</summary>
    public required IReadOnlyList<TrussNode> Nodes { get; init; }

    /// <summary>Its members.</summary>
    public required IReadOnlyList<Bar> Bars { get; init; }

    /// <summary>Its load cases.</summary>
    public required IReadOnlyList<TrussLoad> Loads { get; init; }

    /// <summary>The most that a node may move in service. If null, a usual part of the span is taken.</summary>
    public Length? Deflection { get; init; }

    /// <summary>The limit as a part of the span, in place of <see cref="Deflection"/>.</summary>
    internal double? SpanOverDeflection { get; init; }

    /// <summary>The engineer's own, in place of the code's for strength.</summary>
    internal IReadOnlyList<OwnCombination> Combinations { get; init; } = [];

    /// <summary>True for a job that names no code. Its members then have one only so that their sections can be read.</summary>
    internal bool LacksCode { get; init; }

    internal DesignCode? Code => LacksCode ? null : Bars.Select(bar => bar.Member?.Code).FirstOrDefault(code => code is not null);

    internal UnitSystem Units => Bars.Select(bar => bar.Member?.ResultUnits).FirstOrDefault(units => units is not null) ?? UnitSystem.SI;
}

/// <summary>A joint of a truss. The last coordinate is up.</summary>
/// <param name="Name">Its mark.</param>
/// <param name="X">Along the span.</param>
/// <param name="Y">Up in a plane truss, and across in a space truss.</param>
/// <param name="Z">Up in a space truss; null in a plane one.</param>
public sealed record TrussNode(string Name, Length X, Length Y, Length? Z = null)
{
    /// <summary>The directions in which a support holds it.</summary>
    public Held Held { get; init; }

    /// <summary>True if it is held out of the plane of a plane truss. A support always is.</summary>
    public bool Braced { get; init; }

    /// <summary>The one direction in which an inclined roller holds it.</summary>
    internal Vector? Normal { get; init; }

    internal Vector Point => new(X.Millimetres, Y.Millimetres, Z?.Millimetres ?? 0);

    internal bool IsSupport => Held != Held.None || Normal is not null;
}

/// <summary>The directions in which a node cannot move.</summary>
[Flags]
public enum Held
{
    /// <summary>It is free.</summary>
    None = 0,

    /// <summary>Along x.</summary>
    X = 1,

    /// <summary>Along y.</summary>
    Y = 2,

    /// <summary>Along z.</summary>
    Z = 4,

    /// <summary>In every direction.</summary>
    Pin = X | Y | Z,
}

/// <summary>A member between two nodes.</summary>
/// <param name="Name">Its mark.</param>
/// <param name="From">The node at one end.</param>
/// <param name="To">The node at the other.</param>
public sealed record Bar(string Name, string From, string To)
{
    /// <summary>What it is made of, with no length or force: the truss gives those. For an analysis alone it may be null.</summary>
    public Member? Member { get; init; }

    /// <summary>What a design may pick from.</summary>
    public Choices? Choices { get; init; }

    /// <summary>A design gives one section to all the bars of a group.</summary>
    public string? Group { get; init; }

    /// <summary>In mm², in place of a section, for an analysis alone.</summary>
    internal double? Area { get; init; }

    /// <summary>For each °C.</summary>
    internal double? Expansion { get; init; }

    internal bool IsTensionOnly => Member is { TensionOnly: true };
}
