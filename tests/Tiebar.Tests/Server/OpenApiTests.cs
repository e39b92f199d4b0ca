using System.Text.Json.Nodes;
using Json.Schema;
using Microsoft.OpenApi;

namespace Tiebar.Tests.Server;

public class OpenApiTests
{
    [Fact]
    public async Task The_document_is_valid_and_lists_the_operations()
    {
        await using var served = await Served.Start();
        var (document, found) = OpenApiDocument.Parse((await served.Get("api/openapi.json")).Text, "json");

        Assert.Empty(found!.Errors.Concat(found.Warnings));
        Assert.Empty(document!.Validate(ValidationRuleSet.GetDefaultRuleSet()));
        Assert.Equal(["/api/check", "/api/design", "/api/analyse", "/api/sheet"], document!.Paths.Keys);
    }

    [Theory]
    [InlineData("api/check?explain=true", "sheet.yaml", "Results")]
    [InlineData("api/design?top=2", "design.yaml", "Results")]
    [InlineData("api/design", "roof-truss/roof.yaml", "Results")]
    [InlineData("api/check", "design.yaml", "Problem")]
    public async Task It_describes_all_that_is_sent_and_answered(string path, string example, string answer)
    {
        await using var served = await Served.Start();
        var (text, job) = ((await served.Get("api/openapi.json")).Text, Shipped.Text("examples/" + example));

        Assert.Null(Named("Job").Faults(Schemas.FromYaml(job)));
        Assert.Null(Named(answer).Faults((await served.Post(path, job)).Json));

        // The document leaves room for later keys. Here it is closed, so that a key which it lacks is found.
        JsonSchema Named(string name)
        {
            var moved = text.Replace("#/components/schemas/", "#/$defs/", StringComparison.Ordinal);
            var all = JsonNode.Parse(moved)!["components"]!["schemas"]!;
            foreach (var (_, schema) in all.AsObject())
                schema!["additionalProperties"] ??= false;
            return JsonSchema.FromText(new JsonObject { ["$ref"] = "#/$defs/" + name, ["$defs"] = all.DeepClone() }.ToJsonString());
        }
    }
}
