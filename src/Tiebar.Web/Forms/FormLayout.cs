using Tiebar.Files.Jobs;
using Tiebar.Files.Keys;
using Tiebar.Files.Trees;
using Tiebar.Quantities;
using Tiebar.Sections;
using Tiebar.Web.Editing;

namespace Tiebar.Web.Forms;

/// <summary>
/// Lays out a member's form from the job format's own table of keys, so that a new key appears by itself.
/// </summary>
internal sealed class FormLayout
{
    private const string LastPanel = "Limits on design";

    private static readonly (string Title, string[] Keys)[] Panels =
    [
        ("Member", ["name", "code", "steel", "length", "units", "factors"]),
        ("Section", ["section", "built-up", "corrosion"]),
        ("Forces", ["tension", "compression", "loads", "cases", "moment-major", "moment-minor",
            "cb", "cm-major", "cm-minor", "reversal", "tension-only", "pretensioned"]),
        ("Restraint", ["ends", "length-in-plane", "length-out-of-plane", "ends-in-plane", "ends-out-of-plane",
            "k", "k-in-plane", "k-out-of-plane", "ends-major", "ends-minor", "k-major", "k-minor",
            "length-major", "length-minor", "length-torsion", "length-lateral", "strut", "one-leg-rule"]),
        ("End connection", ["connection"]),
        ("Splice", ["splice"]),
    ];

    private static readonly string[] Others =
        [.. MemberKeys.Member.Keys.Select(key => key.Name).Except(Panels.SelectMany(panel => panel.Keys))];

    private readonly Map member;
    private readonly (string Path, string Text) typing;
    private readonly IReadOnlySet<string> opened;
    private readonly Dictionary<string, string> problems;
    private readonly UnitSystem units;
    private readonly DesignCode code;

    /// <summary>The member with the choices of its design; null if it has none.</summary>
    private readonly Map? completed;
    private readonly Relevance relevance;
    private readonly Switches switches;
    private readonly Suggestions suggestions;
    private bool showsRare, hasRare;

    /// <summary><paramref name="opened"/> names the panels that show their rarer fields.</summary>
    public FormLayout(Map member, Outcome outcome, (string Path, string Text) typing, IReadOnlySet<string> opened)
    {
        this.member = member;
        this.typing = typing;
        this.opened = opened;
        var basis = MemberBasis.Of(member);
        var model = outcome.Result?.Model;
        var shape = model?.Shape ?? FindNamedShape(member, basis);
        (units, code) = (basis.Units, basis.Code);
        completed = outcome is { Design.Found: true, Result: { } result } ? CompletedJob.Of(outcome, result) : null;
        relevance = new(member, shape);
        switches = new(member, model);
        suggestions = new(basis.Code, units, shape, model);
        problems = outcome.Problems
            .Where(problem => problem.Key is not null)
            .GroupBy(problem => problem.Key ?? "")
            .ToDictionary(ofKey => ofKey.Key, ofKey => string.Join(' ', ofKey.Select(problem => Labels.InWords(FaultWords.Sentence(problem)))));
    }

    /// <summary>The title of the panel that holds a dotted key.</summary>
    public static string PanelOf(string path) => Array.Find(Panels, panel => panel.Keys.Contains(path.Split('.')[0])).Title ?? LastPanel;

    /// <summary>A dotted key that a message has led to, which is shown even in a part that the member lacks.</summary>
    public string Wanted { get; init; } = "";

    public List<Panel> Build() =>
        [.. Panels.Select(panel => MakePanel(panel.Title, panel.Keys)), MakePanel(LastPanel, Others)];

    private static Shape? FindNamedShape(Map member, MemberBasis basis) =>
        member.At("section.name") is Scalar { Text: { } name }
            ? SectionNames.Find(name, basis.Code.Region, basis.Units)?.Shape
            : null;

    private Panel MakePanel(string title, string[] keys)
    {
        showsRare = opened.Contains(title);
        hasRare = false;
        List<Item> items = title == "Forces" ? [switches.Forces()] : [];
        foreach (var key in keys.Select(MemberKeys.Member.Find).OfType<Key>())
            Add(items, key, key.Name);
        return new("#panel-" + keys[0], title, items) { HasMore = hasRare };
    }

