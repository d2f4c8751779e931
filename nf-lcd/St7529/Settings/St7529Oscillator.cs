namespace NfLcd
{
    /// <summary>The oscillator frequency. The frame rate is this divided by the lines plus one.</summary>
    public enum St7529Oscillator
    {
        /// <summary>12.7 kHz.</summary>
        Hz12700 = 0,

        /// <summary>13.2 kHz.</summary>
        Hz13200 = 4,

        /// <summary>14.3 kHz.</summary>
        Hz14300 = 2,

        /// <summary>15.7 kHz.</summary>
        Hz15700 = 6,

        /// <summary>17.3 kHz.</summary>
        Hz17300 = 1,

        /// <summary>19.3 kHz.</summary>
        Hz19300 = 5,

        /// <summary>21.9 kHz.</summary>
        Hz21900 = 3,

        /// <summary>25.4 kHz.</summary>
        Hz25400 = 7,
    }
}
