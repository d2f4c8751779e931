namespace NfLcd.Simulator.Boards;

/// <summary>A device on an SPI bus, as the application asked for it.</summary>
internal sealed class SpiSlot(SpiBus bus)
{
    public SpiBus Bus => bus;

    public int ChipSelect { get; init; }

    public bool ActiveHigh { get; init; }

    public int Mode { get; init; }

    public int Hertz { get; init; }

    public bool LsbFirst { get; init; }

    public bool IsFullDuplex { get; init; }

    public bool ClockIdlesHigh => (Mode & 2) != 0;

    public bool SamplesOnSecondEdge => (Mode & 1) != 0;
}
