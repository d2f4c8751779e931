namespace NfLcd.Simulator.Modules;

/// <summary>A datasheet's limits for a parallel bus, in nanoseconds.</summary>
/// <param name="Cycle">From one strobe's start to the next on the same chip.</param>
/// <param name="WritePulse">The width of a write strobe.</param>
/// <param name="ReadPulse">The width of a read strobe.</param>
/// <param name="AddressSetup">Of A0, R/W and the chip select, before a strobe starts.</param>
/// <param name="AddressHold">Of the same, after it ends.</param>
/// <param name="DataSetup">Before a write strobe ends.</param>
/// <param name="DataHold">After it ends.</param>
/// <param name="Access">From a read strobe's start until the data is valid.</param>
/// <param name="OutputDisable">From its end until the chip lets go of the bus.</param>
internal sealed record PortTiming(int Cycle, int WritePulse, int ReadPulse, int AddressSetup, int AddressHold, int DataSetup, int DataHold, int Access, int OutputDisable);
