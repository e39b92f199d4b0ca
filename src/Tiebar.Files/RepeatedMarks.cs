using Tiebar.Quantities;

namespace Tiebar.Files;

/// <summary>Finds the names that more than one member has. A reader could take one member's result for the other's.</summary>
internal sealed class RepeatedMarks
{
    private const int MostKept = 100;

    /// <summary>Hashes of 64 bits, so that a million names take little room.</summary>
    private readonly HashSet<ulong> seen = [];
    private readonly List<string> repeated = [];

    public void Add(string? name)
    {
        if (string.IsNullOrEmpty(name) || seen.Add(Hash(name)) || repeated.Count == MostKept)
            return;
        if (!repeated.Contains(name, StringComparer.OrdinalIgnoreCase))
            repeated.Add(name);
    }

    /// <summary>One warning, or none.</summary>
    public IEnumerable<string> Warn(string file) =>
        repeated.Count == 0 ? [] : [$"{file}: more than one member is named {NameList.Shorten(repeated)}. Each is worked by itself, under its own forces."];

    /// <summary>FNV-1a, in any letter case.</summary>
    private static ulong Hash(string name)
    {
        var hash = 14695981039346656037;
        foreach (var letter in name)
            hash = unchecked((hash ^ char.ToUpperInvariant(letter)) * 1099511628211);
        return hash;
    }
}
