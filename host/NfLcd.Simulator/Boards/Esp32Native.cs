namespace NfLcd.Simulator.Boards;

/// <summary>The natives of the nanoFramework.Hardware.Esp32 stand-in.</summary>
public static class Esp32Native
{
    public static void Route(int pin, int deviceFunction) => Routing().Route(pin, deviceFunction);

    public static int PinOf(int deviceFunction) => Routing().PinOf(deviceFunction);

    private static Routing Routing()
    {
        VirtualBoard board = VirtualBoard.Call();
        return board.Facts.IsEsp32 ? board.Routing : throw new NotSupportedException($"{board.Facts.Id} is no ESP32: it cannot load nanoFramework.Hardware.Esp32.");
    }
}
