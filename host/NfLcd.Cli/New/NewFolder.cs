using NfLcd.Cli.Files;

namespace NfLcd.Cli.New;

/// <summary>Fills a folder that is new or empty: with all the files, or with none.</summary>
internal static class NewFolder
{
    public static void Fill(string folder, IEnumerable<(string Path, byte[] Content)> files)
    {
        var made = new Stack<FileSystemInfo>();
        try
        {
            if (File.Exists(Path.TrimEndingDirectorySeparator(folder)) || (Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any()))
            {
                throw new UsageException($"{folder} exists already, and 'new' never overwrites. Choose another name, or an empty folder.");
            }

            foreach ((string path, byte[] content) in files)
            {
                var file = new FileInfo(Path.Combine(folder, path));
                Create(file.Directory!, made);
                using FileStream stream = file.Open(FileMode.CreateNew, FileAccess.Write);
                made.Push(file);
                stream.Write(content);
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            foreach (FileSystemInfo entry in made)
            {
                entry.Delete();
            }

            throw new UsageException($"Cannot write {folder}: {FileErrors.Cause(e)}");
        }
    }

    private static void Create(DirectoryInfo folder, Stack<FileSystemInfo> made)
    {
        if (!folder.Exists)
        {
            if (folder.Parent is not null)
            {
                Create(folder.Parent, made);
            }

            folder.Create();
            made.Push(folder);
        }
    }
}
