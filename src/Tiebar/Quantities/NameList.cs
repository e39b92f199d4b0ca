namespace Tiebar.Quantities;

/// <summary>Lists names within a message.</summary>
internal static class NameList
{
    /// <summary>The first few with commas between, and a count of the rest.</summary>
    public static string Shorten(IEnumerable<string> names, int most = 10)
    {
        var all = names.ToList();
        var first = string.Join(", ", all.Take(most));
        return all.Count <= most ? first : $"{first} and {Numbers.Whole(all.Count - most)} more";
    }
}
