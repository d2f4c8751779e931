using System;
using static NfLcd.Emulator.St7529Registers;

namespace NfLcd.Emulator
{
    /// <summary>The display RAM and its address counters. A group of three pixels is kept as its 2B3P word.</summary>
    internal sealed class St7529Memory
    {
        private const int Groups = 85;
        private const int Lines = 160;

        private readonly ushort[] _ram = new ushort[Groups * Lines];
        private readonly St7529Registers _registers;
        private readonly St7529Unknowns _unknowns;
        private int _column;
        private int _line;
        private int _pending;
        private int _written;
        private int _read;

        // Copies of registers, which cannot change during a transfer; a property costs a call for each byte.
        private int _directions;
        private int _writeDirections;
        private int _groupBytes;
        private bool _swapsPixels;

        internal St7529Memory(St7529Registers registers, St7529Unknowns unknowns)
        {
            _registers = registers;
            _unknowns = unknowns;
        }

        internal void Scramble(Noise noise)
        {
            // Lines are cut from a short pool, since a call for each word is slow under the interpreter.
            ushort[] pool = new ushort[256 + Groups];
            for (int i = 0; i < pool.Length; i++)
            {
                pool[i] = (ushort)(noise.Next() & ~0x20);
            }

            for (int line = 0; line < Lines; line++)
            {
                Array.Copy(pool, noise.Next() >> 8, _ram, line * Groups, Groups);
            }
        }

        internal void Start()
        {
            _column = _registers[StartColumn];
            _line = _registers[StartLine];
            _directions = _registers[Directions];
            _writeDirections = _unknowns.DirectionsActAtScan ? 0 : _directions;
            _groupBytes = _registers[GreyMode] == 1 ? 2 : 3;
            _swapsPixels = _registers[PixelOrder] != 0;
            _pending = _written = 0;
            _read = -1;
        }

        internal void Write(int value)
        {
            _pending = (_pending << 8) | value;
            if (++_written < _groupBytes)
            {
                return;
            }

            int word = _groupBytes == 2 ? _pending & 0xFFDF : ((_pending >> 8) & 0xF800) | ((_pending >> 5) & 0x07C0) | ((_pending >> 3) & 0x1F);
            _ram[Index(_column, _line, _writeDirections)] = (ushort)(_swapsPixels ? Swap(word) : word);
            _pending = _written = 0;
            _read = -1;
            Advance();
        }

        internal int Read(bool advances)
        {
            int word = _ram[Index(_column, _line, _writeDirections)];
            word = _swapsPixels ? Swap(word) : word;
            int part = _read++;
            if (_read == _groupBytes)
            {
                _read = 0;
                if (advances)
                {
                    Advance();
                }
            }

            // The dummy's value is unspecified; this one never passes for the first real byte.
            return part < 0 ? ~word >> 8 : _groupBytes == 2 ? word >> (8 - (8 * part)) : Pixel(word, part) << 3;
        }

        /// <summary>Gets the code that a SEG output takes from a line.</summary>
        internal int Scan(int segment, int line) =>
            Pixel(_ram[Index(segment / 3, line, _unknowns.DirectionsActAtScan ? _registers[Directions] : 0)], segment % 3);

        private static int Index(int column, int line, int directions) =>
            (((directions & 1) == 0 ? line : Lines - 1 - line) * Groups) + ((directions & 2) == 0 ? column : Groups - 1 - column);

        private static int Pixel(int word, int index) => (word >> (index == 0 ? 11 : index == 1 ? 6 : 0)) & 0x1F;

        private static int Swap(int word) => (word >> 11) | (word & 0x07C0) | ((word & 0x1F) << 11);

        private void Advance()
        {
            if ((_directions & 4) == 0)
            {
                if (NextColumnWraps())
                {
                    NextLineWraps();
                }
            }
            else if (NextLineWraps())
            {
                NextColumnWraps();
            }
        }

        private bool NextColumnWraps()
        {
            bool wraps = _column == _registers[EndColumn];
            _column = wraps ? _registers[StartColumn] : (_column + 1) % Groups;
            return wraps;
        }

        private bool NextLineWraps()
        {
            bool wraps = _line == _registers[EndLine];
            _line = wraps ? _registers[StartLine] : (_line + 1) % Lines;
            return wraps;
        }
    }
}
