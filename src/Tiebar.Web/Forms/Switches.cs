using Tiebar.Files.Keys;
using Tiebar.Files.Trees;
using Tiebar.Model;
using Tiebar.Web.Editing;

namespace Tiebar.Web.Forms;

/// <summary>The selects that choose between ways of describing a member.</summary>
internal sealed class Switches(Map member, MemberModel? model)
{
    private static readonly string[] ForceKeys = ["tension", "compression", "loads", "cases"];
    private static readonly string[] Fasteners = ["bolts", "weld", "pin"];

    /// <summary>The keys of a joint that go when its kind of fastener changes.</summary>
    private static readonly string[] FastenerKeys = [.. Fasteners, "web-bolts", "lug"];

    public Field Section()
    {
        var now = member.Has("section.family") ? "family" : member.TextAt("section.shape");
        var bySize = SectionKeys.Shapes.Words.Select(shape => (shape, Labels.Of(shape) + ", by size"));
        return new("#section", "Given as", now)
        {
            Control = Control.Select,
            Options = [("", "Catalogue"), ("family", "A family"), .. bySize],
            Switch = SwitchSection,
            Restores = ["section"],
        };
    }

    public Field Forces() => new("#forces", "Given as", member.Has("loads") ? "loads" : member.Has("cases") ? "cases" : "")
    {
        Control = Control.Select,
        Options = [("", "A force"), ("loads", "Loads"), ("cases", "Cases")],
        Switch = SwitchForces,
        Restores = ForceKeys,
        Help = "Design forces are already factored and combined. Loads are unfactored, with tension positive",
    };

    /// <summary><paramref name="joint"/> is connection or splice.</summary>
    public Field Joint(string joint)
    {
        var fastener = Array.Find(Fasteners, key => member.Has($"{joint}.{key}"));
        var now = member.Has(joint) ? fastener ?? "other" : "";
        List<(string, string)> ways = [("", "None"), ("bolts", "Bolted"), ("weld", "Welded")];
        var mayBePinned = joint == "connection" && model?.Shape.Kind is null or "flat";
        if (mayBePinned || now == "pin")
            ways.Add(("pin", "Pinned"));
        if (now == "other")
            ways.Add(("other", "No fasteners given"));
        return new("#" + joint, "Made", now)
        {
            Control = Control.Select,
            Options = ways,
            Switch = way => SwitchJoint(joint, way),
            Restores = now == "" ? [joint] : [.. FastenerKeys.Select(key => $"{joint}.{key}")],
        };
    }

    /// <summary>Between a grid and a list of holes. <paramref name="bolts"/> is the dotted key of the group.</summary>
    public Field Pattern(string bolts)
    {
        var isListed = member.Has(bolts + ".holes");
        return new("#" + bolts, "Pattern", isListed ? "holes" : "")
        {
            Control = Control.Select,
            Options = [("", "Grid"), ("holes", "Any holes")],
            Switch = way => way == "" ? member.Remove(bolts + ".", "holes") : ListHoles(bolts),
            Restores = isListed ? [.. HolePattern.GridKeys.Select(key => $"{bolts}.{key}")] : [],
        };
    }

    private Map SwitchSection(string way)
    {
        var bare = member.Remove("", "section");
        var entry = model?.Given.Section?.Entry;
        return way switch
        {
            "" => bare.Set("section", entry?.Name ?? ""),
            "family" => bare.Set("section.family", new Scalar(entry?.Family)).Set("aim", bare.TextOf("aim") ?? "buildable"),
            _ => bare.Set("section.shape", way),
        };
    }

    private Map SwitchForces(string way) => way switch
    {
        "" => member.Remove("", "loads", "cases"),
        "loads" => member.Remove("", ForceKeys).Set(way, Map.Empty),
        _ => member.Remove("", ForceKeys).Set(way, "[{name: C1, axial: 0}]"),
    };

    private Map SwitchJoint(string joint, string way) => way == ""
        ? member.Remove("", joint)
        : member.Remove(joint + ".", FastenerKeys).Set($"{joint}.{way}", Map.Empty);

    /// <summary>A grid that is laid out becomes a list of the same holes. Any other list starts empty.</summary>
    private Map ListHoles(string bolts)
    {
        var joint = bolts.StartsWith("splice", StringComparison.Ordinal) ? model?.Splice : model?.Connection;
        var group = bolts.EndsWith(".bolts", StringComparison.Ordinal) ? joint?.Bolts : joint?.WebBolts;
        if (group is { IsLaidOut: true })
            return new HolePattern(member, group, bolts).ListHoles();
        return member.Remove(bolts + ".", HolePattern.GridKeys).Set(bolts + ".holes", new Sequence([]));
    }
}
