using Tiebar.Checks.Joints;
using Tiebar.Checks.Rules;
using Tiebar.Geometry;
using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Sizing;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Trusses.Nodes;

/// <summary>Lays out and checks the fasteners of a chord that runs through a node. They take the change in its force, with the node's load.</summary>
internal static class ThroughChord
{
    /// <summary>In mm. No code allows a longer pitch in every case.</summary>
    private const double LongestPitch = 200;

    private static readonly CheckType Fasteners = new("chord.fasteners", "Fasteners of the chord");
    private static readonly CheckType Rupture = new("chord.rupture", "Rupture of the chord at its holes");
    private static readonly CheckType Shear = new("chord.shear", "Chord in shear, with its own force", Measure.Number);

    /// <summary>True for a check that only a larger chord can mend.</summary>
    public static bool IsOfSection(Check check) => check.Type.Original == Rupture || check.Type.Original == Shear;

    /// <summary>With the least that it can have, centred on the node. Null if they cannot be laid.</summary>
    public static BarEnd? WithFewest(BarEnd chord) =>
        chord.Element.Bolts is { } bolts ? WithBolts(chord, 2, LeastPitch(bolts), 0) : WithWelds(chord, Interval.About(0, Math.Max(chord.Flat.Width, 8 * chord.Flat.Leg)));

    /// <summary>Fills the plate's length: with welds, or with the fewest bolts that meet every check. Failing that, with the most that fit.</summary>
    public static BarEnd Fill(BarEnd chord, Convex plate, IReadOnlyList<NodeForces> cases)
    {
        var origin = chord with { SetBack = 0 };
        var room = plate.Cut(origin.At(0, chord.Element.FastenerLine), chord.Axis).Widened(-chord.Flat.Margin);
        if (chord.Element.Bolts is not { } bolts)
            return WithWelds(chord, room) ?? chord;

        var (step, best) = (chord.Flat.Stock.Step, chord);
        for (var rows = Math.Max((int)Math.Ceiling(room.Width / LongestPitch), 1) + 1; room.Width / (rows - 1) >= LeastPitch(bolts) - 1e-6; rows++)
        {
            best = WithBolts(chord, rows, Math.Max(StockSizes.Down(room.Width / (rows - 1), step), LeastPitch(bolts)), room.Centre) ?? best;
            var trial = new Calculation(chord.Flat.Model.Given.ResultUnits, Detail.Checks);
            Check(trial, best, cases);
            if (trial.Findings?.Checks.Exists(check => check.Exceeded) != true)
                break;
        }

        return best;
    }

    public static void Check(Calculation calc, BarEnd chord, IReadOnlyList<NodeForces> cases)
    {
        var group = NodeForces.ListFasteners(chord);
        Point[] furthest = [.. chord.Holes, .. chord.Welds.SelectMany(weld => new[] { weld.From, weld.To })];

        // A load or a support may act on the plate and not on the chord, so the change in the chord's force is tried by itself too.
        var (under, force, worst) = cases
            .SelectMany(load => new[] { load.FromEnds, (load.Under.Forces[chord.Bar] - load.Under.Forces[chord.Onward ?? chord.Bar]) * chord.Axis }
                .Select(whole => (load.Under, whole.Length, Worst: furthest.Max(point => NodeForces.Distribute(group, whole)(point).Length))))
            .MaxBy(one => Numbers.Round(one.Worst, 9));
        if (chord.Fastened.Worn is not { Connection: { } joint } member)
            return;
        var strength = joint.Weld is { } welds ? FindWelds(calc, member, joint, welds) : FindBolts(calc, member, joint, chord.Fastened);
        var resultant = calc.Force("R", force, "Resultant of the change in the chord's force and the node's load");
        var demand = force == 0 ? resultant : calc.Let("F", calc.Number("k_e", worst / force, "For its moment about the fasteners, by the elastic method") * resultant, "Force");
        var clause = joint.Weld is null ? member.Rules.Bolting.ShearClause(member) : member.Rules.Welding.Clause;
        calc.Strength(Fasteners, clause, strength, demand, new(under.Name, force));
        CheckRupture(calc, chord, member, joint, cases);
        CheckShear(calc, chord, member, cases);
    }

