using System;

namespace NfLcd
{
    /// <summary>The controllers' instructions, and a copy of all that they should hold, from which they can be restored.</summary>
    /// <remarks>
    /// A cell's index is its place in display RAM without the gap between the lines: 0 to 79, then 80 to 159 for a second
    /// controller. All traffic stands between <see cref="Begin"/> and <see cref="End"/>. If that is not reached the
    /// controller may be in mid-byte, so the next <see cref="Begin"/> restores it.
    /// </remarks>
    internal sealed class Hd44780Commands
    {
        internal const int LineCells = 40;
        internal const int ControllerCells = 80;
        internal const int GlyphBytes = 64;

        internal const int ClearDisplay = 0x01;
        internal const int ReturnHome = 0x02;
        internal const int EntryMode = 0x04, Increment = 0x02, ShiftOnWrite = 0x01;
        internal const int DisplayControl = 0x08, DisplayOn = 0x04, Underline = 0x02, Blink = 0x01;
        internal const int ShiftCursor = 0x10, ShiftDisplay = 0x18, Right = 0x04;
        internal const int FunctionSet = 0x20, EightBits = 0x10, TwoLines = 0x08, TallFont = 0x04;
        internal const int SetGlyphAddress = 0x40;
        internal const int SetAddress = 0x80;
        internal const int Busy = 0x80;

        /// <summary>The entry mode in which runs are written.</summary>
        internal const int Forward = EntryMode | Increment;

        // Not an instruction: a bit of Control beyond its byte.
        internal const int Backlight = 0x100;

        // 40 ms after the supply reaches 2.7 V, and the 10 ms of the controller's own reset.
        private const int PowerOnMicroseconds = 50_000;
        private const int BusyPolls = 100;

        internal readonly Hd44780Bus Bus;
        internal readonly byte[] Shown;
        internal readonly byte[] Glyphs = new byte[GlyphBytes];

        /// <summary>The cells in a line of display RAM: 40, or 80 if there is only one.</summary>
        internal readonly int LineLength;

        /// <summary>The settings that <see cref="End"/> leaves the controllers with.</summary>
        internal int Entry = Forward, Control = DisplayControl | DisplayOn | Backlight, Cursor;

        /// <summary>True while the controllers' state is unknown.</summary>
        internal bool Lost;

        private readonly byte[] _instruction = new byte[1];
        private readonly int _function;
        private readonly int _microseconds;

        // What the controllers have now; -1 for unknown. The address is known only where it rests on the cursor.
        private int _entry, _control, _address;

        // Cells to the right.
        private int _shift;

        internal Hd44780Commands(Hd44780Module module, Hd44780Bus bus)
        {
            bool twoLines = module.Rows > 1 || module.SplitRow;
            Bus = bus;
            Shown = new byte[module.Controllers * ControllerCells];
            LineLength = twoLines ? LineCells : ControllerCells;
            _function = FunctionSet | (bus.EightBit ? EightBits : 0) | (twoLines ? TwoLines : 0) | (module.TallFont ? TallFont : 0);

            // An instruction takes 10 clocks, and the address counter follows within 1.5 more.
            _microseconds = (11_500_000 / module.OscillatorFrequency) + 1;
        }

        internal int Controllers => Shown.Length / ControllerCells;

        internal void Begin()
        {
            if (Lost)
            {
                Restore();
            }

            Lost = true;
        }

        internal void End()
        {
            SetEntry(Entry);

            // Only the controller that has the cursor may show one.
            int owner = Cursor / ControllerCells;
            bool visible = (Control & (Underline | Blink)) != 0;
            int control = visible ? Control | (owner << 9) : Control;
            if (control != _control)
            {
                for (int i = 0; i < Controllers; i++)
                {
                    Send(i, i == owner ? Control : Control & ~(Underline | Blink));
                }

                Bus.SetBacklight((Control & Backlight) != 0);
                _control = control;
            }

            if (visible && _address != Cursor)
            {
                MoveTo(Cursor);
                _address = Cursor;
            }

            Bus.EndTransfer();
            Lost = false;
        }

        /// <summary>Initialises by instruction, from either bus width and from mid-byte. The display stays on if it is.</summary>
        internal void Synchronize()
        {
            _entry = _control = _address = -1;
            Bus.SettleLines();
            Bus.Wait(PowerOnMicroseconds);
            for (int i = 0; i < Controllers; i++)
            {
                for (int step = 0; step < (Bus.EightBit ? 3 : 4); step++)
                {
                    // With eight lines the low bits count, and keep the second row lit.
                    Bus.Strobe(i, false, step < 3 ? _function | EightBits : _function);

                    // The first may complete a stray home, and is due 4.1 ms. The second is due 100 µs.
                    Bus.Wait(_microseconds * (step == 0 ? 180 : 5));
                }

                Send(i, _function);
            }
        }

