using Tiebar.Files.Output;
using Tiebar.Files.Trees;
using Tiebar.Members;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Sections;
using Tiebar.Sheets.Pages;
using Tiebar.Working;

namespace Tiebar.Sheets;

/// <summary>The tables of what a member's checks started from.</summary>
internal static class GivenTables
{
    private const int MostCases = 24, LongestValue = 400;

    /// <summary>As the job has it, with its defaults.</summary>
    public static Table Input(Map member) =>
        new("Input", [], [.. Flatten(member, "").Where(row => row.Key != "name").Select(row => new TableCell[] { row.Key, row.Value })]);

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

        var factors = result.Checks.SelectMany(check => check.Working).SelectMany(step => Symbols(step.Source.Definition))
            .Where(symbol => symbol is { Definition: null, Name: ['γ' or 'φ' or 'Ω', ..] }).GroupBy(symbol => symbol.Name, symbol => symbol.Value);
        rows.AddRange(factors.OrderBy(factor => factor.Key, StringComparer.Ordinal)
            .Select(factor => new TableCell[]
            {
                new(factor.Key) { IsSymbol = true },
                string.Join(" and ", factor.Distinct().Order().Select(value => Numbers.Show(value))),
            }));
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

    private static IEnumerable<Symbol> Symbols(Expression? formula) => formula switch
    {
        Symbol symbol => [symbol],
        Operation operation => Symbols(operation.Left).Concat(Symbols(operation.Right)),
        Call call => Symbols(call.Argument),
        _ => [],
    };

    /// <summary>A map of plain values takes one row.</summary>
    private static IEnumerable<(string Key, string Value)> Flatten(Map map, string prefix) => map.Entries.SelectMany(entry =>
        entry.Value is Map inner && inner.Entries.Any(below => below.Value is Map)
            ? Flatten(inner, prefix + entry.Key + ".")
            : [(prefix + entry.Key, Written(entry.Value) is { Length: > LongestValue } text ? text[..LongestValue] + "…" : Written(entry.Value))]);

    private static string Written(Node node) => node switch
    {
        Map map => string.Join(", ", map.Entries.Select(entry => $"{entry.Key}\u00a0{Written(entry.Value)}")),
        Sequence list => "[" + string.Join(", ", list.Items.Select(item => item is Map ? $"{{{Written(item)}}}" : Written(item))) + "]",
        _ => (node as Scalar)?.Text ?? "",
    };
}
