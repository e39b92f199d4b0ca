using Tiebar.Geometry;
using Tiebar.Results;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Checks;

namespace Tiebar.Trusses.Nodes;

/// <summary>Lays out the gusset at one node, and checks it. A plate that fails grows, as far as that helps.</summary>
internal sealed class NodeLayout(Solution solution, Chords chords, int node, Detail detail)
{
    /// <summary>In steps of a plate's size, which are 10 mm or 1/2 in., on each side.</summary>
    private static readonly int[] Growths = [0, 1, 2, 4, 6, 9, 12];

    private readonly Frame frame = solution.Frame;

    /// <summary>Why the last layout gave no joint.</summary>
    public string Obstacle { get; private set; } = "";

    /// <summary>Null if the node cannot be laid out.</summary>
    public NodeJoint? Run(IReadOnlyList<BarEnd> given)
    {
        if (given.Any(end => Math.Abs(end.Flat.GussetThickness - given[0].Flat.GussetThickness) > 1e-6 || SteelOf(end) != SteelOf(given[0])))
            return Refuse("its members give different thicknesses or steels for the one gusset");
        BarEnd[] ends = [.. given.Select(end => end.RunsThrough ? ThroughChord.WithFewest(end) : end).OfType<BarEnd>()];
        if (ends.Length < given.Count)
            return Refuse("the chord has no room for fasteners");
        var main = FindMain(ends);
        if (SetBacks.Find(ends, main) is not { } placed)
            return Refuse("its members meet at too fine an angle to clear each other");

        var best = default(NodeJoint);
        foreach (var growth in Growths)
        {
            var joint = Draw(placed, main, growth * ends[0].Flat.Stock.LongStep);
            if (joint.Ends.FirstOrDefault(end => MeetsFlange(end, joint.Plate)) is { } tee)
                return best ?? Refuse($"the plate would run into the flange of {frame.BarName(tee.Bar)}");
            if (joint.Status != Status.Fail)
                return joint;
            if (best is null || joint.Governing?.Utilisation < best.Governing?.Utilisation - 0.01)
                best = joint;
        }

        return best;
    }

    private static Steel? SteelOf(BarEnd end) => end.Flat.Joint.Given.Gusset?.Steel ?? end.Flat.Model.Given.Steel;

    private static bool MeetsFlange(BarEnd end, Convex plate) =>
        end.PlateLimit is not null && end.Steel.Within(new(end.ToToe, end.Flat.PlateStop - end.Element.ForceLine)).GapTo(plate) < -1e-3;

    private NodeJoint? Refuse(string why)
    {
        Obstacle = why;
        return null;
    }

    /// <summary>The chord that runs through; or the two members that go round the corner, the more level first; or the only member.</summary>
    private int[] FindMain(BarEnd[] ends)
    {
        if (Array.FindIndex(ends, end => end.RunsThrough) is >= 0 and var chord)
            return [chord];
        var first = Array.FindIndex(ends, end => chords.Next(end.Bar, node) is not null);
        if (first < 0)
            return [0];
        int[] pair = [first, Array.FindIndex(ends, end => end.Bar == chords.Next(ends[first].Bar, node))];
        return [.. pair.OrderBy(place => Math.Round(Math.Abs(ends[place].Axis.Y), 6))];
    }

    private NodeJoint Draw(BarEnd[] placed, int[] main, double growth)
    {
        var cases = solution.Strength.Select(load => new NodeForces(placed, load)).ToList();
        var rectangle = PlateOutline.FitRectangle(placed, main, growth);
        var ends = Array.ConvertAll(placed, end => end.RunsThrough ? ThroughChord.Fill(end, rectangle, cases) : end);
        var (plate, axis) = (PlateOutline.Trim(rectangle, ends, main, growth), PlateOutline.FindAxis(ends, main));
        var calc = new Calculation(frame.Stated.Units, detail);
        ends = new GussetCheck(calc, frame, plate, ends).Run(axis, chords.IsHeld(node), [.. solution.Strength.Select(load => new NodeForces(ends, load))]);
        return new(node, plate, ends, calc) { Axis = axis };
    }
}
