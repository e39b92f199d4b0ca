using Tiebar.Quantities;

namespace Tiebar.Trusses.Stated;

internal enum TrussType { Pratt, Howe, Warren, Fink }

/// <summary>Pressures on a roof, in MPa. Each presses on it when it is positive.</summary>
/// <param name="Plan">Downward, on the area in plan.</param>
/// <param name="Slope">Downward, on the area of the slope.</param>
/// <param name="Left">Square to the left slope.</param>
/// <param name="Right">Square to the right slope.</param>
internal readonly record struct RoofLoad(double Plan, double Slope, double Left, double Right);

/// <summary>A roof truss from a few numbers, in mm. It has a pin at the left and a roller at the right, and its top nodes are braced.</summary>
internal sealed class StandardTruss
{
    public static readonly string[] Groups = ["top", "bottom", "posts", "diagonals"];

    private static readonly string[] Marks = ["TC", "BC", "V", "D"];

    private readonly List<TrussNode> bottom = [];
    private readonly List<TrussNode> inner = [];
    private readonly List<(TrussNode From, TrussNode To)> posts = [];
    private readonly List<(TrussNode From, TrussNode To)> diagonals = [];
    private readonly double span, depth, endDepth;

    /// <summary>From eave to eave. Where the truss has no depth at its ends, the first and last are the supports.</summary>
    private readonly List<TrussNode> top = [];

    /// <summary>The numbers must have passed <see cref="FindFault"/>.</summary>
    public StandardTruss(TrussType type, double span, double depth, double endDepth, int panels)
    {
        (this.span, this.depth, this.endDepth) = (span, depth, endDepth);
        if (type == TrussType.Fink)
            LayOutFink(panels);
        else if (type == TrussType.Warren)
            LayOutWarren(panels);
        else
            LayOutWithPosts(panels, diagonalsPull: type == TrussType.Pratt);
    }

    public IReadOnlyList<TrussNode> Nodes => [.. bottom.Union(top), .. inner];

    public IReadOnlyList<Bar> Bars
    {
        get
        {
            IEnumerable<(TrussNode From, TrussNode To)>[] byGroup =
                [top.Zip(top.Skip(1)), bottom.Zip(bottom.Skip(1)), FromLeft(posts), FromLeft(diagonals)];
            return
            [
                .. byGroup.SelectMany((bars, group) => bars.Select(
                    (ends, index) => new Bar(Marks[group] + Numbers.Whole(index + 1), ends.From.Name, ends.To.Name) { Group = Groups[group] })),
            ];
        }
    }

    /// <summary>Null if such a truss can be drawn.</summary>
    public static TrussFault? FindFault(TrussType type, double span, double depth, double endDepth, int panels)
    {
        var isPitched = endDepth != depth;
        if (!(span > 0) || !(depth > 0))
            return TrussFault.OfTruss(span > 0 ? "depth" : "span", "it is not positive", "Give a value above zero.");
        if (depth > 2 * span || depth < span / 100)
            return TrussFault.OfTruss("depth", "it is out of all proportion to the span", "Check the units of both.");
        if (endDepth < 0 || endDepth > depth)
            return TrussFault.OfTruss("end-depth", "it does not lie between 0 and the depth at mid-span", "Mend it, or give the nodes yourself.");
        if (type == TrussType.Fink && endDepth != 0)
            return TrussFault.OfTruss("end-depth", "a Fink truss has no depth at its ends", "Leave it out, or choose another type.");
        if (type == TrussType.Fink && panels is not (4 or 8))
            return TrussFault.OfTruss("panels", "the rafters of a Fink truss have 4 or 8 panels in all", "Give one of those, or choose another type.");
        if (panels is < 2 or > TrussLimits.Panels)
            return TrussFault.OfTruss("panels", "it is out of range", $"Give a whole number from 2 to {TrussLimits.Panels}.");
        return isPitched && panels % 2 == 1 && type != TrussType.Warren
            ? TrussFault.OfTruss("panels", "a pitched truss needs a post under its ridge", "Give an even number.")
            : null;
    }

    /// <summary>Each panel of the top chord passes half of its load to each of its nodes.</summary>
    public IEnumerable<NodeLoad> Spread(RoofLoad roof, double spacing)
    {
        var forces = new Vector[top.Count];
        for (var panel = 0; panel + 1 < top.Count; panel++)
        {
            var (start, run) = (top[panel].Point, top[panel + 1].Point - top[panel].Point);
            var down = new Vector(0, -(roof.Plan * run.X + roof.Slope * run.Size));
            var inward = new Vector(run.Y, -run.X);

            // The middle panel of a flat roof lies partly in each half.
            var onLeft = Math.Clamp((span / 2 - start.X) / run.X, 0, 1);
            Share(1, 0.5, down);
            Share(onLeft, onLeft / 2, roof.Left * inward);
            Share(1 - onLeft, (1 + onLeft) / 2, roof.Right * inward);

            void Share(double part, double at, Vector whole)
            {
                forces[panel] += part * (1 - at) * spacing * whole;
                forces[panel + 1] += part * at * spacing * whole;
            }
        }

        return top.Zip(forces, (node, force) => NodeLoad.Of(node.Name, force));
    }

