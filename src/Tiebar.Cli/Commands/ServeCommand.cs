using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Tiebar.Cli.Printing;
using Tiebar.Cli.Saving;
using Tiebar.Cli.Server;

namespace Tiebar.Cli.Commands;

/// <summary>
/// <c>tiebar serve</c>. Every command builds its options, so ASP.NET Core is touched only once it runs.
/// </summary>
internal static class ServeCommand
{
    private const int UsualPort = 8800;

    public static Command Create(Terminal terminal)
    {
        var port = new Option<int>("--port")
        {
            Description = "The port; 0 takes any that is free.",
            DefaultValueFactory = _ => UsualPort,
        };
        var host = new Option<string>("--host")
        {
            Description = "The IP address to listen on.",
            DefaultValueFactory = _ => "127.0.0.1",
        };
        var open = new Option<bool>("--open") { Description = "Open the app in the browser." };
        port.Validators.Add(parsed =>
        {
            if (parsed.Tokens is [var token] && !ushort.TryParse(token.Value, out _))
                parsed.AddError("--port takes a whole number from 0 to 65535.");
        });
        var command = new Command("serve", "Serve the browser app and the API on this machine.") { port, host, open };
        command.SetAction(
            parsed => Run(terminal, parsed.GetRequiredValue(host), parsed.GetValue(port), parsed.GetValue(open)));
        return command;
    }

    public static string? Warning(IPAddress address) => IPAddress.IsLoopback(address)
        ? null
        : $"warning: on {address}, anyone who can reach this machine can use the server. "
            + "It has no password and no encryption.";

    private static int Run(Terminal terminal, string host, int port, bool open)
    {
        if (IPAddress.TryParse(host == "localhost" ? "127.0.0.1" : host, out var address))
            return Serve(terminal, new(new(address, port)), open).GetAwaiter().GetResult();
        terminal.Complain($"--host takes an IP address of this machine, such as 127.0.0.1, and '{host}' is not one.");
        return ExitCode.Refused;
    }

    private static async Task<int> Serve(Terminal terminal, ServerSettings settings, bool open)
    {
        await using var server = new WebServer(settings, terminal.Complain);
        try
        {
            await server.Start();
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            terminal.Complain(DescribeFailure(error, settings.Endpoint));
            if (open && error.InnerException is AddressInUseException && await IsTiebar($"http://{settings.Endpoint}/"))
                Desktop.Open($"http://{settings.Endpoint}/");
            return ExitCode.Refused;
        }

        if (Warning(settings.Endpoint.Address) is { } warning)
            terminal.Complain(warning);
        if (!File.Exists(Path.Combine(settings.AppFolder, AppFiles.Index)))
        {
            terminal.Complain(
                "warning: this build has no browser app, so only the API is served. Build it without WithApp=false.");
        }

        terminal.Out.WriteLine(server.Address);
        terminal.Out.Flush();
        if (terminal.IsInteractive)
            terminal.Complain("Tiebar is at that address. Ctrl-C stops it.");
        if (open && !Desktop.Open(server.Address))
            terminal.Complain("warning: no browser could be started. Open the address yourself.");
        await server.WaitForStop(terminal.Stop);
        return ExitCode.Fine;
    }

    /// <summary>A second start from a file manager finds the first still serving.</summary>
    private static async Task<bool> IsTiebar(string address)
    {
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false, AllowAutoRedirect = false }) { Timeout = TimeSpan.FromSeconds(2) };
        try
        {
            return (await client.GetStringAsync(address + "api/openapi.json")).Contains("Tiebar", StringComparison.Ordinal);
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException or ArgumentException)
        {
            return false;
        }
    }

    private static string DescribeFailure(Exception error, IPEndPoint endpoint) =>
        error.InnerException is AddressInUseException
            ? $"Port {endpoint.Port} is taken by another program. Choose another with --port, or any free one with --port 0."
            : $"Tiebar cannot listen on {endpoint} ({error.Message.TrimEnd('.')}). Choose another --host or --port.";
}
