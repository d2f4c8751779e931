namespace NfLcd.Cli.Boards;

/// <summary>Adds to a pin's name the label on its Arduino header, which on those boards is all that is printed.</summary>
internal static class PinLabels
{
    private const int DigitalPins = 16;

    // D0 to D15, then A0 to A5.
    private static readonly string[] Nucleo64 = "PA3 PA2 PA10 PB3 PB5 PB4 PB10 PA8 PA9 PC7 PB6 PA7 PA6 PA5 PB9 PB8 PA0 PA1 PA4 PB0 PC1 PC0".Split(' ');
    private static readonly string[] F769 = "PC7 PC6 PJ1 PF6 PJ0 PC8 PF7 PJ3 PJ4 PH6 PA11 PB15 PB14 PA12 PB9 PB8 PA6 PA4 PC2 PF10 PF8 PF9".Split(' ');

    public static string Of(Board board, int pin)
    {
        string name = board.PinName(pin);
        string[] header = board.FirmwareTarget.StartsWith("ST_NUCLEO64", StringComparison.Ordinal) ? Nucleo64 : board.Name == "f769i-disco" ? F769 : [];
        int index = Array.IndexOf(header, name);
        return index < 0 ? name : index < DigitalPins ? $"{name} (D{index})" : $"{name} (A{index - DigitalPins})";
    }
}
