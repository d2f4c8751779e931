using System;
using NfLcd.Emulator;

namespace NfLcd.Tests.Hd44780
{
    /// <summary>Joins a display to the emulator without pins, and records what passes.</summary>
    internal sealed class PanelBus : Hd44780Bus
    {
        private readonly bool _eightBit;
        private string _log = string.Empty;

        internal PanelBus(Hd44780Panel panel, bool eightBit, bool canRead)
            : base(eightBit, canRead)
        {
            Panel = panel;
            _eightBit = eightBit;
        }

        internal Hd44780Panel Panel { get; }

        internal int Strobes { get; private set; }

        internal int Disposals { get; private set; }

        internal bool Lit { get; private set; }

        internal bool Logs { get; set; }

        /// <summary>Gets or sets the strobe, counted as <see cref="Strobes"/> is, that throws instead.</summary>
        internal int FailsAt { get; set; }

        internal bool StaysBusy { get; set; }

        /// <summary>Gets or sets what to run after each strobe.</summary>
        internal Action Watcher { get; set; }

        public override void Strobe(int controller, bool data, int lines)
        {
            if (++Strobes == FailsAt)
            {
                throw new InvalidOperationException("The bus failed.");
            }

            Hd44780Chip chip = Panel.GetChip(controller);
            chip.WriteStrobe(data, (byte)(_eightBit ? lines : lines | 15));
            if (Logs && !chip.IsMidByte)
            {
                _log += (data ? " D" : " C") + chip.LastByte.ToString("X2");
            }

            Watcher?.Invoke();
        }

        public override int Read(int controller, bool data)
        {
            Hd44780Chip chip = Panel.GetChip(controller);
            int value = chip.ReadStrobe(data);
            value = _eightBit ? value : (value & 0xF0) | (chip.ReadStrobe(data) >> 4);
            return StaysBusy ? 0xFF : value;
        }

        public override void Wait(int microseconds)
        {
            // The emulator has no clock.
        }

        public override void SetBacklight(bool lit) => Lit = lit;

        public override void Dispose() => Disposals++;

        /// <summary>Returns the bytes since the last call, as "C80 D41".</summary>
        internal string TakeLog()
        {
            string log = _log.Trim();
            _log = string.Empty;
            return log;
        }
    }
}
