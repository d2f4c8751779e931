using System;

namespace NfLcd
{
    // Grey images, scrolling and rolling: everything that copies rows of words.
    internal sealed partial class GreySurface
    {
        internal override void Move(int left, int top, int right, int bottom, int dx, int dy)
        {
            // Moving down starts from the bottom, so that no row is overwritten before it is read.
            int step = dy > 0 ? -Stride : Stride;
            int row = (dy > 0 ? bottom - 1 : top) * Stride;
            CopyRows(Words, row - (dy * Stride), step, left - dx + Pad, row, step, left + Pad, right - left, bottom - top, Grey.None);
        }

        internal void DrawImage(Image image, int sourceX, int sourceY, int left, int top, int right, int bottom)
        {
            image.Order(_order != 0);
            int stride = image.Stride;
            CopyRows(image.Data, Image.FirstPixelWord + (sourceY * stride), stride, sourceX, (top - FirstRow) * Stride, Stride, left + Pad, right - left, bottom - top, image.TransparentGrey);
        }

        /// <summary>Moves the picture to another place within its words, as mirroring needs.</summary>
        internal void ChangePad(int pad)
        {
            if (pad != Pad)
            {
                CopyRows(Words, 0, Stride, Pad, 0, Stride, pad, Width, Height, Grey.None);
                Pad = pad;
            }
        }

        /// <summary>Moves rows up; those that leave at the top come back at the bottom.</summary>
        internal void RollUp(int top, int count, int rows)
        {
            ushort[] words = Words;
            int stride = Stride;
            int first = top * stride;
            int size = count * stride;
            int distance = rows * stride;

            // Each cycle of rows is followed to its end, so one spare row is enough.
            for (int start = 0; count > 0; start += stride, count--)
            {
                Array.Copy(words, first + start, Scratch, 0, stride);
                int to = start;
                for (int from; (from = (to + distance) % size) != start; to = from, count--)
                {
                    Array.Copy(words, first + from, words, first + to, stride);
                }

                Array.Copy(Scratch, 0, words, first + to, stride);
            }
        }

        private void CopyRows(ushort[] source, int from, int sourceStep, int sourceX, int to, int step, int x, int width, int rows, int transparent)
        {
            ushort[] words = Words;
            int last = x + width - 1;
            int span = (last / 3) - (x / 3);
            int count = ((sourceX + width - 1) / 3) - (sourceX / 3) + 1;
            int keepHead = _masks[FromPixel] - _masks[FromPixel + (x % 3)];
            int keepTail = _masks[FromPixel + 1 + (last % 3)];
            int shift = (sourceX % 3) - (x % 3);
            from += sourceX / 3;
            to += x / 3;
            int end = to + (rows * step);
            if ((shift | keepHead | keepTail) == 0 && transparent < 0)
            {
                do
                {
                    Array.Copy(source, from, words, to, count);
                    from += sourceStep;
                }
                while ((to += step) != end);
                return;
            }

            // The row is made ready in the scratch line: on the target's grid, and with the pixels that must stay.
            ushort[] row = Scratch;
            int place = shift < 0 ? 1 : 0;
            do
            {
                Array.Copy(source, from, row, place, count);
                if (shift != 0)
                {
                    ShiftRow(span, (shift + 3) % 3);
                }

                if (transparent >= 0)
                {
                    KeepUnder(transparent, to, span);
                }

                row[0] = (ushort)(row[0] ^ ((row[0] ^ words[to]) & keepHead));
                row[span] = (ushort)(row[span] ^ ((row[span] ^ words[to + span]) & keepTail));
                Array.Copy(row, 0, words, to, span + 1);
                from += sourceStep;
            }
            while ((to += step) != end);
        }

        /// <summary>Moves the scratch line left by one or two pixels.</summary>
        private void ShiftRow(int last, int pixels)
        {
            ushort[] row = Scratch;
            int order = _order;
            int next = Ordered(row[0]);
            for (int i = 0; i <= last; i++)
            {
                int word = next;
                next = (ushort)((row[i + 1] * 0x10001) >> order);
                word = pixels == 1
                    ? ((word & 0x07C0) << 5) | ((word & 0x1F) << 6) | (next >> 11)
                    : ((word & 0x1F) << 11) | ((next >> 11) << 6) | ((next >> 6) & 0x1F);
                row[i] = (ushort)((word * 0x10001) >> order);
            }
        }

        /// <summary>Replaces the scratch line's transparent pixels with those that they would cover.</summary>
        private void KeepUnder(int transparent, int to, int last)
        {
            ushort[] row = Scratch;
            ushort[] words = Words;
            int key = Ordered(transparent * Spread);
            int first = _masks[OnePixel];
            int second = _masks[OnePixel + 1];
            int third = _masks[OnePixel + 2];
            for (int i = 0; i <= last; i++)
            {
                int word = row[i];
                int differs = word ^ key;
                int under = ((differs & first) == 0 ? first : 0) | ((differs & second) == 0 ? second : 0) | ((differs & third) == 0 ? third : 0);
                if (under != 0)
                {
                    row[i] = (ushort)(word ^ ((word ^ words[to + i]) & under));
                }
            }
        }
    }
}
