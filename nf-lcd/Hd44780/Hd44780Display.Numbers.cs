using System.Runtime.CompilerServices;

namespace NfLcd
{
    // Numbers, laid out in an array so that no string is made.
    public sealed partial class Hd44780Display
    {
        private const int Widest = 20;

        private readonly char[] _field = new char[Widest];

        /// <summary>Writes a number at the cursor, without making a string.</summary>
        /// <param name="value">The number. It is rounded half away from zero.</param>
        /// <param name="width">
        /// The cells to fill, up to 20: aligned right if positive, left if negative; 0 for as many as it takes.
        /// A number that does not fit, or has more than 15 digits, shows # for each digit.
        /// </param>
        /// <param name="decimals">The digits after the point: 0 to 9.</param>
        /// <param name="leadingZeros">True to fill with zeros when aligned right.</param>
        [MethodImpl(MethodImplOptions.Synchronized)]
        public void WriteNumber(double value, int width = 0, int decimals = 0, bool leadingZeros = false)
        {
            int length = Format(value, width, decimals, leadingZeros);
            for (int i = 0; i < length; i++)
            {
                Put(_field[i]);
            }

            Changed();
        }

        /// <summary>Fills the field as <see cref="WriteNumber"/> describes, and returns its width.</summary>
        private int Format(double value, int width, int decimals, bool leadingZeros)
        {
            if (width < -Widest || width > Widest || decimals < 0 || decimals > 9)
            {
                Guard.Range(width, -Widest, Widest, nameof(width));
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

                _field[i] = (char)c;
            }

            return count;
        }
    }
}