    private void Add(List<Item> items, Key key, string path)
    {
        if (path is "connection" or "splice" or "section")
        {
            var choice = path == "section" ? switches.Section() : switches.Joint(path);
            items.Add(choice with { Problem = OwnProblem(path) });
        }

        if (key.Parser.NestedKeys is not { } group)
        {
            // The section's switch stands for its shape.
            if (path != "section.shape" && Shows(path, key.SameAs is null ? relevance.Of(path) : Use.Never))
                items.Add(MakeField(key, path));
        }
        else if (path is "connection" or "splice" or "loads")
        {
            // A switch adds and removes these.
            if (member.Has(path))
                AddEach(items, group, path);
        }
        else if (path is "factors" || MemberTree.ShortKey(key.Name) is not null)
        {
            if (key.Name != "other-section" || Shows(path, Use.Rare))
                AddEach(items, group, path);
        }
        else if (Shows(path, path == "built-up" ? Use.Usual : relevance.Of(path)))
        {
            items.Add(MakePart(key, group, path));
        }
    }

    /// <summary>Adds a group's keys to the panel itself, with no box of their own.</summary>
    private void AddEach(List<Item> items, KeyGroup group, string path)
    {
        foreach (var key in group.Keys)
            Add(items, key, $"{path}.{key.Name}");
    }

    /// <summary>A box within a panel, for a group of keys that the member may have or lack.</summary>
    private Panel MakePart(Key key, KeyGroup group, string path)
    {
        var items = new List<Item>();
        var present = member.Has(path) || completed?.Has(path) == true || IsWanted(path);
        foreach (var inner in present ? group.Keys : [])
        {
            if (inner.Name == "rows")
                items.Add(switches.Pattern(path));
            Add(items, inner, $"{path}.{inner.Name}");
        }

        // The joint's own switch chooses between these.
        var chosen = key.Name is "bolts" or "weld" or "pin";
        return new(path, Labels.Of(key.Name), items)
        {
            Present = chosen ? null : present,
            Help = key.Help,
            Problem = problems.GetValueOrDefault(path),
        };
    }

    /// <summary>Whether a key is shown. It also notes that the panel has a rare key, for its More button.</summary>
    private bool Shows(string path, Use use)
    {
        if (use == Use.Usual || member.Has(path) || path == typing.Path || IsWanted(path) || problems.ContainsKey(path))
            return true;
        hasRare |= use == Use.Rare;
        return use == Use.Rare && showsRare;
    }

    private bool IsWanted(string path) => Wanted == path || Wanted.StartsWith(path + ".", StringComparison.Ordinal);

    /// <summary>A fault of a whole section goes beside its designation where it has one.</summary>
    private string? OwnProblem(string path) =>
        path == "section" && relevance.Of("section.name") == Use.Usual ? null : problems.GetValueOrDefault(path);

    private Field MakeField(Key key, string path)
    {
        var parts = path.Split('.');

        // A key that can stand for its whole map, as a grade does for a steel, takes the map's label and faults.
        var isShort = parts.Length > 1 && MemberTree.ShortKey(parts[^2]) == key.Name
            && (path != "section.name" || relevance.Of(path) == Use.Usual);
        var problem = problems.GetValueOrDefault(path);
        if (isShort)
            problem ??= problems.GetValueOrDefault(path[..path.LastIndexOf('.')]);

        var parser = key.Parser.Unwrapped;
        var value = path == typing.Path ? typing.Text : member.TextAt(path);
        var hasOwnUnit = value.Any(letter => char.IsLetter(letter) || letter is '"' or '\'');
        var label = Labels.Of(isShort ? parts[^2] : key.Name) + (path is "tension" or "compression" or "cases" ? ", " + JobEditor.NameForces(code) : parts[0] == "loads" ? ", unfactored" : "");
        var field = new Field(path, label, value) { Help = key.Help, Problem = problem, Designed = completed?.TextAt(path) is { Length: > 0 } chosen ? chosen : null };
        return parser switch
        {
            WordParser words =>
                field with { Control = Control.Select, Options = suggestions.Words(path, words, value) },
            CasesParser => field with { Control = Control.Cases },
            HolesParser => field with { Control = Control.Holes, Unit = Measure.Length.UnitIn(units).Symbol },
            _ when isShort && key.Name == "name" =>
                field with { Control = Control.Section, Help = "Type a designation, or the start of one" },
            _ => field with
            {
                Options = suggestions.For(path, parser),
                Unit = parser is MeasureParser quantity && !hasOwnUnit ? quantity.Measure.UnitIn(units).Symbol : "",
            },
        };
    }
}
