using System.Text.RegularExpressions;

namespace Tiebar.Web.Tests.Flows;

/// <summary>The form leads a new user to the answer.</summary>
public class GuidanceTests(Stage stage)
{
    [Fact]
    public async Task WhatIsBlankIsDesignedAndAMessageLeadsToItsField()
    {
        await using var app = await stage.Visit();
        await app.Press("New");
        await app.Field("code").SelectOptionAsync("aisc-asd");
        await Expect(app.Field("section.name")).ToHaveValueAsync("L3x3x1/4");
        await Expect(app.Verdict).ToContainTextAsync("kip, yield of the gross section");

        await app.Field("length").FillAsync("6 ft");
        await app.Page.GetByLabel("Tension, service").FillAsync("15");
        await app.Field("connection").SelectOptionAsync("bolts");
        await Expect(app.Verdict).ToContainTextAsync("pass");
        await Expect(app.Field("connection.bolts.pitch")).ToHaveAttributeAsync("placeholder", "3");
        await Expect(app.Page.Locator(".split")).ToContainTextAsync(new Regex(@"Section 0\.\d\d\s+Joint 0\.\d\d"));

        await app.Press("gusset width");
        await Expect(app.Field("connection.gusset.width")).ToBeFocusedAsync();

        await app.Field("code").SelectOptionAsync("aisc-lrfd");
        await Expect(app.Page.Locator(".notice")).ToContainTextAsync("takes factored forces");
        await app.Press("Undo");
        await Expect(app.Field("code")).ToHaveValueAsync("aisc-asd");
        await app.Press("Redo");
        await Expect(app.Field("code")).ToHaveValueAsync("aisc-lrfd");
    }

    [Fact]
    public async Task AFailureCannotHideAmongManyMembersAndCasesAreATable()
    {
        await using var app = await stage.Visit();
        await app.Open(Visit.PlainFlat + string.Concat(Enumerable.Repeat("  - {section: PL 100x10, tension: 1}\n", 22)) + "  - {name: Last, section: PL 100x10, cases: [{name: U, axial: 710}]}", "0.50");
        await Expect(app.Page.Locator(".members")).ToContainTextAsync("1 fail");

        await app.Press("All members");
        await app.Press("Last");
        await app.Page.GetByLabel("Case 1, Axial").FillAsync("71");

        await Expect(app.Verdict).ToContainTextAsync("0.20");
    }

    [Fact]
    public async Task StoredStateOfTheWrongShapeIsSetAside()
    {
        await using var app = await stage.Visit();
        await app.Page.EvaluateAsync("""() => { localStorage.setItem("tiebar / job", '{"tab":1,"state":[5,null,{}]}'); localStorage.setItem("tiebar / shelf", "7"); }""");

        await app.Page.ReloadAsync();

        await Expect(app.Verdict).ToContainTextAsync("Staggered flat");
        Assert.Contains("[5,null,{}]", await app.Page.EvaluateAsync<string>("localStorage.getItem('tiebar / job set aside')"), StringComparison.Ordinal);
    }
}
