using System.Text.Json.Nodes;
using CsCheck;
using static System.FormattableString;
using static Tiebar.Tests.Support.TrussJobs;

namespace Tiebar.Tests.Trusses;

public class PropertyTests
{
    private const int Samples = 40;
    private static readonly Gen<RandomTruss> Any = Gen.Int.Select(seed => new RandomTruss(seed));

    [Fact]
    public void Every_node_is_in_equilibrium() => Any.Seeded(Samples, truss =>
    {
        var load = truss.Solve().Case("P");
        foreach (var (node, point) in truss.Points.Index())
        {
            for (var axis = 0; axis < point.Length; axis++)
            {
                var pull = truss.Bars.Where(bar => bar.From == node || bar.To == node).Sum(bar =>
                {
                    var far = truss.Points[bar.From + bar.To - node];
                    return (double)load["forces"]![bar.Name]! * (far[axis] - point[axis]) / Math.Sqrt(far.Zip(point, (one, other) => (one - other) * (one - other)).Sum());
                });
                var outside = (node == truss.Points.Count - 1 ? truss.P[axis] : 0) + ((double?)load["reactions"]![Invariant($"N{node}")]?[axis] ?? 0);
                Assert.Equal(0, pull + outside, 1e-6 * Greatest(load));
            }
        }
    });

    [Fact]
    public void One_load_works_on_the_displacement_of_another_as_that_does_on_it() => Any.Seeded(Samples, truss =>
    {
        var (result, last) = (truss.Solve(), truss.Points.Count - 1);
        var (one, other) = (Work(truss.P, "Q", last), Work(truss.Q, "P", last - 1));

        Assert.Equal(one, other, 1e-6 * Math.Sqrt(Work(truss.P, "P", last) * Work(truss.Q, "Q", last - 1)));

        double Work(double[] force, string under, int node) => force.Zip(result.Case(under)["displacements"]![Invariant($"N{node}")].Numbers(), (f, d) => f * d).Sum();
    });

    [Theory]
    [InlineData(0.7, false, false)]
    [InlineData(0, true, false)]
    [InlineData(0, false, true)]
    public void Forces_do_not_change_with_rotation_order_or_units(double turn, bool reversed, bool us) => Any.Seeded(Samples, truss =>
    {
        var (plain, changed) = (truss.Solve().Case("P"), truss.Solve(turn, reversed, us).Case("P"));

        Assert.All(truss.Bars, bar => Assert.Equal((double)plain["forces"]![bar.Name]!, (double)changed["forces"]![bar.Name]! * (us ? RandomTruss.Kip : 1), 1e-6 * Greatest(plain)));
        Assert.Equal(1, Movement(changed) * (us ? 25.4 : 1) / Movement(plain), 1e-6);

        static double Movement(JsonNode load) => Math.Sqrt(load["displacements"]!.AsObject().Sum(node => node.Value.Numbers().Sum(part => part * part)));
    });

    private static double Greatest(JsonNode load) => load["forces"]!.AsObject().Max(force => Math.Abs((double)force.Value!));

    /// <summary>A plane or space truss that grows from its pins, each node being tied to as many earlier ones as hold it, or to one more.</summary>
    private sealed class RandomTruss
    {
        public const double Kip = 4.4482216152605;
        private readonly int seed;

        public RandomTruss(int seed)
        {
            this.seed = seed;
            var random = new Random(seed);
            var dimensions = random.Next(2, 4);
            (P, Q) = (Draw(50), Draw(50));
            for (var node = random.Next(6, 12); node > 0; node--)
            {
                Bars.AddRange(Enumerable.Range(0, Points.Count < dimensions ? 0 : Points.Count).TakeLast(dimensions + random.Next(2))
                    .Select(earlier => (Invariant($"M{earlier}_{Points.Count}"), earlier, Points.Count, (double)random.Next(300, 3000))));
                Points.Add(Draw(4000));
            }

            double[] Draw(double size) => [.. Enumerable.Range(0, dimensions).Select(_ => size * (2 * random.NextDouble() - 1))];
        }

        public List<double[]> Points { get; } = [];

        public List<(string Name, int From, int To, double Area)> Bars { get; } = [];

        /// <summary>On the last node.</summary>
        public double[] P { get; }

        /// <summary>On the last node but one.</summary>
        public double[] Q { get; }

        public JsonNode Solve(double turn = 0, bool reversed = false, bool us = false)
        {
            var (length, force) = us ? (25.4, Kip) : (1, 1);
            return Truss("analyse", Invariant($$"""
                units: {{(us ? "us" : "si")}}
                steel: {e: 200000 MPa}
                truss:
                  nodes: { {{List(Points.Select((point, node) => Invariant($"N{node}: {Turned(point, length)}")))}} }
                  supports: { {{List(P.Select((_, node) => Invariant($"N{node}: pin")))}} }
                  loads:
                    - {name: P, kind: factored, nodes: {N{{Points.Count - 1}}: {{Turned(P, force)}} } }
                    - {name: Q, kind: factored, nodes: {N{{Points.Count - 2}}: {{Turned(Q, force)}} } }
                members: [{{List(Bars.Select(bar => Invariant($"{{name: {bar.Name}, from: N{bar.From}, to: N{bar.To}, area: {bar.Area / length / length}}}")))}}]
                """));

            string List(IEnumerable<string> items) => string.Join(", ", reversed ? items.Reverse() : items);

            string Turned(double[] v, double unit)
            {
                var (sine, cosine) = Math.SinCos(turn);
                double[] parts = [v[0] * cosine - v[1] * sine, v[0] * sine + v[1] * cosine, .. v[2..]];
                return $"[{string.Join(", ", parts.Select(part => Invariant($"{part / unit}")))}]";
            }
        }

        public override string ToString() => Invariant($"seed {seed}");
    }
}
