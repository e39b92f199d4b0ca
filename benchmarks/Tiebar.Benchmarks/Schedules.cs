using System.Diagnostics;
using static System.FormattableString;

namespace Tiebar.Benchmarks;

/// <summary>Long schedules, from a CSV file to a CSV file, with the time and the peak memory of the whole process.</summary>
internal static class Schedules
{
    private static readonly string[] Sections = ["ISA 100x75x8", "ISA 90x90x8", "ISA 100x100x10"];

    public static void Run(string command, string folder)
    {
        var (input, output) = (Path.Combine(folder, "schedule.csv"), Path.Combine(folder, "results.csv"));
        foreach (var rows in (int[])[100_000, 1_000_000])
        {
            File.WriteAllLines(input, Rows(rows));
            var runs = Enumerable.Range(0, 3).Select(_ => Measure(command, "check", input, "--code", "is800", "--steel", "E250", "--output", output)).Order()
                .ToList();
            Console.WriteLine(Invariant($"{rows} schedule rows, CSV to CSV: {runs[1].Seconds:F2} s, {runs.Max(run => run.Bytes) >> 20} MB at the peak"));
        }
    }

    /// <summary>Bolted angles, each with its own length, tension and compression.</summary>
    private static IEnumerable<string> Rows(int count)
    {
        var random = new Random(800);
        yield return "name,section,length (m),tension (kN),compression (kN),gusset.thickness,bolts.size,bolts.grade,bolts.rows,bolts.pitch,bolts.end";
        for (var row = 1; row <= count; row++)
            yield return Invariant($"M{row},{Sections[row % 3]},{Between(1.5, 3):F2},{Between(20, 150):F1},{Between(5, 40):F1},10,M20,8.8,4,60,40");

        double Between(double least, double most) => least + (most - least) * random.NextDouble();
    }

    internal static (double Seconds, long Bytes) Measure(string program, params string[] arguments)
    {
        var (clock, peak) = (Stopwatch.StartNew(), 0L);
        using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })
            ?? throw new InvalidOperationException($"{program} did not start.");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        while (!process.WaitForExit(20))
        {
            try
            {
                process.Refresh();
                peak = Math.Max(peak, process.PeakWorkingSet64);
            }
            catch (InvalidOperationException)
            {
                // The peak can be read only while it runs, and it has just ended.
            }
        }

        // Some of the members fail, which is status 1.
        return process.ExitCode <= 1
            ? (clock.Elapsed.TotalSeconds, peak) : throw new InvalidOperationException(Invariant($"{program} ended with status {process.ExitCode}."));
    }
}
