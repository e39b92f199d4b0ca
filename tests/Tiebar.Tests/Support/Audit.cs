namespace Tiebar.Tests.Support;

/// <summary>What must hold of any result's working.</summary>
internal static class Audit
{
    /// <summary>Each substitution gives its printed result, and each strength's working ends at its resistance.</summary>
    public static void Working(Result result) => Working(result.Checks);

    public static void Working(IEnumerable<Check> checks)
    {
        foreach (var check in checks)
        {
            foreach (var step in check.Working.Where(step => step.Substitution != ""))
            {
                // Half a unit in the result's fourth figure, and as much again for the rounded operands.
                var (worked, printed) = (Calculator.Evaluate(step.Substitution), Calculator.Evaluate(step.Result.ToString()));
                Assert.True(Math.Abs(worked - printed) <= 1.01e-3 * Math.Abs(printed) + 1e-9, $"{check.Id}: {step} works out at {worked} in N and mm.");
            }

            if (check.Kind != CheckKind.Strength)
                continue;
            Assert.True(check.Working.Count > 0, $"{check.Id} has no working.");

            // An interaction sum is set against a bare 1.
            var end = check.Resistance is { Value: 1, Unit: "" } ? check.Demand : check.Resistance;
            Assert.True(check.Working[^1].Result == end, $"{check.Id} ends at {check.Working[^1]}, not at {end}.");
        }
    }

    public static void Same(Result plain, Result explained)
    {
        Assert.Equal((plain.Status, plain.Governing?.Id), (explained.Status, explained.Governing?.Id));
        Assert.Equal(plain.Figures, explained.Figures);
        Assert.Equal(plain.Checks.Select(Facts), explained.Checks.Select(Facts));
        Assert.Equal(Notes(plain), Notes(explained));
        Assert.All(plain.Checks, check => Assert.Empty(check.Working));
    }

    private static (string, string, Quantity?, Quantity) Facts(Check check) => (check.Id, check.Clause, check.Demand, check.Resistance);

    private static string[] Notes(Result result) => [.. result.Warnings, .. result.Assumptions, .. result.NotChecked.Select(skipped => skipped.ToString())];
}
