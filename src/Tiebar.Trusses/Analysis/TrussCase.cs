using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Stated;

namespace Tiebar;

/// <summary>A truss under one load case or combination.</summary>
public sealed class TrussCase
{
    private readonly Frame frame;

    internal TrussCase(Frame frame, Mix mix, Loading loading, Balance balance) => (this.frame, Mix, Loading, Balance) = (frame, mix, loading, balance);

    /// <summary>The load case's name, or the combination's, such as 1.5D + 1.5L.</summary>
    public string Name => Mix.Name;

    /// <summary>Whether it is a load case or a combination.</summary>
    public CaseKind Kind => Mix.Kind;

    internal Mix Mix { get; }

    internal Loading Loading { get; }

    internal Balance Balance { get; }

    /// <summary>In N, tension positive. Under a load along a bar, it is the force at mid-length.</summary>
    internal double[] Forces => Balance.Forces;

    internal Vector[] Displacements => Balance.Displacements;

    /// <summary>The force in a member, tension positive.</summary>
    /// <exception cref="KeyNotFoundException">The truss has no such member.</exception>
    public Force ForceIn(string bar) => new(Forces[frame.BarIndex[bar]]);

    /// <summary>The force that a support puts on the truss.</summary>
    /// <exception cref="KeyNotFoundException">The truss has no such node.</exception>
    public NodeLoad ReactionAt(string node) => NodeLoad.Of(node, Balance.Reactions.GetValueOrDefault(frame.NodeIndex[node]));

    /// <summary>The name.</summary>
    public override string ToString() => Name;
}

/// <summary>What a case of a truss stands for.</summary>
public enum CaseKind
{
    /// <summary>One load case, as it is given.</summary>
    Load,

    /// <summary>A combination that the members are checked under.</summary>
    Strength,

    /// <summary>A combination that the deflection is checked under.</summary>
    Service,
}