    private static IEnumerable<(TrussNode From, TrussNode To)> FromLeft(List<(TrussNode From, TrussNode To)> bars) =>
        bars.OrderBy(ends => ends.From.Point.X + ends.To.Point.X);

    private static TrussNode At(string name, Vector point) => new(name, new(point.X), new(point.Y));

    private void AddBottom(double[] stations)
    {
        foreach (var (index, x) in stations.Index())
            bottom.Add(At("L" + Numbers.Whole(index), new(x, 0)) with { Held = index == 0 ? Held.Pin : index == stations.Length - 1 ? Held.Y : Held.None });
    }

    /// <summary>The stations include both ends. Where the ends have depth, a post stands at each.</summary>
    private void AddTop(double[] stations)
    {
        foreach (var (index, x) in stations.Index())
        {
            var height = endDepth + (depth - endDepth) * (1 - Math.Abs(2 * x / span - 1));
            var support = index == 0 ? bottom[0] : index == stations.Length - 1 ? bottom[^1] : null;
            top.Add(support is not null && endDepth == 0 ? support : At("U" + Numbers.Whole(index), new(x, height)) with { Braced = true });
            if (support is not null && endDepth > 0)
                posts.Add((support, top[^1]));
        }
    }

    private double[] Divide(int panels) => [.. Enumerable.Range(0, panels + 1).Select(index => span * index / panels)];

    /// <summary>Under gravity, a diagonal that falls towards mid-span pulls; in a triangular truss it pushes.</summary>
    private void LayOutWithPosts(int panels, bool diagonalsPull)
    {
        AddBottom(Divide(panels));
        AddTop(Divide(panels));
        var fallsInward = diagonalsPull == endDepth > 0;
        for (var panel = 0; panel < panels; panel++)
        {
            if (panel > 0)
                posts.Add((bottom[panel], top[panel]));
            var fallsRight = fallsInward == 2 * panel < panels;
            if (endDepth > 0 || (panel > 0 && panel < panels - 1))
                diagonals.Add(fallsRight ? (top[panel], bottom[panel + 1]) : (bottom[panel], top[panel + 1]));
        }
    }

    /// <summary>A top node stands over the middle of each panel. A ridge between two of them takes a post.</summary>
    private void LayOutWarren(int panels)
    {
        var hasKingPost = endDepth != depth && panels % 2 == 0;
        var middles = Enumerable.Range(0, panels).Select(panel => span * (panel + 0.5) / panels);
        AddBottom(Divide(panels));
        AddTop([0, .. (hasKingPost ? middles.Append(span / 2).Order() : middles), span]);
        if (hasKingPost)
            posts.Add((bottom[panels / 2], top[panels / 2 + 1]));
        for (var panel = 0; panel < panels; panel++)
        {
            var over = top[panel + (hasKingPost && 2 * panel >= panels ? 2 : 1)];
            if (endDepth > 0 || panel > 0)
                diagonals.Add((bottom[panel], over));
            if (endDepth > 0 || panel < panels - 1)
                diagonals.Add((over, bottom[panel + 1]));
        }
    }

    /// <summary>Its struts stand square to the rafters, unless the roof is so steep that they would nearly meet.</summary>
    private void LayOutFink(int panels)
    {
        var foot = Math.Min(span / 4 + depth * depth / span, 0.4 * span);
        AddBottom(panels == 4 ? [0, foot, span - foot, span] : [0, foot / 2, foot, span - foot, span - foot / 2, span]);
        AddTop(Divide(panels));
        foreach (var isLeft in (bool[])[true, false])
        {
            var (ridge, main) = (top[panels / 2], Low(panels / 4));
            posts.Add((High(panels / 4), main));
            if (panels == 4)
            {
                diagonals.Add((main, ridge));
                continue;
            }

            var middle = At(isLeft ? "M1" : "M2", 0.5 * (main.Point + ridge.Point));
            inner.Add(middle);
            posts.AddRange((High(1), Low(1)), (High(3), middle));
            diagonals.AddRange((Low(1), High(2)), (High(2), middle), (main, middle), (middle, ridge));

            TrussNode Low(int index) => isLeft ? bottom[index] : bottom[^(index + 1)];

            TrussNode High(int index) => isLeft ? top[index] : top[^(index + 1)];
        }
    }
}
