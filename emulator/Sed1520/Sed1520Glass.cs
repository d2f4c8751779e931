namespace NfLcd.Emulator
{
    /// <summary>How a 122x32 glass is bonded to its two SED1520s. A new one is the Microtips NMTG-S12232's.</summary>
    public sealed class Sed1520Glass
    {
        /// <summary>Gets or sets whether the chips have an oscillator, and so need no clock on CL.</summary>
        public bool OwnClock { get; set; }

        /// <summary>Gets or sets whether the first chip has the right half.</summary>
        public bool ChipsSwapped { get; set; }

        /// <summary>Gets or sets whether each chip's SEG0 is at the right of its half.</summary>
        public bool SegmentsReversed { get; set; }

        /// <summary>Gets or sets whether the reset command, E2h, zeroes the column too, which the datasheet leaves open.</summary>
        public bool ResetClearsColumn { get; set; }
    }
}
