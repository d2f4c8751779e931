namespace NfLcd.Simulator.Loading;

/// <summary>The firmware cannot run on a board, or not in the simulator. The message is one line that says why.</summary>
public sealed class FirmwareRefusedException(string message) : Exception(message);
