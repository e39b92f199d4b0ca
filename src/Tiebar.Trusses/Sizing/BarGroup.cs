using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Sections;
using Tiebar.Sizing;

namespace Tiebar.Trusses.Sizing;

/// <summary>What the members of a truss share, wherever their own keys leave it open. Each is null if it is not shared.</summary>
/// <param name="Bolt">The diameter of the bolts.</param>
/// <param name="Gusset">The thickness of the gussets.</param>
internal readonly record struct SharedSizes(double? Bolt, double? Gusset);

/// <summary>The bars that take one section, and what the design has so far found of them.</summary>
internal sealed class BarGroup
{
    private readonly Truss truss;

    /// <summary>Bars that have ruled out a section which suited the others.</summary>
    private readonly SortedSet<int> awkward = [];

    public BarGroup(Truss truss, int[] bars)
    {
        (this.truss, Bars) = (truss, bars);
        var (member, choices) = Stated(bars[0]);
        Offered = choices.Sections.Count > 0 ? choices.Sections : member.Section is { } own ? [own] : [];
        Current = member with { Section = Offered.MinBy(section => section.Mass) };
    }

    public int[] Bars { get; }

    /// <summary>The sections that its first bar may take.</summary>
    public IReadOnlyList<Section> Offered { get; }

    /// <summary>One of its members, on the section that it has now.</summary>
    public Member Current { get; set; }

    /// <summary>In mm²: the least area of one component, which the deflection or the need to settle has set.</summary>
    public double LeastArea { get; set; }

    /// <summary>Bars that must also be struts, to hold a chord.</summary>
    public HashSet<int> Holders { get; } = [];

    /// <summary>By bar, the effective length that its drawn gussets have been found to need.</summary>
    public Dictionary<int, double> BucklingLengths { get; } = [];

    /// <summary>The designs of the bars that chose its section.</summary>
    public Dictionary<int, Design> Deciding { get; private set; } = [];

    public bool IsFound => Deciding.Count > 0 && Deciding.Values.All(design => design.Found);

    public (Member Member, Choices Choices) Stated(int bar) =>
        (truss.Bars[bar].Member ?? throw new InvalidOperationException("The bar has no member."), truss.Bars[bar].Choices ?? new());

    /// <summary>Chooses its section on the few bars that ask most of it, and gives what its bars would cost. That is infinite if nothing works.</summary>
    public double Choose(DesignRound round, SharedSizes shared)
    {
        var loaded = Bars.ToDictionary(bar => bar, bar => Load(bar, round, shared));
        var deciding = awkward.Union(FindHardest(loaded)).Order().ToList();
        var designs = Designer.Run([.. deciding.Select(bar => (loaded[bar].Member, Narrow(loaded[bar].Choices, Allows)))], Detail.Checks);
        Deciding = deciding.Zip(designs).ToDictionary();
        if (designs[0].Result is { Model: not null } result)
            Current = result.Member;
        var rates = Stated(Bars[0]).Choices.Rates;
        return IsFound ? Bars.Length * designs.Average(design => design.Result.Model is { } model ? rates.Of(model) : 0) : double.PositiveInfinity;
    }

    /// <summary>Designs every bar on the section chosen. Null if that shows up a bar that it does not suit, which then helps to choose.</summary>
    public Design[]? Complete(DesignRound round, SharedSizes shared)
    {
        var all = Array.ConvertAll(Bars, bar => Load(bar, round, shared));
        var pinned = Array.ConvertAll(all, one => (one.Member, Narrow(one.Choices with { Top = 1 }, IsCurrent)));
        if (!IsFound)
            return Array.ConvertAll(pinned, one => Designer.Run(one.Member, one.Item2, Detail.Checks));
        var designs = Designer.Run(pinned, Detail.Checks);
        if (Array.TrueForAll(designs, design => design.Found))
            return designs;
        var unsuited = Bars.Where((_, index) => Designer.Run(pinned[index].Member, pinned[index].Item2, Detail.Checks) is not { Found: true } alone
            || !IsCurrent(alone.Result.Member.Section)).ToList();
        var before = awkward.Count;
        awkward.UnionWith(unsuited.Count > 0 ? unsuited.Take(3) : Bars);
        return awkward.Count > before ? null : designs;
    }

