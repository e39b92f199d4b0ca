using System.IO.Compression;
using System.Text;

namespace Tiebar.Web.Tests.Flows;

public class TrussTests(Stage stage)
{
    // By statics, 30 kN at the ridge puts 20 kN into the tie; with the ridge 3 m up, it is 10 kN.
    private const string Triangle = """
        code: is800
        steel: E250
        connection: bolted
        section: {family: ISA}
        truss: {unit: m, nodes: {A: [0, 0], B: [4, 0], C: [2, 1.5]}, supports: {A: pin, B: roller}, braced: [C], loads: [{name: U, kind: factored, nodes: {C: [0, -30]}}]}
        members: [{name: AC, from: A, to: C}, {name: CB, from: C, to: B}, {name: AB, from: A, to: B}]
        """;

    [Fact]
    public async Task ARoofIsEnteredDesignedOpenedAndDownloaded()
    {
        await using var app = await stage.Visit();
        await app.Press("New truss");
        await app.Page.GetByLabel("Span", new() { Exact = true }).FillAsync("10 m");
        await app.Page.GetByLabel("Type").SelectOptionAsync("pratt");
        await Expect(app.Verdict.First).ToContainTextAsync("pass Pratt truss of 10 m span");
        await Expect(app.Page.GetByLabel("Section of top")).ToHaveAttributeAsync("placeholder", new System.Text.RegularExpressions.Regex("^2 × L"));

        Assert.Contains("CUT-OUTLINES", Encoding.ASCII.GetString(await app.Download("Download DXF")), StringComparison.Ordinal);
        Assert.Contains("Design of a steel truss", Encoding.UTF8.GetString(await app.Download("Download the sheet")), StringComparison.Ordinal);
        using var book = new ZipArchive(new MemoryStream(await app.Download("Download the cutting list")));
        Assert.Contains("Cutting list", await new StreamReader(book.GetEntry("xl/workbook.xml")!.Open()).ReadToEndAsync(TestContext.Current.CancellationToken), StringComparison.Ordinal);

        await app.Page.Locator("[data-bar='TC2']").ClickAsync();
        await Expect(app.Page.Locator("#part h2")).ToHaveTextAsync("TC2");
        await app.Page.Locator("[data-node='U2'] .grip").ClickAsync();
        await Expect(app.Page.Locator("#part")).ToContainTextAsync("Gusset: section along the chord");

        await app.Press("Edit its nodes and members");
        await Expect(app.Page.GetByLabel("U2, y")).ToHaveValueAsync("2000");
        await Expect(app.Verdict.First).ToContainTextAsync("pass Plane truss, 21 members");
    }

    [Fact]
    public async Task NodesAndMembersAreDraggedTypedAddedAndRemoved()
    {
        await using var app = await stage.Visit();
        await app.Open(Triangle, "+20");

        var (left, right, ridge) = (await Centre(app, "A"), await Centre(app, "B"), await Centre(app, "C"));
        await app.Page.Mouse.MoveAsync(ridge.X, ridge.Y);
        await app.Page.Mouse.DownAsync();
        await app.Page.Mouse.MoveAsync(ridge.X, ridge.Y + (right.X - left.X) / 8, new() { Steps = 3 });
        await app.Page.Mouse.UpAsync();
        await Expect(app.Page.Locator("[data-bar='AB']")).ToContainTextAsync("+30");
        await app.Page.GetByLabel("C, y").FillAsync("3");
        await Expect(app.Page.Locator("[data-bar='AB']")).ToContainTextAsync("+10");

        await app.Press("Remove member 3");
        await Expect(app.Verdict.First).ToContainTextAsync("It is a mechanism");
        await Expect(app.Page.Locator(".moving animate")).ToHaveCountAsync(1);
        await app.Page.Locator("[data-node='A'] .grip").ClickAsync();
        await app.Page.Locator("[data-node='B'] .grip").ClickAsync(new() { Modifiers = [KeyboardModifier.Shift] });
        await Expect(app.Page.Locator("[data-bar='M1']")).ToContainTextAsync("+10");

        await app.Page.Locator("svg.truss").DblClickAsync(new() { Position = new() { X = 30, Y = 60 } });
        await Expect(app.Page.Locator("[data-node]")).ToHaveCountAsync(4);
        await app.Press("Remove N1");
        await Expect(app.Verdict.First).ToContainTextAsync("pass");
    }

    [Fact]
    public async Task ASpaceTrussIsTurned()
    {
        await using var app = await stage.Visit();
        await app.Open(
            "truss: {unit: m, nodes: {A: [0, 0, 0], B: [4, 0, 0], C: [0, 4, 0], D: [1, 1, 3]}, supports: {A: pin, B: pin, C: pin}, loads: [{kind: factored, nodes: {D: [0, 0, -9]}}]}\n"
                + "members: [{from: A, to: D}, {from: B, to: D}, {from: C, to: D}]",
            "analysed");
        var before = await Centre(app, "B");

        await app.Page.GetByLabel("Turn", new() { Exact = true }).FillAsync("200");

        Assert.True((await Centre(app, "B")).X < before.X - 50);
    }

    private static async Task<(float X, float Y)> Centre(Visit app, string node)
    {
        var box = (await app.Page.Locator($"[data-node='{node}'] .grip").BoundingBoxAsync())!;
        return (box.X + box.Width / 2, box.Y + box.Height / 2);
    }
}
