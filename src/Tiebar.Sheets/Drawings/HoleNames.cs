using Tiebar.Files.Tables;
using Tiebar.Geometry;
using Tiebar.Model;

namespace Tiebar.Sheets.Drawings;

/// <summary>How the holes of a group are told apart in a drawing, its tables and the app.</summary>
internal static class HoleNames
{
    private const int MostLettered = 26;

    /// <summary>The letter of each hole that the job lists, in the order of its list; empty for a grid or for very many.</summary>
    public static Dictionary<Point, string> Letters(BoltGroup bolts) => bolts.Given.Holes is null || bolts.Count > MostLettered
        ? []
        : bolts.Centres.Select(hole => (hole, Place: FindListed(bolts, hole))).ToDictionary(one => one.hole, one => Letter(one.Place));

    public static string Letter(int place) => Grid.Letter(place);

    /// <summary>A hole's place in the list. Where only one leg of an angle is held, its holes may be listed with either sign.</summary>
    public static int FindListed(BoltGroup bolts, Point hole) => AsListed(bolts).FindIndex(listed =>
        listed.Along == hole.X && Math.Abs(Math.Abs(listed.Across) - Math.Abs(hole.Y)) < 0.02 && (!bolts.Ply.IsUnfolded || listed.Across * hole.Y > 0));

    /// <summary>The holes as the key "holes" lists them, or would. The drawing numbers them in this order.</summary>
    public static List<(double Along, double Across)> AsListed(BoltGroup bolts) => bolts.Given.Holes is { } listed
        ? [.. listed.Select(hole => (hole.Along.Millimetres, hole.Across.Millimetres))]
        : [.. bolts.Centres.Select(hole => (hole.X, hole.Y))];
}
