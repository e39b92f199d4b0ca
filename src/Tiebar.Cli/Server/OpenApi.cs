using System.Text;
using System.Text.Json.Nodes;
using Tiebar.Files;
using Tiebar.Files.Output;

namespace Tiebar.Cli.Server;

/// <summary>The API's description: openapi.json, with the version and the job's schema filled in.</summary>
internal static class OpenApi
{
    public static byte[] Document()
    {
        using var written = typeof(OpenApi).Assembly.GetManifestResourceStream("openapi.json")!;
        var document = JsonNode.Parse(written)!;
        document["info"]!["version"] = Release.Version;

        var schemas = document["components"]!["schemas"]!;
        var (job, definitions) = JobSchema.Parts("#/components/schemas/Job.");
        schemas["Job"] = job;
        foreach (var (name, definition) in definitions)
            schemas["Job." + name] = definition!.DeepClone();
        return Encoding.UTF8.GetBytes(document.ToJsonString(new() { WriteIndented = true, NewLine = "\n" }) + "\n");
    }
}
