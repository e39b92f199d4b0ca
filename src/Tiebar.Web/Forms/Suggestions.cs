using Tiebar.Files.Keys;
using Tiebar.Materials;
using Tiebar.Model;
using Tiebar.Sections;

namespace Tiebar.Web.Forms;

/// <summary>What a field offers for a member's code, units and shape.</summary>
internal sealed class Suggestions(DesignCode code, UnitSystem units, Shape? shape, MemberModel? model = null)
{
    private static readonly string[] MetricBolts = ["M12", "M16", "M20", "M22", "M24", "M27", "M30", "M36"];
    private static readonly string[] InchBolts =
        ["1/2 in", "5/8 in", "3/4 in", "7/8 in", "1 in", "1-1/8 in", "1-1/4 in"];

    public IReadOnlyList<(string, string)> Families =>
        [.. Catalogue.Families.OrderBy(family => family.Region != code.Region)
            .Select(family => (family.Family, family.Description)).DistinctBy(family => family.Family)];

    public IReadOnlyList<(string, string)> For(string path, ValueParser parser) => path.Split('.') switch
    {
        [.., "steel", "grade"] =>
            WithoutLabels(SteelGrades.All.Select(grade => grade.Name).Where(name => RegionOf(name) == code.Region)),
        [.., "grade" or "bolt-grade"] => WithoutLabels(code.BoltGrades.Select(grade => grade.Name)),
        [.., "family"] => Families,
        _ => parser is BoltSizeParser ? WithoutLabels(units == UnitSystem.US ? InchBolts : MetricBolts) : [],
    };

    /// <summary>
    /// A value that is not one of the words is offered too, so that the select never shows something else.
    /// </summary>
    public IReadOnlyList<(string, string)> Words(string path, WordParser parser, string now)
    {
        IEnumerable<string> words = parser.Words;
        if (parser == ConnectionKeys.Elements && shape is not null)
            words = words.Intersect(Ply.Ways(shape).Split([' ', ',']));
        List<(string Value, string Label)> options = path == "code"
            ? [.. DesignCode.All.Select(one => (one.Id, one.Title))]
            : [("", NameDefault(path, parser)), .. words.Select(word => (word, Labels.Of(word)))];
        return options.Exists(option => option.Value == now) ? options : [(now, now), .. options];
    }

    /// <summary>What is taken while the key is left out. For most keys that is the first word.</summary>
    private string NameDefault(string path, WordParser parser) => path.Split('.') switch
    {
        ["units"] => Labels.Of(UnitWords.Of(code.UsualUnits)) + ", by default",
        [var joint, "by"] => (joint == "splice" ? model?.Splice : model?.Connection) is { } held ? Labels.Of(parser.Words[(int)held.By]) + ", by default" : "As the shape suits",
        [['e', 'n', 'd', 's', '-', ..]] => "As Ends",
        ["strut"] or [_, "together"] => "As the connection",
        ["reversal"] => "From the forces",
        [.., "forming"] => model?.Shape is Hollow { Forming: Forming.Hot } ? "Hot, by default" : "Cold, by default",
        [.., "threaded"] when shape is Rod { Threaded: true } => "Yes, by default",
        [.., "direction" or "arrangement" or "construction" or "termination"] => "Not given",
        _ => Labels.Of(parser.Words[0]) + ", by default",
    };

    private static Region RegionOf(string grade) =>
        grade[0] switch { 'E' or 'Y' => Region.India, 'S' => Region.Europe, _ => Region.America };

    private static List<(string, string)> WithoutLabels(IEnumerable<string> values) =>
        [.. values.Select(value => (value, ""))];
}
