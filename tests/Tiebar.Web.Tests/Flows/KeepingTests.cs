using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

namespace Tiebar.Web.Tests.Flows;

public class KeepingTests(Stage stage)
{
    [Fact]
    public async Task AReloadLosesNothing()
    {
        await using var app = await stage.Visit();
        await app.Press("Add a member");
        await app.Field("name").FillAsync("Seventh");
        await app.Field("tension").FillAsync("half typ");
        await app.Page.ReloadAsync();
        await Expect(app.Field("name")).ToHaveValueAsync("Seventh");
        await Expect(app.Field("tension")).ToHaveValueAsync("half typ");
        await Expect(app.Page.Locator(".strip button")).ToHaveCountAsync(7);
    }

    [Fact]
    public async Task OneTabDoesNotOverwriteAnother()
    {
        await using var app = await stage.Visit();
        var other = await app.Page.Context.NewPageAsync();
        await other.GotoAsync(stage.Address);
        await other.Locator("#at-name").FillAsync("From the other tab");
        await other.WaitForFunctionAsync("() => JSON.stringify(localStorage).includes('From the other tab')");
        await other.CloseAsync();

        await app.Field("name").FillAsync("From this tab");
        await app.Page.GetByLabel("Examples and earlier jobs").SelectOptionAsync("0");
        await Expect(app.Field("name")).ToHaveValueAsync("From the other tab");
    }

    [Fact]
    public async Task AJobIsSavedAsItWasOpened()
    {
        await using var app = await stage.Visit();
        await app.Open(Visit.PlainFlat, "0.50");
        Assert.Equal(Visit.PlainFlat, Encoding.UTF8.GetString(await app.Download("Save")));
    }

    [Fact]
    public async Task ALinkCarriesAMemberAndDisplacesNoWork()
    {
        await using var sender = await stage.Visit();
        await sender.Open(Visit.PlainFlat, "0.50");
        await sender.Press("Link");
        var link = await sender.Page.GetByLabel("Link to this member").InputValueAsync();

        await using var app = await stage.Visit();
        await app.Field("name").FillAsync("My own");
        await app.Page.GotoAsync(link[..^9]);
        await Expect(app.Page.Locator(".notice")).ToContainTextAsync("cut short");
        await app.Page.GotoAsync(link);
        await Expect(app.Verdict).ToContainTextAsync("0.50 · Yield");
        await app.Page.GetByLabel("Examples and earlier jobs").SelectOptionAsync("0");
        await Expect(app.Field("name")).ToHaveValueAsync("My own");
    }

    [Fact]
    public async Task OnAPlainHostUnderAnyPathItWorksOfflineAndSendsNothing()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        await using var host = builder.Build();
        using var site = new PhysicalFileProvider(Path.Combine(AppContext.BaseDirectory, "app"));
        var files = new FileServerOptions { RequestPath = "/some/where", FileProvider = site, StaticFileOptions = { ServeUnknownFileTypes = true } };
        host.UseFileServer(files);
        await host.StartAsync(TestContext.Current.CancellationToken);

        var address = host.Urls.Single() + "/some/where/";
        await using var app = await stage.Visit(address, new());
        await app.Page.EvaluateAsync("navigator.serviceWorker.ready.then(() => true)");
        await host.StopAsync(TestContext.Current.CancellationToken);
        await app.Page.ReloadAsync();
        await Expect(app.Verdict).ToContainTextAsync("Staggered flat");

        var requests = new List<string>();
        app.Page.Request += (_, request) => requests.Add(request.Url);
        await app.Open(Visit.PlainFlat, "0.50");
        await app.Press("Compare codes");
        await Expect(app.Page.Locator(".codes")).ToBeVisibleAsync();
        Assert.DoesNotContain(requests, url => !url.StartsWith(address, StringComparison.Ordinal) || url.Contains('?', StringComparison.Ordinal));
    }
}
