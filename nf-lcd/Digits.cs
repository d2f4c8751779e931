namespace NfLcd
{
    /// <summary>Writes a number's characters without making a string.</summary>
    internal static class Digits
    {
        /// <summary>A sign, ten digits and a point.</summary>
        internal const int MaxLength = 12;

        /// <summary>Fills the end of an array of <see cref="MaxLength"/> characters, and returns the index of the first.</summary>
        internal static int Format(char[] text, int value, int decimals, int minLength)
        {
            if ((uint)decimals > 9 || (uint)minLength > MaxLength)
            {
                Guard.Range(decimals, 0, 9, nameof(decimals));
                Guard.Range(minLength, 0, MaxLength, nameof(minLength));
            }

            // Counting on the negative side has room for int.MinValue.
            int rest = value > 0 ? -value : value;
            int start = MaxLength;
            do
            {
                text[--start] = (char)('0' - (rest % 10));
                rest /= 10;
                if (--decimals == 0)
                {
                    text[--start] = '.';
                }
            }
            while (rest != 0 || decimals >= 0);

            if (value < 0)
            {
                text[--start] = '-';
            }

            while (start > MaxLength - minLength)
            {
                text[--start] = ' ';
            }

            return start;
        }
    }
}
