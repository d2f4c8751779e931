using System.Text.RegularExpressions;

namespace NfLcd.Cli.Tests.Simulation;

/// <summary>An output of the tool that a test can wait on, so that the test goes by what the tool did and not by the clock.</summary>
internal sealed class WatchedWriter(string pattern) : StringWriter
{
    // Only ends a test that would otherwise hang.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly SemaphoreSlim _seen = new(0);

    /// <summary>Ends once the tool has written one more text that matches.</summary>
    public async Task Next() => Assert.True(await _seen.WaitAsync(Patience), $"The tool never wrote {pattern}.");

    public override void WriteLine(string? value) => Write(value);

    public override void Write(string? value)
    {
        if (Regex.IsMatch(value!, pattern))
        {
            _seen.Release();
        }
    }

    protected override void Dispose(bool disposing)
    {
        _seen.Dispose();
        base.Dispose(disposing);
    }
}