    /// <summary>A load or a support may bear on the chord at the node, which then carries it sideways to the fasteners on each side.</summary>
    private static void CheckShear(Calculation calc, BarEnd chord, MemberModel member, IReadOnlyList<NodeForces> cases)
    {
        var group = NodeForces.ListFasteners(chord);
        var onPoint = NodeForces.Distribute(group, chord.ToToe);
        var part = Math.Max(Beyond(1), Beyond(-1));
        var worst = cases.MaxBy(load => Numbers.Round(Sum(Workings.Unrecorded, load).Value, 9)) ?? cases[0];
        if (Math.Abs(worst.FromEnds.Dot(chord.ToToe)) > 1)
            calc.Strength(Shear, member.Rules.Plating.YieldClause, 1, Sum(calc, worst), new(worst.Under.Name, 0));

        double Beyond(int side) => Math.Abs(group.Where(one => side * one.At.Dot(chord.Axis) > 1e-6).Sum(one => one.Share * onPoint(one.At).Dot(chord.ToToe)));

        Term Sum(Workings work, NodeForces load)
        {
            var (rules, ply) = (member.Rules.Plating, (member.Connection ?? chord.Flat.Joint).Ply);
            var shear = work.Force("V", part * Math.Abs(load.FromEnds.Dot(chord.ToToe)), "Shear beside the node");
            var strength = work.Let("V_d", rules.Shear(work, member, Times(member.Whole.Count, work.Length("h", ply.Width) * work.Length("t", ply.Thickness)), member.Steel), "Strength in shear");
            var force = work.Force("N", Math.Max(Math.Abs(load.Under.Forces[chord.Bar]), Math.Abs(load.Under.Forces[chord.Onward ?? chord.Bar])), "Force in the chord");
            var yield = work.Let("N_y", rules.Yield(work, member, work.Area("A_g", member.Whole.Area), member.Steel), "Yield");
            return work.Let("U", Sqrt(Square(shear / strength) + Square(force / yield)), "Sum for the section");
        }
    }

    /// <summary>The holes are those of one member, and the other may carry more.</summary>
    private static void CheckRupture(Calculation calc, BarEnd chord, MemberModel member, Joint joint, IReadOnlyList<NodeForces> cases)
    {
        var (under, pull) = cases.Select(load => (load.Under, Pull: Math.Max(load.Under.Forces[chord.Bar], load.Under.Forces[chord.Onward ?? chord.Bar]))).MaxBy(one => one.Pull);
        if (joint.Bolts is not { } bolts || pull <= 0)
            return;
        var gross = calc.Area("A_g", member.Whole.Area, "Gross area");
        var holes = Times(member.Whole.Count * bolts.Lines.Length, member.Rules.HoleAcross(calc, bolts) * calc.Length("t", joint.Ply.Thickness));
        var strength = member.Rules.Plating.Rupture(calc, member, gross, calc.Let("A_n", gross - holes, "Net area"), member.Steel);
        calc.Strength(Rupture, member.Rules.Plating.RuptureClause, calc.Let("T_u", strength, "Strength in rupture"), calc.Force("T", pull, "The greater tension"), new(under.Name, pull));
    }

    private static double LeastPitch(BoltGroup bolts) => StockSizes.Up(Math.Max(3 * bolts.Diameter, 2.6 * bolts.Hole), StockSizes.OfBolt(bolts.Diameter).Step);

    private static BarEnd? WithBolts(BarEnd chord, int rows, double pitch, double centre)
    {
        var (given, margin) = (chord.Flat.Joint.Given, chord.Flat.Margin);
        var bolts = (given.Bolts ?? new()) with { Rows = rows, Pitch = new(pitch), End = new(margin) };
        return With(chord, given with { Bolts = bolts }, centre - (rows - 1) * pitch / 2 - margin);
    }

    private static BarEnd? WithWelds(BarEnd chord, Interval room)
    {
        var (given, length) = (chord.Flat.Joint.Given, StockSizes.Down(room.Width, chord.Flat.Stock.Step));
        var weld = (given.Weld ?? new()) with { Length = new(length), Heel = null, Toe = null, Transverse = false };
        return With(chord, given with { Weld = weld }, room.Centre - length / 2);
    }

    private static BarEnd? With(BarEnd chord, Connection connection, double start)
    {
        var model = chord.Flat.Model;
        var joint = Joint.Resolve(connection, "connection", model.Given, model.Whole, new(model.Given.ResultUnits, wantsText: false));
        return joint is null ? null : chord with { SetBack = start, Fastened = model with { Connection = joint } };
    }

    /// <summary>The force may lie in any direction, so each bolt has its least strength in any.</summary>
    private static Term FindBolts(Calculation calc, MemberModel member, Joint joint, MemberModel built)
    {
        Detailing.CheckBolts(calc, built, Laps.Of(calc, built, built.Connection ?? joint, JointExtent.Full)[0]);
        var lap = Laps.Of(calc, member, joint, JointExtent.Full)[0];
        var along = LapStrengths.Find(calc, member, lap).Least;
        return along.Value.IsKnown() ? calc.Let("R_d", Min(along, LapStrengths.FindBearingAcross(calc, member, lap)), "Strength of the bolts") : along;
    }

    private static Term FindWelds(Calculation calc, MemberModel member, Joint joint, WeldGroup welds)
    {
        if (Fillets.Of(calc, member, joint, welds, null) is not { } fillets)
            return double.NaN;
        var length = calc.Let("l_w", Times(member.Whole.Count, fillets.Heel + fillets.Toe), "Effective length of weld");
        var chord = member.Rules.Plating.Shear(calc, member, length * calc.Length("t", joint.Ply.Thickness), member.Steel);
        return calc.Let("R_d", Min(fillets.PerLength * length, chord), "Strength of the welds, or of the chord beside them");
    }
}
