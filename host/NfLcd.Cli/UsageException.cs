namespace NfLcd.Cli;

/// <summary>Bad usage or input. The message names the cause; it is shown as one line, and the exit status is 2.</summary>
internal sealed class UsageException(string message) : Exception(message);
