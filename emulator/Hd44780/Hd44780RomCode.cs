namespace NfLcd.Emulator
{
    /// <summary>The character sets of the HD44780.</summary>
    public enum Hd44780RomCode
    {
        /// <summary>ASCII without backslash and tilde, katakana and some Greek.</summary>
        A00,

        /// <summary>ASCII, most of Latin-1 and some Cyrillic.</summary>
        A02,
    }
}
