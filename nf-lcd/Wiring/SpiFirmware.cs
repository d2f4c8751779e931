namespace NfLcd
{
    /// <summary>How a board's firmware sends 16-bit words, the only SPI transfers that allocate nothing.</summary>
    public enum SpiFirmware
    {
        /// <summary>Unknown, so only bytes are sent. Right on any board, but slow, and each transfer allocates.</summary>
        Generic,

        /// <summary>ESP32: the low byte of a word goes first.</summary>
        Esp32,

        /// <summary>STM32 F4 and F7: the high byte goes first, and only full-duplex transfers have the right length.</summary>
        Stm32,
    }
}
