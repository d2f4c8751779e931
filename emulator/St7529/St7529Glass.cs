namespace NfLcd.Emulator
{
    /// <summary>How a glass is bonded to its ST7529, and the drive that it needs. A new one is the Clover CG160160B's.</summary>
    public sealed class St7529Glass
    {
        /// <summary>Gets or sets the width in dots.</summary>
        public int Width { get; set; } = 160;

        /// <summary>Gets or sets the height in dots, which is also the duty that the glass needs.</summary>
        public int Height { get; set; } = 160;

        /// <summary>Gets or sets the lowest SEG output in use.</summary>
        public int FirstSegment { get; set; } = 48;

        /// <summary>Gets or sets whether that output is at the right.</summary>
        public bool SegmentsReversed { get; set; }

        /// <summary>Gets or sets the COMSCN parameter, 0 to 3, that scans the rows in order.</summary>
        public int CommonScan { get; set; } = 2;

        /// <summary>Gets or sets whether that scan starts at the bottom.</summary>
        public bool RowsReversed { get; set; }

        /// <summary>Gets or sets the bias: 14 for 1/14.</summary>
        public int Bias { get; set; } = 14;

        /// <summary>Gets or sets whether VLCD comes from outside, so that the booster must stay off.</summary>
        public bool ExternalSupply { get; set; } = true;

        /// <summary>Gets or sets the lowest V0 that the datasheet allows.</summary>
        public int MinMillivolts { get; set; } = 12_350;

        /// <summary>Gets or sets the highest V0 that the datasheet allows.</summary>
        public int MaxMillivolts { get; set; } = 13_650;

        /// <summary>Gets or sets the V0 below which the picture fades.</summary>
        public int FadesBelowMillivolts { get; set; } = 12_350;

        /// <summary>Gets or sets the V0 above which blank dots darken.</summary>
        public int DarkensAboveMillivolts { get; set; } = 13_650;

        /// <summary>Describes the Clover CG160160B.</summary>
        /// <returns>A new description.</returns>
        public static St7529Glass Cg160160B() => new();

        /// <summary>Describes the SDEC LMG-S16016001. Its datasheet gives neither its segments nor its best V0; these are assumed.</summary>
        /// <returns>A new description.</returns>
        public static St7529Glass LmgS16016001() => new()
        {
            FirstSegment = 0,
            SegmentsReversed = true,
            CommonScan = 1,
            Bias = 13,
            ExternalSupply = false,
            MinMillivolts = 4_000,
            MaxMillivolts = 18_000,
            FadesBelowMillivolts = 12_000,
            DarkensAboveMillivolts = 17_000,
        };
    }
}
