using NfLcd.Simulator.CoreLibrary;

namespace NfLcd.Simulator.Boards;

/// <summary>The natives of the System.Device.Spi stand-in.</summary>
public static class SpiNative
{
    // The values of SpiBusConfiguration.
    private const int FullDuplex = 0, Simplex = 2;

    public static int ClockLimit(int busId, bool highest) => Bus(busId).ClockLimit(highest);

    /// <summary>Returns null where the real package throws SpiDeviceAlreadyInUseException.</summary>
    public static object? Open(int busId, int chipSelect, bool activeHigh, int mode, int hertz, bool lsbFirst, int configuration)
    {
        if (chipSelect < BoardFacts.NoPin)
        {
            throw new ArgumentException($"The chip select is {chipSelect}; it must be a pin, or -1 for none.");
        }

        var device = new SpiSlot(Bus(busId))
        {
            ChipSelect = chipSelect,
            ActiveHigh = activeHigh,
            Mode = mode,
            Hertz = hertz,
            LsbFirst = lsbFirst,
            IsFullDuplex = configuration == FullDuplex,
        };
        return configuration != Simplex && device.Bus.Open(device) ? device : null;
    }

    public static void Transfer(object device, SpanByte write, SpanByte read, bool fullDuplex) =>
        ((SpiSlot)device).Bus.Transfer((SpiSlot)device, new SpiBuffer(write), new SpiBuffer(read), 1, fullDuplex);

    public static void Transfer(object device, ushort[]? write, ushort[]? read, bool fullDuplex) =>
        ((SpiSlot)device).Bus.Transfer((SpiSlot)device, new SpiBuffer(write), new SpiBuffer(read), 2, fullDuplex);

    public static void Close(object device) => ((SpiSlot)device).Bus.Close((SpiSlot)device);

    private static SpiBus Bus(int id)
    {
        VirtualBoard board = VirtualBoard.Call();
        return board.Spi.FirstOrDefault(bus => bus.Id == id)
            ?? throw new ArgumentException($"{board.Facts.Id} has no SPI bus {id}. It has: {string.Join(", ", board.Spi.Select(bus => bus.Id))}.");
    }
}
