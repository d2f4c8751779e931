namespace NfLcd.Simulator.Modules;

/// <summary>A whole byte that reached a controller.</summary>
/// <param name="Time">Nanoseconds since power-up.</param>
/// <param name="Chips">1 for the first chip, 2 for the second, 3 for both.</param>
/// <param name="IsData">The level of A0 or RS.</param>
/// <param name="Value">The byte.</param>
public readonly record struct ReceivedByte(long Time, int Chips, bool IsData, byte Value)
{
    public override string ToString() => $"{(IsData ? 'D' : 'C')} {Value:X2}";
}
