using System.Device.Gpio;

namespace NfLcd
{
    /// <summary>A module on the board's own pins, with four or eight data lines.</summary>
    internal sealed class Hd44780GpioBus : Hd44780Bus
    {
        private readonly PinSet _pins;
        private readonly GpioPin _enable, _enable2, _readWrite, _registerSelect, _backlight;

        // Turns of the calibrated loop in 1 µs: none on today's boards. E stays high that long, which meets
        // the pulse width (450 ns) and the cycle time (1,000 ns) with one wait.
        private readonly int _pulse;
        private bool _dataSelected;
        private bool _lit;
        private int _microseconds, _turns;

        internal Hd44780GpioBus(PinSet pins, Wiring wiring)
            : base(wiring.Bus == BusKind.Gpio8, wiring[Signal.ReadWrite] != Wiring.NoPin)
        {
            // E first: once it is low, the module neither listens to the other lines nor drives them.
            _pins = pins;
            _enable = pins.Open(wiring, Signal.Enable, false);
            _enable2 = pins.Open(wiring, Signal.Enable2, false);
            _pulse = Turns(1);
            _readWrite = pins.Open(wiring, Signal.ReadWrite, false);
            _registerSelect = pins.Open(wiring, Signal.RegisterSelect, false);
            _backlight = pins.Open(wiring, Signal.Backlight, false);
            Data = new DataPins(pins, wiring, EightBit ? 8 : 4);
        }

        internal DataPins Data { get; }

        /// <summary>Gets or sets the mode of the data lines in a read.</summary>
        internal PinMode Pull { get; set; }

        public override void Strobe(int controller, bool data, int lines)
        {
            GpioPin enable = Select(controller, data);
            Data.Put(EightBit ? lines : lines >> 4);
            enable.Toggle();
            Delay.Spin(_pulse);
            enable.Toggle();
        }

        public override int Read(int controller, bool data)
        {
            GpioPin enable = Select(controller, data);
            Data.SetMode(Pull);
            _readWrite.Toggle();
            int value = 0;
            for (int bits = 0; bits < 8; bits += Data.Count)
            {
                Delay.Spin(_pulse);
                enable.Toggle();
                Delay.Spin(_pulse);
                value = (value << 4) | Data.Get();
                enable.Toggle();
            }

            _readWrite.Toggle();
            Data.SetMode(PinMode.Output);
            return value;
        }

        public override void SetBacklight(bool lit)
        {
            if (lit != _lit)
            {
                _backlight?.Toggle();
                _lit = lit;
            }
        }

        public override void Dispose() => _pins.Close();

        internal override void SendRun(int controller, bool data, byte[] bytes, int start, int end, int microseconds)
        {
            if (microseconds != _microseconds)
            {
                _turns = Turns(microseconds) + 1;
                _microseconds = microseconds;
            }

            // Everything is in a local and the strobes are written out, since this loop is most of a flush.
            GpioPin enable = Select(controller, data);
            DataPins lines = Data;
            bool nibbles = !EightBit;
            int pulse = _pulse;
            while (start < end)
            {
                int value = bytes[start++];
                if (nibbles)
                {
                    lines.Put(value >> 4);
                    value &= 15;
                    enable.Toggle();
                    if (pulse != 0)
                    {
                        Delay.Spin(pulse);
                    }

                    enable.Toggle();
                }

                lines.Put(value);
                enable.Toggle();
                if (pulse != 0)
                {
                    Delay.Spin(pulse);
                }

                enable.Toggle();
                Delay.Spin(_turns);
            }
        }

        internal override void SettleLines()
        {
            // Setting the mode drives a pin low whatever its level was, and allocates nothing.
            _enable.SetPinMode(PinMode.Output);
            _enable2?.SetPinMode(PinMode.Output);
            _readWrite?.SetPinMode(PinMode.Output);
            _registerSelect.SetPinMode(PinMode.Output);
            _dataSelected = false;
            Data.SetMode(PinMode.Output);
        }

        /// <summary>Settles RS, and returns the controller's E.</summary>
        private GpioPin Select(int controller, bool data)
        {
            if (data != _dataSelected)
            {
                _registerSelect.Toggle();
                _dataSelected = data;
                Delay.Spin(_pulse);
            }

            return controller == 0 ? _enable : _enable2;
        }
    }
}
