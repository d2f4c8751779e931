namespace NfLcd.Demo
{
    /// <summary>The one place to choose. <c>nf-lcd list</c> shows what fits, and <c>nf-lcd wiring</c> prints the pins of a choice.</summary>
    internal static class Setup
    {
        internal static Board Board() => Esp32Board.DevKitC();

        // Or St7529Module.LmgS16016001(), Sed1520Module.NmtgS12232(), Hd44780Module.C1602(), new Hd44780Module(20, 4) ...
        internal static DisplayModule Module() => St7529Module.Cg160160B();

        // The usual bus is Spi4 for an ST7529, M6800 for a SED1520 and Gpio4 for an HD44780. A backpack is Pcf8574.
        internal static BusKind Bus() => Module().UsualBus;
    }
}
