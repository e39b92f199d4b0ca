using System.Text.RegularExpressions;
using Tiebar.Files.Keys;
using Tiebar.Files.Trusses;
using static Tiebar.Units;

namespace Tiebar.Tests;

public class LibraryTests
{
    [Fact]
    public void The_sample_checks_and_sizes_a_tie()
    {
        // Sample begins.
        var tie = new Member
        {
            Code = DesignCode.Is800,
            Steel = Steel.Named("E250"),
            Section = Section.Named("ISA 100x75x8"),
            Length = Metres(3.2),
            Tension = Kilonewtons(180),
            Connection = new() { Weld = new() { Size = Millimetres(5), Length = Millimetres(200) } },
        };
        var resistance = tie.Check().Tension;
        var lightest = tie.Design(new() { Sections = Section.Family("ISA") }).Result;
        // Sample ends.

        // Yield governs: about 1350 mm² at 250 / 1.1 MPa.
        Assert.InRange(resistance!.Value.Kilonewtons, 303, 310);
        Assert.InRange(lightest.Tension!.Value.Kilonewtons, 180, 250);
    }

    [Fact]
    public void The_sample_takes_a_job_to_its_sheet()
    {
        using var folder = new TempFolder();
        var (jobPath, sheetPath) = (Shipped.PathOf("examples/roof-truss/roof.yaml"), folder.PathOf("roof.html"));

        // Sample begins.
        var result = JobFile.Open(jobPath).Design();
        if (result.Status == Status.Error)
            throw new InvalidDataException(string.Join('\n', result.Errors));
        result.Save(sheetPath);
        // Sample ends.

        Assert.Equal((Status.Pass, 21), (result.Status, result.Members.Count));
        Assert.Contains("<math", File.ReadAllText(sheetPath), StringComparison.Ordinal);
        Assert.Throws<ArgumentException>(() => result.Save(folder.PathOf("roof.doc")));
        Assert.Contains("job:1", JobFile.Parse("{code: ec3, steel: S355, section: IPE 301}").Check().Errors[0], StringComparison.Ordinal);
    }

    [Fact]
    public void The_sample_designs_a_group_under_its_cases()
    {
        // Sample begins.
        var web = new Member { Code = DesignCode.Is800, Steel = Steel.Named("E250"), Length = Metres(2), Connection = new() { Bolts = new() } };
        Member[] webs =
        [
            web.WithCases(new("Gravity", Kilonewtons(180)), new("Uplift", Kilonewtons(-20))),
            web.WithCases(new ForceCase("Gravity", Kilonewtons(40))),
        ];
        var designs = Member.DesignGroup(webs, new() { Sections = Section.Family("ISA"), Aim = Aim.Buildable });
        // Sample ends.

        Assert.Single(designs.Select(design => design.Result.Member.Section?.Name).Distinct());
        Assert.All(designs, design => Assert.InRange(design.Result.Tension!.Value.Kilonewtons, 40, 260));
        Assert.Contains(designs[0].Result.Checks, check => check.Combination == "Uplift");
    }

    [Fact]
    public void The_sample_analyses_a_truss()
    {
        // Sample begins.
        var truss = new Truss
        {
            Nodes =
            [
                new("A", Metres(0), Metres(0)) { Held = Held.Pin },
                new("B", Metres(4), Metres(0)) { Held = Held.Y },
                new("C", Metres(2), Metres(1.5)) { Braced = true },
            ],
            Bars = [new("AC", "A", "C"), new("CB", "C", "B"), new("AB", "A", "B")],
            Loads = [new("Roof", LoadKind.Factored) { Nodes = [new("C", Kilonewtons(0), Kilonewtons(-30))] }],
        };
        var inTie = truss.Analyse().Cases[0].ForceIn("AB");
        // Sample ends.

        Assert.Equal(15 * 2 / 1.5, inTie.Kilonewtons, 1e-9);
    }

    [Fact]
    public void Every_sample_in_the_manual_is_one_of_these()
    {
        var samples = Regex.Matches(Shipped.Text("pages/LibraryTests.cs"), @"^ {8}// Sample begins.\n(.*?)^ {8}// Sample ends", RegexOptions.Singleline | RegexOptions.Multiline)
            .Select(match => Regex.Replace(match.Groups[1].Value, "^ {8}", "", RegexOptions.Multiline)).ToList();
        var shown = Regex.Matches(Shipped.Text("pages/README.md") + Shipped.Text("pages/library.md"), "```csharp\n(.*?)```", RegexOptions.Singleline);

        Assert.NotEmpty(shown);
        Assert.All(shown, match => Assert.Contains(match.Groups[1].Value, samples));
    }

    [Fact]
    public void Bad_input_gives_faults_and_does_not_throw()
    {
        var result = new Member
        {
            Code = DesignCode.Eurocode3,
            Steel = Steel.Named("S355"),
            Section = Section.Named("IPE 300"),
            Length = Metres(double.NaN),
        }.Check();
        Assert.Equal((Status.Error, "length"), (result.Status, Assert.Single(result.Faults).Key));
    }

    [Fact]
    public void The_manual_names_every_key()
    {
        var page = Shipped.Text("pages/jobs.md") + Shipped.Text("pages/trusses.md");
        Assert.All(
            Names(MemberKeys.Member).Concat(TrussKeys.OfTruss.Keys).Concat(TrussKeys.OfLoad.Keys).Distinct(),
            name => Assert.True(page.Contains($"`{name}`", StringComparison.Ordinal), $"The manual lacks {name}."));

        static IEnumerable<string> Names(KeyGroup? group) =>
            group?.Keys.SelectMany(key => Names(key.Parser as KeyGroup ?? (key.Parser as IHasKeys)?.Keys).Prepend(key.Name)) ?? [];
    }
}
