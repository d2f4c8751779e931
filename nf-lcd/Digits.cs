namespace NfLcd
{
    /// <summary>Writes a number's characters without making a string.</summary>
    internal static class Digits
    {
        internal const int MaxLength = 20;

        /// <summary>Fills the start of an array of <see cref="MaxLength"/> characters, and returns how many it took.</summary>
        internal static int Format(char[] field, double value, int width, int decimals, bool leadingZeros)
        {
            if (width < -MaxLength || width > MaxLength || decimals < 0 || decimals > 9)
            {
                Guard.Range(width, -MaxLength, MaxLength, nameof(width));
                Guard.Range(decimals, 0, 9, nameof(decimals));
            }

            int scale = 1;
            for (int i = 0; i < decimals; i++)
            {
                scale *= 10;
            }

            // NaN is less than nothing, on .NET and on nanoCLR.
            double size = ((value < 0 ? -value : value) * scale) + 0.5;
            bool fits = size < 1e15;
            long rest = fits ? (long)size : 0;
            int sign = value < 0 && rest != 0 ? 1 : 0;
            int length = sign + (decimals > 0 ? decimals + 2 : 1);
            for (long whole = rest / scale; whole > 9; whole /= 10)
            {
                length++;
            }

            int count = width < 0 ? -width : width > 0 ? width : length;
            fits &= length <= count;
            if (!fits || (leadingZeros && width > 0))
            {
                length = count;
            }

            // Place 0 is the number's last character.
            for (int i = count - 1, place = width < 0 ? length - count : 0; i >= 0; i--, place++)
            {
                int c = place < 0 || place >= length ? ' '
                    : place == decimals && place > 0 ? '.'
                    : !fits ? '#'
                    : place == length - sign ? '-'
                    : 0;
                if (c == 0)
                {
                    c = '0' + (int)(rest % 10);
                    rest /= 10;
                }

                field[i] = (char)c;
            }

            return count;
        }
    }
}
