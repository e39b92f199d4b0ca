namespace Tiebar.Tests.Jobs;

/// <summary>Files as a release saved them. They are never edited: every later release must open them whole.</summary>
public class SavedFileTests
{
    [Theory]
    [InlineData("format-1/checked.yaml", "check", 6)]
    [InlineData("format-1/open.yaml", "design", 6)]
    [InlineData("format-1/completed.yaml", "check", 3)]
    [InlineData("format-1/schedule.csv", "design", 2)]
    [InlineData("format-1/schedule.xlsx", "design", 2)]
    [InlineData("format-1/roof.yaml", "design", 21)]
    [InlineData("format-1/roof-completed.yaml", "check", 21)]
    [InlineData("format-1/frame.yaml", "check", 5)]
    [InlineData("format-1/stocked.yaml", "design", 1)]
    [InlineData("format-1/titled.csv", "check", 1)]
    public void ItOpensWhole(string file, string command, int members)
    {
        var run = Run.Command(command, Shipped.PathOf("Saved/" + file), "--format", "json");
        Assert.Empty(run.Json["warnings"]!.AsArray());
        Assert.Equal(members, run.Members.Count(member => (string?)member!["status"] != "error"));
    }
}
