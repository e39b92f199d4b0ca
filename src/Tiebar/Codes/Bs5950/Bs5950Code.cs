using Tiebar.Checks.Rules;
using Tiebar.Checks.Shared;
using Tiebar.Materials;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Results;
using Tiebar.Sections;
using Tiebar.Working;

namespace Tiebar.Codes.Bs5950;

/// <summary>BS 5950-1:2000.</summary>
internal sealed class Bs5950Code() : CodeRules("bs5950", "BS 5950-1:2000")
{
    internal override Region Region => Region.Europe;

    internal override string UsualSteel => "S275";

    internal override double ElasticModulus => 205_000;

    /// <summary>Table 2. Dead load takes 1.0 where it opposes the others.</summary>
    internal override IReadOnlyList<Combination> Combinations { get; } =
    [
        new(1.4, Live: 1.6, Roof: 1.6), new(1.4, Live: 1.6, Snow: 1.6), new(1.4, Wind: 1.4),
        new(1.2, Live: 1.2, Roof: 1.2, Wind: 1.2), new(1.2, Live: 1.2, Snow: 1.2, Wind: 1.2),
        new(1, Live: 1.6, Roof: 1.6), new(1, Live: 1.6, Snow: 1.6), new(1, Wind: 1.4),
        new(1, Live: 1.2, Roof: 1.2, Wind: 1.2), new(1, Live: 1.2, Snow: 1.2, Wind: 1.2),
    ];

    internal override TrussRules Trusses => field ??= new(
        [.. TrussRules.EachAloneOrAllAtFourFifths.Where(combination => combination.Seismic == 0)], 200, "Table 8, as for a beam");

    internal override string CombinationBasis => "Loads are combined by Table 2. Snow is an imposed load that takes the place of roof live load.";

    internal override CompressionRules Compression => field ??= new Compression();

    internal override BoltRules Bolting => field ??= new Bolting();

    internal override WeldRules Welding => field ??= new Welding();

    internal override SpliceRules Splicing { get; } = new Splicing();

    internal override PlateRules Plating => field ??= new Plating();

    internal override BlockRule BlockRule { get; } = new Blocks();

    /// <summary>3.1.1.</summary>
    internal override double DesignYield(double fy, double fu) => Math.Min(fy, fu / 1.2);

    internal override Band[]? Bands(Steel steel, SteelGrade grade, Product product) =>
        grade.Name == "S460" && !steel.FromTable31 ? Table9S460 : base.Bands(steel, grade, product);

    internal override double EffectiveLengthFactor(Ends ends) => BritishEnds.EffectiveLengthFactor(ends);

    /// <summary>Table 33.</summary>
    internal override double StandardHole(double diameter) => diameter + (diameter <= 14 ? 1 : diameter <= 24 ? 2 : 3);

    internal override Term DeductedHole(Workings work, BoltGroup bolts) => work.Length("D", bolts.Hole);

    internal override void CheckTension(Calculation calc, MemberModel member) => Tension.Body(calc, member);

    internal override void CheckNetSection(Calculation calc, MemberModel member, Joint joint) => Tension.AtJoint(calc, member, joint);

    internal override SlendernessLimit? TieLimit(MemberModel member) => FormerLimits.Tie(member.Forces);

    /// <summary>Table 9 rests on the tensile strength that S460 had in 2000, which keeps py at 460.</summary>
    private static Band[] Table9S460 => [new(16, 460, 552), new(40, 440, 550), new(63, 430, 550), new(80, 410, 550), new(100, 400, 550)];
}
