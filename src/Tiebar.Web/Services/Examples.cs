using Tiebar.Files.Jobs;

namespace Tiebar.Web.Services;

/// <summary>The jobs of the examples folder, and those that start each code.</summary>
internal static class Examples
{
    public static IReadOnlyList<(string File, string Title)> All { get; } =
    [
        ("sheet.yaml", "Six kinds of member, in four codes"),
        ("check.yaml", "The ties of a roof truss"),
        ("ties.yaml", "Ties to check and to size"),
        ("design.yaml", "Whole members, designed"),
    ];

    /// <summary>A few members and a roof under each code.</summary>
    public static IEnumerable<(string File, string Title)> Starters => DesignCode.All
        .SelectMany(code => new[] { ($"{code.Id}.yaml", $"Members to {code.Title}"), ($"{code.Id}-roof.yaml", $"A roof to {code.Title}") });

    /// <summary>True for a job that can be had again at any time.</summary>
    public static bool Holds(string text) =>
        All.Concat(Starters).Any(example => Text(example.File) == text) || DesignCode.All.Any(code => Editing.Starters.Member(code) == text);

    public static string Text(string file)
    {
        if (DesignCode.All.FirstOrDefault(code => file == $"{code.Id}.yaml" || file == $"{code.Id}-roof.yaml") is { } starter)
            return file == $"{starter.Id}.yaml" ? StarterJob.For(starter) : StarterJob.ForTruss(starter);
        using var reader =
            new StreamReader(typeof(Examples).Assembly.GetManifestResourceStream("examples/" + file) ?? Stream.Null);
        return reader.ReadToEnd();
    }
}
