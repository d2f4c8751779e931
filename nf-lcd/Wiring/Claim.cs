namespace NfLcd
{
    /// <summary>
    /// Tells a board whether a display still holds the wiring that it was opened with. The firmware cannot say:
    /// it reserves no PWM or I2C pin, and no SPI line on STM32.
    /// </summary>
    internal sealed class Claim
    {
        internal bool Held;
    }
}
