using Tiebar.Checks.Rules;
using Tiebar.Checks.Shared;
using Tiebar.Materials;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Results;
using Tiebar.Sections;
using Tiebar.Working;

namespace Tiebar.Codes.Eurocode3;

/// <summary>EN 1993-1-1:2005, -1-8:2005 and -1-11:2006. A bare clause is of -1-1.</summary>
internal sealed class Eurocode3Code(NationalAnnex annex) : CodeRules(annex.Id, annex.Title)
{
    public NationalAnnex Annex => annex;

    internal override Region Region => Region.Europe;

    internal override string UsualSteel => "S355";

    internal override double ElasticModulus => 210_000;

    internal override double ShearModulus => 81_000;

    internal override IReadOnlyList<string> FactorKeys => ["gamma-m0", "gamma-m1", "gamma-m2", "gamma-r"];

    internal override IReadOnlyList<Combination> Combinations => field ??= annex.Combinations();

    internal override TrussRules Trusses => field ??= new(annex.Characteristic(), 200, "custom, since 7.2.1 leaves it to the project")
    {
        InPlane = place => place switch
        {
            { IsChord: true, Shape: IShape, Arrangement: null } => (0.9, "BB.1.1"),
            { IsChord: true, Shape: Hollow } => (0.9, "BB.1.3"),
            { IsChord: false, JoinsChords: true, Shape: FlangedShape } => (0.9, "BB.1.1"),
            _ => null,
        },
        CrossingClause = "EN 1993-2 Annex D",
    };

    internal override string CombinationBasis =>
        "Loads are combined by EN 1990 (6.10), with ψ0 of 0.7 for imposed load (not storage) and 0.5 for snow (below 1000 m).";

    internal override CompressionRules Compression => field ??= new Compression();

    internal override BoltRules Bolting => field ??= new Bolting(annex);

    internal override WeldRules Welding => field ??= new Welding(annex);

    internal override SpliceRules Splicing { get; } = new Splicing();

    internal override PlateRules Plating => field ??= new Plating();

    internal override BlockRule BlockRule { get; } = new Blocks();

    internal override Band[]? Bands(Steel steel, SteelGrade grade, Product product) =>
        !steel.FromTable31 ? grade.BandsFor(product)
        : !annex.AllowsTable31 ? null
        : product is Product.Plate or Product.Rolled ? grade.Table31 : grade.Table31Tubes ?? grade.Table31;

    /// <summary>The code gives none. These are the design values of BS 5950 Table 22, which allow for imperfect fixity.</summary>
    internal override double EffectiveLengthFactor(Ends ends) => BritishEnds.EffectiveLengthFactor(ends);

    /// <summary>EN 1090-2 Table 11.</summary>
    internal override double StandardHole(double diameter) => diameter + (diameter <= 14 ? 1 : diameter <= 24 ? 2 : 3);

    internal override Term DeductedHole(Workings work, BoltGroup bolts) => work.Length("d_0", bolts.Hole);

    /// <summary>6.2.2.2(5) measures along the middle of the thickness, round the root.</summary>
    internal override double HeelAllowance(Angle angle) =>
        2 * (angle.Thickness + angle.RootRadius) - Math.PI / 2 * (angle.RootRadius + angle.Thickness / 2);

    internal override void CheckTension(Calculation calc, MemberModel member) => Tension.Body(calc, member);

    internal override void CheckCable(Calculation calc, MemberModel member, Cable cable) => Cables.Check(calc, member, cable);

    internal override void CheckNetSection(Calculation calc, MemberModel member, Joint joint) => Tension.AtJoint(calc, member, joint);

    internal override SlendernessLimit? TieLimit(MemberModel member) => null;
}
