using Tiebar.Mechanics;
using Tiebar.Quantities;
using Tiebar.Results;

namespace Tiebar.Checks.Rules;

/// <summary>The checks of the member itself.</summary>
internal static class MemberCheckTypes
{
    public static readonly CheckType Yield = new("tension.yield", "Yield of the gross section", resists: Figure.Tension);
    public static readonly CheckType NetYield = new("tension.net-yield", "Yield of the net section", resists: Figure.Tension);
    public static readonly CheckType Rupture = new("tension.rupture", "Rupture of the net section", resists: Figure.Tension);
    public static readonly CheckType EffectiveSection = new("tension.rupture", "Tension on the effective area", resists: Figure.Tension);
    public static readonly CheckType ThreadRupture = new("tension.rupture", "Rupture at the thread", resists: Figure.Tension);
    public static readonly CheckType CableRupture = new("tension.rupture", "Breaking of the cable", resists: Figure.Tension);
    public static readonly CheckType BlockShear = new("tension.block-shear", "Block shear", resists: Figure.Tension);
    public static readonly CheckType TieSlenderness = new("tension.slenderness", "Slenderness as a tie", Measure.Number);

    public static readonly CheckType Compression = new("compression", "Compression");
    public static readonly CheckType Buckling = new("compression", "Buckling");
    public static readonly CheckType Major = new("compression.major", "Buckling about the major axis", resists: Figure.Compression);
    public static readonly CheckType Minor = new("compression.minor", "Buckling about the minor axis", resists: Figure.Compression);
    public static readonly CheckType Torsional = new("compression.torsional", "Buckling with twist", resists: Figure.Compression);
    public static readonly CheckType OneLeg =
        new("compression.one-leg", "Buckling, loaded through one element", resists: Figure.Compression);
    public static readonly CheckType NetCompression = new("compression.section", "Section at oversize holes", resists: Figure.Compression);
    public static readonly CheckType Corrosion = new("corrosion", "Steel left after corrosion");
    public static readonly CheckType Squash = new("compression.section", "Yield of the section");
    public static readonly CheckType Slack = new("compression.section", "A cable goes slack", resists: Figure.Compression);
    public static readonly CheckType EndRestraint = new("compression.one-leg", "Restraint at the ends");
    public static readonly CheckType StrutSlenderness = new("compression.slenderness", "Slenderness as a strut", Measure.Number);

    public static readonly CheckType Lateral = new("interaction.lateral", "Lateral-torsional buckling", Measure.Number);
    public static readonly CheckType Interaction = new("interaction", "Axial force with bending", Measure.Number);
    public static readonly CheckType Combinations = new("loads", "Load combinations");
    public static readonly CheckType Connection = new("connection", "End connection");

    public static CheckType About(Axis axis) => axis.IsMajor ? Major : Minor;
}
