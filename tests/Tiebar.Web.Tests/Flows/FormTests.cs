using System.Text.RegularExpressions;

namespace Tiebar.Web.Tests.Flows;

public class FormTests(Stage stage)
{
    [Fact]
    public async Task TheResultFollowsTheTyping()
    {
        await using var app = await stage.Visit();
        await Expect(app.Verdict).ToContainTextAsync("Staggered flat");
        await app.Open(Visit.PlainFlat, "0.50 · Yield of the gross section");

        await app.Field("tension").FillAsync("710");
        await Expect(app.Verdict).ToContainTextAsync("✗ fail");
        await Expect(app.Verdict).ToContainTextAsync("2.00");
        await app.Press("Yield of the gross section");
        await Expect(app.Page.Locator(".working")).ToContainTextAsync("355");
        await app.Press("Undo");
        await Expect(app.Verdict).ToContainTextAsync("0.50");
    }

    [Fact]
    public async Task AFaultStandsBesideItsFieldAndNoResultIsLeft()
    {
        await using var app = await stage.Visit();
        await app.Field("length").FillAsync("3.2");
        await Expect(app.Field("length")).ToHaveAccessibleDescriptionAsync(new Regex("Write 3.2 m"));
        await Expect(app.Page.Locator(".output")).Not.ToContainTextAsync("pass");
        await Expect(app.Page.Locator(".checks")).ToHaveCountAsync(0);
        await app.Field("length").PressSequentiallyAsync(" m");
        await Expect(app.Verdict).ToContainTextAsync("pass");
    }

    [Fact]
    public async Task OnlyTheFieldsThatApplyAreShown()
    {
        await using var app = await stage.Visit();
        await app.Select("Bolted angle");
        await Expect(app.Field("connection.bolts.gauge")).ToBeVisibleAsync();
        await app.Field("connection").SelectOptionAsync("weld");
        await Expect(app.Field("connection.weld.heel")).ToBeVisibleAsync();
        await Expect(app.Field("connection.bolts.gauge")).ToHaveCountAsync(0);
        await Expect(app.Page.Locator(".designed")).ToContainTextAsync("fillet");
        await app.Field("connection").SelectOptionAsync("bolts");
        await Expect(app.Field("connection.bolts.gauge")).ToHaveValueAsync("60");
    }

    [Fact]
    public async Task ASectionIsPickedByKeyboard()
    {
        await using var app = await stage.Visit();
        await app.Open(Visit.PlainFlat, "0.50");
        await app.Field("section.name").FillAsync("HEB");
        await app.Page.Keyboard.PressAsync("ArrowDown");
        await app.Page.Keyboard.PressAsync("ArrowDown");
        await app.Page.Keyboard.PressAsync("Enter");
        await Expect(app.Field("section.name")).ToHaveValueAsync(new Regex("120"));
        await Expect(app.Verdict).ToContainTextAsync("0.15 · Yield");
    }

    [Fact]
    public async Task TheFormAndTheYamlFollowEachOther()
    {
        await using var app = await stage.Visit();
        await app.Open("# Checked against drawing 12\n" + Visit.PlainFlat, "0.50");
        await app.Field("name").FillAsync("<b>T1</b>");
        await Expect(app.Verdict.Locator("h2")).ToHaveTextAsync("<b>T1</b>");
        await app.Press("YAML");
        var yaml = app.Page.GetByLabel("The job as YAML");
        await Expect(yaml).ToHaveValueAsync(new Regex("^# Checked against drawing 12\n(?:.|\n)*name: <b>T1</b>"));

        await yaml.FillAsync("members: [");
        await Expect(app.Page.Locator(".output")).ToContainTextAsync("not valid YAML");
        await yaml.FillAsync(Visit.PlainFlat.Replace("177.5", "71", StringComparison.Ordinal));
        await app.Press("Form");
        await Expect(app.Field("tension")).ToHaveValueAsync("71");
        await Expect(app.Verdict).ToContainTextAsync("0.20");
    }

    // To Eurocode 3 with 22 mm holes in a 200 × 10 flat, Nu = 0.9 × Anet × 470/1.25. Model-worked.
    // Two in line leave 1560 mm², 527.9 kN. Staggered by 60 over a gauge of 100 they leave 1650 mm², 558.4 kN. Three in line leave 1340 mm², 453.5 kN.
    [Fact]
    public async Task TheWeakestPathMovesWithTheHoles()
    {
        await using var app = await stage.Visit();
        await app.Open(
            """
            {name: Holed, code: ec3, steel: S355, section: PL 200x10, tension: 100,
             connection: {bolts: {size: M20, grade: "8.8", rows: 1, lines: 2, end: 50, spacing: 100}}}
            """,
            "527.9 kN");
        var (first, second) = (await Centre(app, 0), await Centre(app, 1));
        var perMillimetre = (second.Y - first.Y) / 100;
        await app.Page.Mouse.MoveAsync(second.X, second.Y);
        await app.Page.Mouse.DownAsync();
        await app.Page.Mouse.MoveAsync(second.X + 60 * perMillimetre, second.Y, new() { Steps = 4 });
        await app.Page.Mouse.UpAsync();
        await Expect(app.Row("Rupture of the net section")).ToContainTextAsync("558.4 kN");

        await Expect(app.Page.GetByLabel("Hole B, along")).ToHaveValueAsync("110");
        await app.Page.GetByLabel("Hole B, along").FillAsync("50");
        await Expect(app.Row("Rupture of the net section")).ToContainTextAsync("527.9 kN");

        (first, second) = (await Centre(app, 0), await Centre(app, 1));
        await app.Page.Mouse.DblClickAsync(first.X, (first.Y + second.Y) / 2);
        await Expect(app.Row("Rupture of the net section")).ToContainTextAsync("453.5 kN");
    }

    [Fact]
    public async Task ItFitsAPhone()
    {
        await using var app = await stage.Visit(options: new() { ViewportSize = new() { Width = 360, Height = 740 }, HasTouch = true, IsMobile = true });
        await Expect(app.Page.Locator(".pocket")).ToContainTextAsync("pass");
        await app.Page.Locator(".pocket").TapAsync();
        await Expect(app.Verdict).ToBeInViewportAsync();
        Assert.Equal(360, await app.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    private static async Task<(float X, float Y)> Centre(Visit app, int hole)
    {
        var box = (await app.Page.Locator($"[data-hole='{hole}']").BoundingBoxAsync())!;
        return (box.X + box.Width / 2, box.Y + box.Height / 2);
    }
}
