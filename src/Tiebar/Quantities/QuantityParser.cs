using System.Globalization;
using System.Text;

namespace Tiebar.Quantities;

/// <summary>Why a piece of text is refused, and how to mend it.</summary>
internal sealed record Refusal(string Problem, string Mend);

/// <summary>Reads "3.2 m", "12'-6\"", "1 1/8 in", "13.5 cm2" or a bare number.</summary>
internal static class QuantityParser
{
    private const double Pound = Unit.Kip / 1000;

    private static readonly Dictionary<string, (Measure Measure, double Size)> Known = BuildUnits();

    /// <summary>Null if the text reads as the measure; <paramref name="value"/> is then in the engine's units.</summary>
    public static Refusal? Read(string text, Measure measure, UnitSystem units, out double value, out bool bare)
    {
        var bareUnit = measure.UnitIn(units);
        bare = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);
        if (bare)
        {
            value *= bareUnit.Size;
            return Finite(text, value);
        }

        var rest = Tidy(text).AsSpan();
        if (rest.Contains(','))
            return new($"'{text}' has a comma, which could be a decimal mark or a thousands mark", "Use a point for decimals, and no commas.");
        var sign = rest.StartsWith('-') ? -1 : 1;
        if (rest.StartsWith('-') || rest.StartsWith('+'))
            rest = rest[1..].TrimStart();
        var afterFraction = rest;
        var isFraction = TakeFraction(ref afterFraction, out _, out var denominator);
        if (!TakeNumber(ref rest, out value))
            return new($"'{text}' is not {measure.Noun()}", $"Write a number, such as {Example(measure, units)}.");

        bare = rest.IsEmpty;
        if (measure == Measure.Length && TryFeetAndInches(rest, out var inches))
        {
            value = sign * (value * Unit.Foot + inches * Unit.Inch);
            return Finite(text, value);
        }

