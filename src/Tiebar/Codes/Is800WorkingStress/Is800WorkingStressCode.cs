using Tiebar.Checks.Rules;
using Tiebar.Checks.Shared;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Results;
using Tiebar.Sections;

namespace Tiebar.Codes.Is800WorkingStress;

/// <summary>IS 800:1984. Its resistances are permissible loads.</summary>
internal sealed class Is800WorkingStressCode() : CodeRules("is800-1984", "IS 800:1984")
{
    private static readonly IndianLimits Limits = new("3.7, Table 3.1") { ReversedTiesCarryCompression = true };

    internal override Region Region => Region.India;

    internal override string UsualSteel => "E250";

    internal override bool IsWorkingStress => true;

    internal override double ElasticModulus => 200_000;

    internal override IReadOnlyList<Combination> Combinations { get; } =
    [
        new(1, Live: 1, Roof: 1), new(1, Live: 1, Snow: 1),
        Passing(new(1, Live: 1, Roof: 1, Wind: 1)), Passing(new(1, Live: 1, Snow: 1, Wind: 1)),
        Passing(new(1, Live: 1, Roof: 1, Seismic: 1)), Passing(new(1, Live: 1, Snow: 1, Seismic: 1)),
    ];

    internal override TrussRules Trusses => field ??= new(Combinations, 325, "3.13.1.2, as for a beam")
    {
        InPlane = place => place is { Shape: Angle, Arrangement: Arrangement.BackToBack } ? (0.85, PairOnGussetClause) : null,
    };

    internal override string CombinationBasis =>
        "Loads are summed unfactored. Where wind or earthquake joins other load, the rise in stress of 3.9.2 is taken as 0.75 of the force "
        + "on members and 0.8 on fasteners and rods, but never as less than the wind or earthquake in it.";

    internal override CompressionRules Compression => field ??= new Compression(Limits);

    internal override BoltRules Bolting => field ??= new Bolting();

    internal override WeldRules Welding => field ??= new Welding();

    internal override string PairOnGussetClause => "5.5.2.1";

    internal override SpliceRules Splicing { get; } = new Splicing();

    internal override PlateRules Plating => field ??= new Plating();

    internal override BlockRule BlockRule { get; } = new Blocks();

    internal override double EffectiveLengthFactor(Ends ends) => IndianLimits.EffectiveLengthFactor(ends);

    internal override double StandardHole(double diameter) => diameter + (diameter <= 25 ? 1.5 : 2);

    internal override void CheckTension(Calculation calc, MemberModel member)
    {
        Tension.Body(calc, member);
        EitherSense.Check(calc, member, Limits);
    }

    internal override void CheckNetSection(Calculation calc, MemberModel member, Joint joint) => Tension.AtJoint(calc, member, joint);

    internal override SlendernessLimit TieLimit(MemberModel member) => Limits.Tie(member.Forces);

    private static Combination Passing(Combination combination) => combination with { StressRise = (4.0 / 3, 1.25) };
}
