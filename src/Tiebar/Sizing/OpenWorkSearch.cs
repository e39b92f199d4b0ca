using Tiebar.Checks.BuiltUpMembers;
using Tiebar.Checks.Joints;
using Tiebar.Checks.Rules;
using Tiebar.Geometry;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Sections;
using Tiebar.Working;

namespace Tiebar.Sizing;

/// <summary>The narrowest column that works, with the least steel in its lacing or battens.</summary>
internal sealed class OpenWorkSearch(Trials trials, Member member, Restraint restraint, Actions forces)
{
    private static readonly double[] Angles = [45, 50, 55, 60, 65];

    /// <summary>A tie plate is tried at its least depth, and then half as deep again.</summary>
    private static readonly double[] TiePlateSteps = [1, 1.5];

    private readonly StockSizes stock = StockSizes.Of(member);

    /// <summary>Null if nothing works. The member is tried without its joints.</summary>
    public BuiltUp? Run(BuiltUp given, Shape shape)
    {
        foreach (var spaced in Spacings(given, shape))
        {
            if (trials.Resolve(member with { BuiltUp = spaced with { Lacing = null, Battens = null, Connectors = null } }, restraint, forces) is not { } bare)
                continue;
            if (!trials.BoundSection(bare).Passes)
                return null;
            var gauge = StockSizes.Down(bare.Whole.WidestFace.Outside - bare.Whole.WidestFace.Component, stock.Step);
            IEnumerable<BuiltUp> options = given.Battens is { } battens
                ? Battens(battens, bare, gauge).Select(option => spaced with { Battens = option })
                : Lacings(given.Lacing ?? new(), bare, gauge).Select(option => spaced with { Lacing = option });
            if (FindFirstThatWorks([.. options]) is { } found)
                return found;
        }

        return null;
    }

    private BuiltUp? FindFirstThatWorks(List<BuiltUp> options)
    {
        // The last option with each length of bay is the stoutest. If the column buckles with that, it does with all of them.
        var failingBays = options.GroupBy(Bay)
            .Where(alike => trials.Prunes && Try(alike.Last()).SectionFails)
            .Select(alike => alike.Key)
            .ToHashSet();
        return options.Find(option => !failingBays.Contains(Bay(option)) && Try(option).Passes);
    }

    /// <summary>What sets the length of a bay: the battens' spacing or the lacing's angle.</summary>
    private static double? Bay(BuiltUp option) => option.Battens is { } battens ? battens.Spacing?.Millimetres : option.Lacing?.Angle;

    private Verdict Try(BuiltUp option) => trials.CheckAll(trials.Resolve(member with { BuiltUp = option }, restraint, forces));

    /// <summary>From room to reach inside, to twice the depth; four angles, to a tenth of the length.</summary>
    private IEnumerable<BuiltUp> Spacings(BuiltUp given, Shape shape)
    {
        var step = 2 * stock.LongStep;
        if (given.Arrangement != Arrangement.FourAngles)
        {
            return given.Gap is not null || given.Width is not null
                ? [given]
                : StockSizes.Between(3 * step, Math.Max(2 * shape.OverallDepth, 3 * step), step).Select(gap => given with { Gap = new(gap) });
        }

        var least = 2 * shape.OverallDepth + 3 * step;
        var most = trials.Choices.MaxDepth?.Millimetres ?? Math.Max(Math.Min(restraint.System.Or(0) / 10, 1000), least + step);
        return (given.Width ?? given.Depth) is { } side
            ? [given with { Width = given.Width ?? side, Depth = given.Depth ?? side }]
            : StockSizes.Between(least, most, step).Select(size => given with { Width = new(size), Depth = new(size) });
    }

    /// <summary>The gauge nearest to the usual one at which a bolt has its edge distance and room for its nut. On an I it is inside the web.</summary>
    private double FitGauge(MemberModel bare, double usual, double bolt)
    {
        if (LinkPlace.Of(bare.Whole, new(LinkKind.Lacing, Gauge: usual)) is not { Ply: var ply } place)
            return usual;
        var edge = bare.Rules.Bolting.LeastEdge(Workings.Unrecorded, bare, LinkFixings.BoltAt(bare, place, bolt), sheared: false).Distance.Value;
        var nut = ply.RootRadius + Detailing.NutRadius * bolt;
        var fits = ply.Rib is var (web, _) ? new Interval(edge, web - nut) : new(ply.Low + nut, ply.High - edge);
        var heelsAreOutside = bare.Whole.Arrangement is Arrangement.ToeToToe or Arrangement.FourAngles;
        var gauges = heelsAreOutside
            ? new Interval(bare.Whole.WidestFace.Outside - 2 * fits.High, bare.Whole.WidestFace.Outside - 2 * fits.Low)
            : new(bare.Whole.Gap + 2 * fits.Low, bare.Whole.Gap + 2 * fits.High);
        var (least, most) = (StockSizes.Up(gauges.Low, stock.Step), StockSizes.Down(gauges.High, stock.Step));
        return least <= most ? Math.Clamp(usual, least, most) : usual;
    }

