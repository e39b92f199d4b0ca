using System.Diagnostics;
using Microsoft.Playwright;
using static System.FormattableString;

namespace Tiebar.Benchmarks;

/// <summary>The installed app in Chromium, from a key in a member's length or a roof's span to the page laid out with the new result.</summary>
internal static class Typing
{
    private const string Keys = """
        async ([id, first, shown]) => {
          const [field, times] = [document.getElementById(id), []];
          for (let key = 0; key < 41; key++) {
            await new Promise(ready => setTimeout(ready, 60));
            const start = performance.now();
            field.value = `${first + 10 * key} mm`;
            field.dispatchEvent(new Event("input", { bubbles: true }));
            document.body.getBoundingClientRect();
            times.push(performance.now() - start);
            if (!document.querySelector(shown)) throw new Error("The input was refused.");
          }
          return times.sort((one, other) => one - other);
        }
        """;

    private const string Fetched = "() => performance.getEntries().reduce((sum, file) => sum + (file.transferSize ?? 0), 0) / 1e6";

    private const string WatchFreezes = """
        () => { window.longest = 0; new PerformanceObserver(list => list.getEntries().forEach(task => longest = Math.max(longest, task.duration))).observe({ type: "longtask" }); }
        """;

    public static async Task Run(string command, string browserPath)
    {
        using var server = Process.Start(new ProcessStartInfo(command, "serve --port 0") { RedirectStandardOutput = true })
            ?? throw new InvalidOperationException($"{command} did not start.");
        try
        {
            using var playwright = await Playwright.CreateAsync();
            await using var browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = browserPath, Args = ["--disable-quic"] });
            var (page, address) = (await browser.NewPageAsync(), await server.StandardOutput.ReadLineAsync());
            var clock = Stopwatch.StartNew();
            await page.GotoAsync(address ?? "");
            await page.Locator(".checks").WaitForAsync();
            Console.WriteLine(Invariant($"The app's first result, over loopback: {clock.ElapsedMilliseconds} ms and {await page.EvaluateAsync<double>(Fetched):F2} MB"));
            foreach (var member in await page.Locator(".strip button").AllAsync())
            {
                await member.ClickAsync();
                await Type(page, await page.Locator("h2").InnerTextAsync(), "at-length", 2000, ".checks");
            }

            await page.EvaluateAsync(WatchFreezes);
            await Press(page, "Compare codes", ".codes");
            await Press(page, "Find the lightest", ".candidates, .notes");
            await Press(page, "Sheet", "#sheet:visible");
            await Press(page, "Result", ".checks");
            await Press(page, "New truss", ".verdict .badge");
            await page.Locator("#at-truss-panels").FillAsync("8");
            await page.Locator(".verdict", new() { HasText = "29 members" }).WaitForAsync();
            await Type(page, "a roof of 29 members", "at-truss-span", 12_010, "#deflection");
        }
        finally
        {
            server.Kill();
        }
    }

    private static async Task Type(IPage page, string what, string field, int first, string shown)
    {
        var times = await page.EvaluateAsync<double[]>(Keys, new object[] { field, first, shown });
        Console.WriteLine(Invariant($"A key, in {what}: median {times[20]:F0} ms, slowest {times[^1]:F0} ms"));
    }

    private static async Task Press(IPage page, string button, string shown)
    {
        var clock = Stopwatch.StartNew();
        await page.EvaluateAsync("longest = 0");
        await page.GetByRole(AriaRole.Button, new() { Name = button, Exact = true }).ClickAsync();
        await page.Locator(shown).First.WaitForAsync();
        Console.WriteLine(Invariant($"{button}: shown in {clock.ElapsedMilliseconds} ms; the page was held for {await page.EvaluateAsync<double>("longest"):F0} ms at most"));
    }
}
