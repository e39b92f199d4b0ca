using Tiebar.Files.Jobs;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Sections;

namespace Tiebar.Files.Output;

/// <summary>
/// Totals the steel by section and grade, on system lengths. Lacing and waste are not in it, and gussets and bolts only for a truss.
/// </summary>
internal sealed class TakeOff
{
    private readonly Dictionary<(string Section, string Steel, UnitSystem Units), Line> lines = [];

    /// <summary>Of a truss whose nodes are laid out: its plates and its bolts, which the total counts too.</summary>
    public IReadOnlyList<(string Part, int Number, double Kilograms)> Fittings { get; init; } = [];

    /// <summary>Members that have no section or no length, and so are not in the totals.</summary>
    public int LeftOut { get; private set; }

    /// <summary>The lightest section first.</summary>
    public IEnumerable<Line> Lines => lines.Values
        .OrderBy(line => line.Kilograms / line.Metres)
        .ThenBy(line => line.Section, StringComparer.Ordinal);

    /// <summary>US units only if every member is in US units.</summary>
    public UnitSystem Units => lines.Count > 0 && lines.Values.All(line => line.Units == UnitSystem.US) ? UnitSystem.US : UnitSystem.SI;

    public Quantity Total => Measures.Weigh(lines.Values.Sum(line => line.Kilograms) + Fittings.Sum(part => part.Kilograms), Units);

    public static TakeOff Of(Job job) => new() { Fittings = job.Solved is { } truss ? [.. new ShopTables(truss).Fittings] : [] };

    public void Add(Outcome outcome)
    {
        if (outcome is not { Result.Model: { } model, NothingWorks: false } || !model.Restraint.System.IsKnown())
        {
            LeftOut++;
            return;
        }

        var units = model.Given.ResultUnits;
        Add(model, model.Section.NameIn(units), model.Whole.Count, model.Section.Mass);
        if (model.Whole.Plates is { } plates)
        {
            var flat = SectionNames.Describe(new Flat(plates.Width, plates.Thickness), units);
            Add(model, flat, pieces: 2, Section.MassOf(plates.Width * plates.Thickness));
        }
    }

    private static string NameSteel(MemberModel model) => model.Shape is Cable ? "" : model.Steel.NameIn(model.Given.ResultUnits);

    private void Add(MemberModel model, string section, int pieces, double kilogramsPerMetre)
    {
        var key = (Section: section, Steel: NameSteel(model), Units: model.Given.ResultUnits);
        var line = lines.GetValueOrDefault(key) ?? new(key.Section, key.Steel, key.Units, 0, 0, 0);
        var metres = pieces * (model.Restraint.System / 1000);
        lines[key] = line with
        {
            Members = line.Members + 1,
            Metres = line.Metres + metres,
            Kilograms = line.Kilograms + metres * kilogramsPerMetre,
        };
    }

    /// <summary>The total of one section in one steel.</summary>
    public sealed record Line(
        string Section, string Steel, UnitSystem Units, int Members, double Metres, double Kilograms)
    {
        public Quantity Length => Measures.Long(1000 * Metres, Units);

        public Quantity Mass => Measures.Weigh(Kilograms, Units);
    }
}
