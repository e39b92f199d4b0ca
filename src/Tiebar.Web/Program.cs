using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Microsoft.JSInterop;
using Tiebar.Web.Editing;
using Tiebar.Web.Services;
using Tiebar.Web.Trusses;
using Tiebar.Web.Views;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
builder.Services
    .AddSingleton<JobEditor>()
    .AddSingleton<ScheduleRun>()
    .AddSingleton<JobStore>()
    .AddSingleton<HoleEditor>()
    .AddSingleton<Worker>()
    .AddSingleton<TrussEditor>()
    .AddSingleton<TrussPointer>()
    .AddSingleton(services => new BrowserInterop((IJSInProcessRuntime)services.GetRequiredService<IJSRuntime>()));
await builder.Build().RunAsync();
