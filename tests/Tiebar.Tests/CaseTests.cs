using System.Globalization;
using Tiebar.Files.Jobs;

namespace Tiebar.Tests;

public class CaseTests
{
    public static TheoryData<string> Cases => WorkedCase.Names;

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_case_gives_its_figures(string name)
    {
        var worked = WorkedCase.All[name];
        var outcome = worked.Run();
        var misses = worked.Expected.Select(figure => (figure.Key, Expected: figure.Value, Found: Read(outcome, figure.Key)))
            .Where(figure => !Agrees(figure.Expected, figure.Found, worked.Tolerance))
            .Select(miss => $"{miss.Key} is {miss.Found ?? "missing"}, not {miss.Expected}").ToList();

        Assert.NotEmpty(worked.Expected);
        Assert.True(misses.Count == 0, $"{string.Join("; ", misses)} ({worked.Source}) {string.Join(' ', outcome.Problems)}");
    }

    /// <summary>A key is section, status, utilisation, a figure, a check's id for its resistance, or id:demand.</summary>
    private static object? Read(Outcome outcome, string key) => key.Split(':') switch
    {
        ["section"] => outcome.Design is { Found: false } ? null : outcome.Section,
        ["utilisation"] => outcome.Result?.Utilisation,
        ["status"] => Outcome.Word(outcome.Status),
        [var id, "demand"] => Find(outcome, id)?.Demand?.Value,
        _ => outcome.Result?.Figures.TryGetValue(key, out var figure) == true ? figure.Value : Find(outcome, key)?.Resistance.Value,
    };

    private static Check? Find(Outcome outcome, string id) => outcome.Result?.Checks.SingleOrDefault(check => check.Id == id);

    private static bool Agrees(string expected, object? found, double tolerance) => double.TryParse(expected, CultureInfo.InvariantCulture, out var number)
        ? found is double value && Math.Abs(value - number) <= tolerance * Math.Abs(number)
        : expected.Equals(found);
}
