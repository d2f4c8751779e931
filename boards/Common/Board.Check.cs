using System.Collections;
using System.Device.Gpio;

namespace NfLcd
{
    // The checks that come before any pin is opened or routed.
    public partial class Board
    {
        // mscorlib, Gpio and Events take 41 KB, and the smallest graphic driver with its drawing code more than 30.
        private const int GraphicDeploymentKilobytes = 96;
        private const int AlternativesShown = 8;

        private readonly ArrayList _open = new ArrayList();

        /// <summary>Throws unless a wiring suits both the module and this board. Every Open call does this first.</summary>
        /// <param name="module">The module.</param>
        /// <param name="wiring">The wiring. SPI and I2C lines that it leaves out are those of its bus.</param>
        public void Check(DisplayModule module, Wiring wiring) => Complete(module, wiring, opening: false);

        /// <summary>Tells whether an open display, or the rest of the application, has a pin.</summary>
        internal bool InUse(int pin)
        {
            if (pin == Wiring.NoPin)
            {
                return false;
            }

            foreach (Wiring other in _open)
            {
                for (Signal signal = 0; signal <= Signal.I2cClock; signal++)
                {
                    if (other[signal] == pin)
                    {
                        return true;
                    }
                }
            }

            return new GpioController().IsPinOpen(pin);
        }

        /// <summary>Checks a wiring, against the pins now in use too, and routes it. Returns the copy that the display is to open.</summary>
        internal Wiring Prepare(DisplayModule module, Wiring wiring)
        {
            for (int i = _open.Count - 1; i >= 0; i--)
            {
                if (!((Wiring)_open[i]).Claim.Held)
                {
                    _open.RemoveAt(i);
                }
            }

            wiring = Complete(module, wiring, opening: true);
            Route(wiring);
            _open.Add(wiring);
            return wiring;
        }

        private Wiring Complete(DisplayModule module, Wiring given, bool opening)
        {
            Guard.NotNull(given, "wiring");
            CheckFit(module, given.Bus);
            var wiring = new Wiring(given.Bus) { BusId = given.BusId, SpiFrequency = given.SpiFrequency, I2cAddress = given.I2cAddress, SpiFirmware = SpiFirmware };

            // Once a display is open on a bus, the bus's lines are as fixed as any firmware could make them.
            Wiring lines = FindBus(wiring, anyId: false);
            bool shared = false;
            foreach (Wiring other in _open)
            {
                if (opening && SharesBus(wiring, other))
                {
                    lines = other;
                    shared = true;
                }
            }

            bool movable = RoutesPins && !shared;
            for (Signal signal = 0; signal <= Signal.I2cClock; signal++)
            {
                int pin = given[signal];
                if (signal >= Signal.SpiClock)
                {
                    int usual = lines == null ? Wiring.NoPin : lines[signal];
                    if (pin == Wiring.NoPin || usual == Wiring.NoPin)
                    {
                        pin = usual;
                    }
                    else if (pin != usual && !movable)
                    {
                        throw Refusal(Misplaced(signal, pin, "bus " + wiring.BusId + " has that line on " + PinName(usual)));
                    }

                    // STM32 firmware would take the line from its owner without a word.
                    if (opening && !movable && !shared && InUse(pin))
                    {
                        throw Refusal(Misplaced(signal, pin, "it is in use"));
                    }
                }

                wiring.With(signal, pin);
            }

            for (Signal signal = 0; signal <= (movable ? Signal.I2cClock : Signal.Backlight); signal++)
            {
                int pin = wiring[signal];
                string objection = pin == Wiring.NoPin ? null : Objection(wiring, signal, pin, opening);
                if (objection != null)
                {
                    throw Refusal(Misplaced(signal, pin, objection) + ". Free pins:" + Alternatives(wiring, signal, opening));
                }
            }

            wiring.Check(module);
            return wiring;
        }

        private void CheckFit(DisplayModule module, BusKind bus)
        {
            Guard.NotNull(module, nameof(module));
            module.CheckBus(bus);
            if (bus < BusKind.Gpio4 && DeploymentKilobytes < GraphicDeploymentKilobytes)
            {
                throw Refusal("its " + DeploymentKilobytes + " KB of flash hold no graphic driver. Use a character module");
            }
        }

        /// <summary>Finds the lines of a wiring's SPI or I2C bus. Returns null if it is on neither.</summary>
        private Wiring FindBus(Wiring wiring, bool anyId)
        {
            string kind = Peripheral(wiring);
            if (kind == null)
            {
                return null;
            }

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

        /// <summary>Says why a pin cannot carry a signal, or returns null.</summary>
        private string Objection(Wiring wiring, Signal signal, int pin, bool opening)
        {
            for (Signal other = 0; other <= Signal.I2cClock; other++)
            {
                if (wiring[other] == pin && other != signal)
                {
                    return "it also carries " + Wiring.NameOf(other);
                }
            }

            string objection = GetPinKind(pin) switch
            {
                PinKind.Missing => "the board has no such pin",
                PinKind.InputOnly when signal != Signal.SpiMiso => "it is input only",
                PinKind.Memory => "the flash or RAM chip uses it",
                PinKind.Debugger => "the debugger uses it",
                PinKind.Taken => "a part on the board uses it",
                _ => opening && InUse(pin) ? "it is in use" : null,
            };
            ObjectToClock(signal, pin, opening, ref objection);
            return objection;
        }

        partial void ObjectToClock(Signal signal, int pin, bool opening, ref string objection);

        private string Alternatives(Wiring wiring, Signal signal, bool opening)
        {
            string names = "";
            int count = 0;
            foreach (int pin in ParsePins(_order))
            {
                if (count < AlternativesShown && Objection(wiring, signal, pin, opening) == null)
                {
                    names += " " + PinName(pin);
                    count++;
                }
            }

            return count == 0 ? " none" : names;
        }

        private string Misplaced(Signal signal, int pin, string reason) => Wiring.NameOf(signal) + " cannot be on " + PinName(pin) + ": " + reason;

        private static bool SharesBus(Wiring one, Wiring other) => Peripheral(one) != null && Peripheral(one) == Peripheral(other) && one.BusId == other.BusId;

        private static string Peripheral(Wiring wiring) => wiring.Bus == BusKind.Pcf8574 ? "I2C" : wiring.Bus <= BusKind.Spi3 || wiring.Bus == BusKind.Hc595 ? "SPI" : null;
    }
}
