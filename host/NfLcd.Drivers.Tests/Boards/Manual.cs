namespace NfLcd.Drivers.Tests.Boards;

/// <summary>What the vendors' manuals and the firmware's source say of the pins, written apart from the profiles.</summary>
internal static class Manual
{
    private const string Nucleo64Common = "A0 A1 A4 A6 A7 A8 A9 A10 A11 A12 A15 B0 B1 B3 B4 B5 B6 B7 B8 B9 B10 B12 B13 B14 B15 C0 C1 C2 C3 C4 C5 C6 C7 C8 C9 C10 C11 C12 D2";
    private const string Nucleo64Pwm = "A6 A7 A8 A9 A10 A11 B0 B1 B4 B5 B6 B7 C7";

    public static readonly Dictionary<string, string> FreePins = new()
    {
        ["esp32-devkitc"] = "4 13 14 16 17 18 19 21 22 23 25 26 27 32 33",
        ["esp32-wrover"] = "4 13 14 18 19 21 22 23 25 26 27 32 33",
        ["esp32-s3"] = "1 2 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 21 39 40 41 42 47",
        ["esp32-c3"] = "0 1 3 4 5 6 7 10",
        ["nucleo-f401re"] = Nucleo64Common,
        ["nucleo-f411re"] = Nucleo64Common,
        ["nucleo-f091rc"] = Nucleo64Common + " B2 B11",
        ["f4-disco"] = "A1 A2 A3 A8 A15 B0 B1 B4 B5 B7 B8 B11 B12 B13 B14 B15 C1 C2 C4 C5 C6 C8 C9 C11 C13 D0 D1 D2 D3 D6 D7 D8 D9 D10 D11 E2 E4 E5 E6 E7 E8 E9 E10 E11 E12 E13 E14 E15",
        ["f429i-disco"] = "A5 B4 B7 C3 C8 C11 C12 C13 D2 D4 D5 D7 E2 E3 E4 E5 E6 F6 G2 G3 G9",
        ["f769i-disco"] = "C7 C6 J1 F6 J0 C8 F7 J3 J4 H6 A11 B15 B14 A12 B9 B8 A6 A4 C2 F10 F8 F9",
    };

    public static readonly Dictionary<string, string> FreePwmPins = new()
    {
        ["nucleo-f401re"] = Nucleo64Pwm,
        ["nucleo-f411re"] = Nucleo64Pwm,
        ["f4-disco"] = "A8 E9 E11 E13 E14 B0 B1 B4 B5 C6 C8 C9 B7",
        ["f429i-disco"] = "B7",
        ["f769i-disco"] = "A11 A6 C6 C7 C8",
    };

    /// <summary>Reads GPIO numbers, or STM32 pins without their P.</summary>
    public static int[] Pins(string list) => [.. list.Split(' ').Select(pin => char.IsDigit(pin[0]) ? Number(pin) : (16 * (pin[0] - 'A')) + Number(pin[1..]))];

    public static int[] PinsOf(Wiring wiring) => [.. Enum.GetValues<Signal>().Select(signal => wiring[signal]).Where(pin => pin != Wiring.NoPin)];

    private static int Number(string digits) => int.Parse(digits, System.Globalization.CultureInfo.InvariantCulture);
}
