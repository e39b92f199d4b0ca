namespace Tiebar.Files;

internal static class Release
{
    /// <summary>It is set once, in Directory.Build.props.</summary>
    public static string Version => typeof(Release).Assembly.GetName().Version?.ToString(3) ?? "";
}
