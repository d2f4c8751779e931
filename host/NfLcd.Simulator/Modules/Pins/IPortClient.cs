namespace NfLcd.Simulator.Modules;

/// <summary>The chips behind a <see cref="ParallelPort"/>. A set of chips is 1, 2 or 3.</summary>
internal interface IPortClient
{
    /// <summary>A write strobe has ended.</summary>
    void Write(int chips, bool isData, byte value);

    /// <summary>A read strobe starts. Returns null if the chips leave the bus alone.</summary>
    byte? Read(int chips, bool isData);

    /// <summary>A read strobe has ended.</summary>
    void EndRead(int chips)
    {
    }
}