    /// <summary>The sections that stiffening may move it to, by rising area. Each is lighter than all that follow it.</summary>
    public List<Section> ListStiffer()
    {
        var (choices, least) = (Stated(Bars[0]).Choices, Current.Section?.Properties.Area ?? 0);
        var isStock = choices is { Aim: Aim.Buildable, Stock.Count: 0 } && (choices.OffersFamily || Offered is FamilyList);
        var allowed = (isStock ? UsualStock.Among(Offered) : Offered).Where(section =>
            section.Properties.Area > least && !(section.Shape.OverallDepth > choices.MaxDepth?.Millimetres)
            && (choices.Stock.Count == 0 || choices.Stock.Any(stocked => stocked.Shape == section.Shape)));
        return [.. allowed.Prepend(Current.Section).OfType<Section>().OrderBy(section => section.Properties.Area).DistinctBy(section => section.Properties.Area)];
    }

    private static IEnumerable<int> FindHardest(Dictionary<int, (Member Member, Choices Choices)> loaded)
    {
        Func<Member, double>[] demands =
        [
            member => Pull(member), member => Push(member), member => Push(member) * Math.Pow(Free(member), 2),
            member => Push(member) > 0 ? Free(member) : 0, member => Free(member), member => member.Cases?.Max(load => load.MomentMajor + load.MomentMinor) ?? 0,
        ];
        return demands.Select(demand => loaded.MaxBy(one => Numbers.Round(demand(one.Value.Member), 9)).Key);

        static double Pull(Member member) => member.Cases?.Max(load => load.Axial) ?? 0;

        static double Push(Member member) => -member.Cases?.Min(load => load.Axial) ?? 0;

        static double Free(Member member) => (member.LengthOutOfPlane ?? member.Length)?.Millimetres ?? 0;
    }

    /// <summary>A list that the filter would empty is kept whole, so that the design says what is wrong with it.</summary>
    private static Choices Narrow(Choices choices, Func<Section, bool> keeps)
    {
        Section[] kept = [.. choices.Sections.Where(keeps)];
        return kept.Length == 0 || kept.Length == choices.Sections.Count
            ? choices
            : choices with { Sections = choices.Sections is FamilyList ? new FamilyList(kept) : kept };
    }

    private static Choices Share(Member member, Choices choices, SharedSizes shared) => choices with
    {
        BoltSizes = member.Connection?.Bolts is { Size: null, Hole: null } ? Pick(choices.BoltSizes, shared.Bolt) : choices.BoltSizes,
        GussetThicknesses = member.Connection is { Gusset: null or { Thickness: null } } ? Pick(choices.GussetThicknesses, shared.Gusset) : choices.GussetThicknesses,
    };

    private static IReadOnlyList<Length> Pick(IReadOnlyList<Length> listed, double? shared) =>
        shared is { } size && (listed.Count == 0 || listed.Contains(new(size))) ? [new(size)] : listed;

    private bool Allows(Section section) => LeastArea == 0 || section.Properties.Area >= LeastArea;

    private bool IsCurrent(Section? section) => section?.Shape == Current.Section?.Shape && section?.Name == Current.Section?.Name;

    private (Member Member, Choices Choices) Load(int bar, DesignRound round, SharedSizes shared)
    {
        var (member, choices) = Stated(bar);
        var like = member.Section ?? Current.Section;
        return (Loaded(member), Share(member, choices, shared) with { Variants = [.. choices.Variants.Select(Loaded)] });

        Member Loaded(Member stated)
        {
            if (BucklingLengths.TryGetValue(bar, out var length) && stated.Connection is { } joint && !(joint.Gusset?.BucklingLength?.Millimetres > length))
                stated = stated with { Connection = joint with { Gusset = (joint.Gusset ?? new()) with { BucklingLength = new(length) } } };
            return round.Load(bar, stated, like, Holders.Contains(bar));
        }
    }
}
