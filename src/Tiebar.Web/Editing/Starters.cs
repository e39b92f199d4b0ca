using Tiebar.Files.Trees;
using Tiebar.Sections;

namespace Tiebar.Web.Editing;

/// <summary>What a new member or truss starts from under each code.</summary>
internal static class Starters
{
    public static string Member(DesignCode code) =>
        $"members:\n  - name: M1\n    code: {code.Id}\n    steel: {code.UsualSteel}\n    section: {SectionOf(code)}\n    aim: buildable\n";

    /// <summary>A member whose steel and section are still the first code's takes those of the second.</summary>
    public static Map FollowCode(Map member, DesignCode from, DesignCode to)
    {
        var section = member.TextAt("section");
        if (member.TextAt("steel") != from.UsualSteel || (section != SectionOf(from) && section != "" && member.TextAt("section.family") != AnglesOf(from)))
            return member;
        member = member.Set("steel", to.UsualSteel);
        return section == "" ? member : member.Has("section.family") ? member.Set("section.family", AnglesOf(to)) : member.Set("section", SectionOf(to));
    }

    public static string AnglesOf(DesignCode code) => code.Region == Region.India ? "ISA" : "L";

    private static string SectionOf(DesignCode code) => code.Region switch { Region.India => "ISA 75x75x6", Region.Europe => "L75x75x6", _ => "L3x3x1/4" };
}
