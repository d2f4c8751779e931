using System.Text;

namespace NfLcd.Cli.Files;

/// <summary>One of the <see cref="OutputFiles"/>. Its content goes to a draft beside it, which is renamed when whole.</summary>
internal sealed class OutputFile : IDisposable
{
    private readonly string _target;
    private readonly string _draftPath;

    // A device or a pipe, such as /dev/stdout. A rename would replace it rather than feed it.
    private readonly FileStream? _device;
    private FileStream? _draft;

    public OutputFile(string name)
    {
        Name = name;
        _target = RealPath.Of(name);
        if (Directory.Exists(_target) || Path.EndsInDirectorySeparator(name))
        {
            throw Failure("it is a folder.");
        }

        try
        {
            _device = OpenIfDevice();
            string folder = _device is null ? Path.GetDirectoryName(_target)! : Path.GetTempPath();
            _draftPath = Path.Combine(folder, $".nf-lcd-{Guid.NewGuid():N}.tmp");

            // Made again when there is something to write, so that Ctrl+C in between leaves nothing behind.
            File.Create(_draftPath, 1, FileOptions.DeleteOnClose).Dispose();
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            _device?.Dispose();
            throw Failure(FileErrors.Cause(e));
        }
    }

    /// <summary>Gets the path as the user gave it.</summary>
    public string Name { get; }

    /// <summary>Gets the stream for content that comes in pieces. Leave it open.</summary>
    public Stream Stream => _draft ??= new FileStream(_draftPath, FileMode.CreateNew, FileAccess.ReadWrite);

    public void Write(ReadOnlySpan<byte> content) => Stream.Write(content);

    public void Write(string text) => Write(Encoding.UTF8.GetBytes(text));

    public void Flush() => _draft?.Flush();

    public void Commit()
    {
        if (_draft is null)
        {
            return;
        }

        if (_device is not null)
        {
            _draft.Position = 0;
            _draft.CopyTo(_device);
            return;
        }

        _draft.Dispose();
        if (!OperatingSystem.IsWindows() && File.Exists(_target))
        {
            File.SetUnixFileMode(_draftPath, File.GetUnixFileMode(_target));
        }

        File.Move(_draftPath, _target, overwrite: true);
    }

    public void Dispose()
    {
        try
        {
            _device?.Dispose();
            _draft?.Dispose();
        }
        finally
        {
            if (File.Exists(_draftPath))
            {
                File.Delete(_draftPath);
            }
        }
    }

    /// <summary>Opens what is there without changing it, which also finds a read-only file, or a name that is too long.</summary>
    private FileStream? OpenIfDevice()
    {
        FileStream existing;
        try
        {
            existing = new FileStream(Name, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }

        if (!existing.CanSeek || Path.GetDirectoryName(_target) == "/dev")
        {
            return existing;
        }

        existing.Dispose();
        return null;
    }

    private UsageException Failure(string cause) => new($"Cannot write {Name}: {cause}");
}
