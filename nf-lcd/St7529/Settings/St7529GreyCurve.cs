namespace NfLcd
{
    /// <summary>Ready-made grey tables.</summary>
    public enum St7529GreyCurve
    {
        /// <summary>Each grey is driven for its own share of the time.</summary>
        Linear = 0,

        /// <summary>Gamma 2: the middle greys are driven less.</summary>
        Lighter = 1,

        /// <summary>The mirror image of gamma 2: the middle greys are driven more.</summary>
        Darker = 2,
    }
}
