namespace NfLcd.Emulator
{
    /// <summary>What an ST7529 might do with data after a complete parameter list.</summary>
    public enum SurplusData
    {
        /// <summary>Nothing. It is a breach if both other readings would change a register.</summary>
        Ignored,

        /// <summary>The list starts again. It is a breach if that changes a register.</summary>
        StartsOver,

        /// <summary>The last parameter is latched again. It is a breach if that changes it.</summary>
        OverwritesLast,
    }
}
