using Tiebar.Model;
using Tiebar.Quantities;
using Tiebar.Results;
using Tiebar.Trusses.Analysis;
using Tiebar.Working;
using static Tiebar.Working.Maths;

namespace Tiebar.Trusses.Checks;

/// <summary>How far the middle of a member moves in service under a load along it: with its nodes, and by bending as a simple span.</summary>
internal sealed record Sag(int Bar, TrussCase Under, double WithNodes, double Load, double Length, double Modulus, double Inertia)
{
    private static readonly CheckType Type = new("truss.sag", "Deflection between nodes", Measure.Length);

    public double Movement => Find(Workings.Unrecorded).Value;

    /// <summary>For each loaded member under each combination for service.</summary>
    public static IEnumerable<Sag> List(Solution solution, IReadOnlyList<Result> members)
    {
        var frame = solution.Frame;
        foreach (var load in solution.Service)
        {
            foreach (var (bar, spread) in load.Loading.AlongBars)
            {
                if (members[bar].Model is not { } model || spread.Across(frame.Directions[bar]) is not { Size: > 1e-9 } across)
                    continue;
                var withNodes = (load.Displacements[frame.Ends[bar].From] + load.Displacements[frame.Ends[bar].To]).Dot(across.Unit) / 2;
                yield return new(bar, load, Math.Max(withNodes, 0), across.Size, frame.Lengths[bar], model.Steel.E, FindInertia(model, frame.IsPlane));
            }
        }
    }

    public static void Check(Calculation calc, Solution solution, IReadOnlyList<Result> members)
    {
        if (Deflection.FindLimit(solution) is { } limit && List(solution, members).MaxBy(sag => sag.Movement) is { } worst)
            calc.AtMost(Type, "statics", worst.Find(calc, solution.Frame.BarName(worst.Bar)), calc.Length("δ_max", limit, "The truss's limit"), worst.Under.Name);
    }

    /// <summary>A single angle, or a section whose stance is not known, is taken about its weakest axis.</summary>
    private static double FindInertia(MemberModel model, bool isPlane) =>
        isPlane && !model.Whole.HasSkewAxes && GussetPlane.LiesAlongDepth(model.Whole, model.Connection) == true
            ? model.Whole.Properties.IMajor
            : model.Whole.Count * model.Section.Properties.IMin;

    private Term Find(Workings work, string name = "")
    {
        var bending = 5 * work.Given("w", Load, Measure.ForcePerLength) * Square(Square(work.Length("L", Length))) / (384 * work.Stress("E", Modulus) * work.Inertia("I", Inertia));
        return work.Let("δ", work.Length("δ_0", WithNodes, "Movement with its nodes") + bending, "Movement of the middle of " + name);
    }
}
