namespace NfLcd.Cli.Tests;

/// <summary>A test that makes symbolic links, which on Windows takes a privilege.</summary>
public sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs symbolic links." : null;
}
