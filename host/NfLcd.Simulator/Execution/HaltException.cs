namespace NfLcd.Simulator.Execution;

/// <summary>
/// Unwinds device code when the board stops. The meter throws it again from the first instruction of every
/// catch and finally block, so firmware can neither swallow it nor switch its display off on the way out.
/// </summary>
internal sealed class HaltException(Exception? failure)
    : Exception(failure is null ? "The board has stopped: its time is up, or every thread waits for ever." : "A thread of the board failed.", failure);
