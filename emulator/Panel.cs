using System;

namespace NfLcd.Emulator
{
    /// <summary>A glass and its controllers, fed with bytes instead of pins.</summary>
    public abstract class Panel
    {
        internal const int Dark = 31;

        private int _selected = 1;

        internal Panel(int width, int height, int chipCount)
        {
            Width = width;
            Height = height;
            ChipCount = chipCount;
        }

        /// <summary>Gets the width of the glass in dots.</summary>
        public int Width { get; }

        /// <summary>Gets the height of the glass in dots.</summary>
        public int Height { get; }

        /// <summary>Gets the number of controllers: 1 or 2.</summary>
        public int ChipCount { get; }

        /// <summary>Gets or sets the chips that take the next accesses: 1 (as at first) the first, 2 the second, 3 both, 0 neither.</summary>
        public int Selected
        {
            get => _selected;
            set => _selected = InRange(value, 0, 3, nameof(Selected));
        }

        /// <summary>Gets the number of breaches so far, warnings aside.</summary>
        public int BreachCount { get; private set; }

        /// <summary>Gets the cause of the first breach, or null if there was none.</summary>
        public string FirstBreach { get; private set; }

        /// <summary>Gets or sets who hears of each breach and warning.</summary>
        public BreachHandler OnBreach { get; set; }

        /// <summary>Writes a whole byte to the selected chips.</summary>
        /// <param name="isData">The level of A0 or RS: false for a command.</param>
        /// <param name="value">The byte.</param>
        public void Write(bool isData, byte value)
        {
            if ((_selected & 1) != 0)
            {
                Write(0, isData, value);
            }

            if (_selected > 1 && ChipCount > 1)
            {
                Write(1, isData, value);
            }
        }

        /// <summary>Reads a whole byte from the selected chip.</summary>
        /// <param name="isData">The level of A0 or RS: false for the status.</param>
        /// <returns>The byte; 0xFF if no chip is selected.</returns>
        public byte Read(bool isData)
        {
            int value = (_selected & 1) != 0 ? Read(0, isData) : 0xFF;
            if (_selected > 1 && ChipCount > 1)
            {
                value &= Read(1, isData);
                if (_selected == 3)
                {
                    Report(BreachKind.Contention, "Both chips were read at once; select one.");
                }
            }

            return (byte)value;
        }

        /// <summary>Takes the power away and gives it back: the registers are reset and the RAM is random.</summary>
        /// <param name="seed">Chooses the RAM's contents.</param>
        public abstract void PowerUp(int seed);

        /// <summary>Gets what a dot shows.</summary>
        /// <param name="x">Dots from the left.</param>
        /// <param name="y">Dots from the top.</param>
        /// <returns>From 0, blank, to 31, dark.</returns>
        public int GetDot(int x, int y) => Shade(InRange(x, 0, Width - 1, nameof(x)), InRange(y, 0, Height - 1, nameof(y)));

        /// <summary>Gets a run of dots as text, to compare with a picture in a test.</summary>
        /// <param name="x">The first dot, from the left.</param>
        /// <param name="y">Dots from the top.</param>
        /// <param name="count">The number of dots.</param>
        /// <returns>'.' for blank, '#' for dark and '+' for any grey between.</returns>
        public string GetDots(int x, int y, int count)
        {
            char[] text = new char[InRange(count, 0, Width, nameof(count))];
            for (int i = 0; i < count; i++)
            {
                int grey = GetDot(x + i, y);
                text[i] = grey == 0 ? '.' : grey == Dark ? '#' : '+';
            }

            return new string(text);
        }

        internal static int InRange(int value, int lowest, int highest, string name) => value >= lowest && value <= highest
            ? value
            : throw new ArgumentOutOfRangeException(name, name + " is " + value + "; it must be " + lowest + " to " + highest + ".");

        internal static string Hex(int value) => value.ToString("X2") + "h";

        internal abstract void Write(int chip, bool isData, byte value);

        internal abstract byte Read(int chip, bool isData);

        internal abstract int Shade(int x, int y);

        internal void Report(BreachKind kind, string cause)
        {
            if (kind != BreachKind.Warning && BreachCount++ == 0)
            {
                FirstBreach = cause;
            }

            OnBreach?.Invoke(kind, cause);
        }
    }
}
