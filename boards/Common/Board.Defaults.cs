namespace NfLcd
{
    // Default wirings. People solder them, so the order in which signals take pins must never change.
    public partial class Board
    {
        /// <summary>Gets this board's wiring for a module on its usual bus.</summary>
        /// <param name="module">The module.</param>
        /// <returns>A new wiring, which you may change.</returns>
        public Wiring DefaultWiring(DisplayModule module)
        {
            Guard.NotNull(module, nameof(module));
            return DefaultWiring(module, module.UsualBus);
        }

        /// <summary>Gets this board's wiring for a module, or throws with the reason why the two do not fit.</summary>
        /// <param name="module">The module.</param>
        /// <param name="bus">The bus.</param>
        /// <returns>A new wiring, which you may change.</returns>
        public Wiring DefaultWiring(DisplayModule module, BusKind bus)
        {
            CheckFit(module, bus);
            var wiring = new Wiring(bus) { SpiFirmware = SpiFirmware };
            bool movable = false;
            PlaceBusLines(wiring, null, opening: false, ref movable);

            // Few pins can give a clock, so it chooses first.
            bool[] given = new bool[PinCount];
            if (module.GetUse(bus, Signal.LcdClock) >= SignalUse.Recommended && !Assign(wiring, Signal.LcdClock, given))
            {
                throw Refusal("no PWM pin is free for LcdClock");
            }

            int missing = Assign(module, wiring, SignalUse.Required, given);
            if (missing > 0)
            {
                throw Refusal(module.Name + " on " + Wiring.NameOf(bus) + " needs " + missing + (missing == 1 ? " more pin" : " more pins") + " than it has free. Use a bus with fewer lines, or free some with WithPins");
            }

            Assign(module, wiring, SignalUse.Recommended, given);
            return wiring;
        }

        /// <summary>Gives pins to the signals of one use, and returns how many went without.</summary>
        private int Assign(DisplayModule module, Wiring wiring, SignalUse use, bool[] given)
        {
            int missing = 0;
            for (Signal signal = 0; signal < Signal.SpiClock; signal++)
            {
                if (module.GetUse(wiring.Bus, signal) == use && wiring[signal] == Wiring.NoPin && !Assign(wiring, signal, given))
                {
                    missing++;
                }
            }

            return missing;
        }

        private bool Assign(Wiring wiring, Signal signal, bool[] given)
        {
            foreach (int pin in _order)
            {
                if (!given[pin] && GetPinKind(pin) == PinKind.Free && Objection(wiring, signal, pin, opening: false) == null)
                {
                    // Objection would refuse this pin to the next signal too, but builds a string to do so.
                    given[pin] = true;
                    wiring.With(signal, pin);
                    return true;
                }
            }

            return false;
        }
    }
}
