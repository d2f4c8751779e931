namespace NfLcd
{
    /// <summary>How much a module needs a signal on a given bus.</summary>
    public enum SignalUse
    {
        /// <summary>The module has no such line.</summary>
        Unused,

        /// <summary>It may be wired; a default wiring leaves it out.</summary>
        Optional,

        /// <summary>It may be left out; a default wiring has it where the board has a pin to spare.</summary>
        Recommended,

        /// <summary>The driver cannot work without it.</summary>
        Required,
    }
}
