using Tiebar.Quantities;
using Tiebar.Sections;

namespace Tiebar.Trusses.Analysis;

/// <summary>What the analysis needs of a member.</summary>
/// <param name="Area">In mm²; NaN if it has no section.</param>
/// <param name="Modulus">In MPa.</param>
/// <param name="Mass">In kg/m.</param>
/// <param name="Expansion">For each °C.</param>
internal readonly record struct BarProperties(double Area, double Modulus, double Mass, double Expansion)
{
    /// <summary>In MPa, where no code or steel gives one.</summary>
    public const double UsualModulus = 200_000;

    /// <summary>In mm². It stands in where the areas are not known, and no result that depends on it is given.</summary>
    private const double AnyArea = 1000;

    public double Rigidity => Area.Or(AnyArea) * Modulus;

    /// <summary>In N/mm.</summary>
    public double Weight => Mass.Or(0) * Unit.Gravity / 1000;

    public static BarProperties Of(Bar bar, DesignCode? code)
    {
        var member = bar.Member;
        var (area, mass) = bar.Area is { } given ? (given, Section.MassOf(given))
            : member?.Section is { } section ? Weigh(member, section)
            : (double.NaN, double.NaN);
        var modulus = member?.Steel?.Modulus?.Megapascals ?? (member?.Section?.Shape as Cable)?.Construction switch
        {
            // EN 1993-1-11 Table 3.1.
            CableConstruction.Strand => 150_000,
            CableConstruction.LockedCoil => 160_000,
            CableConstruction.Rope => 100_000,
            _ => code?.ElasticModulus ?? UsualModulus,
        };
        return new(area, modulus, mass, bar.Expansion ?? (code?.Region == Region.America ? 11.7e-6 : 12e-6));
    }

    /// <summary>Of the member on this section, without lacing, battens or tacks.</summary>
    public static (double Area, double Mass) Weigh(Member member, Section section)
    {
        var count = member.BuiltUp?.CountOf(section) ?? 1;
        var plates = member.BuiltUp?.Plates;
        var plating = 2 * (plates?.Width?.Millimetres * plates?.Thickness?.Millimetres ?? 0);
        var perforations = 2 * (plates?.Perforation?.Width?.Millimetres * plates?.Thickness?.Millimetres ?? 0);
        return (count * section.Properties.Area + plating - perforations, count * section.Mass + Section.MassOf(plating));
    }
}
