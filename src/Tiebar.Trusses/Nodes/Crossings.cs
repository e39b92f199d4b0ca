using Tiebar.Geometry;
using Tiebar.Trusses.Analysis;

namespace Tiebar.Trusses.Nodes;

/// <summary>Members of a plane truss that cross with no node. They can pass only if one lies on each face of the gussets.</summary>
internal sealed class Crossings
{
    public Crossings(Frame frame, FlatBar?[] bars, IEnumerable<Piece> pieces)
    {
        var pairs = FindPairs(frame, bars);
        var pieceOf = pieces.SelectMany(piece => piece.Bars.Select(bar => (bar, piece))).ToDictionary();
        var inFront = new HashSet<int>();
        foreach (var (one, other) in pairs)
        {
            var (front, back) = OnBack.Contains(one) || inFront.Contains(other) ? (other, one) : (one, other);
            if (!LiesOnOneFace(bars[one]) || !LiesOnOneFace(bars[other]) || OnBack.Contains(front) || inFront.Contains(back))
            {
                Clashing.UnionWith([one, other]);
                continue;
            }

            inFront.UnionWith(pieceOf[front].Bars);
            OnBack.UnionWith(pieceOf[back].Bars);
        }
    }

    /// <summary>Those that are put on the far face, to pass behind another.</summary>
    public HashSet<int> OnBack { get; } = [];

    /// <summary>Those that would run into another.</summary>
    public SortedSet<int> Clashing { get; } = [];

    private static bool LiesOnOneFace(FlatBar? bar) => bar is { IsPair: false, Element.Ply.Rib: null } && !double.IsFinite(bar.PlateStop);

    private static List<(int One, int Other)> FindPairs(Frame frame, FlatBar?[] bars)
    {
        var lines = Enumerable.Range(0, frame.BarCount).Where(bar => bars[bar] is not null)
            .Select(bar => (Bar: bar, From: Piece.Flat(frame.Points[frame.Ends[bar].From]), To: Piece.Flat(frame.Points[frame.Ends[bar].To])))
            .OrderBy(line => Math.Min(line.From.X, line.To.X)).ToList();
        var pairs = new List<(int, int)>();
        foreach (var (index, one) in lines.Index())
        {
            var alongside = lines.Skip(index + 1).TakeWhile(other => Math.Min(other.From.X, other.To.X) < Math.Max(one.From.X, one.To.X));
            pairs.AddRange(alongside.Where(other => Parts(one.From, one.To, other.From, other.To) && Parts(other.From, other.To, one.From, one.To))
                .Select(other => (Math.Min(one.Bar, other.Bar), Math.Max(one.Bar, other.Bar))));
        }

        return [.. pairs.Order()];
    }

    /// <summary>True if the two points lie on opposite sides of the line.</summary>
    private static bool Parts(Point from, Point to, Point one, Point other)
    {
        var left = (to - from).Unit.Left;
        return Interval.Between((one - from).Dot(left), (other - from).Dot(left)) is { Low: < -1e-3, High: > 1e-3 };
    }
}
