using Tiebar.Quantities;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Materials;

/// <summary>Coarse threads: ISO 261 for metric sizes and UNC for inch sizes.</summary>
internal static class Threads
{
    private static readonly (double UpTo, double Pitch)[] Metric =
    [
        (5, 0.8), (7, 1), (8, 1.25), (10, 1.5), (12, 1.75), (16, 2), (22, 2.5), (27, 3), (33, 3.5), (39, 4), (45, 4.5), (52, 5), (60, 5.5),
    ];

    private static readonly (double UpTo, double PerInch)[] Unified =
    [
        (0.25, 20), (0.3125, 18), (0.375, 16), (0.4375, 14), (0.5, 13), (0.5625, 12), (0.625, 11), (0.75, 10), (0.875, 9), (1, 8),
        (1.25, 7), (1.5, 6), (1.75, 5), (2.25, 4.5),
    ];

    /// <summary>True for a multiple of 1/16 in. No metric bolt, hole or plate in use is one.</summary>
    public static bool IsInch(double millimetres)
    {
        var sixteenths = millimetres / Unit.Inch * 16;
        return Math.Abs(sixteenths - Math.Round(sixteenths)) < 1e-6;
    }

    /// <summary>"M20" or "7/8 in".</summary>
    public static string SizeName(double diameter) => IsInch(diameter) ? Numbers.InchFraction(diameter) + " in" : "M" + Numbers.Show(diameter);

    /// <summary>A size between standard ones takes the coarser thread.</summary>
    public static double Pitch(double diameter)
    {
        if (IsInch(diameter))
        {
            foreach (var (upTo, perInch) in Unified)
            {
                if (diameter <= upTo * Unit.Inch + 1e-6)
                    return Unit.Inch / perInch;
            }

            return Unit.Inch / 4;
        }

        foreach (var (upTo, pitch) in Metric)
        {
            if (diameter <= upTo + 1e-6)
                return pitch;
        }

        return 6;
    }

    /// <summary>The tensile stress area of ISO 898-1 or ASME B1.1.</summary>
    public static Term StressArea(Workings work, string symbol, double diameter) => StressArea(work, symbol, diameter, diameter);

    /// <summary>The same, for what is left of a thread that was cut to a larger size.</summary>
    public static Term StressArea(Workings work, string symbol, double diameter, double size)
    {
        var (d, pitch) = (work.Length("d", diameter), work.Length("P", Pitch(size)));
        var depth = IsInch(size) ? 0.9743 : 0.9382;
        return work.Let(symbol, work.Pi * Square(d - depth * pitch) / 4, "Stress area of the coarse thread");
    }
}
