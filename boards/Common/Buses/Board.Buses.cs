namespace NfLcd
{
    // The SPI and I2C buses, which displays may share.
    public partial class Board
    {
        /// <summary>Fills in a wiring's bus lines: those of <paramref name="given"/>, or with none, those of the default bus.</summary>
        partial void PlaceBusLines(Wiring wiring, Wiring given, bool opening, ref bool movable)
        {
            if (Peripheral(wiring) == null)
            {
                return;
            }

            // Once a display is open on a bus, its lines are as fixed as any firmware could make them.
            Wiring lines = FindBus(wiring, anyId: given == null);
            wiring.BusId = lines.BusId;
            bool shared = false;
            foreach (Wiring other in _open)
            {
                if (opening && !shared && SharesBus(wiring, other))
                {
                    lines = other;
                    shared = true;
                }
            }

            if (shared && RoutesPins && wiring.Bus != BusKind.Pcf8574 && lines.SpiFrequency > wiring.SpiFrequency)
            {
                throw Refusal("an SPI bus keeps the clock of its first device, " + lines.SpiFrequency + " Hz. Open the slower display first");
            }

            movable = RoutesPins && !shared;
            for (Signal line = Signal.SpiClock; line <= Signal.I2cClock; line++)
            {
                int usual = lines[line];
                int pin = given == null || given[line] == Wiring.NoPin || usual == Wiring.NoPin ? usual : given[line];
                if (pin != usual && !movable)
                {
                    throw Refusal(Misplaced(line, pin, "bus " + wiring.BusId + " has that line on " + PinName(usual)));
                }

                // STM32 firmware would take the pin from its owner without a word.
                if (opening && !movable && !shared && InUse(pin))
                {
                    throw Refusal(Misplaced(line, pin, "it is in use"));
                }

                wiring.With(line, pin);
            }
        }

        private Wiring FindBus(Wiring wiring, bool anyId)
        {
            string kind = Peripheral(wiring);
            string others = "";
            foreach (Wiring lines in _buses)
            {
                if (Peripheral(lines) == kind)
                {
                    if (anyId || lines.BusId == wiring.BusId)
                    {
                        return lines;
                    }

                    others += " " + lines.BusId;
                }
            }

            throw Refusal("its firmware has no working " + kind + " bus" + (others.Length == 0 ? ". Use a parallel wiring" : " " + wiring.BusId + ". Set BusId to one of:" + others));
        }

        private static bool SharesBus(Wiring one, Wiring other) => Peripheral(one) == Peripheral(other) && one.BusId == other.BusId;

        private static string Peripheral(Wiring wiring) => wiring.Bus == BusKind.Pcf8574 ? "I2C" : wiring.Bus <= BusKind.Spi3 || wiring.Bus == BusKind.Hc595 ? "SPI" : null;
    }
}
