using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>All that one load case or combination does to a truss, by the places of its nodes and bars.</summary>
internal sealed class Loading(Frame frame)
{
    /// <summary>With half of whatever lies along each bar.</summary>
    public Vector[] OnNodes { get; } = new Vector[frame.NodeCount];

    /// <summary>In N/mm. Only the bars that have such a load are listed.</summary>
    public Dictionary<int, Vector> AlongBars { get; } = [];

    /// <summary>How much longer a bar would be, with no force in it, than the distance between its nodes.</summary>
    public Dictionary<int, double> Excess { get; } = [];

    public Dictionary<int, Vector> Settlements { get; } = [];

    /// <summary>The load must have passed <see cref="LoadRules"/>.</summary>
    public static Loading Of(TrussLoad load, Frame frame, BarProperties[] bars)
    {
        var loading = new Loading(frame);
        foreach (var force in load.Nodes)
            loading.OnNodes[frame.NodeIndex[force.Node]] += force.Force;
        for (var bar = 0; bar < bars.Length && load.SelfWeight != 0; bar++)
            loading.ShareOut(bar, -load.SelfWeight * bars[bar].Weight * frame.Up);
        foreach (var (name, spread) in load.AlongBars)
            loading.Spread(frame.BarIndex[name], spread);
        foreach (var (name, pressure) in load.OnTopFaces)
            loading.Spread(frame.BarIndex[name], -pressure * frame.Up.Across(frame.Directions[frame.BarIndex[name]]).Unit);
        foreach (var (name, rise) in load.Heat)
            loading.Lengthen(frame.BarIndex[name], rise * bars[frame.BarIndex[name]].Expansion * frame.Lengths[frame.BarIndex[name]]);
        foreach (var (name, excess) in load.Misfits)
            loading.Lengthen(frame.BarIndex[name], excess);
        foreach (var (name, movement) in load.Settlements)
            loading.Settle(frame.NodeIndex[name], movement - frame.FreePart(frame.NodeIndex[name], movement));
        return loading;
    }

    public void Add(double factor, Loading other)
    {
        for (var node = 0; node < OnNodes.Length; node++)
            OnNodes[node] += factor * other.OnNodes[node];
        foreach (var (bar, spread) in other.AlongBars)
            AlongBars[bar] = AlongBars.GetValueOrDefault(bar) + factor * spread;
        foreach (var (bar, excess) in other.Excess)
            Lengthen(bar, factor * excess);
        foreach (var (node, movement) in other.Settlements)
            Settle(node, factor * movement);
    }

    private void Spread(int bar, Vector load)
    {
        AlongBars[bar] = AlongBars.GetValueOrDefault(bar) + load;
        ShareOut(bar, load);
    }

    private void ShareOut(int bar, Vector load)
    {
        OnNodes[frame.Ends[bar].From] += frame.Lengths[bar] / 2 * load;
        OnNodes[frame.Ends[bar].To] += frame.Lengths[bar] / 2 * load;
    }

    private void Lengthen(int bar, double excess) => Excess[bar] = Excess.GetValueOrDefault(bar) + excess;

    private void Settle(int node, Vector movement) => Settlements[node] = Settlements.GetValueOrDefault(node) + movement;
}
