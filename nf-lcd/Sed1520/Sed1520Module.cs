namespace NfLcd
{
    /// <summary>A 122x32 module with two SED1520 chips of 61 columns each. A display reads it once, when it opens.</summary>
    public sealed class Sed1520Module : DisplayModule
    {
        // Named fields, because the name of an automatic one costs flash.
        private bool _swapChips;
        private bool _reverseColumns;

        /// <summary>Describes a module of your own.</summary>
        /// <param name="name">The name that error messages use.</param>
        /// <param name="hasOwnClock">True for a module with E1 and E2 and an oscillator; false for one with CS1, CS2 and CL.</param>
        public Sed1520Module(string name, bool hasOwnClock)
            : base(name)
        {
            HasOwnClock = hasOwnClock;
        }

        /// <inheritdoc/>
        public override BusKind UsualBus => BusKind.M6800;

        /// <summary>Gets a value indicating whether the module has E1, E2 and an oscillator, rather than CS1, CS2 and CL.</summary>
        public bool HasOwnClock { get; }

        /// <summary>Gets or sets a value indicating whether chip 2 drives the left half.</summary>
        public bool SwapChips { get => _swapChips; set => _swapChips = value; }

        /// <summary>Gets or sets a value indicating whether each chip's first segment is at its right, so that it needs ADC reversed.</summary>
        public bool ReverseColumns { get => _reverseColumns; set => _reverseColumns = value; }

        /// <summary>Describes the Microtips NMTG-S12232BFYHSAY: CS1 and CS2, with a clock from outside.</summary>
        /// <returns>A new description, which you may change.</returns>
        public static Sed1520Module NmtgS12232() => new Sed1520Module("NMTG-S12232", false);

        /// <summary>Describes the common kind with E1 and E2 and its own clock. It has the 68-series bus only.</summary>
        /// <returns>A new description, which you may change.</returns>
        public static Sed1520Module DualEnable() => new Sed1520Module("SED1520 with E1 and E2", true);

        /// <inheritdoc/>
        public override bool Supports(BusKind bus) => bus == BusKind.M6800 || (bus == BusKind.I8080 && !HasOwnClock);

        /// <inheritdoc/>
        public override SignalUse GetUse(BusKind bus, Signal signal)
        {
            bool i8080 = bus == BusKind.I8080;

            // A module on 5 V would drive that into the board, so reading is the user's choice.
            if (signal == (i8080 ? Signal.Read : Signal.ReadWrite))
            {
                return SignalUse.Optional;
            }

            // The clock may also come from an oscillator that is none of the board's business.
            if (signal == Signal.LcdClock && !HasOwnClock)
            {
                return SignalUse.Recommended;
            }

            return signal <= Signal.RegisterSelect || signal == Signal.Reset || signal == (i8080 ? Signal.Write : Signal.Enable)
                || (HasOwnClock ? signal == Signal.Enable2 : signal == Signal.ChipSelect || signal == Signal.ChipSelect2)
                ? SignalUse.Required
                : SignalUse.Unused;
        }
    }
}
