using System.Device.Gpio;

namespace NfLcd
{
    /// <summary>What the ST7529's two serial buses share: the SPI device and the reset line.</summary>
    internal abstract class SerialBus : GraphicBus
    {
        protected const byte NoOperation = 0x25;

        protected readonly SpiLink Link;
        protected readonly GpioPin RegisterSelect;

        private readonly PinSet _pins = new PinSet();
        private readonly GpioPin _reset;
        private bool _inReset = true;

        protected SerialBus(Wiring wiring)
        {
            try
            {
                // Reset is low from here on, so the controller ignores the 32 clocks that opening the device sends.
                _reset = _pins.Open(wiring, Signal.Reset, false);
                RegisterSelect = _pins.Open(wiring, Signal.RegisterSelect, false);
                Link = new SpiLink(wiring);
            }
            catch
            {
                _pins.Close();
                throw;
            }
        }

        public override void SetReset(bool active)
        {
            if (active != _inReset)
            {
                _inReset = active;
                _reset.Toggle();
            }
        }

        public override void Dispose()
        {
            Link.Dispose();
            _pins.Close();
        }
    }
}
