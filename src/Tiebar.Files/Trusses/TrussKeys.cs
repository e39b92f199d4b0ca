using Tiebar.Files.Keys;

namespace Tiebar.Files.Trusses;

/// <summary>The keys of a truss and of its load cases, with what each means.</summary>
internal static class TrussKeys
{
    public static readonly WordParser Types = new("pratt", "howe", "warren", "fink");
    public static readonly WordParser Kinds = new("dead", "live", "roof-live", "snow", "wind", "seismic", "factored")
    {
        Aliases = [("imposed", 1), ("earthquake", 5)],
    };

    /// <summary>Those that describe a standard truss.</summary>
    public static readonly string[] Standard = ["type", "span", "depth", "end-depth", "panels", "spacing"];

    public static readonly IReadOnlyDictionary<string, string> OfTruss = new Dictionary<string, string>
    {
        ["unit"] = "The unit of bare coordinates, spans, depths and spacings",
        ["type"] = "A standard truss, in place of nodes, supports and members",
        ["span"] = "Between the supports",
        ["depth"] = "At mid-span",
        ["end-depth"] = "At the supports",
        ["panels"] = "Of the bottom chord, or of a Fink's rafters",
        ["spacing"] = "Between trusses, for roof pressures",
        ["nodes"] = "Two or three coordinates for each node. The last is up",
        ["supports"] = "For each node that has one: pin, roller, the held directions, or an inclined roller's normal",
        ["braced"] = "The nodes, or the groups of members whose nodes, are held out of the plane",
        ["loads"] = "The load cases",
        ["combinations"] = "Your own combinations, in place of the code's for strength",
        ["deflection"] = "A limit: a length, or a part of the span such as span/250",
        ["groups"] = "Member keys for each group",
    };

    public static readonly IReadOnlyDictionary<string, string> OfLoad = new Dictionary<string, string>
    {
        ["name"] = "The case's name",
        ["kind"] = "What causes it",
        ["nodes"] = "A force vector at each node",
        ["self-weight"] = "True for the members' weight, or a factor on it",
        ["members"] = "For each member or group, a load for each unit of length: a vector, or its normal part",
        ["roof"] = "Pressures on a standard truss: plan, slope, or normal on the left and right slopes",
        ["settlement"] = "A displacement vector at each support that moves",
        ["heat"] = "For each member or group, the rise in degrees",
        ["lack-of-fit"] = "For each member or group, the excess length",
    };

    public static readonly IReadOnlyDictionary<string, string> OfSteel = new Dictionary<string, string>
    {
        ["expansion"] = "In a truss, the strain for one degree",
    };

    /// <summary>The keys that a member has only in a truss.</summary>
    public static readonly IReadOnlyDictionary<string, string> OfMember = new Dictionary<string, string>
    {
        ["from"] = "In a truss, the node at one end",
        ["to"] = "In a truss, the node at the other end",
        ["area"] = "In a truss that is only analysed, the area in place of a section",
    };
}
