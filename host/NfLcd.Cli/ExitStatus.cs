namespace NfLcd.Cli;

internal static class ExitStatus
{
    public const int Success = 0;

    /// <summary>A datasheet breach or a firmware exception.</summary>
    public const int Fault = 1;

    /// <summary>Throw a <see cref="UsageException"/> rather than returning this.</summary>
    public const int BadUsage = 2;

    /// <summary>What a shell gives for Ctrl+C.</summary>
    public const int Interrupted = 130;
}
