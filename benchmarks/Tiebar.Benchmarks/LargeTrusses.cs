using System.Text;
using static System.FormattableString;

namespace Tiebar.Benchmarks;

/// <summary>Whole trusses through the installed command, from its start to its exit.</summary>
internal static class LargeTrusses
{
    private const string Roof = """
        code: is800
        steel: E250
        truss:
          {type: pratt, span: 16 m, depth: 3.2 m, end-depth: 0.8 m, panels: 8, spacing: 5 m, braced: [top, L2, L4, L6], loads: [
            {name: D, kind: dead, self-weight: 1.2, roof: {slope: 0.35 kPa}},
            {name: L, kind: roof-live, roof: {plan: 0.75 kPa}},
            {name: WL, kind: wind, roof: {normal: [-0.9 kPa, -0.5 kPa]}},
            {name: WR, kind: wind, roof: {normal: [-0.5 kPa, -0.9 kPa]}}]}
        """;

    public static void Run(string command, string folder)
    {
        var (job, output) = (Path.Combine(folder, "truss.yaml"), Path.Combine(folder, "truss"));
        File.WriteAllText(job, Roof);
        Console.WriteLine(Invariant($"A roof of 33 members, designed: {WholeProcess.Median(11, command, "design", job):F0} ms"));
        Console.WriteLine(Invariant($"The same, with its DXF: {WholeProcess.Median(11, command, "design", job, "--output", output + ".dxf"):F0} ms"));
        File.WriteAllText(job, Tower(storeys: 77));
        Console.WriteLine(Invariant($"A tower of 1,001 members, designed: {WholeProcess.Median(3, command, "design", job):F0} ms"));
        File.WriteAllText(job, Grid(bays: 112));
        var runs = Enumerable.Range(0, 3).Select(_ => Schedules.Measure(command, "analyse", job, "--format", "summary", "--output", output + ".json")).Order().ToList();
        Console.WriteLine(Invariant($"A grid of 100,352 members, analysed to JSON: {runs[1].Seconds:F2} s, {runs.Max(run => run.Bytes) >> 20} MB at the peak"));
    }

    /// <summary>Square and tapering, with one diagonal on each face and one in plan. Each seven storeys have their own three groups.</summary>
    private static string Tower(int storeys)
    {
        var (nodes, members, wind) = (new StringBuilder(), new StringBuilder(), new StringBuilder());
        for (var level = 0; level <= storeys; level++)
        {
            var half = 2.1 - 1.4 * level / storeys;
            for (var corner = 0; corner < 4; corner++)
            {
                var (here, next, lift) = (Invariant($"N{level}_{corner}"), Invariant($"N{level}_{(corner + 1) % 4}"), (level - 1) / 7);
                nodes.AppendLine(Invariant($"    {here}: [{(corner is 0 or 3 ? -half : half):F4}, {(corner < 2 ? -half : half):F4}, {0.9 * level:F1}]"));
                if (level == 0)
                    continue;
                wind.Append(Invariant($"{here}: [0.25, 0, 0], "));
                members.AppendLine(Invariant($"  - {{from: N{level - 1}_{corner}, to: {here}, group: legs{lift}}}"));
                members.AppendLine(Invariant($"  - {{from: N{level - 1}_{corner}, to: {next}, group: diagonals{lift}}}"));
                members.AppendLine(Invariant($"  - {{from: {here}, to: {next}, group: rings{lift}}}"));
                if (corner == 0)
                    members.AppendLine(Invariant($"  - {{from: {here}, to: N{level}_2, group: rings{lift}}}"));
            }
        }

        return $$"""
            code: is800
            steel: E350
            section: {family: ISA}
            connection: bolted
            truss:
              unit: m
              deflection: span/200
              supports: {N0_0: pin, N0_1: pin, N0_2: pin, N0_3: pin}
              loads:
                - {name: D, kind: dead, self-weight: true}
                - {name: W, kind: wind, nodes: { {{wind}} } }
              nodes:
            {{nodes}}members:
            {{members}}
            """;
    }

    /// <summary>A square-on-square double-layer grid, held along its edges.</summary>
    private static string Grid(int bays)
    {
        var (nodes, members, supports, loads) = (new StringBuilder(), new StringBuilder(), new StringBuilder(), new StringBuilder());
        for (var i = 0; i <= bays; i++)
        {
            for (var j = 0; j <= bays; j++)
            {
                nodes.AppendLine(Invariant($"    T{i}_{j}: [{2 * i}, {2 * j}, 1.5]"));
                (i % bays == 0 || j % bays == 0 ? supports : loads).AppendLine(Invariant($"        T{i}_{j}: {(i % bays == 0 || j % bays == 0 ? "pin" : "[0, 0, -0.01]")}"));
                JoinOnward('T', i, j, bays);
                if (i == bays || j == bays)
                    continue;
                nodes.AppendLine(Invariant($"    B{i}_{j}: [{2 * i + 1}, {2 * j + 1}, 0]"));
                JoinOnward('B', i, j, bays - 1);
                for (var corner = 0; corner < 4; corner++)
                    members.AppendLine(Invariant($"  - {{from: B{i}_{j}, to: T{i + corner / 2}_{j + corner % 2}}}"));
            }
        }

        return $"area: 2000\ntruss:\n  unit: m\n  nodes:\n{nodes}  supports:\n{supports}  loads:\n    - kind: factored\n      nodes:\n{loads}members:\n{members}";

        void JoinOnward(char layer, int i, int j, int last)
        {
            if (i < last)
                members.AppendLine(Invariant($"  - {{from: {layer}{i}_{j}, to: {layer}{i + 1}_{j}}}"));
            if (j < last)
                members.AppendLine(Invariant($"  - {{from: {layer}{i}_{j}, to: {layer}{i}_{j + 1}}}"));
        }
    }
}
