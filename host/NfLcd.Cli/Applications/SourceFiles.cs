using System.IO.Enumeration;

namespace NfLcd.Cli.Applications;

internal static class SourceFiles
{
    private static readonly HashSet<string> Generated = new(["bin", "obj", "packages", "artifacts"], StringComparer.OrdinalIgnoreCase);

    /// <summary>Finds files in a folder and below, in order, leaving out links to folders and what builds and restores put there.</summary>
    public static string[] Below(string folder, string pattern) =>
    [
        .. new FileSystemEnumerable<string>(folder, (ref entry) => entry.ToSpecifiedFullPath(), new EnumerationOptions { RecurseSubdirectories = true })
        {
            ShouldIncludePredicate = (ref entry) => !entry.IsDirectory && FileSystemName.MatchesSimpleExpression(pattern, entry.FileName),
            ShouldRecursePredicate = (ref entry) => !Generated.Contains(entry.FileName.ToString()) && !entry.Attributes.HasFlag(FileAttributes.ReparsePoint),
        }.Order(StringComparer.Ordinal),
    ];
}
