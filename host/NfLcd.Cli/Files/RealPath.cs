namespace NfLcd.Cli.Files;

/// <summary>Sees through relative paths and symbolic links.</summary>
internal static class RealPath
{
    // Linux's own limit; it ends a loop of links.
    private const int MostLinks = 40;

    public static string Of(string path) => Resolve(Path.GetFullPath(path), MostLinks);

    public static bool Same(string a, string b) =>
        Of(a).Equals(Of(b), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Resolve(string full, int linksLeft)
    {
        if (Path.GetDirectoryName(full) is not string parent)
        {
            return full;
        }

        string folder = Resolve(parent, linksLeft);
        string path = Path.Combine(folder, Path.GetFileName(full));
        return linksLeft > 0 && new FileInfo(path).LinkTarget is string target ? Resolve(Path.GetFullPath(target, folder), linksLeft - 1) : path;
    }
}
