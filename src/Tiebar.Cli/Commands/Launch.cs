using System.Runtime.InteropServices;

namespace Tiebar.Cli.Commands;

/// <summary>A downloaded program that is started from a file manager opens the app, since nobody there can give it arguments.</summary>
internal static class Launch
{
    /// <summary>Finder starts a program in a terminal as a shell would, so there the two cannot be told apart.</summary>
    public static bool IsFromFileManager => AppContext.TryGetSwitch("Tiebar.IsDownload", out var isDownload) && isDownload
        && (OperatingSystem.IsWindows() ? GetConsoleProcessList(new uint[2], 2) <= 1 : OperatingSystem.IsMacOS() || Console.IsInputRedirected);

    /// <summary>A console that no other process shares was opened for this one.</summary>
    [DllImport("kernel32.dll")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint count);
}
