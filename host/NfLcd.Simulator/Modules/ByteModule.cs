namespace NfLcd.Simulator.Modules;

/// <summary>A module that takes whole bytes, with no pins and no timing. It starts reset, with its clock running.</summary>
public abstract class ByteModule
{
    /// <summary>Gets the number of controllers: 1 or 2.</summary>
    public abstract int ChipCount { get; }

    public abstract Glass Glass { get; }

    /// <summary>Gets the breaches that need no clock; their times are 0.</summary>
    public abstract IReadOnlyList<Breach> Breaches { get; }

    public abstract IReadOnlyList<Breach> Warnings { get; }

    /// <summary>Selects the first chip (1, as at the start), the second (2) or both (3). A chip that is not there receives nothing.</summary>
    public abstract void Select(int chips);

    public abstract void Write(bool isData, byte value);
}
