using Tiebar.Files.Jobs;
using Tiebar.Materials;
using Tiebar.Quantities;
using Tiebar.Trusses.Nodes;

namespace Tiebar.Files.Output;

/// <summary>The tables of a truss's gussets, and of what the shop must cut and buy. They have no rows where no node is laid out.</summary>
internal sealed class ShopTables(TrussOutcome truss)
{
    private readonly ShopList? list = truss.Result.Gussets is { } gussets ? new(truss.Frame, gussets) : null;

    public IReadOnlyList<CutLine> Cuts => list?.Cuts ?? [];

    public PlainTable Gussets => new(
        "Gussets",
        ["Nodes", "Plate", $"Size, {Length}", "Governing check", ">Utilisation", "Status"],
        truss.LikeJoints.Select(alike => new object?[]
        {
            truss.Frame.ListNodes(alike.Select(joint => joint.Node).Order()), alike[0].Mark,
            string.Join(" × ", new[] { alike[0].Size.Length, alike[0].Size.Width, alike[0].Thickness }.Select(size => Numbers.Show(Bare(size), 3))),
            alike[0].Governing?.Title, Used.Of(alike[0].Governing?.Utilisation), alike[0].Status,
        }));

    public PlainTable CuttingList => new(
        "Cutting list",
        ["Mark", "Section", "Steel", $">Cut length, {Length}", ">Holes", ">Number", $">Mass, {Mass}", "Members"],
        Cuts.Select(line => new object?[] { line.Mark, line.Section, line.Steel, Bare(line.Length), (double)line.Holes, (double)line.Number, Weigh(line.Mass), string.Join(", ", line.Members) }));

    public PlainTable Plates => new(
        "Plates",
        ["Mark", "Steel", $">Thickness, {Length}", $">Length, {Length}", $">Width, {Length}", ">Holes", ">Number", $">Mass, {Mass}", "At"],
        (list?.Plates ?? []).Select(line => new object?[]
        {
            line.Mark, line.Steel, Bare(line.Thickness), Bare(line.Length), Bare(line.Width), (double)line.Holes, (double)line.Number, Weigh(line.Mass), string.Join(", ", line.Places),
        }));

    public PlainTable Bolts => new(
        "Bolts",
        ["Size", "Grade", $">Length, {Length}", ">Number", $">Mass, {Mass}"],
        (list?.Bolts ?? []).Select(line => new object?[] { Threads.SizeName(line.Diameter), line.Grade, Bare(line.Length), (double)line.Number, Weigh(line.Mass) }));

    /// <summary>What a take-off adds to the members: each kind of part, with its number and its mass in kg.</summary>
    public IEnumerable<(string Part, int Number, double Kilograms)> Fittings => list is null ? [] : new[]
    {
        ("Gussets and packs", list.Plates.Sum(line => line.Number), list.Plates.Sum(line => line.Mass)),
        ("Bolts, with nuts and washers", list.Bolts.Sum(line => line.Number), list.Bolts.Sum(line => line.Mass)),
    }.Where(part => part.Item2 > 0);

    private string Length => Measure.Length.UnitIn(truss.Units).Symbol;

    private string Mass => Measures.Weigh(0, truss.Units).Unit;

    private double Bare(double millimetres) => Math.Round(Measure.Length.Express(millimetres, truss.Units).Value, truss.Units == UnitSystem.SI ? 1 : 4);

    private double Weigh(double kilograms) => Measures.Weigh(kilograms, truss.Units).Value;
}
