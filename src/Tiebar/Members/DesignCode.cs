using Tiebar.Materials;
using Tiebar.Members;
using Tiebar.Sections;

namespace Tiebar;

/// <summary>A design standard, in one edition and by one method.</summary>
public abstract partial class DesignCode
{
    private protected DesignCode(string id, string title) => (Id, Title) = (id, title);

    /// <summary>Its name in a job, such as <c>is800</c>.</summary>
    public string Id { get; }

    /// <summary>Its name on a calculation, such as IS 800:2007.</summary>
    public string Title { get; }

    // What the model needs of a code. It is all internal, so that adding to it breaks no caller.
    internal abstract Region Region { get; }

    internal virtual UnitSystem UsualUnits => UnitSystem.SI;

    /// <summary>For examples in messages and starter jobs.</summary>
    internal abstract string UsualSteel { get; }

    /// <summary>True if its resistances are set against unfactored loads.</summary>
    internal virtual bool IsWorkingStress => false;

    internal abstract double ElasticModulus { get; }

    internal virtual double ShearModulus => ElasticModulus / 2.6;

    /// <summary>The partial factors that a job may replace.</summary>
    internal virtual IReadOnlyList<string> FactorKeys => [];

    internal abstract IReadOnlyList<Combination> Combinations { get; }

    internal abstract TrussRules Trusses { get; }

    /// <summary>What the combinations rest on, for the assumptions.</summary>
    internal abstract string CombinationBasis { get; }

    /// <summary>The section itself, unless it is a tube and the code counts only a part of its wall.</summary>
    internal virtual Section OnDesignWall(Section section, Steel? steel) => section;

    /// <summary>What is assumed of a tube's wall, once it is on its design wall. Null if there is nothing to say.</summary>
    internal virtual string? TubeWallNote(Section section, Steel? steel) => null;

    internal virtual double GreatestShearLag => 1;

    /// <summary>Null if the steel asks for a table that this code does not have.</summary>
    internal virtual Band[]? Bands(Steel steel, SteelGrade grade, Product product) => steel.FromTable31 ? null : grade.BandsFor(product);

    internal virtual double DesignYield(double fy, double fu) => fy;

    internal abstract double EffectiveLengthFactor(Ends ends);

    /// <summary>The clause that bounds K for two angles astride a gusset, to 0.7 in its plane and 1 out of it; null where there is none.</summary>
    internal virtual string? PairOnGussetClause => null;

    internal abstract double StandardHole(double diameter);

    /// <summary>What comes off the sum of two back marks to give the gauge round an angle's heel.</summary>
    internal virtual double HeelAllowance(Angle angle) => angle.Thickness;

    internal abstract IReadOnlyList<BoltGrade> BoltGrades { get; }

    internal string BoltGradeSuggestion => $"Use {string.Join(", ", BoltGrades.SkipLast(1).Select(grade => grade.Name))} or {BoltGrades[^1].Name}.";

    internal BoltGrade? FindBoltGrade(string name) => BoltGrade.Find(BoltGrades, name);

    /// <summary>The title.</summary>
    public override string ToString() => Title;
}
