using System;

namespace NfLcd
{
    /// <summary>Rows of words that hold three 5-bit pixels each, in the order in which the bus sends their bytes.</summary>
    internal sealed partial class GreySurface : Surface
    {
        internal readonly ushort[] Words;
        internal readonly int Stride;

        /// <summary>The unseen pixels, 0 to 2, that start each row's first word.</summary>
        internal int Pad;

#pragma warning disable CS0649 // Only the ST7529 driver sets it, which a source build may leave out.
        /// <summary>The glass's row that <see cref="Words"/> starts with; not 0 only in a band.</summary>
        internal int FirstRow;
#pragma warning restore CS0649

        /// <summary>A second scratch line, made when a smooth font is first drawn.</summary>
        internal ushort[] LowPlane;

        private const int AllPixels = 0xFFDF;

        // Times a grey, it is that grey in all three pixels.
        private const int Spread = 0x0841;

        // _masks holds nine masks by a strip's remainder, then those from pixel 0, 1, 2 and 3 on, then each pixel's own.
        private const int FromPixel = 9;
        private const int OnePixel = 13;

        // The order is applied as (word * 0x10001) >> _order, cut to 16 bits: 8 exchanges the bytes and 0 leaves them.
        private readonly int _order;
        private readonly ushort[] _masks = new ushort[OnePixel + 3];

        internal GreySurface(int width, int height, int rows, int pad, bool lowByteFirst)
            : base(width, height, width > height ? width : height)
        {
            Pad = pad;
            Stride = (pad + width + 2) / 3;
            Words = new ushort[Stride * rows];
            _order = lowByteFirst ? 8 : 0;
            for (int pixels = 0; pixels < 8; pixels++)
            {
                int mask = ((pixels & 1) * 0xF800) | ((pixels & 2) * 0x03E0) | ((pixels >> 2) * 0x001F);
                _masks[((pixels & 1) | ((pixels & 2) << 9) | ((pixels & 4) << 18)) % 9] = Ordered(mask);
            }

            for (int pixel = 0; pixel < 3; pixel++)
            {
                _masks[FromPixel + pixel] = Ordered(AllPixels & (0xFFFF >> (5 * pixel)));
                _masks[OnePixel + pixel] = _masks[(1 << (10 * pixel)) % 9];
            }
        }

        internal static int GreyOf(int word, int pixel, bool swapped) =>
            ((swapped ? (word * 0x10001) >> 8 : word) >> (pixel == 2 ? 0 : 11 - (5 * pixel))) & Grey.Dark;

        internal override int Get(int x, int y)
        {
            x += Pad;
            return GreyOf(Words[((y - FirstRow) * Stride) + (x / 3)], x % 3, _order != 0);
        }

        internal override void Set(int x, int y, int grey)
        {
            x += Pad;
            ushort[] words = Words;
            int i = ((y - FirstRow) * Stride) + (x / 3);
            int word = words[i];
            words[i] = (ushort)(word ^ ((word ^ ((grey * (Spread * 0x10001)) >> _order)) & _masks[OnePixel + (x % 3)]));
        }

        internal override void Fill(int left, int top, int right, int bottom, int grey)
        {
            ushort[] words = Words;
            int stride = Stride;
            int pattern = (ushort)((grey * (Spread * 0x10001)) >> _order);
            int start = (top - FirstRow) * stride;
            int end = (bottom - FirstRow) * stride;
            if (right - left == Width)
            {
                FillWords(start, end - start, pattern);
                return;
            }

            left += Pad;
            right += Pad - 1;
            int span = (right / 3) - (left / 3);
            int head = _masks[FromPixel + (left % 3)];
            int keepTail = _masks[FromPixel + 1 + (right % 3)];
            int i = start + (left / 3);
            if (span == 0)
            {
                int keep = ~head | keepTail;
                pattern &= ~keep;
                do
                {
                    words[i] = (ushort)((words[i] & keep) | pattern);
                }
                while ((i += stride) < end);
                return;
            }

            // The first row's whole words are filled, and copied to every row.
            int inner = i + 1;
            int innerCount = span - 1;
            if (innerCount != 0)
            {
                FillWords(inner, innerCount, pattern);
            }

            int keepHead = ~head;
            int headBits = pattern & head;
            int tailBits = pattern & ~keepTail;
            while (true)
            {
                words[i] = (ushort)((words[i] & keepHead) | headBits);
                words[i + span] = (ushort)((words[i + span] & keepTail) | tailBits);
                if ((i += stride) >= end)
                {
                    return;
                }

                Array.Copy(words, inner, words, i + 1, innerCount);
            }
        }

        internal override void Invert(int left, int top, int right, int bottom)
        {
            ushort[] words = Words;
            int stride = Stride;
            int end = (bottom - FirstRow) * stride;
            left += Pad;
            right += Pad - 1;
            for (int group = left / 3; group <= right / 3; group++)
            {
                int mask = _masks[FromPixel + (group == left / 3 ? left % 3 : 0)] & ~_masks[FromPixel + 1 + (group == right / 3 ? right % 3 : 2)];
                for (int i = ((top - FirstRow) * stride) + group; i < end; i += stride)
                {
                    words[i] = (ushort)(words[i] ^ mask);
                }
            }
        }

        /// <summary>Fills by doubling: there is no native fill, but a copy of any length is one call.</summary>
        internal void FillWords(int start, int count, int pattern)
        {
            ushort[] words = Words;
            if (pattern == 0)
            {
                Array.Clear(words, start, count);
                return;
            }

            words[start] = (ushort)pattern;
            int done = 1;
            for (int half = count / 2; done <= half; done += done)
            {
                Array.Copy(words, start, words, start + done, done);
            }

            if (done < count)
            {
                Array.Copy(words, start, words, start + done, count - done);
            }
        }

        private ushort Ordered(int word) => (ushort)((word * 0x10001) >> _order);
    }
}
