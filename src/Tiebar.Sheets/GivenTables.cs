using Tiebar.Files.Keys;
using Tiebar.Files.Output;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Sections;
using Tiebar.Sheets.Pages;

namespace Tiebar.Sheets;

/// <summary>The tables of what a member's checks started from.</summary>
internal static class GivenTables
{
    private const int MostCases = 24;

    public static Table Properties(MemberModel built)
    {
        var member = built.Worn ?? built;
        var (whole, units) = (member.Whole, member.Given.ResultUnits);
        var isStrut = member.Forces.Compression is not null || !member.Forces.AnyGiven;
        var facts = whole.IsBuiltUp
            ? SectionFacts.Properties(whole.Properties, whole.HasSkewAxes).Prepend(new("mass", "Mass", Measure.Mass, whole.Mass))
                .Concat(SectionFacts.Of(member.Section)
                    .Where(fact => fact.Key is "area" or "r-min" || fact.Key.StartsWith("centroid", StringComparison.Ordinal))
                    .Select(fact => fact with { Key = "", Title = "One component: " + char.ToLowerInvariant(fact.Title[0]) + fact.Title[1..] }))
            : SectionFacts.Of(member.Section).SkipWhile(fact => fact.Key != "mass");

        // A property that no check of this member can use would only be something more to check.
        var used = facts.Where(fact => fact.Key.Split('-')[0] switch
        {
            "elastic" or "plastic" => member.Forces.Bends && !whole.IsBuiltUp,
            "torsion" or "warping" or "shear" or "principal" => isStrut || member.Forces.Bends,
            "i" => isStrut || member.Forces.Bends || whole.IsBuiltUp,
            _ => true,
        });
        return new(ReferenceEquals(member, built) ? "Section properties" : "Section properties after corrosion", [], [.. used.Select(fact => new TableCell[] { fact.Title, fact.Measure.Show(fact.Value, units) })]);
    }

    /// <summary>The partial factors are those that appear in the working.</summary>
    public static Table Strengths(Result result, MemberModel member)
    {
        var (steel, units) = (member.Steel, member.Given.ResultUnits);
        var rows = new List<TableCell[]>();
        if (member.Shape is not Cable)
        {
            var thick = Measure.Length.Show(member.Whole.Thickest, units);
            rows.Add(["Steel", steel.Grade is { } grade ? $"{grade.Name} ({grade.Standard}), {thick} thick" : "as given"]);
            rows.AddRange(
            [
                ["Yield strength", Measure.Stress.Show(steel.Fy, units)],
                ["Tensile strength", Measure.Stress.Show(steel.Fu, units)],
                ["Modulus of elasticity", Measure.Stress.Show(steel.E, units)],
            ]);
        }

        var uses = from check in result.Checks
                   from symbol in check.Working.SelectMany(step => step.Source.Definition?.ListSymbols() ?? [])
                   where symbol is { Definition: null, Name: ['γ' or 'φ' or 'Ω', ..] }
                   group Labels.Lower(check.Title) by (Name: symbol.Name.Split('(')[0].TrimEnd('_'), symbol.Value);
        foreach (var factor in uses.GroupBy(use => use.Key.Name).OrderBy(factor => factor.Key, StringComparer.Ordinal))
        {
            // A symbol with several values says where each applies.
            rows.AddRange(factor.OrderBy(use => use.Key.Value).Select(use => new TableCell[]
            {
                new(factor.Key) { IsSymbol = true },
                Numbers.Show(use.Key.Value) + (factor.Count() > 1 ? $", in {NameList.Shorten(use.Distinct(), 3)}" : ""),
            }));
        }

        return new("Strengths and partial factors", [], rows);
    }

    /// <summary>Empty where the forces were given already combined.</summary>
    public static Table Cases(MemberModel member)
    {
        var (forces, units) = (member.Forces, member.Given.ResultUnits);
        var named = forces.Cases.Where(load => load.Name is not null).ToList();
        var shown = named.Count > MostCases
            ? [.. named
                .OrderByDescending(load => load == forces.Tension || load == forces.Compression)
                .ThenByDescending(load => Math.Abs(load.Axial))
                .Take(MostCases)]
            : named;
        string[] headings =
        [
            "Combination",
            ">Axial force, tension positive",
            .. forces.Bends ? [">Major moment", ">Minor moment"] : Array.Empty<string>(),
            ">",
        ];
        return new(
            named.Count > MostCases
                ? $"The largest {Numbers.Show(MostCases)} of {Numbers.Show(named.Count)} load combinations"
                : "Load combinations",
            headings,
            [.. shown.Select(Row)]);

        TableCell[] Row(LoadCase load) =>
        [
            load.Name, Measure.Force.Show(load.Axial, units).Replace('-', '−'),
            .. forces.Bends ? [Measure.Moment.Show(load.MomentMajor, units), Measure.Moment.Show(load.MomentMinor, units)] : Array.Empty<TableCell>(),
            new(load == forces.Tension ? "greatest tension" : load == forces.Compression ? "greatest compression" : "") { Strong = true },
        ];
    }
}
