namespace NfLcd
{
    /// <summary>Lays out a number in a field, and gives its characters one by one, so that no string is made.</summary>
    internal sealed class NumberCells
    {
        // The field from right to left, without the spaces that align it.
        private readonly byte[] _reversed = new byte[Hd44780Commands.LineCells];
        private int _length;

        // The position in the field of the number's last character.
        private int _last;

        /// <summary>Lays out a number as <see cref="Hd44780Display.WriteNumber"/> describes, and returns the width of its field.</summary>
        internal int Format(double value, int width, int decimals, bool leadingZeros)
        {
            int field = width < 0 ? -width : width;
            if (field < 0 || field > Hd44780Commands.LineCells || decimals < 0 || decimals > 9)
            {
                Guard.Range(width, -Hd44780Commands.LineCells, Hd44780Commands.LineCells, nameof(width));
                Guard.Range(decimals, 0, 9, nameof(decimals));
            }

            int scale = 1;
            for (int i = 0; i < decimals; i++)
            {
                scale *= 10;
            }

            // NaN fails this test on .NET and on nanoCLR, which takes it for greater than everything.
            double size = ((value < 0 ? -value : value) * scale) + 0.5;
            bool fits = size < 1e15 && size >= 0;
            long rest = fits ? (long)size : 0;
            int sign = value < 0 && rest != 0 ? 1 : 0;
            byte[] reversed = _reversed;
            int length = 0;
            while (rest != 0 || length <= decimals || (leadingZeros && length + sign < width))
            {
                reversed[length++] = (byte)('0' + (rest % 10));
                rest /= 10;
                if (length == decimals)
                {
                    reversed[length++] = (byte)'.';
                    reversed[length++] = (byte)('0' + (rest % 10));
                    rest /= 10;
                }
            }

            if (sign != 0)
            {
                reversed[length++] = (byte)'-';
            }

            field = field == 0 ? length : field;
            _length = fits && length <= field ? length : 0;
            _last = (width < 0 ? length : field) - 1;
            return field;
        }

        internal int CharacterAt(int position) =>
            _length == 0 ? '#' : position > _last || _last - position >= _length ? ' ' : _reversed[_last - position];
    }
}
