using System;

namespace NfLcd
{
    /// <summary>
    /// 3-line SPI. The firmware has no 9-bit frames, so sixteen of them are packed into nine words. Chip select
    /// rises after each such transfer, always between frames.
    /// </summary>
    internal sealed class Spi3Bus : SerialBus
    {
        private const int ChunkWords = 9;
        private const int DataFlag = 0x100;

        private readonly ushort[] _chunk = new ushort[ChunkWords];
        private int _filled;

        // The low _bitCount bits are not yet in the chunk.
        private int _bits, _bitCount;

        // The extended bank has no NOP, so there the padding is the command that selects it.
        private byte _padding = NoOperation;
        private bool _sending;

        internal Spi3Bus(Wiring wiring)
            : base(wiring)
        {
        }

        public override void SelectChip(int chip)
        {
            // A transfer that threw may have left chip select low in mid-frame. Zeros end that frame most safely.
            if (_sending)
            {
                Array.Clear(_chunk, 0, ChunkWords);
                _bitCount = 0;
                Send();
            }

            // Padding would end a parameter list or a RAM write, so padding waits for the end of the series.
            while (chip == 0 && (_filled | _bitCount) != 0)
            {
                Write(false, _padding);
            }
        }

        public override void Write(bool isData, byte value)
        {
            if (!isData && (value & ~1) == (int)St7529Command.BasicBank)
            {
                _padding = (value & 1) == 0 ? NoOperation : value;
            }

            _bits = (_bits << 9) | (isData ? DataFlag | value : value);
            if ((_bitCount += 9) >= 16)
            {
                Put((ushort)(_bits >> (_bitCount -= 16)));
            }
        }

        internal override void WriteWords(ushort[] words, int index, int width, int stride, int rows)
        {
            // A word is two frames, 18 bits. With the bits that are waiting, that can be more than an int holds.
            long bits = _bits;
            int count = _bitCount;
            for (; rows > 0; rows--, index += stride)
            {
                for (int i = index, end = index + width; i < end; i++)
                {
                    int word = words[i];
                    bits = (bits << 18) + (word + (word & 0xFF00) + ((DataFlag << 9) | DataFlag));
                    Put((ushort)(bits >> (count += 2)));
                    if (count >= 16)
                    {
                        Put((ushort)(bits >> (count -= 16)));
                    }
                }
            }

            _bits = (int)bits;
            _bitCount = count;
        }

        private void Put(int word)
        {
            _chunk[_filled] = (ushort)(Link.LowByteFirst ? (word * 0x10001) >> 8 : word);
            if (++_filled == ChunkWords)
            {
                Send();
            }
        }

        private void Send()
        {
            _filled = 0;
            _sending = true;
            Link.Send(_chunk);
            _sending = false;
        }
    }
}
