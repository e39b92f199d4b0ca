using System.Text.Json.Nodes;
using Tiebar.Files.Keys;
using Tiebar.Files.Trusses;
using Tiebar.Materials;
using Tiebar.Quantities;

namespace Tiebar.Files.Output;

/// <summary>
/// The job's JSON Schema, read from the table of keys. It keeps to keywords that draft 7 and OpenAPI 3.1 share.
/// </summary>
internal sealed class JobSchema
{
    private readonly Dictionary<KeyGroup, string> names = [];
    private readonly JsonObject definitions = [];
    private readonly string home;

    private JobSchema(string home) => this.home = home;

    /// <summary>In draft 7, which is what editors read best.</summary>
    public static JsonObject Document()
    {
        var (document, definitions) = Parts("#/definitions/");
        document.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        document["definitions"] = definitions;
        return document;
    }

    /// <summary>
    /// The schema of the top of a job, and the named schemas that it expects to find under <paramref name="home"/>.
    /// </summary>
    public static (JsonObject Top, JsonObject Definitions) Parts(string home)
    {
        var schema = new JobSchema(home);
        var keys = new JsonObject();
        foreach (var name in MemberKeys.JobKeys)
            keys[name] = schema.OfJobKey(name);
        var top = schema.OfGroup(MemberKeys.Member, "", keys);
        top.Insert(0, "title", "Tiebar job");
        top.Insert(
            1,
            "description",
            "Steel ties and struts to check or design. A member's key at the top is a default for every member.");
        return (top, schema.definitions);
    }

    private static JsonObject Typed(params string[] types) =>
        new() { ["type"] = types is [var one] ? one : Array(types) };

    private static JsonArray Array(IEnumerable<string> words) => [.. words.Select(word => (JsonNode)word)];

    private static JsonObject AnyOf(params JsonNode[] ways) => new() { ["anyOf"] = new JsonArray(ways) };

    private static JsonObject ListOf(JsonNode item) => new() { ["type"] = "array", ["minItems"] = 1, ["items"] = item };

    private static JsonObject With(JsonObject schema, string keyword, JsonNode value)
    {
        schema[keyword] = value;
        return schema;
    }

    private static JsonObject Described(JsonObject schema, string help)
    {
        schema.Insert(0, "description", help + ".");
        return schema;
    }

    /// <summary>YAML reads 4.6 as a number, where Tiebar takes it as text.</summary>
    private static JsonObject Text() => Typed("string", "number");

    private static JsonObject Quantity() => With(Text(), "pattern", "[0-9¼-¾⅐-⅞]");

    /// <summary>A word that YAML reads as a number or a flag is listed as one too.</summary>
    private static JsonObject Words(WordParser parser)
    {
        var values = new JsonArray();
        foreach (var word in parser.Words.Concat(parser.Aliases.Select(alias => alias.Word)))
        {
            if (bool.TryParse(word, out var flag))
                values.Add((JsonNode)flag);
            else if (int.TryParse(word, out var number))
                values.Add((JsonNode)number);
            values.Add((JsonNode)word);
        }

        return new() { ["enum"] = values };
    }

    private static string DescribeUnits(ValueParser parser)
    {
        if (parser.Unwrapped is not MeasureParser { Measure: not (Measure.Number or Measure.Angle) and var measure })
            return "";
        var (si, us) = (measure.UnitIn(UnitSystem.SI).Symbol, measure.UnitIn(UnitSystem.US).Symbol);
        return $". A bare number means {si} (SI) or {us} (US)";
    }

    private JsonObject OfJobKey(string name) => name switch
    {
        "format" => Described(Words(new("1")), "The version of the job format"),
        "members" =>
            Described(
                ListOf(Refer(MemberKeys.Member, "")), "The members. A job of one may put its keys at the top instead"),
        "truss" => Described(OfKeys(TrussKeys.OfTruss, OfTrussKey), "One pin-jointed structure, whose members have from and to"),
        _ when HeadingKeys.Help.TryGetValue(name, out var help) => Described(Typed("string", "number", "null"), help),
        _ => throw new NotSupportedException($"The schema has no entry for the job key {name}."),
    };

    private static JsonObject ByName(JsonNode value) => new() { ["type"] = "object", ["additionalProperties"] = value };

    private static JsonObject VectorOf() => With(With(ListOf(Quantity()), "minItems", 2), "maxItems", 3);

    private static JsonObject OneOrList(JsonObject one) => AnyOf(one, ListOf(one.DeepClone()));

