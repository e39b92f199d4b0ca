namespace Tiebar.Quantities;

/// <summary>What a number measures. The engine holds each in N and mm, angles in degrees and mass in kg/m.</summary>
internal enum Measure { Number, Length, Area, Modulus, Inertia, Warping, Force, Moment, Stress, ForcePerLength, Angle, Mass }

/// <summary>A unit's symbol, and its size in the engine's units.</summary>
internal readonly record struct Unit(string Symbol, double Size)
{
    public const double Inch = 25.4;
    public const double Foot = 12 * Inch;
    public const double Pound = 0.45359237;
    public const double Gravity = 9.80665;
    public const double Kip = 1000 * Pound * Gravity;
    public const double Ksi = Kip / (Inch * Inch);
}

internal static class Measures
{
    private const double SquareInch = Unit.Inch * Unit.Inch;

    /// <summary>The unit of results, and of bare numbers in a job.</summary>
    public static Unit UnitIn(this Measure measure, UnitSystem units)
    {
        var si = units == UnitSystem.SI;
        return measure switch
        {
            Measure.Length => si ? new("mm", 1) : new("in", Unit.Inch),
            Measure.Area => si ? new("mm²", 1) : new("in²", SquareInch),
            Measure.Modulus => si ? new("mm³", 1) : new("in³", SquareInch * Unit.Inch),
            Measure.Inertia => si ? new("mm⁴", 1) : new("in⁴", SquareInch * SquareInch),
            Measure.Warping => si ? new("mm⁶", 1) : new("in⁶", SquareInch * SquareInch * SquareInch),
            Measure.Force => si ? new("kN", 1000) : new("kip", Unit.Kip),
            Measure.Moment => si ? new("kN·m", 1e6) : new("kip·ft", Unit.Kip * Unit.Foot),
            Measure.Stress => si ? new("MPa", 1) : new("ksi", Unit.Ksi),
            Measure.ForcePerLength => si ? new("N/mm", 1) : new("kip/in", Unit.Kip / Unit.Inch),
            Measure.Mass => si ? new("kg/m", 1) : new("lb/ft", Unit.Pound / (Unit.Foot / 1000)),
            Measure.Angle => new("°", 1),
            _ => new("", 1),
        };
    }

    public static Quantity Express(this Measure measure, double value, UnitSystem units)
    {
        var unit = measure.UnitIn(units);
        return new(value / unit.Size, unit.Symbol);
    }

    public static string Show(this Measure measure, double value, UnitSystem units) => measure.Express(value, units).ToString();

    /// <summary>A length in m or ft.</summary>
    public static Quantity Long(double millimetres, UnitSystem units) => units == UnitSystem.SI ? new(millimetres / 1000, "m") : new(millimetres / Unit.Foot, "ft");

    public static Quantity Weigh(double kilograms, UnitSystem units) => units == UnitSystem.SI ? new(kilograms, "kg") : new(kilograms / Unit.Pound, "lb");

    /// <summary>"a length", for messages.</summary>
    public static string Noun(this Measure measure) => measure switch
    {
        Measure.Length => "a length",
        Measure.Area => "an area",
        Measure.Modulus => "a section modulus",
        Measure.Inertia => "a second moment of area",
        Measure.Warping => "a warping constant",
        Measure.Force => "a force",
        Measure.Moment => "a moment",
        Measure.Stress => "a stress",
        Measure.ForcePerLength => "a load for each unit of length",
        Measure.Angle => "an angle",
        _ => "a plain number",
    };
}
