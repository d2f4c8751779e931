using System;

namespace NfLcd
{
    /// <summary>The circuits that make the drive voltages.</summary>
    [Flags]
    public enum St7529PowerCircuits
    {
        /// <summary>All are off.</summary>
        None = 0,

        /// <summary>The regulator of V0.</summary>
        Regulator = 1,

        /// <summary>The followers of V1 to V4.</summary>
        Follower = 2,

        /// <summary>The charge pump. Not for a module whose VLCD comes from outside.</summary>
        Booster = 8,
    }
}
