namespace NfLcd
{
    /// <summary>The frequency on the booster's capacitors.</summary>
    public enum St7529BoosterClock
    {
        /// <summary>3 kHz.</summary>
        Hz3000 = 0,

        /// <summary>6 kHz.</summary>
        Hz6000 = 1,

        /// <summary>12 kHz.</summary>
        Hz12000 = 2,

        /// <summary>24 kHz.</summary>
        Hz24000 = 3,
    }
}
