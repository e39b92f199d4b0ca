using Tiebar.Materials;
using Tiebar.Model;

namespace Tiebar.Trusses.Nodes;

/// <summary>Members of different steels share their gussets, so those need one steel.</summary>
internal static class GussetSteel
{
    /// <summary>The truss with that steel on each gusset that states none. It is the weakest that a gusset states, or else the weakest of the members.</summary>
    public static Truss Share(Truss truss)
    {
        var members = truss.Bars.Select(bar => bar.Member).OfType<Member>().Where(member => member.Connection is not null).ToList();
        if (members.Select(member => member.Connection?.Gusset?.Steel ?? member.Steel).Distinct().Count() < 2)
            return truss;

        var stated = members.Select(member => member.Connection?.Gusset?.Steel).OfType<Steel>().ToList();
        var weakest = (stated.Count > 0 ? stated : members.Select(member => member.Steel).OfType<Steel>())
            .MinBy(steel => SteelRules.Resolve(steel, 10, Product.Plate, members[0].Code, new(truss.Units, wantsText: false), "")?.Fy ?? double.PositiveInfinity);
        return truss with
        {
            Bars = [.. truss.Bars.Select(bar => bar with
            {
                Member = bar.Member is { } member ? On(member) : null,
                Choices = bar.Choices is { } choices ? choices with { Variants = [.. choices.Variants.Select(On)] } : null,
            })],
        };

        Member On(Member member) => member.Connection is { Gusset: null or { Steel: null } } joint
            ? member with { Connection = joint with { Gusset = (joint.Gusset ?? new()) with { Steel = weakest } } }
            : member;
    }
}
