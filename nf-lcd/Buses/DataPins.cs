using System.Device.Gpio;

namespace NfLcd
{
    /// <summary>The four or eight data lines of a parallel bus. With four, bit 0 is D4.</summary>
    internal sealed class DataPins
    {
        internal readonly int Count;

        // Not an array: a field loads in fewer instructions than an element.
        private GpioPin _d0, _d1, _d2, _d3, _d4, _d5, _d6, _d7;
        private int _levels;

        internal DataPins(PinSet pins, Wiring wiring, int count)
        {
            Count = count;
            for (int i = 0; i < count; i++)
            {
                Pin(i) = pins.Open(wiring, (Signal)(8 - count + i), false);
            }
        }

        /// <summary>Puts a value, which must fit the lines, on the bus.</summary>
        internal void Put(int value)
        {
            // Toggle is the one pin call that allocates nothing. A jump on each nibble of the
            // difference reaches the pins that change in half the instructions of eight tests.
            // The empty cases start the jump tables at 0, which saves a subtraction.
            int changed = value ^ _levels;
            _levels = value;
            switch (changed & 15)
            {
                case 0: break;
                case 15: _d3.Toggle(); goto case 7;
                case 7: _d2.Toggle(); goto case 3;
                case 3: _d1.Toggle(); goto case 1;
                case 1: _d0.Toggle(); break;
                case 11: _d3.Toggle(); goto case 3;
                case 13: _d3.Toggle(); goto case 5;
                case 5: _d2.Toggle(); goto case 1;
                case 9: _d3.Toggle(); goto case 1;
                case 14: _d3.Toggle(); goto case 6;
                case 6: _d2.Toggle(); goto case 2;
                case 2: _d1.Toggle(); break;
                case 10: _d3.Toggle(); goto case 2;
                case 12: _d3.Toggle(); goto case 4;
                case 4: _d2.Toggle(); break;
                case 8: _d3.Toggle(); break;
            }

            switch (changed >> 4)
            {
                case 0: break;
                case 15: _d7.Toggle(); goto case 7;
                case 7: _d6.Toggle(); goto case 3;
                case 3: _d5.Toggle(); goto case 1;
                case 1: _d4.Toggle(); break;
                case 11: _d7.Toggle(); goto case 3;
                case 13: _d7.Toggle(); goto case 5;
                case 5: _d6.Toggle(); goto case 1;
                case 9: _d7.Toggle(); goto case 1;
                case 14: _d7.Toggle(); goto case 6;
                case 6: _d6.Toggle(); goto case 2;
                case 2: _d5.Toggle(); break;
                case 10: _d7.Toggle(); goto case 2;
                case 12: _d7.Toggle(); goto case 4;
                case 4: _d6.Toggle(); break;
                case 8: _d7.Toggle(); break;
            }
        }

        /// <summary>Turns the lines into inputs before a read, or back into outputs, which leaves them low.</summary>
        internal void SetMode(PinMode mode)
        {
            for (int i = 0; i < Count; i++)
            {
                Pin(i).SetPinMode(mode);
            }

            _levels = 0;
        }

        /// <summary>Reads the lines. The firmware allocates two objects for each.</summary>
        internal int Get()
        {
            int value = 0;
            for (int i = 0; i < Count; i++)
            {
                if ((bool)Pin(i).Read())
                {
                    value |= 1 << i;
                }
            }

            return value;
        }

        /// <summary>Exchanges two lines, as crossed wires would.</summary>
        internal void Swap(int first, int second)
        {
            Put(0);
            GpioPin pin = Pin(first);
            Pin(first) = Pin(second);
            Pin(second) = pin;
        }

        private ref GpioPin Pin(int line)
        {
            switch (line)
            {
                case 0: return ref _d0;
                case 1: return ref _d1;
                case 2: return ref _d2;
                case 3: return ref _d3;
                case 4: return ref _d4;
                case 5: return ref _d5;
                case 6: return ref _d6;
                default: return ref _d7;
            }
        }
    }
}
