using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Tiebar.Benchmarks;

if (args is ["process", var command, var empty])
    WholeProcess.Run(command, empty);
else if (args is ["trusses", var tool, var folder])
    LargeTrusses.Run(tool, folder);
else if (args is ["classics"])
    ClassicTrusses.Run();
else if (args is ["typing", var server, var browser])
    await Typing.Run(server, browser);
else
    BenchmarkRunner.Run<InProcess>(DefaultConfig.Instance.AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance)), args);
