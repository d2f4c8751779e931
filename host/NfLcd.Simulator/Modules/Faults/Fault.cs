namespace NfLcd.Simulator.Modules;

/// <summary>One passing fault.</summary>
/// <param name="Kind">What happens.</param>
/// <param name="After">The write strobes, or serial words, that pass unharmed first.</param>
/// <param name="Value">The clock (0 to 7), the bit (0 to 7, or 8 for A0), the command, or the seed of the RAM.</param>
public sealed record Fault(FaultKind Kind, long After = 0, int Value = 0)
{
    /// <summary>Chooses a fault of any kind that strikes within a number of strobes.</summary>
    public static Fault Seeded(int seed, long strobes)
    {
        Random random = new(seed);
        FaultKind[] kinds = Enum.GetValues<FaultKind>();
        FaultKind kind = kinds[random.Next(kinds.Length)];
        return new Fault(kind, random.NextInt64(strobes), random.Next(kind switch { FaultKind.FlipBit => 9, FaultKind.LoseClock or FaultKind.ExtraClock => 8, _ => 256 }));
    }
}