    private static JsonObject OfKeys(IEnumerable<KeyValuePair<string, string>> keys, Func<string, JsonObject> valueOf) => new()
    {
        ["type"] = "object",
        ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Key, (JsonNode?)Described(valueOf(key.Key), key.Value)))),
        ["additionalProperties"] = false,
    };

    private static JsonObject OfLoadKey(string name) => name switch
    {
        "name" => Text(),
        "kind" => Words(TrussKeys.Kinds),
        "nodes" or "settlement" => ByName(VectorOf()),
        "self-weight" => Typed("boolean", "number", "string"),
        "members" => ByName(AnyOf(VectorOf(), ByName(Quantity()))),
        "roof" => ByName(OneOrList(Quantity())),
        _ => ByName(Quantity()),
    };

    private JsonObject OfTrussKey(string name) => name switch
    {
        "unit" => Text(),
        "type" => OneOrList(Words(TrussKeys.Types)),
        "depth" or "panels" => OneOrList(Quantity()),
        "nodes" => ByName(VectorOf()),
        "supports" => ByName(AnyOf(Text(), ByName(VectorOf()))),
        "braced" => AnyOf(Text(), new JsonObject { ["type"] = "array", ["items"] = Text() }),
        "loads" => ListOf(OfKeys(TrussKeys.OfLoad, OfLoadKey)),
        "combinations" => ByName(ByName(Quantity())),
        "groups" => ByName(Refer(MemberKeys.Member, "")),
        _ => Quantity(),
    };

    /// <summary>No key is required, since any may come from the defaults.</summary>
    private JsonObject OfGroup(KeyGroup group, string path, JsonObject keys)
    {
        foreach (var key in group.Keys)
        {
            var at = path == "" ? key.Name : $"{path}.{key.Name}";

            // A section is replaced whole, and offers its choices by other means than lists.
            var schema = group == SectionKeys.Group ? OfValue(key.Parser, at) : OfKey(key, at);
            var alternative = key.SameAs is { } other ? $". Give this or {other}" : "";
            keys[key.Name] = Described(schema, key.Help + DescribeUnits(key.Parser) + alternative);
        }

        foreach (var (name, help) in group == MemberKeys.Member ? TrussKeys.OfMember : group == SteelParser.Instance.Keys ? TrussKeys.OfSteel : new Dictionary<string, string>())
            keys[name] = Described(Text(), help);
        return new() { ["type"] = "object", ["properties"] = keys, ["additionalProperties"] = false };
    }

    /// <summary>Its value; a list of them for a design to pick from; or none, which drops a default.</summary>
    private JsonObject OfKey(Key key, string path)
    {
        var one = OfValue(key.Parser, path);
        var ways = one["anyOf"] is JsonArray several
            ? several.Select(way => way!.DeepClone()).ToList()
            : [one.DeepClone()];
        if (key.Parser is ListParser || Variants.Spreads(path))
            ways.Add(ListOf(one));
        return AnyOf([.. ways, new JsonObject { ["const"] = "none" }]);
    }

    private JsonObject OfValue(ValueParser parser, string path) => parser.Unwrapped switch
    {
        WordParser words => Words(words),
        CountParser => With(Typed("integer", "string"), "pattern", "^[0-9]+$"),
        MeasureParser => Quantity(),
        SteelParser.GradeParser => With(Text(), "examples", Array(SteelGrades.All.Select(grade => grade.Name))),
        ScalarParser => Text(),
        CasesParser => ListOf(Refer(CasesParser.Case, path)),
        HolesParser => ListOf(With(With(ListOf(Quantity()), "minItems", 2), "maxItems", 2)),
        SectionKeys.SkippedParser or StockParser => AnyOf(Text(), ListOf(Text())),
        SectionParser { MayBeOpen: true } section =>
            AnyOf(Text(), Refer(section.Keys, path), ListOf(AnyOf(Text(), Refer(section.Keys, path)))),
        SectionParser section => AnyOf(Text(), Refer(section.Keys, path)),
        SteelParser steel => AnyOf(OfValue(new SteelParser.GradeParser(), path), Refer(steel.Keys, path)),
        JointParser joint => AnyOf(Words(JointParser.Kinds), Refer(joint.Keys, path), Typed("null")),

        // "bolts:" with nothing under it leaves it all to a design.
        KeyGroup group => AnyOf(Refer(group, path), Typed("null")),
        _ => throw new NotSupportedException(
            $"The schema has no entry for {parser.GetType().Name}, the form of {path}."),
    };

    /// <summary>A group is defined once, under the first path that reaches it.</summary>
    private JsonObject Refer(KeyGroup group, string path)
    {
        if (names.TryAdd(group, path == "" ? "member" : path))
            definitions[names[group]] = OfGroup(group, path, []);
        return new() { ["$ref"] = home + names[group] };
    }
}
