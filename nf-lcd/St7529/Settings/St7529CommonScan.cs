using System;

namespace NfLcd
{
    /// <summary>The order in which each half of the rows is scanned, which must suit the wiring of the glass.</summary>
    [Flags]
    public enum St7529CommonScan
    {
        /// <summary>COM0 to 79, then 80 to 159.</summary>
        None = 0,

        /// <summary>COM159 to 80 in place of 80 to 159.</summary>
        ReverseSecondHalf = 1,

        /// <summary>COM79 to 0 in place of 0 to 79.</summary>
        ReverseFirstHalf = 2,
    }
}
