using System.Device.Gpio;

namespace System.Device.Spi
{
    public sealed class SpiConnectionSettings
    {
        // Not a PinValue, which the meter would count as one more object than the real class has.
        private bool _activeHigh;

        public SpiConnectionSettings(int busId, int chipSelectLine = -1)
        {
            BusId = busId;
            ChipSelectLine = chipSelectLine;
        }

        public int BusId { get; set; }

        public int ChipSelectLine { get; set; }

        public SpiMode Mode { get; set; }

        /// <summary>Gets or sets a length that no firmware reads.</summary>
        public int DataBitLength { get; set; } = 8;

        public int ClockFrequency { get; set; } = 500_000;

        public DataFlow DataFlow { get; set; }

        public PinValue ChipSelectLineActiveState { get => _activeHigh; set => _activeHigh = (bool)value; }

        public SpiBusConfiguration Configuration { get; set; }

        internal SpiConnectionSettings Copy() => (SpiConnectionSettings)MemberwiseClone();
    }
}