        /// <summary>Sends <see cref="ClearDisplay"/> or <see cref="ReturnHome"/>.</summary>
        internal void Rewind(int instruction)
        {
            SendAll(instruction);

            // 410 clocks.
            Bus.Wait(_microseconds * 40);
            _entry = _address = -1;
        }

        /// <summary>Forgets the display shift, which <see cref="Rewind"/> undoes.</summary>
        internal void Unshift() => _shift = 0;

        /// <summary>Shifts the display to the right, or to the left if negative.</summary>
        internal void Shift(int cells)
        {
            cells %= LineLength;
            _shift = (_shift + cells) % LineLength;
            Step(ShiftDisplay, cells);
        }

        /// <summary>Repeats <see cref="ShiftCursor"/> or <see cref="ShiftDisplay"/>.</summary>
        internal void Step(int instruction, int cells)
        {
            for (; cells != 0; cells += cells > 0 ? -1 : 1)
            {
                SendAll(cells > 0 ? instruction | Right : instruction);
            }
        }

        /// <summary>Sends a run of <see cref="Shown"/> that lies within one controller.</summary>
        internal void WriteCells(int start, int end)
        {
            SetEntry(Forward);
            Bus.SendRun(MoveTo(start), true, Shown, start, end, _microseconds);
        }

        /// <summary>Sends one cell of <see cref="Shown"/> under the user's entry mode.</summary>
        internal void Type(int index)
        {
            int shift = (Entry & ShiftOnWrite) == 0 ? 0 : (Entry & Increment) == 0 ? 1 : -1;
            _shift = (_shift + shift) % LineLength;
            SetEntry(Entry);
            int controller = MoveTo(index);
            Bus.SendRun(controller, true, Shown, index, index + 1, _microseconds);
            if (shift != 0 && Controllers == 2)
            {
                Send(1 - controller, shift > 0 ? ShiftDisplay | Right : ShiftDisplay);
            }
        }

        /// <summary>Sends a run of <see cref="Glyphs"/>.</summary>
        internal void WriteGlyphs(int start, int end)
        {
            SeekGlyph(start);
            for (int i = 0; i < Controllers; i++)
            {
                Bus.SendRun(i, true, Glyphs, start, end, _microseconds);
            }
        }

        internal void SeekGlyph(int address)
        {
            SetEntry(Forward);
            SendAll(SetGlyphAddress | address);
            _address = -1;
        }

        /// <summary>Sets the address of a cell, and returns its controller.</summary>
        internal int MoveTo(int index)
        {
            int controller = index / ControllerCells;
            index %= ControllerCells;
            _address = -1;
            Send(controller, SetAddress | (index < LineLength ? index : index - LineCells + 0x40));
            return controller;
        }

        /// <summary>Reads RAM at the address, once the busy flag has cleared.</summary>
        internal byte ReadData(int controller)
        {
            for (int polls = 0; (Bus.Read(controller, false) & Busy) != 0; polls++)
            {
                if (polls == BusyPolls)
                {
                    throw new TimeoutException("The busy flag does not clear: check the supply, R/W and D7.");
                }

                Bus.Wait(1000);
            }

            int value = Bus.Read(controller, true);
            Bus.Wait(_microseconds);
            return (byte)value;
        }

        internal void SendAll(int instruction)
        {
            for (int i = 0; i < Controllers; i++)
            {
                Send(i, instruction);
            }
        }

        internal void Send(int controller, int instruction)
        {
            _instruction[0] = (byte)instruction;
            Bus.SendRun(controller, false, _instruction, 0, 1, _microseconds);
        }

        // Never clears or switches off, so a healthy display keeps its picture throughout.
        private void Restore()
        {
            Synchronize();
            Rewind(ReturnHome);
            Step(ShiftDisplay, _shift);
            WriteGlyphs(0, GlyphBytes);
            for (int start = 0; start < Shown.Length; start += ControllerCells)
            {
                WriteCells(start, start + ControllerCells);
            }
        }

        private void SetEntry(int entry)
        {
            if (entry != _entry)
            {
                SendAll(_entry = entry);
            }
        }
    }
}
