using Tiebar.Files.Jobs;
using Tiebar.Sheets.Runs;

namespace Tiebar.Web.Background;

/// <summary>The browser has no files to write to, so a run's results are made in memory.</summary>
internal static class RunBytes
{
    public static byte[] WriteToBytes(this JobRun run, IEnumerable<Outcome> outcomes)
    {
        using var stream = new MemoryStream();
        run.Write(stream, outcomes);
        return stream.ToArray();
    }
}
