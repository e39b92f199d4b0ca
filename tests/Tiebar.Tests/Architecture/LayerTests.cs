namespace Tiebar.Tests.Architecture;

public class LayerTests
{
    /// <summary>A folder may use those in the rows before its own. Folders that share a row, as the codes do, may not use each other.</summary>
    private static readonly Dictionary<string, string[]> Layers = new()
    {
        ["Tiebar"] =
        [
            "Quantities Geometry",
            "Working",
            "Sections",
            "Materials",
            "Members",
            "Model",
            "Mechanics",
            "Results",
            "Checks.Rules",
            "Checks.Body",
            "Checks.Joints",
            "Checks.BuiltUpMembers",
            "Checks.Shared Checks",
            "Codes.Aisc360 Codes.Bs5950 Codes.Eurocode3 Codes.Is800 Codes.Is800WorkingStress Sizing",
            "Api",
        ],
        ["Tiebar.Trusses"] = ["Stated", "Analysis", "Checks", "Nodes", "Runs", "Sizing", "Api"],
        ["Tiebar.Files"] = ["", "Trees Tables", "Keys", "Schedules Forces Trusses", "Jobs", "Output"],
        ["Tiebar.Sheets"] = ["Html", "Drawings", "Pages", "", "Runs", "Api"],
        ["Tiebar.Cli"] = ["Printing Saving", "Server", "Commands", ""],
        ["Tiebar.Web"] = ["Editing", "Background", "Forms Services", "Trusses", "Views", ""],
    };

    public static TheoryData<string> Projects => [.. Layers.Keys];

    [Theory]
    [MemberData(nameof(Projects))]
    public void Every_arrow_points_to_an_earlier_layer(string project)
    {
        var arrows = new ProjectFolders(project).FindArrows();
        var backward = arrows.Where(arrow => LayerOf(project, arrow.To) >= LayerOf(project, arrow.From)).ToList();

        Assert.NotEmpty(arrows);
        Assert.True(backward.Count == 0, string.Join('\n', backward));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void An_internal_type_is_in_the_namespace_of_its_folder(string project)
    {
        var misplaced = new ProjectFolders(project).Files
            .Where(file => file.Text.Contains("\ninternal ", StringComparison.Ordinal))
            .Where(file => ProjectFolders.NamespaceOf(file) != $"{project}.{file.Folder}".TrimEnd('.'));

        Assert.Empty(misplaced.Select(file => file.Path));
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void No_global_using_hides_an_arrow(string project)
    {
        var folders = new ProjectFolders(project);

        Assert.DoesNotContain(folders.Files, file => file.Text.Contains("global using", StringComparison.Ordinal));
        Assert.DoesNotContain("<Using Include=\"Tiebar", folders.ProjectFile, StringComparison.Ordinal);
    }

    [Fact]
    public void Sheets_read_results_and_run_no_rule() => Assert.DoesNotContain(
        new ProjectFolders("Tiebar.Sheets").Files,
        file => file.Text.Contains("Tiebar.Checks", StringComparison.Ordinal) || file.Text.Contains("Tiebar.Codes", StringComparison.Ordinal));

    private static int LayerOf(string project, string folder)
    {
        var layer = Array.FindIndex(Layers[project], row => row.Split(' ').Contains(folder));
        Assert.True(layer >= 0, $"Give the folder '{folder}' of {project} a layer here and in docs/architecture.md.");
        return layer;
    }
}
