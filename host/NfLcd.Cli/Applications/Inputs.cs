using System.Collections.Concurrent;
using NfLcd.Cli.Files;

namespace NfLcd.Cli.Applications;

/// <summary>The files that firmware was made from, as they were when they were read.</summary>
internal sealed class Inputs
{
    private static readonly TimeSpan PollTime = TimeSpan.FromMilliseconds(200);

    private readonly ConcurrentDictionary<string, string> _stamps = [];

    public IEnumerable<string> Files => _stamps.Keys;

    public InputFile Read(string path)
    {
        Note(path);
        return InputFile.Read(path);
    }

    /// <summary>Notes a file, which need not exist yet, or a folder in which a new source file would count.</summary>
    public void Note(string path) => _stamps.TryAdd(path, Stamp(path));

    /// <summary>
    /// Ends once the source is cancelled, which it does itself when an input changes. It polls, because change notifications
    /// are lost on network drives and in containers, and with editors that save by renaming.
    /// </summary>
    public Task CancelOnChange(CancellationTokenSource source) => Task.Factory.StartNew(
        () =>
        {
            while (!source.Token.WaitHandle.WaitOne(PollTime))
            {
                if (_stamps.Any(input => Stamp(input.Key) != input.Value))
                {
                    // Lets the editor, or the build, finish writing.
                    Thread.Sleep(PollTime);
                    source.Cancel();
                }
            }
        },
        CancellationToken.None,
        TaskCreationOptions.LongRunning,
        TaskScheduler.Default);

    private static string Stamp(string path)
    {
        var file = new FileInfo(path);
        try
        {
            return Directory.Exists(path) ? string.Join('\n', SourceFiles.Below(path, "*.cs")) : file.Exists ? $"{file.LastWriteTimeUtc.Ticks} {file.Length}" : "";
        }
        catch (IOException)
        {
            return "";
        }
    }
}
