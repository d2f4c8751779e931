namespace System.Device.Spi
{
    public sealed class SpiBusInfo
    {
        private readonly int _busId;

        internal SpiBusInfo(int busId) => _busId = busId;

        public int MaxClockFrequency => SpiNative.ClockLimit(_busId, true);

        public int MinClockFrequency => SpiNative.ClockLimit(_busId, false);
    }
}
