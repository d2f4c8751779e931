using System;

namespace NfLcd
{
    /// <summary>The status byte of one chip.</summary>
    [Flags]
    public enum Sed1520Status
    {
        /// <summary>No bit is set.</summary>
        None = 0,

        /// <summary>A reset is in progress.</summary>
        Resetting = 16,

        /// <summary>The display is off.</summary>
        DisplayOff = 32,

        /// <summary>The columns are not reversed by ADC.</summary>
        ForwardColumns = 64,

        /// <summary>The chip takes no command.</summary>
        Busy = 128,
    }
}
