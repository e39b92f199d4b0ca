using System.Diagnostics;
using System.Globalization;
using System.Text;
using static System.FormattableString;

namespace Tiebar.Benchmarks;

/// <summary>The installed command, from its start to its exit.</summary>
internal static class WholeProcess
{
    private const int Designs = 10_000, SheetMembers = 500;

    public static void Run(string command, string empty)
    {
        var folder = Directory.CreateTempSubdirectory("tiebar-benchmark-");
        try
        {
            var (one, many) = (Path.Combine(folder.FullName, "one.yaml"), Path.Combine(folder.FullName, "many.yaml"));
            File.WriteAllText(one, Job(1));
            File.WriteAllText(many, Job(Designs));

            var (idle, single) = (Median(21, empty), Median(21, command, "design", one));
            Console.WriteLine(Invariant($"An empty .NET program: {idle:F0} ms"));
            Console.WriteLine(Invariant($"One design, as a table: {single:F0} ms, {single / idle:F1} times the empty program"));
            foreach (var aim in (string[])["lightest", "buildable"])
            {
                File.WriteAllText(many, $"aim: {aim}\n{Job(Designs)}");
                var before = ChildrenProcessorTime();
                var all = Median(5, command, "design", many, "--format", "csv");
                var each = (ChildrenProcessorTime() - before) / 5 / Designs;
                Console.WriteLine(Invariant($"{Designs} {aim} designs, as CSV: {all:F0} ms, and {each:F3} ms of processor time each"));
            }

            File.WriteAllText(many, Job(SheetMembers));
            var sheet = Median(5, command, "design", many, "--format", "summary", "--output", Path.Combine(folder.FullName, "sheet.html"));
            Console.WriteLine(Invariant($"{SheetMembers} designs, as an HTML sheet: {sheet:F0} ms"));
            Schedules.Run(command, folder.FullName);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>Bolted angles to IS 800, no two alike, each over the 199 sections with three bolts, two grades and 13 gussets.</summary>
    private static string Job(int members)
    {
        var random = new Random(800);
        var job = new StringBuilder("""
            code: is800
            steel: E250
            section: {family: ISA}
            connection:
              by: long-leg
              cut: sheared
              gusset: {thickness: [8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40]}
              bolts: {size: [M16, M20, M24], grade: ["4.6", "8.8"]}
            members:

            """);
        for (var member = 1; member <= members; member++)
            job.AppendLine(Invariant($"  - {{name: T{member}, length: {random.Next(1500, 6000)}, tension: {50 + 750 * random.NextDouble():F2}}}"));
        return job.ToString();
    }

    /// <summary>In ms, of the processes that have ended. Linux gives it in hundredths of a second; elsewhere it is NaN.</summary>
    private static double ChildrenProcessorTime()
    {
        if (!OperatingSystem.IsLinux())
            return double.NaN;
        var fields = File.ReadAllText("/proc/self/stat").Split(')')[^1].Split(' ');
        return 10 * (double.Parse(fields[14], CultureInfo.InvariantCulture) + double.Parse(fields[15], CultureInfo.InvariantCulture));
    }

    internal static double Median(int runs, string program, params string[] arguments)
    {
        var times = new double[runs];
        for (var run = 0; run < runs; run++)
        {
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })
                ?? throw new InvalidOperationException($"{program} did not start.");
            process.StandardOutput.BaseStream.CopyTo(Stream.Null);
            process.WaitForExit();
            times[run] = process.ExitCode == 0
                ? clock.Elapsed.TotalMilliseconds
                : throw new InvalidOperationException(Invariant($"{program} ended with status {process.ExitCode}."));
        }

        Array.Sort(times);
        return times[runs / 2];
    }
}
