namespace NfLcd.Cli.Boards;

/// <summary>What to know before powering a module: supplies, levels, and what the datasheet leaves open.</summary>
internal static class Cautions
{
    public static IEnumerable<string> Of(string moduleId, DisplayModule module, BusKind bus)
    {
        if (moduleId == "cg160160b")
        {
            yield return "The module has no booster. VLCD needs an external 15 V (18 V for negative FSTN glass): switch it on after VDD and off before it, and keep it from every other pin.";
            yield return "VDD is rated 2.75 to 3.25 V, just short of 3.3 V. The inputs survive VDD + 0.5 V, so 3.3 V signals need no level shifter.";
        }

        if (moduleId == "lmg-s16016001")
        {
            yield return "The booster needs capacitors on your side of the connector: follow the datasheet's application circuit. They carry up to 18 V.";
            yield return "The backlight has its own leads, and takes 3.2 V at 117 mA.";
        }

        if (module is St7529Module)
        {
            yield return "The datasheet does not give the IF levels. Those for spi3 and m6800 match a working public design; those for spi4 and i8080 are unconfirmed, as are the capacitors (1 µF, 25 V is usual).";
            yield return "Pull the reset and XCS lines up with 10 kΩ: the board's pins float while it boots, and after Dispose.";
        }

        if (module is Sed1520Module)
        {
            yield return "On 5 V the inputs need 4 V for a high, which no 3.3 V pin gives. Put a 74HCT245 or the like in every line, or run the module on 3.3 V.";
            yield return "The glass needs VDD - VEE of about 5.5 V, and the module makes no negative supply: VEE is about -0.5 V on 5 V, and -2.2 V on 3.3 V.";
            yield return "RES must come from the board, since the level at which it rests chooses the bus. Hold it there with 10 kΩ while the board's pins float: to GND for i8080, to the board's supply for m6800.";
            yield return "Reads are left unwired: a 5 V module would put 5 V on the board's pins.";
            if (module.GetUse(bus, Signal.LcdClock) != SignalUse.Unused)
            {
                yield return "CL must run while the display is on: a stopped clock leaves DC on the glass, which degrades it. Dispose the display, or cut its power, before you halt or reflash the board.";
            }
        }

        if (module is Hd44780Module)
        {
            yield return bus switch
            {
                BusKind.Pcf8574 => "A 5 V backpack pulls SDA and SCL up to 5 V, which can damage a 3.3 V pin. Use an I2C level shifter, with pull-ups on both sides. The default address is 0x27; a PCF8574A is at 0x3F.",
                BusKind.Hc595 => "Run the 74HC595 on 3.3 V, or use a 74HCT595 on 5 V: on 5 V a 74HC part wants 3.5 V for a high. The outputs are in the order of Adafruit's backpack.",
                _ => "Keep R/W on GND: in a read, a 5 V module would put 5 V on the board's pins. An HD44780 takes 2.2 V as a high, so it needs no level shifter.",
            };
            if (bus != BusKind.Pcf8574)
            {
                yield return "On GPIO, pull E down with 10 kΩ: the board's pins float while it boots, and after Dispose.";
                yield return "For a backlight that is always on, put K on GND and leave out the transistor.";
            }

            yield return "A blank screen or a row of blocks at first is usually the contrast: turn the potentiometer.";
        }
    }
}