        var unit = (Measure: measure, bareUnit.Size);
        if (!bare && !TryUnit(rest.ToString(), out unit))
            return new($"'{rest}' in '{text}' is not a unit that Tiebar knows", $"Write it like {Example(measure, units)}.");
        if (unit.Measure != measure)
            return new($"'{text}' is {unit.Measure.Noun()}, but {measure.Noun()} is needed", $"Write it like {Example(measure, units)}.");
        if (isFraction && denominator > 0 && !IsMeantAsFraction(value, denominator, unit))
            return new($"'{text}' could be two values, since fractions are for inches", "Write one number, with a decimal point if it needs one.");
        value *= sign * unit.Size;
        return Finite(text, value);
    }

    public static bool TryUnit(string symbol, out (Measure Measure, double Size) unit)
    {
        if (Known.TryGetValue(symbol, out unit))
            return true;
        var key = new StringBuilder(symbol.Length);
        foreach (var letter in Tidy(symbol))
        {
            if (letter is not (' ' or '.' or '·' or '*' or '-' or '^'))
                key.Append(char.ToLowerInvariant(letter));
        }

        return Known.TryGetValue(key.ToString(), out unit);
    }

    /// <summary>Puts typographic fractions, quotes, dashes, powers and spaces into their keyboard forms.</summary>
    public static string Tidy(string text)
    {
        if (Ascii.IsValid(text))
            return text.Trim();
        var tidy = new StringBuilder(text.Length + 4);
        foreach (var letter in text)
        {
            tidy.Append(letter switch
            {
                '½' => " 1/2",
                '¼' => " 1/4",
                '¾' => " 3/4",
                '⅛' => " 1/8",
                '⅜' => " 3/8",
                '⅝' => " 5/8",
                '⅞' => " 7/8",
                '⁄' => "/",
                '′' or '’' or '‘' => "'",
                '″' or '”' or '“' => "\"",
                '−' or '–' or '‑' => "-",
                '⋅' => "·",
                '²' => "2",
                '³' => "3",
                '⁴' => "4",
                '⁶' => "6",
                '\u200b' or '\ufeff' => "",
                _ => char.IsWhiteSpace(letter) ? " " : letter.ToString(),
            });
        }

        return tidy.ToString().Trim();
    }

    /// <summary>Inches come in halves down to sixty-fourths. A pure number or a foot may be a simple fraction too, such as 2/3.</summary>
    private static bool IsMeantAsFraction(double value, double denominator, (Measure Measure, double Size) unit)
    {
        var isSimple = value < 1 && denominator <= 16;
        return unit == (Measure.Length, Unit.Inch)
            ? isSimple || denominator is 2 or 4 or 8 or 16 or 32 or 64
            : isSimple && (unit.Measure == Measure.Number || unit == (Measure.Length, Unit.Foot));
    }

    private static Refusal? Finite(string text, double value) =>
        double.IsFinite(value) ? null : new($"'{text}' is not a finite number", "Write an ordinary number.");

    /// <summary>Takes "2.5", "7/8", "1 1/8" or "1-1/8" off the front.</summary>
    private static bool TakeNumber(ref ReadOnlySpan<char> text, out double value)
    {
        if (TakeFraction(ref text, out value, out _))
            return true;
        var length = 0;
        while (length < text.Length && (char.IsAsciiDigit(text[length]) || text[length] == '.'))
            length++;
        if (length + 1 < text.Length && text[length] is 'e' or 'E')
        {
            var digitsAt = length + (text[length + 1] is '+' or '-' ? 2 : 1);
            if (CountDigits(text[digitsAt..]) is > 0 and var digits)
                length = digitsAt + digits;
        }

        if (!double.TryParse(text[..length], NumberStyles.Float, CultureInfo.InvariantCulture, out value))
            return false;
        var whole = CountDigits(text) == length;
        var after = text[length..].TrimStart(" -");
        if (whole && TakeFraction(ref after, out var fraction, out _) && fraction < 1)
        {
            value += fraction;
            text = after;
        }
        else
        {
            text = text[length..].TrimStart();
        }

        return true;
    }

    private static bool TakeFraction(ref ReadOnlySpan<char> text, out double value, out double denominator)
    {
        value = denominator = 0;
        var top = CountDigits(text);
        if (top == 0 || top == text.Length || text[top] != '/' || CountDigits(text[(top + 1)..]) is not (> 0 and var bottom))
            return false;
        denominator = double.Parse(text.Slice(top + 1, bottom), CultureInfo.InvariantCulture);
        value = double.Parse(text[..top], CultureInfo.InvariantCulture) / denominator;
        text = text[(top + 1 + bottom)..].TrimStart();
        return true;
    }

    private static int CountDigits(ReadOnlySpan<char> text) => text.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : text.Length;

    /// <summary>Reads what follows the feet in 12'-6" or 12 ft 6 in.</summary>
    private static bool TryFeetAndInches(ReadOnlySpan<char> text, out double inches)
    {
        inches = 0;
        var mark = text.StartsWith('\'') ? 1 : text.StartsWith("ft", StringComparison.OrdinalIgnoreCase) ? 2 : 0;
        if (mark == 0)
            return false;
        text = text[mark..].TrimStart(" -");
        return TakeNumber(ref text, out inches) && inches < 12
            && (text.IsEmpty || (TryUnit(text.ToString(), out var unit) && unit == (Measure.Length, Unit.Inch)));
    }

    private static string Example(Measure measure, UnitSystem units) => (measure, units) switch
    {
        (Measure.Length, UnitSystem.SI) => "60 mm or 3.2 m",
        (Measure.Length, _) => "7/8 in or 12 ft",
        (Measure.Number, _) => "0.85",
        _ => new Quantity(50, measure.UnitIn(units).Symbol).ToString(),
    };

    private static Dictionary<string, (Measure, double)> BuildUnits()
    {
        var units = new Dictionary<string, (Measure, double)>(StringComparer.Ordinal);
        (string Name, double Size)[] lengths = [("mm", 1), ("cm", 10), ("m", 1000), ("in", Unit.Inch), ("ft", Unit.Foot)];

        // "t" and "ton" are left out: they are metric to some and 2000 lb to others.
        (string Name, double Size)[] forces =
        [
            ("n", 1), ("kn", 1e3), ("mn", 1e6), ("kip", Unit.Kip), ("kips", Unit.Kip), ("k", Unit.Kip), ("lb", Pound), ("lbs", Pound),
            ("lbf", Pound), ("kgf", Unit.Gravity), ("tf", 1000 * Unit.Gravity), ("tonf", 1000 * Unit.Gravity),
        ];
        foreach (var (length, size) in lengths)
        {
            foreach (var (force, forceSize) in forces)
            {
                units[force + length] = (Measure.Moment, forceSize * size);
                units[force + "/" + length] = (Measure.ForcePerLength, forceSize / size);
                units[force + "/" + length + "2"] = (Measure.Stress, forceSize / (size * size));
                if (length is "in" or "ft")
                    units[length + force] = (Measure.Moment, forceSize * size);
            }

            units[length] = (Measure.Length, size);
            units[length + "2"] = (Measure.Area, size * size);
            units[length + "3"] = (Measure.Modulus, Math.Pow(size, 3));
            units[length + "4"] = (Measure.Inertia, Math.Pow(size, 4));
            units[length + "6"] = (Measure.Warping, Math.Pow(size, 6));
        }

        foreach (var (force, size) in forces)
            units[force] = (Measure.Force, size);
        units["\""] = units["''"] = units["inch"] = units["inches"] = units["in"];
        units["'"] = units["foot"] = units["feet"] = units["ft"];
        units["metre"] = units["metres"] = units["meter"] = units["meters"] = units["m"];
        units["dm6"] = (Measure.Warping, 1e12);
        units["mpa"] = (Measure.Stress, 1);
        units["kpa"] = (Measure.Stress, 1e-3);
        units["pa"] = (Measure.Stress, 1e-6);
        units["psf"] = units["lb/ft2"];
        units["ksf"] = units["kip/ft2"];
        units["plf"] = units["lb/ft"];
        units["klf"] = units["kip/ft"];
        units["gpa"] = (Measure.Stress, 1000);
        units["ksi"] = (Measure.Stress, Unit.Ksi);
        units["psi"] = (Measure.Stress, Unit.Ksi / 1000);
        units["°"] = units["deg"] = units["degrees"] = (Measure.Angle, 1);
        return units;
    }
}
