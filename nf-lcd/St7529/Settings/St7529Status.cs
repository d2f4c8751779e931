using System;

namespace NfLcd
{
    /// <summary>The status byte.</summary>
    [Flags]
    public enum St7529Status
    {
        /// <summary>No bit is set.</summary>
        None = 0,

        /// <summary>Partial display is on.</summary>
        Partial = 1,

        /// <summary>DISNOR is in force. The driver uses it for <see cref="St7529Controller.IsInverted"/>, since there RAM's 0 is dark.</summary>
        NormalVideo = 2,

        /// <summary>The EEPROM is open.</summary>
        EepromAccess = 4,

        /// <summary>The display is on.</summary>
        DisplayOn = 8,

        /// <summary>RAM is addressed in the line direction.</summary>
        LinesFirst = 16,

        /// <summary>Read-modify-write is on.</summary>
        ReadModifyWrite = 32,

        /// <summary>SCM0: the scroll area starts at the first scanned line.</summary>
        NoFixedTop = 64,

        /// <summary>SCM1: the scroll area ends at the last scanned line.</summary>
        NoFixedBottom = 128,
    }
}
