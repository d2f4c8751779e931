namespace NfLcd.Cli.Replay;

/// <summary>The bytes of one line of a trace.</summary>
/// <param name="Number">The line's number in the file.</param>
/// <param name="Chips">The chips that are selected: 1, 2, or 3 for both.</param>
/// <param name="IsData">True for data, false for a command.</param>
/// <param name="Bytes">At least one byte.</param>
internal sealed record TraceLine(int Number, int Chips, bool IsData, byte[] Bytes);
