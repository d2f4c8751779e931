namespace NfLcd
{
    /// <summary>Changes display RAM during a read-modify-write. It must not use the display.</summary>
    /// <param name="value">What RAM holds: a SED1520 byte, or the two or three bytes of an ST7529 group with the first one highest.</param>
    /// <returns>What to write back, in the same form.</returns>
    public delegate int RamModifier(int value);
}
