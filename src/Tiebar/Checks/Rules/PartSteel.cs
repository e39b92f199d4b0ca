using Tiebar.Materials;
using Tiebar.Model;
using Tiebar.Results;

namespace Tiebar.Checks.Rules;

/// <summary>The steel of a gusset, cover, lug or link, which is the member's unless the part has its own.</summary>
internal static class PartSteel
{
    /// <summary>Null, with the check listed as not made, if the steel has no strength at this thickness.</summary>
    public static Strengths? Of(Steel? own, double thickness, MemberModel member, Calculation calc, CheckType type)
    {
        var steel = own ?? member.Given.Steel;
        var found = steel is null ? null : SteelRules.Resolve(steel, thickness + 2 * member.Given.Corroded, Product.Plate, member.Code, new(calc.Units, wantsText: false), "");
        if (found is null)
            calc.NotChecked(type, $"the steel has no stated strength at {thickness:Length}");
        return found;
    }
}
