using NfLcd.Emulator;

namespace NfLcd.Simulator.Modules;

/// <summary>One departure from a datasheet.</summary>
/// <param name="Time">Nanoseconds since power-up.</param>
/// <param name="Kind">The kind of rule.</param>
/// <param name="Cause">One sentence: what happened, and what is allowed.</param>
public sealed record Breach(long Time, BreachKind Kind, string Cause)
{
    public override string ToString() => $"{Time / 1e6:F6} ms: {Kind}: {Cause}";
}
