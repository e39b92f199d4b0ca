using Tiebar.Quantities;
using Tiebar.Sections;

namespace Tiebar.Materials;

/// <summary>A steel's strengths and moduli at one thickness, in MPa.</summary>
internal sealed record Strengths(double Fy, double Fu, double E, double G, SteelGrade? Grade)
{
    /// <summary>The yield strength that names the grade, or the stated one.</summary>
    public double NominalYield => Grade?.NominalYield ?? Fy;

    public string NameIn(UnitSystem units) => Grade?.Name ?? "fy " + Measure.Stress.Show(Fy, units);
}

/// <summary>The form that steel is supplied in, which can change a grade's strengths.</summary>
internal enum Product { Plate, Rolled, HotTube, ColdRectangle, ColdRound }

internal static class Products
{
    public static Product Of(Shape shape) => shape switch
    {
        Hollow { Forming: Forming.Hot } => Product.HotTube,
        Rhs => Product.ColdRectangle,
        Chs => Product.ColdRound,
        Angle or FlangedShape { Welded: false } => Product.Rolled,
        _ => Product.Plate,
    };
}
