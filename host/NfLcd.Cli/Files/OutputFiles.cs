namespace NfLcd.Cli.Files;

/// <summary>
/// The files that one command writes. Reserve each before the long work, fill them, then <see cref="Commit"/>.
/// Until then no file of those names is made or changed.
/// </summary>
/// <param name="inputs">The files that the command reads, which no output may replace. Nulls are skipped.</param>
internal sealed class OutputFiles(params IEnumerable<string?> inputs) : IDisposable
{
    private readonly List<OutputFile> _files = [];

    public bool IsEmpty => _files.Count == 0;

    /// <summary>Checks that a path can be written. Gives null for null, which is an option that was left out.</summary>
    public OutputFile? Reserve(string? path)
    {
        if (path is null)
        {
            return null;
        }

        if (string.IsNullOrWhiteSpace(path))
        {
            throw new UsageException("The name of an output file is empty.");
        }

        if (inputs.Any(input => !string.IsNullOrWhiteSpace(input) && RealPath.Same(input, path)))
        {
            throw new UsageException($"Cannot write {path}: it is an input. Choose another name.");
        }

        if (_files.Exists(file => RealPath.Same(file.Name, path)))
        {
            throw new UsageException($"Cannot write {path} twice. Give each output its own name.");
        }

        _files.Add(new OutputFile(path));
        return _files[^1];
    }

    /// <summary>Gives every file that was filled its name.</summary>
    public void Commit()
    {
        // A full disk shows in the first pass, before any file is replaced.
        _files.ForEach(file => file.Flush());
        _files.ForEach(file => file.Commit());
    }

    public void Dispose() => _files.ForEach(file => file.Dispose());
}
