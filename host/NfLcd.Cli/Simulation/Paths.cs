namespace NfLcd.Cli.Simulation;

internal static class Paths
{
    /// <summary>Shortens the path of a file below the current folder. Any other, even one of another machine, stays as it is.</summary>
    public static string Shown(string path) =>
        Path.IsPathFullyQualified(path) && Path.GetRelativePath(".", path) is var relative && !relative.StartsWith("..", StringComparison.Ordinal) ? relative : path;
}
