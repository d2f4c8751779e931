using System;
using System.Device.I2c;

namespace NfLcd
{
    /// <summary>A PCF8574 on I2C. Of the ports that share a slot, only the last one used has an <see cref="I2cDevice"/>.</summary>
    internal sealed class Pcf8574Port : ExpanderPort
    {
        private readonly I2cConnectionSettings _settings;
        private readonly Pcf8574Port[] _slot;
        private readonly Claim _claim;
        private I2cDevice _device;

        internal Pcf8574Port(Wiring wiring, Pcf8574Port[] slot)
        {
            // The chip is rated for 100 kHz, and the driver times its waits by that clock. The default would be 400 kHz.
            _settings = new I2cConnectionSettings(wiring.BusId, wiring.I2cAddress, I2cBusSpeed.StandardMode);
            _slot = slot;
            _claim = wiring.Claim;
            _claim.Held = true;
        }

        public override void Write(byte[] states, int count)
        {
            lock (_slot)
            {
                if (Device().Write(new SpanByte(states, 0, count)).Status != I2cTransferStatus.FullTransfer)
                {
                    throw NoAnswer();
                }
            }
        }

        public override int Read()
        {
            int levels = TryRead();
            return levels < 0 ? throw NoAnswer() : levels;
        }

        public override void Dispose()
        {
            lock (_slot)
            {
                _claim.Held = false;
                Vacate();
            }
        }

        internal static Exception NoAnswer(string address, int busId) => new InvalidOperationException(
            "No backpack answers at " + address + " on I2C bus " + busId + ". Check its supply, SDA, SCL and their pull-ups, and the address (FindBackpack searches).");

        internal bool Answers() => TryRead() >= 0;

        private int TryRead()
        {
            byte[] levels = new byte[1];
            lock (_slot)
            {
                return Device().Read(levels).Status == I2cTransferStatus.FullTransfer ? levels[0] : -1;
            }
        }

        private I2cDevice Device()
        {
            if (_device == null)
            {
                _slot[0]?.Vacate();
                try
                {
                    _device = new I2cDevice(_settings);
                }
                catch (Exception cause)
                {
                    throw new InvalidOperationException("I2C bus " + _settings.BusId + " is missing, or its pins are in use.", cause);
                }

                _slot[0] = this;
            }

            return _device;
        }

        private void Vacate()
        {
            _device?.Dispose();
            _device = null;
        }

        private Exception NoAnswer() => NoAnswer("0x" + _settings.DeviceAddress.ToString("X2"), _settings.BusId);
    }
}
