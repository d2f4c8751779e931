using static NfLcd.Cli.Boards.Connection;

namespace NfLcd.Cli.Boards;

/// <summary>The modules' connectors, from their datasheets.</summary>
internal static class Connectors
{
    private const string Ground = "GND";

    public static IEnumerable<Connection> Of(string moduleId, DisplayModule module, BusKind bus) => (moduleId, module) switch
    {
        ("cg160160b", _) => Clover(bus),
        ("lmg-s16016001", _) => Sdec(bus),
        ("nmtg-s12232", _) => Microtips(bus),
        ("sed1520-e1e2", _) => Unnumbered(DualEnable()),
        (_, Hd44780Module character) => bus switch
        {
            BusKind.Pcf8574 => Pcf8574(),
            BusKind.Hc595 => [.. Character(character, bus).Select(BehindShiftRegister), .. ShiftRegister()],
            _ => Character(character, bus),
        },
        _ => throw new InvalidOperationException($"The connector of {moduleId} is not described."),
    };

    private static IEnumerable<Connection> Clover(BusKind bus) =>
    [
        Fixed(3, "VDD", "3.0 V"),
        Line(4, "A0", Signal.RegisterSelect),
        Line(5, "RST", Signal.Reset),
        Fixed(6, "IF3", Level(bus == BusKind.Spi3)),
        Line(7, "SI", Signal.SpiMosi),
        Line(8, "SCK", Signal.SpiClock),
        Line(9, "XCS", Signal.ChipSelect),
        Fixed(10, "VSS", Ground),
        Fixed(11, "VDDA", "VDD"),
        Fixed(21, "VLCD", "external 15 V"),
        Fixed("22-26", "V4 to V0", "a capacitor each to GND"),
        Fixed(28, "A", "5 V"),
        Fixed(29, "K", Ground),
    ];

    private static IEnumerable<Connection> Sdec(BusKind bus) =>
    [
        Fixed(1, "VSS", Ground),
        Fixed("2, 21", "VDD", "3.3 V"),
        Line(3, "A0", Signal.RegisterSelect),
        Line(4, "RW_WR", bus == BusKind.I8080 ? Signal.Write : Signal.ReadWrite),
        .. Data(5),
        Line(13, "E_RD", bus == BusKind.M6800 ? Signal.Enable : Signal.Read),
        Line(14, "RESET", Signal.Reset),
        Fixed(15, "IF1", Level(bus == BusKind.I8080)),
        Fixed(16, "IF2", Level(bus is BusKind.I8080 or BusKind.M6800)),
        Fixed(17, "IF3", Level(bus is BusKind.Spi3 or BusKind.M6800)),
        Line(18, "SI", Signal.SpiMosi),
        Line(19, "SCL", Signal.SpiClock),
        Line(20, "XCS", Signal.ChipSelect),
        Fixed("22-33", "C1+ to VLCD", "the booster's capacitors"),
        Fixed(34, "VREF", "nothing"),
        Fixed("35-38", "V4 to V1", "a capacitor each to GND"),
        Fixed("39, 40", "V0OUT, V0IN", "each other, and a capacitor to GND"),
    ];

    private static IEnumerable<Connection> Microtips(BusKind bus) =>
    [
        .. Sed1520Supplies(),
        Line(4, "A0", Signal.RegisterSelect),
        Line(5, "CS1", Signal.ChipSelect),
        Line(6, "CS2", Signal.ChipSelect2),
        Line(7, "CL", Signal.LcdClock),
        Line(8, "/RD(E)", bus == BusKind.M6800 ? Signal.Enable : Signal.Read),
        Line(9, "/WR(R/W)", bus == BusKind.M6800 ? Signal.ReadWrite : Signal.Write),
        .. Data(10),
        Line(18, "RES", Signal.Reset),
        Fixed(19, "BKL_A", "5 V"),
        Fixed(20, "BKL_K", Ground),
    ];

    private static IEnumerable<Connection> Character(Hd44780Module module, BusKind bus)
    {
        bool twoControllers = module.GetUse(bus, Signal.Enable2) != SignalUse.Unused;
        IEnumerable<Connection> pins =
        [
            Fixed(1, "VSS", Ground),
            Fixed(2, "VDD", "5 V"),
            Fixed(3, "VO", "the wiper of 10 kΩ between VDD and GND"),
            Line(4, "RS", Signal.RegisterSelect),
            Line(5, "R/W", Signal.ReadWrite),
            .. twoControllers ? [Line(6, "E1", Signal.Enable), Line(6, "E2", Signal.Enable2)] : new[] { Line(6, "E", Signal.Enable) },

            // These have pull-ups of their own.
            .. Data(7).Select(line => line with { Otherwise = "nothing" }),
            Fixed(15, "A", "5 V, through a resistor"),
            Line(16, "K", Signal.Backlight),
        ];
        return twoControllers ? Unnumbered(pins) : pins;
    }

    private static Connection BehindShiftRegister(Connection pin)
    {
        int mask = pin.Signal is Signal signal ? ExpanderPinMap.AdafruitSpi().Mask(signal) : 0;
        int output = int.TrailingZeroCount(mask);
        string target = $"74HC595 Q{(char)('A' + output)} (pin {output})";
        return mask == 0 ? pin : Fixed(pin.Number, pin.Name, pin.Signal == Signal.Backlight ? ThroughTransistor(target) : target);
    }

    private static IEnumerable<Connection> ShiftRegister() =>
    [
        Fixed(8, "74HC595 GND", Ground),
        Fixed(10, "74HC595 /SRCLR", "3.3 V"),
        Line(11, "74HC595 SRCLK", Signal.SpiClock),
        Line(12, "74HC595 RCLK", Signal.ChipSelect),
        Fixed(13, "74HC595 /OE", Ground),
        Line(14, "74HC595 SER", Signal.SpiMosi),
        Fixed(16, "74HC595 VCC", "3.3 V"),
    ];

    private static IEnumerable<Connection> Pcf8574() =>
    [
        Fixed("", "GND", Ground),
        Fixed("", "VCC", "5 V"),
        Line("", "SDA", Signal.I2cData),
        Line("", "SCL", Signal.I2cClock),
    ];

    /// <summary>Modules of this kind come from many makers, who number the pins as they please.</summary>
    private static IEnumerable<Connection> DualEnable() =>
    [
        .. Sed1520Supplies(),
        Line(4, "A0", Signal.RegisterSelect),
        Line(5, "E1", Signal.Enable),
        Line(6, "E2", Signal.Enable2),
        Line(7, "R/W", Signal.ReadWrite),
        .. Data(8),
        Line(16, "RES", Signal.Reset),
    ];

    private static IEnumerable<Connection> Sed1520Supplies() => [Fixed(1, "VSS", Ground), Fixed(2, "VDD", "5 V"), Fixed(3, "VEE", "about -0.5 V, adjustable")];

    private static IEnumerable<Connection> Unnumbered(IEnumerable<Connection> pins) => pins.Select(pin => pin with { Number = "" });

    public static string ThroughTransistor(string driver) => $"a transistor to GND, driven by {driver}";

    private static IEnumerable<Connection> Data(int first) => Enumerable.Range(0, 8).Select(bit => Line(first + bit, $"DB{bit}", Signal.D0 + bit));

    private static string Level(bool high) => high ? "VDD" : Ground;
}
