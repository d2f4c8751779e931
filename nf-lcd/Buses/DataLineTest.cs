using System.Device.Gpio;

namespace NfLcd
{
    /// <summary>Finds a stuck, open or swapped data line, on a wiring that can read.</summary>
    internal abstract class DataLineTest
    {
        /// <summary>The lines that have read low during <see cref="Answers"/>, which keeps it up to date.</summary>
        protected int SeenLow;

        /// <summary>Returns what is wrong, or null. It leaves the controller in any state.</summary>
        internal string Run(DataPins data)
        {
            if (Answers())
            {
                return null;
            }

            // Kept now: while lines are crossed below, a level would be put down to the wrong one.
            int seenLow = SeenLow;

            // A bad line garbles the commands too, so the first checks need none.
            int all = (1 << data.Count) - 1;
            int idleUp = Idle(data, PinMode.InputPullUp);
            int idleDown = Idle(data, PinMode.InputPullDown);
            data.SetMode(PinMode.Output);
            int drivenUp = ReadStatus(PinMode.InputPullUp);
            int drivenDown = ReadStatus(PinMode.InputPullDown);
            int open = drivenUp & ~drivenDown;
            if (open == all)
            {
                return "No answer: check the supply and the control lines.";
            }

            int low = all & ~(idleUp | drivenUp);
            if (low != 0)
            {
                return Name(data, low) + " stuck low.";
            }

            // Crossed wires cancel out in data that is read back. Crossing them again here is what mends the commands.
            for (int first = 0; first < data.Count; first++)
            {
                for (int second = 0; second < first; second++)
                {
                    data.Swap(first, second);
                    bool mended = Answers();
                    data.Swap(first, second);
                    if (mended)
                    {
                        return Name(data, (1 << first) | (1 << second)) + " swapped.";
                    }
                }
            }

            // Only now, because crossed wires can put an HD44780 in 4-bit mode, in which it leaves four lines alone.
            if (open != 0)
            {
                return Name(data, open) + " not connected.";
            }

            // Last, because pull-ups in a module or a level shifter also hold an idle line high.
            int high = idleDown & drivenDown & ~seenLow;
            return high != 0 ? Name(data, high) + " stuck high." : "Wrong answers: check the control lines and the order of the data lines.";
        }

        /// <summary>Resets the controller and tells whether it obeys commands that no exchange of two lines leaves intact.</summary>
        protected abstract bool Answers();

        /// <summary>Makes the controller drive the lines, which needs no command, and reads them with the given pull.</summary>
        protected abstract int ReadStatus(PinMode pull);

        private static int Idle(DataPins data, PinMode pull)
        {
            data.SetMode(pull);
            return data.Get();
        }

        private static string Name(DataPins data, int lines)
        {
            string names = null;
            for (int i = 0; i < data.Count; i++)
            {
                if (((lines >> i) & 1) != 0)
                {
                    names = (names == null ? "D" : names + " and D") + (8 - data.Count + i);
                }
            }

            return names + ":";
        }
    }
}
