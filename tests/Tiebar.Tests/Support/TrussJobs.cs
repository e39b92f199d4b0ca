using System.Text.Json.Nodes;
using static System.FormattableString;

namespace Tiebar.Tests.Support;

/// <summary>Truss jobs in few words, and their JSON results.</summary>
internal static class TrussJobs
{
    public const string RoofLoads = """
        loads: [{name: D, kind: dead, self-weight: 1.2, roof: {slope: 0.4 kPa}}, {name: L, kind: roof-live, roof: {plan: 0.6 kPa}},
          {name: W, kind: wind, roof: {normal: [-0.8 kPa, -0.5 kPa]}}]
        """;

    /// <summary>Each is named by its two nodes, which have one letter each. Its own keys may follow a colon, as in "AB: area: 5".</summary>
    public static string Bars(params IEnumerable<string> members) => "\nmembers: [" + string.Join(", ", members.Select(
        member => $"{{name: {member[..2]}, from: {member[0]}, to: {member[1]}{(member.Length > 2 ? "," + member[3..] : "")}}}")) + "]";

    public static string Roof(DesignCode code, string type, string connection, double span = 12, double depth = 3, double endDepth = 0, int panels = 4, string more = "") => Invariant($$"""
        code: {{code.Id}}
        steel: {{code.UsualSteel}}
        connection: {{connection}}
        truss: {type: {{type}}, span: {{span}} m, depth: {{depth}} m, end-depth: {{endDepth}} m, panels: {{panels}}, spacing: 4 m, braced: [top, bottom], {{more}}
          {{RoofLoads}}}
        """);

    public static JsonNode Result(string command, string job, params string[] options)
    {
        var run = Run.OnJob(command, job, ["--format", "json", .. options]);
        Assert.True(run.Exit != 2, run.Error);
        return run.Json;
    }

    public static JsonNode Truss(string command, string job) => Result(command, job)["truss"]!;

    public static JsonNode Case(this JsonNode truss, string name) => truss.Items("cases").Single(load => (string?)load["name"] == name);

    public static JsonNode Named(this JsonNode holder, string list, string name) => holder.Items(list).Single(item => (string?)(item["id"] ?? item["name"] ?? item["node"]) == name);

    public static IEnumerable<JsonNode> Items(this JsonNode holder, string list) => holder[list]?.AsArray().OfType<JsonNode>() ?? [];

    public static double[] Numbers(this JsonNode? list) => [.. list!.AsArray().Select(number => (double)number!)];

    public static void Near(double expected, JsonNode? found, double share = 1e-3) => Assert.Equal(expected, (double)found!, Math.Abs(expected) * share + 1e-9);
}
