using Tiebar.Checks;
using Tiebar.Model;
using Tiebar.Results;

namespace Tiebar.Sizing;

/// <summary>One member of a design, in each of the variants that its lists allow.</summary>
internal sealed class MemberToDesign(Member member, Choices choices, bool allowOutOfScope, Faults faults)
{
    private readonly MemberSizer[] variants =
        [.. choices.Variants.DefaultIfEmpty(member).Select(variant => new MemberSizer(variant, choices, allowOutOfScope, faults))];

    public Member Member => member;

    public Choices Choices => choices;

    public bool HasForce => variants[0].HasForce;

    /// <inheritdoc cref="CandidateChecker.RejectedForScope"/>
    public bool RejectedForScope => Array.Exists(variants, variant => variant.RejectedForScope);

    /// <summary>What the aim makes least.</summary>
    public double Price(MemberModel model, Aim aim) => aim == Aim.Buildable ? choices.Rates.Of(model) : model.Whole.Mass;

    /// <summary>No variant on this section, or on a heavier one, costs less.</summary>
    public double LeastPrice(Section section, Aim aim) => variants.Min(variant => variant.LeastPrice(section, aim));

    /// <inheritdoc cref="MemberSizer.LeastUtilisation"/>
    public double LeastUtilisation(Section section)
    {
        var least = double.PositiveInfinity;
        foreach (var variant in variants)
            least = Math.Min(least, variant.LeastUtilisation(section));
        return least;
    }

    /// <summary>The cheapest variant that works on the section, then the one with the cheapest joints, then the first.</summary>
    public VariantResult Size(Section section, Aim aim, Practice practice)
    {
        SizedVariant? best = null;
        var nearest = Miss.None;
        for (var first = 0; first < variants.Length; first += choices.Conditions)
        {
            var (found, miss) = SizeForHarshest(section, practice, first);
            if (found is null)
                nearest = nearest.OrNearer(miss);
            else if (best is null || Rank(found.Sized, aim).CompareTo(Rank(best.Sized, aim)) < 0)
                best = found;
        }

        return new(best, nearest);
    }

    /// <inheritdoc cref="MemberSizer.Examine"/>
    public Miss Examine(Section section, Practice practice) =>
        variants.Select(variant => variant.Examine(section, practice)).Chunk(choices.Conditions).Select(run => run.MaxBy(miss => miss.Ratio)).MinBy(miss => miss.Ratio);

    /// <summary>The section must work under every condition. The one that asks most of it is kept.</summary>
    private VariantResult SizeForHarshest(Section section, Practice practice, int first)
    {
        SizedVariant? harshest = null;
        for (var index = first; index < Math.Min(first + choices.Conditions, variants.Length); index++)
        {
            var result = variants[index].Size(section, practice);
            if (result.Found is not { } found)
                return new(null, result.Nearest);
            if (harshest is null || Harshness(found).CompareTo(Harshness(harshest.Sized)) > 0)
                harshest = new(found, index);
        }

        return new(harshest, Miss.None);
    }

    private (double Cost, double Weakness) Harshness(SizedMember sized) =>
        (Math.Round(choices.Rates.Of(sized.Model), 8), -MemberCheck.Run(sized.Model.ToMember(), Detail.Checks).Figures.GetValueOrDefault("compression").Value);

    private (double Price, JointCost Cost) Rank(SizedMember sized, Aim aim) => (Math.Round(Price(sized.Model, aim), 8), sized.Cost);
}

/// <summary>A member that works, and its place among <see cref="Choices.Variants"/>.</summary>
internal sealed record SizedVariant(SizedMember Sized, int Index);

/// <summary>The best variant on a section. Where none works, <c>Nearest</c> says how near one came.</summary>
internal readonly record struct VariantResult(SizedVariant? Best, Miss Nearest);
