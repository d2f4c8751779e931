namespace NfLcd
{
    /// <summary>Names for greys. A grey is an <see cref="int"/> from 0 to 31; a mono display shows 16 and above as dark.</summary>
    public static class Grey
    {
        /// <summary>No ink: the dot is not driven.</summary>
        public const int Blank = 0;

        /// <summary>Full ink.</summary>
        public const int Dark = 31;

        /// <summary>As a background, or an image's transparent grey: there is none.</summary>
        public const int None = -1;
    }
}
