using Tiebar.Quantities;
using Tiebar.Trusses.Stated;

namespace Tiebar.Trusses.Analysis;

/// <summary>Refuses loads and combinations that name what the truss does not have.</summary>
internal sealed class LoadRules(Frame frame, List<TrussFault> faults)
{
    private const int MostFaults = 100;
    private const double Greatest = 1e15;

    private Truss Truss => frame.Stated;

    public void Validate()
    {
        if (Truss.Loads.Count is < 1 or > TrussLimits.Loads)
        {
            var mend = $"Give from 1 to {TrussLimits.Loads} cases, such as {{name: D, kind: dead, nodes: {{C: [0, -20]}}}}.";
            faults.Add(TrussFault.OfTruss("loads", $"there are {Numbers.Whole(Truss.Loads.Count)}", mend));
            return;
        }

        var names = new HashSet<string>(StringComparer.Ordinal);
        foreach (var (index, load) in Truss.Loads.Index())
        {
            if (!names.Add(load.Name))
                faults.Add(TrussFault.OfLoad(index, ["name"], "another load case has this name", "Give each its own."));
            Validate(index, load);
        }

        var loadNames = names.ToList();
        foreach (var combination in Truss.Combinations)
        {
            string[] path = ["truss", "combinations", combination.Name];
            if (!names.Add(combination.Name))
                faults.Add(new(path, "a load case or another combination has this name", "Give each its own."));
            foreach (var (load, _) in combination.Factors.Where(factor => !loadNames.Contains(factor.Load)))
                faults.Add(new([.. path, load], "there is no such load case", FrameRules.Suggest(load, loadNames, $"The cases are {NameList.Shorten(loadNames)}.")));
        }
    }

    private void Validate(int index, TrussLoad load)
    {
        if (load.SelfWeight is not (>= 0 and <= 10))
            faults.Add(TrussFault.OfLoad(index, ["self-weight"], "it is out of range", "Give true, or a factor such as 1.1."));
        foreach (var force in load.Nodes)
            Find("nodes", force.Node, frame.NodeIndex, "node", force.Force);
        foreach (var (name, spread) in load.AlongBars)
            Find("members", name, frame.BarIndex, "member", spread);
        foreach (var (name, rise) in load.Heat)
            Find("heat", name, frame.BarIndex, "member", new(rise, 0));
        foreach (var (name, excess) in load.Misfits)
            Find("lack-of-fit", name, frame.BarIndex, "member", new(excess, 0));
        foreach (var (name, pressure) in load.OnTopFaces)
        {
            if (Find("members", name, frame.BarIndex, "member", new(pressure, 0)) is { } bar && frame.Up.Across(frame.Directions[bar]).Size < 1e-6)
                Refuse("members", name, "it is upright, and so has no top face", "Give its load as a vector.");
        }

        foreach (var (name, movement) in load.Settlements)
        {
            if (Find("settlement", name, frame.NodeIndex, "node", movement) is { } node && frame.FreePart(node, movement).Size > 0.999 * movement.Size)
                Refuse("settlement", name, "no support holds it in that direction", "Only a support can settle, and only in a direction that it holds.");
        }

        int? Find(string key, string name, Dictionary<string, int> known, string noun, Vector value)
        {
            if (!known.TryGetValue(name, out var found))
                Refuse(key, name, $"there is no such {noun}", faults.Count < MostFaults ? FrameRules.Suggest(name, known.Keys, $"Name a {noun} of the truss.") : "");
            else if (!(value.Size < Greatest))
                Refuse(key, name, "it is out of range", "Check its unit.");
            else if (frame.IsPlane && value.Z != 0)
                Refuse(key, name, "a plane truss has no z", "Its axes are x along the span and y upward.");
            else
                return found;
            return null;
        }

        void Refuse(string key, string name, string problem, string mend)
        {
            if (faults.Count < MostFaults || faults.AreSolvable())
                faults.Add(TrussFault.OfLoad(index, [key, name], problem, mend));
        }
    }
}
