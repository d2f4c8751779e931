namespace NfLcd
{
    public partial class Board
    {
        /// <summary>Opens a SED1520 module on the default wiring of its usual bus.</summary>
        /// <param name="module">The module.</param>
        /// <returns>The display.</returns>
        public Sed1520Display OpenSed1520(Sed1520Module module) => OpenSed1520(module, DefaultWiring(module));

        /// <summary>Opens a SED1520 module on the default wiring of a bus.</summary>
        /// <param name="module">The module.</param>
        /// <param name="bus">The bus.</param>
        /// <returns>The display.</returns>
        public Sed1520Display OpenSed1520(Sed1520Module module, BusKind bus) => OpenSed1520(module, DefaultWiring(module, bus));

        /// <summary>Checks a wiring, and opens a SED1520 module on it.</summary>
        /// <param name="module">The module.</param>
        /// <param name="wiring">The wiring, which is left as it is.</param>
        /// <returns>The display.</returns>
        public Sed1520Display OpenSed1520(Sed1520Module module, Wiring wiring)
        {
            wiring = Prepare(module, wiring);
            int clockPin = wiring[Signal.LcdClock];
            return new Sed1520Display(module, wiring, clockPin == Wiring.NoPin ? null : new PwmScanClock(this, clockPin));
        }
    }
}
