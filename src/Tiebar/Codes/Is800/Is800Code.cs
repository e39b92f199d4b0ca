using Tiebar.Checks.Rules;
using Tiebar.Checks.Shared;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Results;
using Tiebar.Sections;
using Tiebar.Working;

namespace Tiebar.Codes.Is800;

/// <summary>IS 800:2007 with Amendment 1.</summary>
internal sealed class Is800Code() : CodeRules("is800", "IS 800:2007")
{
    private static readonly IndianLimits Limits = new("3.8, Table 3");

    internal override Region Region => Region.India;

    internal override string UsualSteel => "E250";

    internal override double ElasticModulus => 200_000;

    internal override double ShearModulus => 76_900;

    internal override IReadOnlyList<string> FactorKeys => ["gamma-m0", "gamma-m1"];

    /// <summary>Table 4. Its row with 0.6W never governs without a second imposed load. Dead load that relieves takes 0.9 in every row.</summary>
    internal override IReadOnlyList<Combination> Combinations { get; } =
    [
        new(1.5, Live: 1.5, Roof: 1.5), new(1.5, Live: 1.5, Snow: 1.5),
        new(1.2, Live: 1.2, Roof: 1.2, Wind: 1.2), new(1.2, Live: 1.2, Snow: 1.2, Wind: 1.2),
        new(1.2, Live: 1.2, Roof: 1.2, Seismic: 1.2), new(1.2, Live: 1.2, Snow: 1.2, Seismic: 1.2),
        new(1.5, Wind: 1.5), new(1.5, Seismic: 1.5), new(0.9, Wind: 1.5), new(0.9, Seismic: 1.5),
        new(0.9, Live: 1.5, Roof: 1.5), new(0.9, Live: 1.5, Snow: 1.5),
        new(0.9, Live: 1.2, Roof: 1.2, Wind: 1.2), new(0.9, Live: 1.2, Snow: 1.2, Wind: 1.2),
        new(0.9, Live: 1.2, Roof: 1.2, Seismic: 1.2), new(0.9, Live: 1.2, Snow: 1.2, Seismic: 1.2),
    ];

    internal override TrussRules Trusses => field ??= new(TrussRules.EachAloneOrAllAtFourFifths, 240, "Table 6, as for a rafter under brittle cladding")
    {
        InPlane = place => place is { Shape: Angle, Arrangement: Arrangement.BackToBack } ? (0.85, PairOnGussetClause) : null,
    };

    internal override string CombinationBasis =>
        "Loads are combined by Table 4, with 0.9 on any dead load that relieves. Snow is an imposed load that takes the place of roof live load.";

    internal override double GreatestShearLag => 1.4;

    internal override CompressionRules Compression => field ??= new Compression(Limits);

    internal override BoltRules Bolting => field ??= new Bolting();

    internal override WeldRules Welding => field ??= new Welding();

    internal override string PairOnGussetClause => "7.5.2.1";

    internal override SpliceRules Splicing { get; } = new Splicing();

    internal override PlateRules Plating => field ??= new Plating();

    internal override BlockRule BlockRule { get; } = new Blocks();

    internal override double EffectiveLengthFactor(Ends ends) => IndianLimits.EffectiveLengthFactor(ends);

    /// <summary>Table 19.</summary>
    internal override double StandardHole(double diameter) => diameter + (diameter <= 14 ? 1 : diameter <= 24 ? 2 : 3);

    internal override Term DeductedHole(Workings work, BoltGroup bolts) => work.Use(bolts.Given.Punched, "punched", bolts.Key)
        ? work.Let("d_h", work.Length("d_0", bolts.Hole) + work.Mm(2), "Hole, with the allowance for punching", "6.3.1")
        : work.Length("d_h", bolts.Hole);

    internal override void CheckTension(Calculation calc, MemberModel member)
    {
        Tension.Body(calc, member);
        EitherSense.Check(calc, member, Limits);
    }

    internal override void CheckNetSection(Calculation calc, MemberModel member, Joint joint) => Tension.AtJoint(calc, member, joint);

    internal override SlendernessLimit TieLimit(MemberModel member) => Limits.Tie(member.Forces);
}