    private IEnumerable<Lacing> Lacings(Lacing given, MemberModel bare, double gauge)
    {
        var across = given.Gauge?.Millimetres ?? gauge;
        if (given is { Gauge: null, Welded: false })
            across = Math.Max(across, StockSizes.Sizes([], given.Bolt, stock.Bolts[1..]).Max(bolt => FitGauge(bare, gauge, bolt)));
        var leastDepth = Math.Max(Math.Max(bare.Whole.CentroidSpacing, 2 * bare.Whole.WidestFace.Component), across);
        var leastThickness = Array.Find(stock.Plates, plate => plate >= across / 50) is > 0 and var thick ? thick : stock.Plates[^1];
        return
            from angle in given.Angle is { } fixedAngle ? [fixedAngle] : Angles
            from width in given.BarWidth is { } leg ? [leg] : stock.Bars
            from thickness in given.BarThickness is { } own ? [own] : stock.Plates[..6]
            from fixing in given.Welded ? StockSizes.Sizes([], given.Weld, stock.Welds[1..4]) : StockSizes.Sizes([], given.Bolt, stock.Bolts[1..])
            where given.Welded ? fixing < thickness : 3 * fixing <= width + 1e-6 || given.BarWidth is not null
            from deeper in given.TiePlates is null ? TiePlateSteps : [1]
            orderby width * thickness / double.CosPi(angle / 180), fixing, deeper
            select given with
            {
                Angle = angle,
                Width = given.Section is null ? new(width) : given.Width,
                Thickness = given.Section is null ? new(thickness) : given.Thickness,
                Gauge = given.Gauge ?? new(given.Welded ? gauge : FitGauge(bare, gauge, fixing)),
                Bolt = given.Welded ? null : new(fixing),
                BoltGrade = given.Welded ? null : given.BoltGrade ?? bare.Rules.Bolting.Plainest.Name,
                Weld = given.Welded ? new(fixing) : null,
                TiePlates = given.TiePlates ?? new()
                {
                    Depth = new(StockSizes.Up(deeper * leastDepth, stock.LongStep)),
                    Thickness = new(deeper == 1 && !given.Welded ? leastThickness : Math.Max(leastThickness, thickness)),
                },
            };
    }

    private IEnumerable<Battens> Battens(Battens given, MemberModel bare, double gauge)
    {
        var (centres, flange, length) = (bare.Whole.CentroidSpacing, bare.Whole.WidestFace.Component, restraint.System.Or(0));
        var (shallowest, endDepth) = (StockSizes.Up(Math.Max(0.75 * centres, 2 * flange), stock.LongStep), StockSizes.Up(Math.Max(centres, 2 * flange), stock.LongStep));
        var spacings = Enumerable.Range(3, 40).Select(bays => StockSizes.Down(length / bays, stock.FineStep)).Where(spacing => spacing >= 1.5 * shallowest).ToArray();
        return
            from spacing in StockSizes.Sizes([], given.Spacing, spacings)
            from depth in StockSizes.Sizes([], given.Depth, [shallowest, StockSizes.Up(1.25 * shallowest, stock.LongStep), StockSizes.Up(1.5 * shallowest, stock.LongStep)])
            from thickness in StockSizes.Sizes([], given.Thickness, stock.Plates[..5])
            from fixing in given.Welded ? StockSizes.Sizes([], given.Weld, stock.Welds[1..5]) : StockSizes.Sizes([], given.Bolt, stock.Bolts[1..])
            from count in given.Welded ? [0] : given.BoltCount is { } bolts ? [bolts] : Enumerable.Range(2, 6).Where(bolts => depth / (bolts - 1) >= 3 * fixing)
            where !given.Welded || fixing < thickness
            orderby depth * thickness / spacing, count, fixing
            select given with
            {
                Spacing = new(spacing),
                Depth = new(depth),
                EndDepth = given.EndDepth ?? new(Math.Max(depth, endDepth)),
                Thickness = new(thickness),
                Gauge = given.Gauge ?? new(given.Welded ? gauge : FitGauge(bare, gauge, fixing)),
                Bolt = given.Welded ? null : new(fixing),
                BoltGrade = given.Welded ? null : given.BoltGrade ?? bare.Rules.Bolting.Plainest.Name,
                BoltCount = given.Welded ? null : count,
                Weld = given.Welded ? new(fixing) : null,
            };
    }
}
