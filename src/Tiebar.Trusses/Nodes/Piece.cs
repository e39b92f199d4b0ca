using Tiebar.Geometry;
using Tiebar.Quantities;
using Tiebar.Trusses.Analysis;
using Tiebar.Trusses.Checks;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Nodes;

/// <summary>One length of steel: a member, or several in line that run on through their nodes.</summary>
/// <param name="Bars">In order along it.</param>
/// <param name="Nodes">In the same order, with both its ends.</param>
/// <param name="ToToe">A unit vector square to it, from its heel towards its toe.</param>
internal sealed record Piece(int[] Bars, int[] Nodes, Point ToToe)
{
    /// <summary>In degrees. At any sharper kink a chord is cut.</summary>
    private const double Straight = 0.1;

    /// <summary>Of every bar that can be laid on a gusset.</summary>
    public static List<Piece> FindAll(Frame frame, Chords chords, FlatBar?[] bars)
    {
        var through = Enumerable.Range(0, frame.NodeCount).Select(node => FindThrough(frame, chords, bars, node)).ToArray();
        var (pieces, taken) = (new List<Piece>(), new HashSet<int>());
        foreach (var start in Enumerable.Range(0, frame.NodeCount).OrderBy(node => frame.Points[node].X).ThenBy(node => frame.Points[node].Y))
        {
            foreach (var first in frame.BarsAt(start).Where(bar => bars[bar] is not null && !through[start].Contains(bar) && !taken.Contains(bar)))
            {
                List<int> run = [first], nodes = [start, frame.FarEnd(first, start)];
                while (through[nodes[^1]].Contains(run[^1]))
                {
                    run.Add(through[nodes[^1]].Single(bar => bar != run[^1]));
                    nodes.Add(frame.FarEnd(run[^1], nodes[^1]));
                }

                taken.UnionWith(run);
                pieces.AddRange(CutToStock(frame, chords, new([.. run], [.. nodes], FindToe(frame, run, nodes))));
            }
        }

        return [.. pieces.OrderBy(piece => piece.Bars.Min())];
    }

    public static Point Flat(Vector vector) => new(vector.X, vector.Y);

    /// <summary>The two bars that run on through a node, or none. Where two lines cross, the heavier runs through and the other is cut.</summary>
    private static int[] FindThrough(Frame frame, Chords chords, FlatBar?[] bars, int node) =>
        (from one in frame.BarsAt(node)
         let other = chords.Next(one, node) ?? one
         where one < other && chords.Kink(one, other, node) <= Straight && bars[other] is { } next && bars[one]?.IsOnePieceWith(next) == true
         orderby bars[one]?.Model.Whole.Area descending
         select new[] { one, other }).FirstOrDefault([]);

    /// <summary>A chord has its toe towards its webs. Any other member has it downward, or else towards the middle of the truss.</summary>
    private static Point FindToe(Frame frame, List<int> run, List<int> nodes)
    {
        var left = Flat(frame.Directions[run[0]]).Left;
        var sides = nodes.SelectMany(node => frame.BarsAt(node).Select(bar => Flat(frame.Away(bar, node)).Dot(left))).Where(side => Math.Abs(side) > 0.1).Select(Math.Sign).ToList();
        var toMiddle = frame.Points.Average(point => point.X) - frame.Points[nodes[0]].X + 1e-3;
        var sense = sides.Distinct().Count() == 1 ? sides[0] : Math.Abs(left.Y) > 1e-6 ? -Math.Sign(left.Y) : Math.Sign(left.X * toMiddle);
        return (sense == 0 ? 1 : sense) * left;
    }

    /// <summary>Into lengths of 12 m or 40 ft at most, as nearly alike as may be, and at braced nodes where there are any.</summary>
    private static IEnumerable<Piece> CutToStock(Frame frame, Chords chords, Piece piece)
    {
        var stock = (frame.Stated.Units == UnitSystem.US ? 40 * Unit.Foot : 12_000) + 1e-3;
        var stations = Array.ConvertAll(piece.Nodes, node => (frame.Points[node] - frame.Points[piece.Nodes[0]]).Size);
        if (stations[^1] <= stock || piece.Bars.Length == 1)
            return [piece];
        var even = stations[^1] / Math.Ceiling(stations[^1] / stock);
        var cut = Enumerable.Range(1, piece.Bars.Length - 1).Where(place => place == 1 || stations[place] <= stock)
            .MinBy(place => (!chords.IsHeld(piece.Nodes[place]), Math.Round(Math.Abs(stations[place] - even))));
        return CutToStock(frame, chords, piece with { Bars = piece.Bars[cut..], Nodes = piece.Nodes[cut..] })
            .Prepend(piece with { Bars = piece.Bars[..cut], Nodes = piece.Nodes[..(cut + 1)] });
    }
}
