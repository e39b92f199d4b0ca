using Tiebar.Checks.Rules;
using Tiebar.Materials;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Sections;
using Tiebar.Working;

namespace Tiebar.Codes.Aisc360;

/// <summary>ANSI/AISC 360-22 and 360-16, by LRFD or ASD.</summary>
internal sealed class Aisc360Code(int edition, bool asd)
    : CodeRules($"aisc-{(edition == 2016 ? "16-" : "")}{(asd ? "asd" : "lrfd")}", $"AISC 360-{(edition == 2016 ? "16" : "22")} {(asd ? "ASD" : "LRFD")}")
{
    private static readonly SlendernessLimit AdvisedForTies = new(300, "D1", "Advised for a tie", CheckKind.Advice) { FollowsReversal = false };

    public bool Is2016 => edition == 2016;

    public bool IsAsd => asd;

    /// <summary>What brings a required force to the level of strength, for second-order effects.</summary>
    public double Alpha => asd ? 1.6 : 1;

    internal override Region Region => Region.America;

    internal override UnitSystem UsualUnits => UnitSystem.US;

    internal override string UsualSteel => "A572-50";

    internal override bool IsWorkingStress => asd;

    internal override double ElasticModulus => 29_000 * Unit.Ksi;

    internal override double ShearModulus => 11_200 * Unit.Ksi;

    internal override IReadOnlyList<Combination> Combinations => field ??= asd ? Aisc360.Combinations.Asd(Is2016) : Aisc360.Combinations.Lrfd(Is2016);

    internal override TrussRules Trusses => field ??= new(
        [.. Aisc360.Combinations.Asd(Is2016).Where(combination => combination is { Dead: 1, Seismic: 0 })], 240, "the Commentary to L2, for a roof")
    {
        CrossingClause = "Commentary to Appendix 7",
    };

    internal override string CombinationBasis => Is2016
        ? "Loads are combined by ASCE 7-16, with wind at strength level. Any earthquake load includes its vertical part."
        : "Loads are combined by ASCE 7-22, with wind and snow at strength level. Any earthquake load includes its vertical part.";

    internal override Section OnDesignWall(Section section, Steel? steel) => TubeWalls.AreNominal(section, steel) ? section.OnReducedWall : section;

    internal override string? TubeWallNote(Section section, Steel? steel) => TubeWalls.Note(section, steel);

    internal override CompressionRules Compression => field ??= new Compression();

    internal override BoltRules Bolting => field ??= new Bolting();

    internal override WeldRules Welding => field ??= new Welding();

    internal override SpliceRules Splicing { get; } = new Splicing();

    internal override PlateRules Plating => field ??= new Plating();

    internal override BlockRule BlockRule { get; } = new Blocks();

    internal override Band[]? Bands(Steel steel, SteelGrade grade, Product product) =>
        Is2016 && product == Product.ColdRound && grade.FormerRound is { } former && !steel.FromTable31 ? former : base.Bands(steel, grade, product);

    /// <summary>Commentary Table C-A-7.1.</summary>
    internal override double EffectiveLengthFactor(Ends ends) => ends switch
    {
        Ends.FixedFixed => 0.65,
        Ends.FixedPinned => 0.8,
        Ends.FixedGuided => 1.2,
        Ends.FixedFree => 2.1,
        Ends.PinnedGuided => 2,
        _ => 1,
    };

    /// <summary>Table J3.3 and J3.3M.</summary>
    internal override double StandardHole(double diameter) => diameter + (Threads.IsInch(diameter)
        ? diameter < Unit.Inch - 1e-6 ? Unit.Inch / 16 : Unit.Inch / 8
        : diameter <= 22 ? 2 : 3);

    internal override Term DeductedHole(Workings work, BoltGroup bolts) => DeductedHole(work, bolts.Hole, bolts.Diameter.Or(bolts.Hole));

    internal static Term DeductedHole(Workings work, double hole, double bolt) => work.Let(
        "d_h", work.Length("d_nom", hole) + (Threads.IsInch(bolt) ? work.Inch(1.0 / 16) : work.Mm(2)), "Hole, with the allowance for damage", "B4.3b");

    internal override void CheckTension(Calculation calc, MemberModel member) => Tension.Body(calc, member);

    internal override void CheckNetSection(Calculation calc, MemberModel member, Joint joint) => Tension.AtJoint(calc, member, joint);

    internal override SlendernessLimit? TieLimit(MemberModel member) => member.Shape is Rod ? null : AdvisedForTies;
}
