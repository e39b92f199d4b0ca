using Tiebar.Trusses.Stated;

namespace Tiebar;

/// <summary>One load case of a truss.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Kind">Dead cases add. Cases of any other kind are alternatives, as wind from the left and from the right are.</param>
public sealed record TrussLoad(string Name, LoadKind Kind)
{
    /// <summary>The forces on its nodes.</summary>
    public IReadOnlyList<NodeLoad> Nodes { get; init; } = [];

    /// <summary>The factor on the members' own weight: 0 for none, 1 for all of it, and more to allow for joints.</summary>
    public double SelfWeight { get; init; }

    /// <summary>In N/mm.</summary>
    internal IReadOnlyList<(string Bar, Vector Load)> AlongBars { get; init; } = [];

    /// <summary>In N/mm, pressing on a bar's top face.</summary>
    internal IReadOnlyList<(string Bar, double Load)> OnTopFaces { get; init; } = [];

    /// <summary>In mm.</summary>
    internal IReadOnlyList<(string Node, Vector Movement)> Settlements { get; init; } = [];

    /// <summary>In °C.</summary>
    internal IReadOnlyList<(string Bar, double Rise)> Heat { get; init; } = [];

    /// <summary>In mm.</summary>
    internal IReadOnlyList<(string Bar, double Excess)> Misfits { get; init; } = [];

    /// <summary>True if it strains members without any force, so that what it does to an indeterminate truss goes with their stiffness.</summary>
    internal bool Imposes => Settlements.Count + Heat.Count + Misfits.Count > 0;
}

/// <summary>A force on a node, in the truss's axes.</summary>
/// <param name="Node">The node's name.</param>
/// <param name="X">Along x.</param>
/// <param name="Y">Along y.</param>
/// <param name="Z">Along z, in a space truss.</param>
public sealed record NodeLoad(string Node, Force X, Force Y, Force Z = default)
{
    internal Vector Force => new(X.Newtons, Y.Newtons, Z.Newtons);

    internal static NodeLoad Of(string node, Vector force) => new(node, new(force.X), new(force.Y), new(force.Z));
}

/// <summary>What causes a load case, which decides how the code combines it.</summary>
public enum LoadKind
{
    /// <summary>Permanent load.</summary>
    Dead,

    /// <summary>Imposed floor load.</summary>
    Live,

    /// <summary>Imposed roof load.</summary>
    RoofLive,

    /// <summary>Snow.</summary>
    Snow,

    /// <summary>Wind, which acts only with the signs given.</summary>
    Wind,

    /// <summary>Earthquake, which acts with either sign.</summary>
    Seismic,

    /// <summary>Already combined, and checked alone as it stands.</summary>
    Factored,
}
